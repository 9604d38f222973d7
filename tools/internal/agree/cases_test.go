//go:build !js

package agree

import (
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

// parse takes rows separated by semicolons.
func parse(t *testing.T, text string) Case {
	t.Helper()
	doc, err := network.Parse([]byte(strings.ReplaceAll(text, ";", "\n")))
	if err != nil {
		t.Fatal(err)
	}
	return Case{Net: doc.Network}
}

func checkLeast(t *testing.T, c Case, want, within float64) {
	t.Helper()
	r, err := c.Solve()
	if err != nil || r.Status != solver.Optimal || math.Abs(Objective(r).Float64()-want) > within {
		t.Errorf("got %s at %v, want %v; error %v", r.Status, Objective(r), want, err)
	}
}

func TestKnownOptima(t *testing.T) {
	const root2 = math.Sqrt2
	finish, quarters := solver.Options{Minimize: solver.MinimizeFinish}, solver.Options{Step: network.Frac(1, 4)}
	const (
		north        = "0 from 0 -5 to 0 5 radius=0.5"
		longAndShort = "0 from -6 0 to 14 0 radius=0.5;" + north
	)
	for _, c := range []struct {
		name, text string
		opts       solver.Options
		least      float64
	}{
		{name: "far apart at each given time", least: root2 / 10,
			text: "0 from -5 0 to 5 0 @1 radius=0.5; 0 from 0 -5 to 0 5 @1 radius=0.5"},
		{name: "two bends make a crossing", least: 1,
			text: "1 from 0 2 via 2 2 to 2 4; 1 from 2 0 via 2 2 to 4 2"},
		{name: "downwash", least: math.Sqrt(10) / 12,
			text: "0 from -2 0 1 to 2 0 1 radius=0.125 zradius=0.375;" +
				"0 from 0 -2 1.5 to 0 2 1.5 radius=0.125 zradius=0.375"},
		{name: "the same with no downwash", least: 0,
			text: "0 from -2 0 1 to 2 0 1 radius=0.125; 0 from 0 -2 1.5 to 0 2 1.5 radius=0.125"},
		{name: "the least finish lets the long trip go first", least: 20, opts: finish, text: longAndShort},
		{name: "the least delay holds it back", least: root2 - 1, text: longAndShort},
		{name: "the faster leads in one lane", least: 0.5,
			text: "0 from 0 0 to 10 0 radius=0.5; 0 from 0 0 to 10 0 radius=0.5 speed=2"},
		{name: "both ways along one aisle", least: 4.5 + root2,
			text: "1 from 0 -3 via 0 0 via 4 0 to 4 3 radius=0.5; 1 from 7.5 0 via 0 0 to -3 0 radius=0.5"},
		{name: "lanes that touch on a map", least: 0,
			text: "2 from 500000.1 5400000.1 to 500020.1 5400000.1 radius=0.35;" +
				"2 from 500020.1 5400000.8 to 500000.1 5400000.8 radius=0.35"},
		{name: "close pads under the floor", least: 0,
			text: "0 from 0 0 0 to -6 0 6 radius=1.5 floor=2.5 parks=both;" +
				"0 from 1 0 0 to 7 0 6 radius=1.5 floor=2.5 parks=both"},
		{name: "a goal on another's track", least: 3 + root2,
			text: "0 from 0 -2 to 0 0 radius=0.5 parks=end; 0 from -5 0 to 5 0 radius=0.5"},
		{name: "a pause on the crossing", least: 1 + root2,
			text: "0 from -4 0 via 0 0 @4 via 0 0 @7 to 4 0 @11 radius=0.5;" + north},
		{name: "a pinned delay", least: 0.5 + root2,
			text: "0 from -5 0 to 5 0 radius=0.5 earliest=0.5 latest=0.5;" + north},
		{name: "a step", least: 1.5, opts: quarters, text: "0 from -5 0 to 5 0 radius=0.5;" + north},
		{name: "two crossings of one pair", least: 3,
			text: "2 from 0 1 via 5 1 via 5 2 via 4 2 to 4 6; 2 from 2 -2 via 2 3 to 7 3"},
	} {
		t.Run(c.name, func(t *testing.T) {
			net, within := parse(t, c.text).Net, 0.0
			if net.HasRadius() {
				within = 1e-6
			}
			checkLeast(t, Case{net, c.opts}, c.least, within)
		})
	}
}

func TestKnownCulprits(t *testing.T) {
	for _, c := range []struct {
		name, text string
		culprits   []int
	}{
		{"one goal for two", "0 from 0 0 to 4 0 radius=0.5 parks=end; 0 from 0 5 to 4 5 radius=0.5 parks=end;" +
			"0 from 4 -6 to 4 0 radius=0.5 parks=end", []int{0, 2}},
		{"a swap", "0 from 0 0 to 4 0 radius=0.5 parks=both; 0 from 4 0 to 0 0 radius=0.5 parks=both;" +
			"0 from 2 -3 to 2 3 radius=0.5", []int{0, 1}},
		{"time for two but not three", strings.Repeat("0 from 0 0 to 9 0 radius=0.5 latest=1.5;", 3), []int{0, 1, 2}},
	} {
		t.Run(c.name, func(t *testing.T) {
			r, err := parse(t, c.text).Solve()
			if err != nil || r.Status != solver.Infeasible || !slices.Equal(r.Culprits, c.culprits) || r.Reason == "" {
				t.Errorf("got %+v, error %v; want the culprits %v", r, err, c.culprits)
			}
		})
	}
}

// These were found, to four decimals, from another program's intervals.
func TestKnownFleets(t *testing.T) {
	for _, c := range []struct {
		family   string
		vehicles int
		least    float64
	}{
		{"curves", 30, 20.3627}, {"curves", 60, 26.6336},
		{"flights", 100, 5.3768}, {"flights", 300, 12.6012},
		{"takeoff", 100, 8.2933}, {"takeoff", 200, 8.1669}, {"takeoff", 1000, 27.5390},
		{"aisles", 100, 15.6116}, {"aisles", 300, 18.9412}, {"aisles", 1000, 21.1177},
	} {
		t.Run(c.family, func(t *testing.T) {
			checkLeast(t, Case{Net: families.Fleets[c.family](c.vehicles, 1)}, c.least, 1e-4)
		})
	}
}

// Random cases found a fault in each of these.
func TestAwkwardRoutes(t *testing.T) {
	needZ3(t)
	for name, text := range map[string]string{
		"a floor far along an open-ended track": "4 from 6 1 3 to 3 1 0 radius=0.25; 0 z+ 5 1 0 radius=0.25 floor=1.5",
		"a repeated last point": "5 from 0 30 0 via 0 20 0 via 0 20 20 to 0 20 20 speed=1500 radius=5 zradius=7.5 " +
			"earliest=0.005; 30 from 10 20 10 to 0 10 10 speed=500 radius=5",
		"a repeated bend": "0.5 from 1 0 via 2 0 via 2 2 via 2 2 to 1 2 speed=100 radius=0.5",
		"a repeat beside a parked vehicle": "0 y- 3e6 2e6 run=1e6 speed=1e8 radius=5e5 parks=both earliest=0.01;" +
			"2.5e6 from 2e6 1e6 via 1e6 1e6 via 1e6 3e6 to 1e6 3e6 speed=5e7 radius=5e5;" +
			"4e6 x- 3e6 2e6 run=1e6 speed=1e8 radius=2.5e5 latest=0.025",
	} {
		if _, err := parse(t, text).Confirm(); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// In odd units, rounding must not rule out a multiple of the step that only touches.
func TestAStepMayTouch(t *testing.T) {
	for _, c := range []struct {
		text  string
		step  network.Number
		least float64
	}{
		{"4e-6 x- 0 1e-6 speed=1e-7 radius=5e-7; 5e-7 y- 0 2e-6 speed=1e-7 radius=2.5e-7", network.Frac(15, 2), 22.5},
		{"5e4 from 1e5 0 1e5 to 1e5 0 1e5 speed=1e10 radius=5e4; 4e5 from 1e5 0 1e5 to 2e5 1e5 0 speed=2e10 radius=5e4",
			network.Frac(1, 2_400_000), 5e-6},
	} {
		checkLeast(t, Case{parse(t, c.text).Net, solver.Options{Step: c.step}}, c.least, 0)
	}
}
