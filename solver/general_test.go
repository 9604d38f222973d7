package solver_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
	"pgregory.net/rapid"
)

func TestGeneralEdgeCases(t *testing.T) {
	for name, want := range map[string]string{"irrational": "0.585786438", "oblique": "1", "skew": "0", "speed": "0.5"} {
		net := networkInFile(t, "../testdata/cases/edge/general-"+name+".txt")
		if r := provedGeneral(t, net, solver.Options{}); r.Delay.String() != want || r.Approximate != (name == "irrational") {
			t.Errorf("%s: got %+v, want delay %s", name, r, want)
		}
	}
}

func TestGeneralAgreesWithEveryOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 5 {
			net := smallGeneralNetwork(t)
			r, _ := solver.Solve(context.Background(), net, solver.Options{})
			checkGeneralSchedule(t, net, r)
			want := leastOverEveryOrder(net)
			margin := network.Number{}
			if r.Approximate {
				margin = nanoTolerance
			}
			// Where only irrational delays reach the optimum, the lower bound finds it.
			got := r.Delay
			if r.Status != solver.Optimal {
				if got = r.LowerBound; !strings.Contains(r.Method, "irrational") {
					t.Fatalf("not proved: %+v", r)
				}
			}
			if got.Sub(want).Cmp(margin) > 0 || want.Sub(got).Cmp(margin) > 0 || r.LowerBound.Cmp(want) > 0 {
				t.Fatalf("got %+v, want %s for\n%s", r, want, networkText(net))
			}
		}
	})
}

// Networks too large for brute force: a change of speed or scale sends a lattice
// network to the general search, and must only scale its delay.
func TestGeneralAgreesWithLatticeSearch(t *testing.T) {
	speeds := []string{"1.37", "1e-9", "1.234567890123456789012345678901", "3/7"}
	for seed := range uint64(24) {
		dim := 2 + int(seed%2)
		net := families.Block(families.Spec{Dim: dim, Side: 16 - 4*dim, Length: 2, MaxLength: 2 + int(seed%3), Jitter: 1, Mixed: true, Seed: seed})
		whole, _ := solver.Solve(context.Background(), net, solver.Options{})
		speed, lines := exactNumber(speeds[seed/2%4]), net.Lines()
		for i := range lines {
			lines[i].Speed = speed
		}
		if r := provedGeneral(t, mustBuild(lines), solver.Options{}); r.Delay.Mul(speed).Cmp(whole.Delay) != 0 {
			t.Errorf("seed %d: delay %s at speed %s, but %s at speed 1", seed, r.Delay, speed, whole.Delay)
		}
	}
}

func TestGeneralProvesThirtyObliqueLines(t *testing.T) {
	for family := range obliqueFamilies {
		net := obliqueNetwork(family, 30, 1, 7)
		r := provedGeneral(t, net, solver.Options{})
		lines := net.Lines()
		slices.Reverse(lines)
		if again := provedGeneral(t, mustBuild(lines), solver.Options{}); again.Delay.Cmp(r.LowerBound) < 0 || r.Delay.Cmp(again.LowerBound) < 0 {
			t.Errorf("%s: delay %s, but %s with the lines reversed", family, r.Delay, again.Delay)
		}
		for _, delay := range r.Delays {
			if r.Approximate && len(delay.String()) > 16 {
				t.Errorf("%s: the delay %s is long", family, delay)
			}
		}
	}
}

func TestGeneralExtremeNumbers(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"1e18 x+ 0 1\n1e18 x+ 0 2\n1e18 y+ 1 0\n1e18 y+ 2 0", "1000000000000000001"},
		{"1e18 x+ 0 1\n1e-18 y+ 1 0", "1e-18"},
		{"1e18 x+ 0 1 speed=1e-18\n1e18 y+ 1 0 speed=1e-18", "1e36"},
		{"1e-80 x+ 0 1e12 speed=1e18\n1e-80 y+ 1e12 0 speed=1e18", "1e-98"},
		{"1 from -1e12 -1e12 to 1e12 1e12\n1 from -1e12 1e12 to 1e12 -1e12", "1"},
		{"1/3 from 0 0 to 1e-90 1e-90\n1/3 from 0 1e-90 to 1e-90 0", "0.3333333334"},
		{"1 x+ 0 1 speed=2\n1 x+ 0 2", "0"},
	} {
		if r := provedGeneral(t, networkOf(t, c.text), solver.Options{}); r.Delay.Cmp(exactNumber(c.want)) != 0 {
			t.Errorf("%q: delay %s, want %s", c.text, r.Delay, c.want)
		}
	}
}

// Thirty trains of different speeds reach one point together. Every order that
// ends with the slowest ties, and there are 29! of them.
func TestGeneralCountsAtJunctions(t *testing.T) {
	var text strings.Builder
	var want network.Number
	for k := int64(2); k < 32; k++ {
		radius := k*k + 1
		fmt.Fprintf(&text, "1 from %d %d to %d %d speed=%d\n", -(k*k - 1), -2*k, k*k-1, 2*k, radius)
		if k > 2 {
			want = want.Add(network.Frac(1, radius))
		}
	}
	if r := provedGeneral(t, networkOf(t, text.String()), solver.Options{}); r.Delay.Cmp(want) != 0 {
		t.Errorf("delay %s, want %s", r.Delay, want)
	}
}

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
	net := obliqueNetwork("scattered", 300, 2, 1)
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
