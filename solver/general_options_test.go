package solver_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

func TestGeneralStart(t *testing.T) {
	for _, family := range []string{"dense", "pythagorean"} {
		net := obliqueNetwork(family, 14, 2, 1)
		best := provedGeneral(t, net, solver.Options{})
		if again := provedGeneral(t, net, solver.Options{Start: best.Delays}); fmt.Sprint(again.Delays) != fmt.Sprint(best.Delays) {
			t.Errorf("%s: the best schedule %v came back as %v", family, best.Delays, again.Delays)
		}
		late := slices.Clone(best.Delays)
		for i := range late {
			late[i] = late[i].Add(network.Int(1e15))
		}
		for _, start := range [][]network.Number{late, best.Delays[:3], make([]network.Number, 40), {network.Int(-5)}} {
			if r := provedGeneral(t, net, solver.Options{Start: start}); r.Delay.Cmp(best.LowerBound) < 0 || best.Delay.Cmp(r.LowerBound) < 0 {
				t.Errorf("%s: delay %s from the start %v, but %s without", family, r.Delay, start, best.Delay)
			}
		}
	}
}

func TestGeneralMaxDelay(t *testing.T) {
	const speeds, root = "2 x+ 0 1 speed=2\n1 y+ 1 0", "1 from 0 0 to 2 2\n1 from 0 1 to 3 1"
	for _, c := range []struct {
		text, limit string
		want        solver.Status
	}{
		{speeds, "0", solver.Infeasible},
		{speeds, "0.49999999999999999999999999", solver.Infeasible},
		{speeds, "0.5", solver.Optimal},
		{speeds, "1e30", solver.Optimal},
		// 2 − √2 = 0.585786437626904951198311275…
		{root, "0.585786437626904951198311", solver.Infeasible},
		{root, "0.585786437626904951198312", solver.Optimal},
	} {
		net, limit := networkOf(t, c.text), exactNumber(c.limit)
		r, _ := solver.Solve(context.Background(), net, solver.Options{MaxDelay: &limit})
		if r.Status != c.want || r.Delay.Cmp(limit) > 0 || (r.Delays == nil) != (c.want == solver.Infeasible) {
			t.Errorf("within %s: got %+v, want %s", c.limit, r, c.want)
		} else if r.Delays != nil {
			checkGeneralSchedule(t, net, r)
		}
	}
}

func TestGeneralReportsProgressAndStops(t *testing.T) {
	net := obliqueNetwork("scattered", 200, 2, 1)
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	var seen []solver.Result
	r, err := solver.Solve(ctx, net, solver.Options{Progress: func(r solver.Result) {
		if last := len(seen) - 1; last >= 0 && (r.Delay.Cmp(seen[last].Delay) > 0 || r.LowerBound.Cmp(seen[last].LowerBound) < 0) {
			t.Errorf("the bounds went from %s … %s to %s … %s", seen[last].LowerBound, seen[last].Delay, r.LowerBound, r.Delay)
		}
		if seen = append(seen, r); r.LowerBound.Sign() > 0 && r.Delay.Cmp(seen[0].Delay) < 0 {
			cancel()
		}
	}})
	if err != nil || r.Status != solver.Feasible || r.Delay.Cmp(seen[len(seen)-1].Delay) != 0 {
		t.Fatalf("got %s with delay %s and error %v", r.Status, r.Delay, err)
	}
	checkGeneralSchedule(t, net, r)

	first, _ := solver.Solve(context.Background(), net, solver.Options{TimeLimit: 1})
	if checkGeneralSchedule(t, net, first); first.Delay.Cmp(seen[0].Delay) != 0 {
		t.Errorf("with no time the delay is %s, but the first schedule had %s", first.Delay, seen[0].Delay)
	}
}

// countdownContext ends after it has been asked so many times.
type countdownContext struct {
	context.Context
	left *int
}

func (c countdownContext) Err() error {
	if *c.left--; *c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestGeneralIsHonestWhereverItStops(t *testing.T) {
	net := obliqueNetwork("dense", 22, 2, 3)
	best := provedGeneral(t, net, solver.Options{})
	for k := range 16 {
		polls := k * k
		r, _ := solver.Solve(countdownContext{context.Background(), &polls}, net, solver.Options{})
		if r.Status == solver.Unknown {
			continue // the first schedule outlasted its grace
		}
		checkGeneralSchedule(t, net, r)
		if r.LowerBound.Cmp(best.Delay) > 0 || r.Status == solver.Optimal && r.Delay.Sub(nanoTolerance).Cmp(best.Delay) > 0 {
			t.Fatalf("got %+v, but the least delay is %s", r, best.Delay)
		}
	}
}
