package solver_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
	"pgregory.net/rapid"
)

const sampleCases = "../testdata/cases"

func requireLeastDelay(t failer, net *network.Network, opts solver.Options, want int64) solver.Result {
	t.Helper()
	r := provedGeneral(t, net, opts)
	largest := slices.MaxFunc(append(slices.Clone(r.Delays), network.Int(0)), network.Number.Cmp)
	if r.Delay.Cmp(network.Int(want)) != 0 || largest.Cmp(r.Delay) != 0 {
		t.Fatalf("got delay %s with %v, want %d, for\n%s", r.Delay, r.Delays, want, networkText(net))
	}
	return r
}

func TestSolveEdgeCases(t *testing.T) {
	paths, _ := filepath.Glob(sampleCases + "/edge/*.txt")
	solved := 0
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		_, stated, ok := strings.Cut(string(text), "# least delay:")
		if !ok || strings.HasPrefix(filepath.Base(path), "general-") {
			continue
		}
		var want int64
		if _, err := fmt.Sscan(stated, &want); err != nil {
			t.Fatal(path, err)
		}
		requireLeastDelay(t, networkInFile(t, path), solver.Options{}, want)
		solved++
	}
	if solved < 14 {
		t.Errorf("only %d cases found", solved)
	}
}

func TestSolveSampleCases(t *testing.T) {
	table, _ := os.ReadFile(sampleCases + "/expected.tsv")
	solved := 0
	for entry := range strings.Lines(string(table)) {
		var file string
		var lines, crossings, least int64
		if _, err := fmt.Sscan(entry, &file, &lines, &crossings, &least); err != nil || strings.HasPrefix(file, "open/") {
			continue
		}
		requireLeastDelay(t, networkInFile(t, filepath.Join(sampleCases, file)), solver.Options{Workers: 2}, least)
		solved++
	}
	if solved < 20 {
		t.Errorf("only %d cases found", solved)
	}
}

func TestSolveNetworkOne(t *testing.T) {
	net := networkInFile(t, sampleCases+"/edge/network1.txt")
	requireLeastDelay(t, net, solver.Options{}, 3)
	requireSafe(t, net, []network.Number{network.Int(3), network.Int(0), network.Int(1), network.Int(2)})
}

func TestSolveGrids(t *testing.T) {
	// From 33 on, the least delay is beyond the lattice search's proofs.
	for _, length := range []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 32, 33} {
		requireLeastDelay(t, families.Grid(length, length, length), solver.Options{}, int64(2*length-1))
	}
}

func TestSolveTrainsOfAnyLength(t *testing.T) {
	for _, length := range []int{61, 62, 63, 64, 127, 128, 129, 1e6, 1e9} {
		requireLeastDelay(t, families.Grid(2, 2, length), solver.Options{}, int64(length+1))
	}
}

// fewLines draws up to seven lines of mixed lengths from a small block.
func fewLines(t *rapid.T) *network.Network {
	dim := rapid.IntRange(2, 3).Draw(t, "dim")
	lines := families.Block(families.Spec{
		Dim: dim, Side: 6 - dim - dim/3, Length: 1, MaxLength: rapid.IntRange(1, 3).Draw(t, "longest"),
		Jitter: rapid.IntRange(0, 3).Draw(t, "jitter"), Mixed: rapid.Bool().Draw(t, "mixed"), Seed: rapid.Uint64().Draw(t, "seed"),
	}).Lines()
	return mustBuild(rapid.Permutation(lines).Draw(t, "lines")[:rapid.IntRange(2, 7).Draw(t, "count")])
}

// leastByBruteForce tries every schedule within 0, 1, 2, …, and asks only sim.
func leastByBruteForce(net *network.Network) int64 {
	var fits func(delays []network.Number, bound int64) bool
	prefixes := make([]*sim.Simulation, net.Len()+1)
	for count := range prefixes {
		prefixes[count], _ = sim.New(mustBuild(net.Lines()[:count]), nil)
	}
	fits = func(delays []network.Number, bound int64) bool {
		if s, _ := prefixes[len(delays)].WithDelays(delays); !s.Safe() {
			return false
		}
		for t := int64(0); t <= bound && len(delays) < net.Len(); t++ {
			if fits(append(delays, network.Int(t)), bound) {
				return true
			}
		}
		return len(delays) == net.Len()
	}
	bound := int64(0)
	for !fits(nil, bound) {
		bound++
	}
	return bound
}

func TestSolveAgreesWithBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		net := fewLines(t)
		requireLeastDelay(t, net, solver.Options{}, leastByBruteForce(net))
	})
}
