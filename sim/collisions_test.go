package sim_test

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

func TestVerdicts(t *testing.T) {
	tiny := "0." + strings.Repeat("0", 400) + "1" // 0 in floating point
	for _, c := range []struct {
		name, text string
		collisions int
	}{
		{"the paper's assignment for Network 1", "A 2 x+ 0 1 delay=3; B 2 x+ 0 2 delay=0; C 2 y+ 1 0 delay=1; D 2 y+ 2 0 delay=2", 0},
		{"Network 1 without delays", "A 2 x+ 0 1; B 2 x+ 0 2; C 2 y+ 1 0; D 2 y+ 2 0", 4},
		{"between whole times", "1 x+ 0 1; 1 y+ 1 0", 1},
		{"a head meets a tail", "2 x+ 0 3; 2 y+ 1 0", 0},
		{"a head comes a hair early", "2 x+ 0 3 delay=1e-40; 2 y+ 1 0", 1},
		{"departure on a track", "3 x+ 0 0; 3 y+ 1 0", 0},
		{"arrival on a track", "2 x+ 0 2 run=5; 2 y+ 2 0 run=2", 0},
		{"arrival a hair past a track", "2 x+ 0 2 run=5; 2 y+ 2 0 run=2.00000000000000000001", 1},
		{"opposed parallel tracks", "1 x+ 0 0 0; 1 x- 5 0 1", 0},
		{"skew tracks", "1 from 0 0 0 to 2 2 0; 1 from 0 2 1 to 2 0 1", 0},
		{"skew by less than any float", "1 from 0 0 0 to 2 2 0; 1 from 0 2 0 to 2 0 " + tiny, 0},
		{"shorter than any float", "1 from 0 -" + tiny + " to 0 " + tiny + "; 2 x+ -0.5 0", 1},
		{"a shared departure", "1 from 0.1 0.1 to 5 4; 1 from 0.1 0.1 to 4 5", 0},
		{"departures that round to one point", "1 from 0.1 0.10000000000000000001 to 5 4; 1 from 0.1 0.1 to 4 5", 1},
		{"departures that round to a lattice point", "1 from 1 1.00000000000000000001 to 5 4; 1 from 1 1 to 4 5", 1},
		{"three at a point", "1 x+ 0 1 1; 1 y+ 1 0 1; 1 z+ 1 1 0", 3},
		{"just under 2 − √2", "1 from 0 0 to 2 2 delay=0.58578643762690495119831127579; 1 from 0 1 to 3 1", 1},
		{"just over 2 − √2", "1 from 0 0 to 2 2 delay=0.58578643762690495119831127580; 1 from 0 1 to 3 1", 0},
		{"touching after equal roots", "1 from 0 0 to 2 2 delay=1; 1 from 0 2 to 2 0", 0},
		{"the farthest corners", "2 x+ -1e12 1e12; 2 y+ 1e12 -1e12 delay=1", 1},
		{"huge delays that collide", "2 x+ 0 1 delay=999999999999999998; 2 y+ 1 0 delay=999999999999999999", 1},
		{"huge delays that touch", "2 x+ 0 1 delay=999999999999999997; 2 y+ 1 0 delay=999999999999999999", 0},
		{"a huge train", "1e18 x+ 0 1; 1 y+ 1 0 delay=999999999999999999", 1},
		{"no lines", "", 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := simulateText(t, c.text)
			if got := slices.Collect(s.Collisions()); len(got) != c.collisions || s.Safe() != (c.collisions == 0) {
				t.Errorf("safe is %v with %v, want %d collisions", s.Safe(), got, c.collisions)
			}
		})
	}
}

