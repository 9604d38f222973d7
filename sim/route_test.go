package sim_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"example.com/latticetrains/sim"
)

func TestRouteVerdicts(t *testing.T) {
	const (
		crossing   = "0 from -5 0 to 5 0 radius=0.5; 0 from 0 -5 to 0 5 radius=0.5"
		obstacle   = "0 from 0 0 to 0 0 radius=0.5 parks=both;"
		farLane    = "2 from 5e11 900000000000.1 to 500000000020 900000000000.1 radius=0.35;"
		oneLane    = "0 from 0 0 to 9 0 radius=0.5 delay=1e17; 0 from 0 0 to 9 0 radius=0.5"
		longLane   = "2 from 0 0 to 3e11 4e11 radius=0.5;"
		thinAndFar = "0 from -1e11 -3e11 to 1e11 3e11 radius=1e-9; 0 from 3e11 -1e11 to -6e11 2e11 radius=1e-9"
		roots      = "1 from 0 0 via 1 1 via 2 0 via 3 2 to 9 2 delay=1; 1 from 2 -3 via 4 -1 via 5 1 to 5 9"
	)
	for _, c := range []struct {
		name, text string
		collisions int
	}{
		{"just under √2 later", crossing + " delay=1.41421355", 1},
		{"just over √2 later", crossing + " delay=1.41421357", 0},
		{"between two given times", "0 from -5 0 to 5 0 @1 radius=0.5; 0 from 0 -5 to 0 5 @1 radius=0.5", 1},
		{"one radius is enough", "0 from -5 0 to 5 0 radius=0.5; 1 from 0 -5 to 0 5", 1},
		{"lanes that touch", "2 from 0 0.1 to 20 0.1 radius=0.35; 2 from 20 0.8 to 0 0.8 radius=0.35", 0},
		{"lanes that touch far from another line",
			obstacle + farLane + "2 from 500000000020 900000000000.8 to 5e11 900000000000.8 radius=0.35", 0},
		{"lanes a hair too close, far away",
			farLane + "2 from 500000000020 900000000000.79999999 to 5e11 900000000000.79999999 radius=0.35", 1},
		{"hit after arriving", "0 from 0 -2 to 0 0 radius=1 parks=end; 0 from -5 0 to 5 0 radius=1 delay=1e17", 1},
		{"hit before leaving", "0 from 0 0 to 0 2 radius=1 parks=start delay=1e17; 0 from -5 0 to 5 0 radius=1", 1},
		{"gone after arriving", "0 from 0 -2 to 0 0 radius=0.5; 0 from -5 0 to 5 0 radius=0.5", 0},
		{"one appears as one vanishes", "0 from 0 0 to 0.3 0 radius=1; 0 from 0 0 to 0 1 radius=1 delay=0.3", 0},
		{"one appears just before", "0 from 0 0 to 0.3 0 radius=1; 0 from 0 0 to 0 1 radius=1 delay=0.29999999999", 1},
		{"one appears as a brief trip ends",
			"0 x- 2 0 run=1e-10 radius=1 delay=0.9999999995; 0 x+ 2 0 radius=1 delay=0.9999999996", 0},
		{"an obstacle", obstacle + "0 from -5 0 to 5 0 radius=0.5 delay=7", 1},
		{"a leap through another",
			obstacle + "0 from -5 0 via -5 0 @1000 via 5 0 @1000.00000000000000000001 to 6 0 @1001 radius=0.5", 1},
		{"a trip in an instant", "0 from 0 0 to 0 0 @2e6 radius=1; 0 from -5 0 to 5 0 @1e-9 radius=1 delay=1e6", 1},
		{"there and back", obstacle + "0 from -5 0 via 5 0 to -5 0 radius=0.5", 2},
		{"one pass over many legs",
			"0 from 0 0 via 1 0 via 2 1 via 3 0 to 9 0 radius=2; 0 from 0 1 to 9 1 radius=2", 1},
		{"a tail still round the bend", "6 from 0 0 via 4 0 to 4 9 radius=0.1; 0 from 2 -7 to 2 1 radius=0.1", 1},
		{"inside the bend, on the chord", "8 from 0 0 via 4 0 to 4 9 radius=0.1; 0 from 2 2 to 2 2 @9 radius=0.1", 0},
		{"downwash", "0 from 0 0 1 to 4 0 1 radius=0.1 zradius=0.4; 0 from 4 0 1.5 to 0 0 1.5 radius=0.2", 1},
		{"no downwash", "0 from 0 0 1 to 4 0 1 radius=0.1; 0 from 4 0 1.5 to 0 0 1.5 radius=0.2", 0},
		{"pads below the floor", "0 from 0 0 0 to -6 0 6 radius=1.5 floor=2.5 parks=both;" +
			"0 from 1 0 0 to 7 0 6 radius=1.5 floor=2.5 parks=both", 0},
		{"level with the floor", "0 from 0 0 0.1 to 4 0 0.1 radius=1 floor=0.1; 0 from 4 0 0 to 0 0 0 radius=1", 1},
		{"up to the floor for an instant",
			"0 from 0 0 0 via 0 0 1 to 0 0 0 radius=1 floor=1; 0 from 0 0 1 to 0 0 1 @5 radius=1", 0},
		{"parked on the floor, then down", "0 from 0 0 1 to 0 0 0 radius=1 floor=1 parks=start;" +
			"0 from 1 0 1 to 1 0 0 radius=1 floor=1 parks=start", 1},
		{"up for ever", "0 z+ 0 0 0 radius=1 floor=50; 0 from 0 0 70 to 0 0 70 radius=1 parks=both", 1},
		{"down for ever", "0 z- 0 0 99 radius=1 floor=50; 0 from 0 0 9 to 0 0 9 radius=1 parks=both", 0},
		{"a convoy for ever", "1 x+ 0.1 0 radius=0.5 speed=0.7; 1 x+ 2.2 0 radius=0.5 speed=0.7", 0},
		{"caught up after ages", "1 x+ 0 0 radius=0.5 speed=1.000000000001; 1 x+ 1e6 0.9 radius=0.5", 1},
		{"overtaken after ages, touching", "1 x+ 0 0 radius=0.5 speed=1.000000000001; 1 x+ 1e6 1 radius=0.5", 0},
		{"huge delays that collide", oneLane + " delay=100000000000000000.99", 1},
		{"huge delays that touch", oneLane + " delay=100000000000000001", 0},
		{"a drift below any float", "1 x+ 0 0 radius=0.5 speed=1.00000000000000000001; 1 x+ 9 0 radius=0.5", 1},
		{"thin and far, a hit", thinAndFar + " delay=0.000000001", 1},
		{"thin and far, a miss", thinAndFar + " delay=0.000000003", 0},
		{"long oblique lanes that touch", longLane + "2 from 299999999999.2 400000000000.6 to -0.8 0.6 radius=0.5", 0},
		{"long oblique lanes a hair too close",
			longLane + "2 from 299999999999.2 400000000000.6 to -0.8 0.59999999 radius=0.5", 1},

		{"two bends in one point", "1 from 0 2 via 2 2 to 2 4; 1 from 2 0 via 2 2 to 4 2", 1},
		{"opposite ways from one bend", "1 from 0 2 via 2 2 to 2 4; 1 from 4 2 via 2 2 to 2 0", 1},
		{"opposite slopes from one bend", "1 from 0 0.1 via 2 0.1 to 3 1.1; 1 from 4 0.1 via 2 0.1 to 1 -0.9", 1},
		{"a bend on a track", "1 from 0 0 via 2 2 to 4 0; 3 from 0 2 to 4 2", 1},
		{"a bend on an end", "9 from 0 0 via 2 2 to 4 0; 9 from 2 4 to 2 2", 0},
		{"two crossings", "2 from 0 1 via 5 1 via 5 2 via 4 2 to 4 6; 9 from 2 -2 via 2 3 to 7 3", 2},
		{"across itself", "20 from 0 1 via 3 1 via 3 3 via 1 3 to 1 0", 0},
		{"touching after equal sums of roots", roots + " delay=1", 0},
		{"a hair into equal sums of roots", roots + " delay=1.00000000000000000000000000000000000000000000000001", 1},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := simulateText(t, c.text)
			got := slices.Collect(s.Collisions())
			if len(got) != c.collisions || s.Safe() != (c.collisions == 0) {
				t.Errorf("safe is %v with %+v, want %d collisions", s.Safe(), got, c.collisions)
			}
			closest, ok := s.Closest(0, math.Inf(1))
			if closest.Needed > 0 && (closest.Share < 1-1e-9) != (c.collisions > 0) || c.collisions > 0 && !ok {
				t.Errorf("the closest approach is %+v, %v", closest, ok)
			}
		})
	}
}

