package solver_test

import (
	"context"
	"fmt"
	"math"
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
		family := rapid.SampledFrom([]string{"dense", "star", "pythagorean"}).Draw(t, "family")
		crowded := obliqueNetwork(family, 5, rapid.Int64Range(1, 40).Draw(t, "length"), rapid.Uint64().Draw(t, "seed"))
		for _, net := range []*network.Network{crowded, smallGeneralNetwork(t), smallGeneralNetwork(t), smallGeneralNetwork(t)} {
			r, _ := solver.Solve(context.Background(), net, solver.Options{})
			checkGeneralSchedule(t, net, r)
			want := leastOverEveryOrder(net)
			var margin, shade network.Number
			if r.Approximate {
				margin, shade = nanoTolerance, network.Frac(2*int64(net.Len()), 1<<54)
			}
			// Where only irrational delays reach the optimum, the lower bound finds it.
			got := r.Delay
			if r.Status != solver.Optimal {
				if got = r.LowerBound; !strings.Contains(r.Method, "irrational") {
					t.Fatalf("not proved: %+v", r)
				}
			}
			if got.Sub(want).Cmp(margin) > 0 || want.Sub(got).Cmp(margin) > 0 || r.LowerBound.Cmp(want.Add(shade)) > 0 {
				t.Fatalf("got %+v, want %s for\n%s", r, want, networkText(net))
			}
		}
	})
}

// forGeneralSearch gives lines one speed, and adds a line of another speed that crosses none of them.
func forGeneralSearch(lines []network.Line, speed network.Number) *network.Network {
	for i := range lines {
		lines[i].Speed = speed
	}
	far := slices.Repeat(network.Point{network.Int(1e6)}, len(lines[0].From))
	beyond := append(network.Point{network.Int(1e6 + 1)}, far[1:]...)
	return mustBuild(append(lines, network.Line{Label: "stranger", Length: network.Int(1), Speed: speed.Add(speed), From: far, To: beyond}))
}

// For networks too large for brute force, the two searches check each other.
func TestGeneralAgreesWithLatticeSearch(t *testing.T) {
	speeds := []string{"1.37", "1e-9", "1.234567890123456789012345678901", "3/7"}
	for seed := range uint64(24) {
		dim := 2 + int(seed%2)
		net := families.Block(families.Spec{Dim: dim, Side: 16 - 4*dim, Length: 2, MaxLength: 2 + int(seed%3), Jitter: 1, Mixed: true, Seed: seed})
		whole, _ := solver.Solve(context.Background(), net, solver.Options{})
		speed := exactNumber(speeds[seed/2%4])
		if r := provedGeneral(t, forGeneralSearch(net.Lines(), speed), solver.Options{}); r.Delay.Mul(speed).Cmp(whole.Delay) != 0 {
			t.Errorf("seed %d: delay %s at speed %s, but %s at speed 1", seed, r.Delay, speed, whole.Delay)
		}
	}
}

// This proof is long enough for learnt clauses to be forgotten.
func TestGeneralProvesAHardCase(t *testing.T) {
	lines := networkInFile(t, "../testdata/cases/hard/block3-75-l4.txt").Lines()
	if r := provedGeneral(t, forGeneralSearch(lines, exactNumber("1.37")), solver.Options{}); r.Delay.String() != "1400/137" {
		t.Errorf("delay %s, want 14 ÷ 1.37", r.Delay)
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

// In the best real schedule a ring of trains touch head to tail, and two of
// them leave an irrational time apart.
func TestGeneralTightIrrationalRing(t *testing.T) {
	const ring = `A 1 from 0 0 to 7 7
		B 1 y- 1 3 run=7
		C %s x+ -2 3 run=7
		D 1 x- 4 2 run=7
		E %[1]s x- 5 4 run=8
		F %[1]s from -2 0 to 5 7`
	lengthened := func(length string) *network.Network { return networkOf(t, fmt.Sprintf(ring, length)) }
	near := func(x network.Number, want float64) bool { return math.Abs(x.Float64()-want) < 1e-9 }
	const withReals, withRationals = 2 - math.Sqrt2, 6 - 3*math.Sqrt2

	r, _ := solver.Solve(context.Background(), lengthened("1"), solver.Options{})
	checkGeneralSchedule(t, lengthened("1"), r)
	if r.Status != solver.Feasible || !near(r.LowerBound, withReals) || !near(r.Delay, withRationals) || !strings.Contains(r.Method, "irrational") {
		t.Errorf("a tight ring: got %+v", r)
	}
	if r := provedGeneral(t, lengthened("0.9999999999999999999999999"), solver.Options{}); !near(r.Delay, withReals) {
		t.Errorf("a ring with a little room: got %+v", r)
	}
	if r := provedGeneral(t, lengthened("1.0000000000000000000000001"), solver.Options{}); !near(r.Delay, withRationals) {
		t.Errorf("a ring with too little room: got %+v", r)
	}
}