func TestCollisionsMatchTheReference(t *testing.T) {
	seen := 0
	rapid.Check(t, func(t *rapid.T) {
		for range 3 {
			net, delays := drawShape(t, 40).moved(t).draw(t)
			want := naiveCollisions(net, delays)
			seen += len(want)
			last := 0.0
			for c := range simulate(t, net, delays).Collisions() {
				w, ok := want[[2]int{c.I, c.J}]
				apart := difference(c.Point, append(w.point, c.Point...)[:len(c.Point)])
				if !ok || dot(apart, apart).Sign() != 0 || !near(c.Start, w.start) || !near(c.End, w.end) || c.Start < last {
					t.Fatalf("got %v after time %v, want %v, for\n%v\n%v", c, last, w, net.Line(c.I), net.Line(c.J))
				}
				last = c.Start
				delete(want, [2]int{c.I, c.J})
			}
			for pair := range want {
				t.Fatalf("missed the collision of\n%v\n%v", net.Line(pair[0]), net.Line(pair[1]))
			}
		}
	})
	if seen < 50 {
		t.Errorf("the networks had only %d collisions", seen)
	}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(b) }

// All other trains leave ages apart, so the planted collision is the only one.
func TestPlantedCollisionIsFound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		net, delays := drawShape(t, 40).moved(t).draw(t)
		pairs := naivePairs(net)
		if len(pairs) == 0 {
			t.Skip("no crossing")
		}
		for i := range delays {
			delays[i] = network.Int(int64(i+1) * 1e13)
		}
		s := simulate(t, net, delays)
		if !s.Safe() {
			t.Fatalf("trains that leave ages apart collide")
		}
		pair := rapid.SampledFrom(pairs).Draw(t, "pair")
		l, m := net.Line(pair[0]), net.Line(pair[1])
		f, g, _ := naiveCrossing(l, m)
		_, leaves := naiveVisit(l, delays[pair[0]], f)
		arrives, _ := naiveVisit(m, network.Number{}, g)
		touching, _ := leaves.Sub(leaves, arrives).SetPrec(200).Rat(nil)

		for shift, want := range map[string]int{"-1e-30": 1, "1e-30": 0} {
			delays[pair[1]] = network.FromRat(touching).Add(number(shift))
			planted, err := s.WithDelays(delays)
			if err != nil {
				t.Fatalf("%v", err)
			}
			if got := slices.Collect(planted.Collisions()); len(got) != want || want == 1 && [2]int{got[0].I, got[0].J} != pair {
				t.Fatalf("%s from touching: got %v for\n%v\n%v", shift, got, l, m)
			}
		}
	})
}

// Endless trains collide at every crossing, which tests the tree at depth.
func TestEveryCrossingOfALargeNetworkIsFound(t *testing.T) {
	for _, spec := range []families.Spec{{Dim: 2, Side: 120, Run: 12}, {Dim: 3, Side: 14, Run: 8}, {Dim: 5, Side: 4, Run: 6}} {
		spec.Length = 1000
		net := families.City(spec)
		want := map[[2]int]bool{}
		for c := range net.Crossings() {
			want[[2]int{c.I, c.J}] = true
		}
		got := slices.Collect(simulate(t, net, nil).Collisions())
		if len(got) != len(want) || len(got) < 1000 || slices.ContainsFunc(got, func(c sim.Collision) bool { return !want[[2]int{c.I, c.J}] }) {
			t.Errorf("%+v: got %d collisions at %d crossings", spec, len(got), len(want))
		}
		order := func(a, b sim.Collision) int { return cmp.Or(cmp.Compare(a.Start, b.Start), a.I-b.I, a.J-b.J) }
		for k := 1; k < len(got); k++ {
			if order(got[k-1], got[k]) >= 0 {
				t.Fatalf("%v comes before %v", got[k-1], got[k])
			}
		}
	}
}

func TestBadDelaysAreRefused(t *testing.T) {
	net := families.Grid(1, 1, 1)
	for want, delays := range map[string][]network.Number{
		"one delay for each": {{}},
		"negative delay":     {{}, network.Int(-1)},
	} {
		if _, err := sim.New(net, delays); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
