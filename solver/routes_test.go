package solver_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

// The tracks cross twice. Either crossing alone would need 1, and both need 3.
const twoCrossings = "A 2 from 0 1 via 5 1 via 5 2 via 4 2 to 4 6\nB 2 from 2 -2 via 2 3 to 7 3"

const twoDiscs = "A 0 from -5 0 to 5 0 radius=0.5\nB 0 from 0 -5 to 0 5 radius=0.5"

func TestRoutesWithOptions(t *testing.T) {
	const unequal = "Long 0 from -6 0 to 14 0 radius=0.5\nShort 0 from 0 -5 to 0 5 radius=0.5"
	finish := solver.MinimizeFinish
	for _, c := range []struct {
		text string
		opts solver.Options
		want string // status, lower bound, delay and finish
	}{
		{twoCrossings + " latest=2", solver.Options{}, "optimal 3 3 16"},
		{twoCrossings + " earliest=1/3 latest=1/3", solver.Options{}, "optimal 10/3 10/3 49/3"},
		{twoDiscs, solver.Options{}, "optimal 1.4142135 1.414214 11.414214"},
		{twoDiscs + " earliest=1/3 latest=1/3", solver.Options{Step: network.Frac(1, 3)}, "optimal 2 2 12"},
		{twoDiscs, solver.Options{MaxDelay: new(network.Int(1))}, "infeasible 1.414213 0 <nil>"},
		{unequal, solver.Options{Minimize: finish}, "optimal 20 2.414214 20"},
		{unequal, solver.Options{Minimize: finish, MaxDelay: new(network.Int(2))}, "optimal 20.4142135 0.414214 20.414214"},
		{unequal, solver.Options{Minimize: finish, MaxDelay: new(network.Frac(1, 4))}, "infeasible 0 0 <nil>"},
	} {
		net := networkOf(t, c.text)
		r, err := solver.Solve(context.Background(), net, c.opts)
		if got := fmt.Sprint(r.Status, " ", r.LowerBound, r.Delay, r.Finish); err != nil || got != c.want || r.Culprits != nil {
			t.Errorf("%q with %+v: got %s and error %v, want %s", c.text, c.opts, got, err, c.want)
		} else if r.Delays != nil {
			requireSafe(t, net, r.Delays)
		}
	}
}

func TestNoScheduleHasCulpritsAndAReason(t *testing.T) {
	const bystander = "\nZ 0 from 2 -30 to 2 30 radius=0.5"
	for text, want := range map[string]string{
		"A 0 from 0 0 to 4 0 radius=0.5 parks=end\nB 0 from 4 -6 to 4 0 radius=0.5 parks=end":  "A and B both end at (4, 0), 0 apart, and need 1",
		"A 0 from 0 0 to 0 9 radius=1 parks=start\nB 0 from -1 0 to -9 0 radius=1 parks=start": "A and B both start at (0, 0) and (-1, 0), 1 apart, and need 2",
		"A 0 from 0 0 to 4 0 radius=0.5 parks=both\nB 0 from 4 0 to 0 0 radius=0.5 parks=both": "A and B each start in the other's way, and cannot get past each other",
		"A 2 x+ 10 1 latest=1\nB 2 y+ 11 0 latest=1/3":                                         "A and B cannot keep clear of each other within the limits on their delays",
	} {
		net := networkOf(t, text+bystander)
		for _, opts := range []solver.Options{{}, {MaxDelay: new(network.Int(0))}} {
			r, err := solver.Solve(context.Background(), net, opts)
			if err != nil || r.Status != solver.Infeasible || !slices.Equal(r.Culprits, []int{0, 1}) || r.Reason != want {
				t.Errorf("got %+v and error %v, want %q", r, err, want)
			}
		}
		e, err := solver.Explain(context.Background(), net, solver.Options{})
		if err != nil || !e.Infeasible || !e.Minimal || !slices.Equal(e.Lines, []int{0, 1}) || e.Reason != want {
			t.Errorf("got %+v and error %v, want %q", e, err, want)
		}
	}
}

func TestExplainOnRoutes(t *testing.T) {
	net := networkOf(t, "Z 0 from 3 -9 to 3 1 radius=0.5\n"+twoDiscs)
	for _, c := range []struct {
		opts solver.Options
		want string
	}{
		{solver.Options{}, "[1 2] 1.414214 true"},
		{solver.Options{Step: network.Frac(1, 4)}, "[1 2] 1.5 true"},
		{solver.Options{Minimize: solver.MinimizeFinish}, "[1 2] 11.414214 true"},
	} {
		e, err := solver.Explain(context.Background(), net, c.opts)
		if got := fmt.Sprint(e.Lines, e.Delay, e.Minimal); err != nil || got != c.want {
			t.Errorf("with %+v: got %s and error %v, want %s", c.opts, got, err, c.want)
		}
	}
}

