package solver_test

import (
	"context"
	"slices"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
	"pgregory.net/rapid"
)

// leastDelayOf solves some of a network's lines. It returns the lower bound,
// which is the least real delay even if no rational schedule reaches it.
func leastDelayOf(net *network.Network, indices []int) network.Number {
	var lines []network.Line
	for _, i := range indices {
		lines = append(lines, net.Line(i))
	}
	r, _ := solver.Solve(context.Background(), mustBuild(lines), solver.Options{Workers: 1})
	return r.LowerBound
}

func checkExplanation(t failer, net *network.Network) solver.Explanation {
	t.Helper()
	whole, _ := solver.Solve(context.Background(), net, solver.Options{Workers: 1})
	e, err := solver.Explain(context.Background(), net, solver.Options{Workers: 1})
	if err != nil || !slices.IsSorted(e.Lines) || !e.Minimal && !whole.Approximate {
		t.Fatalf("got %+v and error %v for\n%s", e, err, networkText(net))
	}
	enough := whole.LowerBound
	if whole.Approximate {
		enough = enough.Sub(nanoTolerance)
	}
	if e.Delay.Cmp(enough) < 0 || e.Delay.Cmp(whole.Delay) > 0 || leastDelayOf(net, e.Lines).Cmp(enough) < 0 {
		t.Fatalf("%+v does not force the delay %s of\n%s", e, whole.Delay, networkText(net))
	}
	// Where the whole network's bound is approximate, its explanation's can be exact and a shade higher.
	needed := slices.MaxFunc([]network.Number{whole.LowerBound, leastDelayOf(net, e.Lines)}, network.Number.Cmp)
	for k := range e.Lines {
		if e.Minimal && leastDelayOf(net, slices.Concat(e.Lines[:k], e.Lines[k+1:])).Cmp(needed) >= 0 {
			t.Fatalf("line %d can be dropped from %+v in\n%s", e.Lines[k], e, networkText(net))
		}
	}
	return e
}

func TestExplainIsMinimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkExplanation(t, smallGeneralNetwork(t))
		checkExplanation(t, families.City(families.Spec{Dim: 2, Side: 5, Length: 1, MaxLength: 3, Run: 6, Seed: rapid.Uint64().Draw(t, "seed")}))
	})
}

func TestExplainFindsOneTangleAmongManyLines(t *testing.T) {
	lines := families.City(families.Spec{Dim: 2, Side: 60, Length: 1, Run: 8, Seed: 1}).Lines()
	tangle := networkOf(t, "A 2 x- -7 -8\nB 2 x- -7 -9\nC 2 y- -8 -7\nD 2 y- -9 -7").Lines()
	e := checkExplanation(t, mustBuild(slices.Insert(lines, 500, tangle...)))
	if !slices.Equal(e.Lines, []int{500, 501, 502, 503}) || e.Delay.String() != "3" {
		t.Errorf("got %+v, want the four lines from 500 and delay 3", e)
	}
}

func TestExplainSaysWhenItWasStopped(t *testing.T) {
	net := networkInFile(t, "../testdata/cases/small/block2-32-l2.txt")
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	e, err := solver.Explain(ctx, net, solver.Options{Workers: 1, Progress: func(r solver.Result) {
		if r.Status == solver.Optimal {
			cancel()
		}
	}})
	if err != nil || e.Minimal || e.Delay.String() != "5" || len(e.Lines) != net.Len() {
		t.Errorf("cancelled after the proof: got %+v and error %v", e, err)
	}
	if e, err := solver.Explain(context.Background(), net, solver.Options{TimeLimit: 1}); err != nil || e.Minimal || leastDelayOf(net, e.Lines).Cmp(e.Delay) < 0 {
		t.Errorf("with no time: got %+v and error %v", e, err)
	}
	if _, err := solver.Explain(context.Background(), net, solver.Options{TimeLimit: -1}); err == nil {
		t.Error("a negative time limit was accepted")
	}
}
