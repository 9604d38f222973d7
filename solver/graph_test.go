package solver_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

const networkOne = "A 2 x+ 0 1\nB 2 x+ 0 2\nC 2 y+ 1 0\nD 2 y+ 2 0"

// peerOutput runs a peer on a file that write fills, and returns what it prints.
func peerOutput(t *testing.T, write func(io.Writer) error, peer string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(peer); err != nil && os.Getenv("CI") == "true" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip(err)
	}
	var input bytes.Buffer
	path := filepath.Join(t.TempDir(), "input")
	if err := write(&input); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, input.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	output, err := exec.Command(peer, append(args, path)...).Output()
	if len(output) == 0 { // a SAT solver's answer is also its exit status
		t.Fatalf("%s printed nothing: %v", peer, err)
	}
	return string(output)
}

func integersIn(text string) (all []int) {
	for word := range strings.FieldsSeq(text) {
		if n, err := strconv.Atoi(word); err == nil {
			all = append(all, n)
		}
	}
	return all
}

// Each .graph file is what the script in the paper's appendix prints for the
// .txt file beside it, with the digit at the end of the name as its argument.
func TestGraphMatchesThePapersScript(t *testing.T) {
	inputs, _ := filepath.Glob("testdata/graphs/*.txt")
	if len(inputs) == 0 {
		t.Fatal("no saved graphs")
	}
	for _, input := range inputs {
		name := strings.TrimSuffix(input, ".txt")
		want, _ := os.ReadFile(name + ".graph")
		var got bytes.Buffer
		if err := solver.WriteGraph(&got, networkInFile(t, input), int(name[len(name)-1]-'0')); err != nil || !bytes.Equal(got.Bytes(), want) {
			t.Errorf("%s: error %v, and the graph\n%s", name, err, &got)
		}
	}
}

func TestGraphEdgesAreThePairsThatSimPasses(t *testing.T) {
	const maxDelay = 2
	nets := []*network.Network{
		networkInFile(t, "../testdata/cases/edge/antiparallel-3d.txt"),
		networkOf(t, "1 x+ 0 0 0\n1 x- 1 0 1"),
		families.City(families.Spec{Dim: 3, Side: 2, Length: 1, MaxLength: 3, Run: 5, Seed: 1}),
	}
	for _, net := range nets {
		graph, err := solver.CompatibilityGraph(context.Background(), net, maxDelay)
		if err != nil {
			t.Fatal(err)
		}
		joined := map[[2]int]bool{}
		for _, edge := range graph.Edges {
			joined[edge] = true
		}
		for v := range graph.Vertices {
			for u := range v - v%(maxDelay+1) {
				pair := mustBuild([]network.Line{net.Line(u / (maxDelay + 1)), net.Line(v / (maxDelay + 1))})
				s, _ := sim.New(pair, []network.Number{network.Int(int64(u % (maxDelay + 1))), network.Int(int64(v % (maxDelay + 1)))})
				if joined[[2]int{u + 1, v + 1}] != s.Safe() {
					t.Fatalf("vertices %d and %d: safe is %t in\n%s", u+1, v+1, s.Safe(), networkText(net))
				}
			}
		}
	}
}

func TestCliquerAgreesAndItsCliquesDecode(t *testing.T) {
	for net, least := range map[*network.Network]int{
		networkOf(t, networkOne): 3,
		families.Grid(3, 3, 3):   5,
		networkInFile(t, "../testdata/cases/edge/three-at-a-point.txt"): 2,
	} {
		for maxDelay := least - 1; maxDelay <= least+2; maxDelay++ {
			output := peerOutput(t, func(w io.Writer) error { return solver.WriteGraph(w, net, maxDelay) }, "cliquer", "-q", "-q", "-u")
			_, clique, _ := strings.Cut(output, ":")
			graph, err := solver.CompatibilityGraph(context.Background(), net, maxDelay)
			if err != nil || (graph.Clique != nil) != (maxDelay >= least) {
				t.Fatalf("delay %d of %d: got %+v and error %v", maxDelay, least, graph, err)
			}
			for _, vertices := range [][]int{integersIn(clique), graph.Clique} {
				delays, err := solver.DecodeClique(net, maxDelay, vertices)
				if (err == nil) != (maxDelay >= least) {
					t.Fatalf("delay %d of %d: the clique %v gives the error %v", maxDelay, least, vertices, err)
				} else if err == nil {
					requireSafe(t, net, delays)
				}
			}
		}
	}
}

func TestCadicalAgreesWithTheSearchOnTheCNF(t *testing.T) {
	for seed := range uint64(12) {
		spec := families.Spec{Dim: 2 + int(seed%2), Side: 3, Length: 1, MaxLength: 3, Jitter: 2, Mixed: true, Seed: seed}
		net := families.Block(spec)
		least, _ := provedGeneral(t, net, solver.Options{}).Delay.Int64()
		for _, maxDelay := range []int{0, int(least) - 1, int(least)} {
			output := peerOutput(t, func(w io.Writer) error { return solver.WriteCNF(w, net, maxDelay) }, "cadical", "-q")
			if strings.Contains(output, "UNSATISFIABLE") != (maxDelay < int(least)) {
				t.Fatalf("seed %d: the least delay is %d, but at %d CaDiCaL says %s", seed, least, maxDelay, output)
			}
			if maxDelay == int(least) {
				delays := make([]network.Number, net.Len())
				for _, v := range integersIn(output) {
					if v > 0 {
						delays[(v-1)/maxDelay] = delays[(v-1)/maxDelay].Add(network.Int(1))
					}
				}
				requireSafe(t, net, delays)
			}
		}
	}
}

func TestGraphAndCNFSayWhyNot(t *testing.T) {
	one := networkOf(t, networkOne)
	var written bytes.Buffer
	decode := func(vertices ...int) error { _, err := solver.DecodeClique(one, 3, vertices); return err }
	_, tooLargeToHold := solver.CompatibilityGraph(context.Background(), one, 1000)
	for want, errs := range map[string][]error{
		"negative":           {solver.WriteGraph(&written, one, -1), solver.WriteCNF(&written, one, -1)},
		"limit":              {solver.WriteGraph(&written, one, math.MaxInt), solver.WriteCNF(&written, one, math.MaxInt), tooLargeToHold},
		"B has speed 2":      {solver.WriteGraph(&written, networkOf(t, "1 x+ 0 1\n1 y+ 1 0 speed=2"), 1)},
		"A has an oblique":   {solver.WriteCNF(&written, networkOf(t, "1 from 0 0 to 1 1"), 1)},
		"no vertex":          {decode(0), decode(17)},
		"belong to line A":   {decode(1, 2)},
		"line D has none":    {decode(4, 5, 10)},
		"not a clique: at v": {decode(1, 5, 9, 13)},
	} {
		for k, err := range errs {
			if !strings.Contains(fmt.Sprint(err), want) {
				t.Errorf("case %d: got the error %v, want %q in it", k, err, want)
			}
		}
	}
	if written.Len() > 0 {
		t.Errorf("a refusal wrote %q", &written)
	}
}