func TestTheGraphKnowsEveryCrossingOfAPairAndTheLimits(t *testing.T) {
	for text, want := range map[string]string{
		twoCrossings:               "[[1 8] [4 5]]",
		twoCrossings + " latest=2": "[[4 5]]",
	} {
		net := networkOf(t, text)
		if graph, err := solver.CompatibilityGraph(context.Background(), net, 3); err != nil || fmt.Sprint(graph.Edges) != want {
			t.Errorf("%q: got %+v and error %v, want the edges %s", text, graph, err, want)
		}
		for _, vertices := range [][]int{{1, 6}, {2, 5}} {
			if delays, err := solver.DecodeClique(net, 3, vertices); err == nil {
				t.Errorf("%q: the vertices %v gave %v", text, vertices, delays)
			}
		}
	}
}

func TestEncodingsAreSatisfiableFromTheLeastDelayOn(t *testing.T) {
	decide := func(formula io.Reader, command ...string) string {
		if _, err := exec.LookPath(command[0]); err != nil {
			t.Skip(err)
		}
		run := exec.Command(command[0], command[1:]...)
		run.Stdin = formula
		said, _ := run.Output() // CaDiCaL's exit code is its answer
		return strings.ToLower(string(said))
	}
	for text, least := range map[string]int{twoCrossings: 3, twoCrossings + " earliest=1 latest=2": 4} {
		for _, bound := range []int{least - 1, least} {
			var cnf, smt bytes.Buffer
			net := networkOf(t, text)
			if err := errors.Join(solver.WriteCNF(&cnf, net, bound), solver.WriteSMT(&smt, net, network.Int(int64(bound)), solver.Options{})); err != nil {
				t.Fatal(err)
			}
			for _, said := range []string{decide(&cnf, "cadical", "-q"), decide(&smt, "z3", "-in")} {
				if !strings.Contains(said, "sat") || strings.Contains(said, "unsat") != (bound < least) {
					t.Errorf("%q within %d: %s", text, bound, said)
				}
			}
		}
	}
}

func TestWhatCannotBeDoneIsAnError(t *testing.T) {
	ctx, discs := context.Background(), networkOf(t, twoDiscs)
	second := func(_ any, err error) error { return err }
	for want, errs := range map[string][]error{
		"no network": {
			second(solver.Solve(ctx, nil, solver.Options{})), second(solver.Explain(ctx, nil, solver.Options{})),
			second(solver.RoundDown(nil, nil)), second(solver.CompatibilityGraph(ctx, nil, 1)),
			second(solver.DecodeClique(nil, 1, nil)), solver.WriteCNF(io.Discard, nil, 1),
			solver.WriteGraph(io.Discard, nil, 1), solver.WriteDIMACSGraph(io.Discard, nil, 1),
			solver.WriteSMT(io.Discard, nil, network.Int(1), solver.Options{}),
		},
		"line A has a radius":      {solver.WriteCNF(io.Discard, discs, 1), solver.WriteGraph(io.Discard, discs, 1)},
		"has no end":               {second(solver.Solve(ctx, networkOf(t, "1 x+ 0 0"), solver.Options{Minimize: solver.MinimizeFinish}))},
		"too fine":                 {second(solver.Solve(ctx, discs, solver.Options{Step: exactNumber("1e-30")}))},
		"must not be negative":     {second(solver.Solve(ctx, discs, solver.Options{Step: network.Int(-1)}))},
		"expected delay or finish": {second(solver.Solve(ctx, discs, solver.Options{Minimize: "cost"}))},
	} {
		for k, err := range errs {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("call %d: got the error %v, want %q", k, err, want)
			}
		}
	}
}

// With so many legs, conflicts are first found only for small delays, and these need a large one.
func TestVeryManyLegsInOneAisle(t *testing.T) {
	const legs, length = 110_000, 1100
	there := network.Line{Radius: network.Frac(1, 200), From: network.Point{{}, {}}}
	for k := range int64(legs) {
		there.Via = append(there.Via, network.Point{network.Frac(length*(k+1), legs), {}})
	}
	there.Via, there.To = there.Via[:legs-1], there.Via[legs-1]
	// The other comes the opposite way for 2, and then turns off.
	back := there
	back.From, back.Via = network.Point{network.Int(2), {}}, []network.Point{{{}, {}}}
	for _, p := range there.Via {
		back.Via = append(back.Via, network.Point{{}, p[0]})
	}
	back.To = network.Point{{}, network.Int(length)}
	net := mustBuild([]network.Line{there, back})
	r, err := solver.Solve(context.Background(), net, solver.Options{})
	if err != nil || r.Status != solver.Optimal || r.Delay.String() != "2.01" {
		t.Fatalf("got %s with delay %s, and error %v", r.Status, r.Delay, err)
	}
	requireSafe(t, net, r.Delays)
}
