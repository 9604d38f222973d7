//go:build !js

package agree

import (
	"flag"
	"math"
	"os"
	"os/exec"
	"slices"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

var (
	firstSeed = flag.Uint64("first", 0, "the first seed")
	seeds     = flag.Uint64("seeds", 60, "how many seeds to try")
)

func needZ3(t *testing.T) {
	t.Helper()
	_, err := exec.LookPath("z3")
	if err != nil && os.Getenv("CI") == "true" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip(err)
	}
}

// This is the start of what the benchmark's "agree" section checks at length.
func TestSolveAgreesWithZ3(t *testing.T) {
	needZ3(t)
	var delayed, refuted uint64
	for k := range *seeds {
		r, err := ConfirmSeed(*firstSeed + k)
		if err != nil {
			t.Error(err)
		}
		if r.Delay.Sign() > 0 {
			delayed++
		}
		if len(r.Culprits) > 0 {
			refuted++
		}
	}
	if delayed < *seeds/3 || refuted < *seeds/20 {
		t.Errorf("only %d cases needed a delay, and %d had culprits", delayed, refuted)
	}
}

// The reference and sim are both checks on the solver, so each is checked on the other:
// a pair collides just inside each end of its forbidden lags, and not just outside.
func TestSimAgreesWithTheReference(t *testing.T) {
	const nudge, first = 1e-6, 100
	for k := range *seeds {
		lines := Draw(*firstSeed + k).Net.Lines()
		lines = lines[:min(len(lines), 5)]
		net, _ := network.New(lines)
		all := intervals(lines)
		for _, c := range all {
			for _, lag := range []float64{c.low - nudge, c.low + nudge, c.high - nudge, c.high + nudge} {
				if math.Abs(lag) > first {
					continue
				}
				delays := slices.Repeat([]network.Number{network.Int(first)}, len(lines))
				delays[c.j] = network.Frac(int64((first+lag)*1e12), 1e12)
				s, _ := sim.New(net, delays)
				got := slices.ContainsFunc(slices.Collect(s.Collisions()), func(hit sim.Collision) bool {
					return hit.I == c.i && hit.J == c.j
				})
				want := slices.ContainsFunc(all, func(d interval) bool {
					return d.i == c.i && d.j == c.j && d.low < lag && lag < d.high
				})
				if got != want {
					t.Fatalf("lag %v, collision %v, for\n%v\n%v", lag, got, lines[c.i], lines[c.j])
				}
			}
		}
	}
}

// A check that cannot fail shows nothing, so here it is given wrong answers.
func TestWrongAnswersAreCaught(t *testing.T) {
	needZ3(t)
	c := parse(t, "0 from 0 0 to 9 0 radius=0.5 latest=2; 0 from 0 0 to 9 0 radius=0.5 latest=2")
	late, early := network.Frac(100_001, 100_000), network.Frac(99_999, 100_000)
	for name, r := range map[string]solver.Result{
		"not least":       {Status: solver.Optimal, Delay: late, Delays: []network.Number{{}, late}},
		"not safe":        {Status: solver.Optimal, Delay: early, Delays: []network.Number{{}, early}},
		"has a schedule":  {Status: solver.Infeasible, Culprits: []int{0, 1}},
		"one is innocent": {Status: solver.Infeasible, Culprits: []int{0, 1, 2}},
	} {
		c, claim := c, Case.claimLeast
		if r.Status == solver.Infeasible {
			claim = Case.claimNoSchedule
		}
		if len(r.Culprits) == 3 {
			c = parse(t, "0 x+ 0 0 radius=1 latest=1; 0 x+ 0 0 radius=1 latest=1; 0 x+ 0 9 radius=1")
		}
		var h hearing
		if claim(c, &h, r) == nil && h.decide() == nil {
			t.Errorf("%s: passed", name)
		}
	}
}