func TestACollisionHasItsTimesAndPlace(t *testing.T) {
	const half = math.Sqrt2 / 2
	for _, c := range []struct {
		name, text        string
		start, end, worst float64
		endless           bool
		point             string
	}{
		{"a crossing", "0 from -4 2 to 6 2 radius=0.5; 0 from 1 -3 to 1 7 radius=0.5",
			5 - half, 5 + half, 5, false, "[1 2]"},
		{"one goal on a map", "0 from 500000 0.3 to 500004.1 0.3 radius=0.5 parks=end;" +
			"0 from 500004.1 -6 to 500004.1 0.3 radius=0.5 parks=end", 5.3, 6.3, 6.3, true, "[500004.1 0.3]"},
		{"one pad",
			"0 from 0 0 to 9 0 radius=0.5 parks=start delay=2; 0 from 0 0 to 0 9 radius=0.5 parks=start delay=5",
			0, 3, 0, false, "[0 0]"},
	} {
		got := slices.Collect(simulateText(t, c.text).Collisions())
		if len(got) != 1 || !near(got[0].Start, c.start) || !near(got[0].End, c.end) || got[0].Endless != c.endless ||
			!near(got[0].Closest.Time, c.worst) || fmt.Sprint(got[0].Point) != c.point {
			t.Errorf("%s: got %+v", c.name, got)
		}
	}
}

func TestCollisionsOfBothKindsComeInOrder(t *testing.T) {
	s := simulateText(t, "1 x+ 0 0; 1 y+ 5 -5; 0 from 2 0 to 2 0 radius=0.5 parks=both;"+
		"0 from 9 0 to 9 0 @20 radius=0.5")
	var others []int
	for c := range s.Collisions() {
		others = append(others, c.J)
	}
	if !slices.Equal(others, []int{2, 1, 3}) {
		t.Errorf("the first line meets %v", others)
	}
}

func TestADelayOutsideItsLimitsIsUnsafe(t *testing.T) {
	s := simulateText(t, "1 x+ 0 0 earliest=1; 1 x+ 0 1 earliest=1/3 latest=1/3 delay=1/3;"+
		"0 x+ 0 9 radius=1 latest=2 delay=2.00000000000000000001")
	if s.Safe() || !slices.Equal(s.OutOfLimits(), []int{0, 2}) {
		t.Errorf("safe is %v, with %v out of limits", s.Safe(), s.OutOfLimits())
	}
}

func TestStepsWithRadiiSkipIdleTime(t *testing.T) {
	s := simulateText(t, "0 from 0 0 to 2 0 radius=0.5 parks=both;"+
		"0 from 4 3 to 4 1.5 radius=0.5 parks=both delay=1e12")
	var times, clearances []float64
	for step := range s.Steps(0) {
		times, clearances = append(times, step.Time), append(clearances, step.Clearance)
	}
	want := []float64{math.Hypot(3, 3), math.Hypot(2, 3), math.Hypot(2, 2), 2.5}
	if !slices.Equal(times, []float64{0, 1, 1e12, 1e12 + 1}) || !slices.EqualFunc(clearances, want, near) {
		t.Errorf("the steps at %v have the clearances %v", times, clearances)
	}
}

func TestClosestWithNoRadiusIsTheLeastClearance(t *testing.T) {
	s := simulateText(t, "1 from -1 2 via 0 2 via 0 3 to 9 3; 1 y+ 1 2 delay=4")
	got, ok := s.Closest(0, math.Inf(1))
	between := []float64{1.25, 2.75}
	if !ok || !near(got.Distance, math.Sqrt2/2) || !near(got.Time, 4.5) || !slices.Equal(got.Point, between) {
		t.Errorf("got %+v, %v", got, ok)
	}
	if got, ok := s.Closest(0, 3); ok {
		t.Errorf("got %+v before the second has left", got)
	}
}

func TestLocateAllocatesNothing(t *testing.T) {
	s, train := simulateText(t, "9 from 0 0 via 1 0 via 1 1 to 9 1 radius=0.5"), sim.Train{}
	allocations := testing.AllocsPerRun(3, func() { s.Locate(&train, 0, 5) })
	if allocations > 0 || len(train.Bends) != 2 {
		t.Errorf("%v allocations for %+v", allocations, train)
	}
}

func TestANilNetworkIsRefused(t *testing.T) {
	if _, err := sim.New(nil, nil); err == nil {
		t.Error("no error")
	}
}
