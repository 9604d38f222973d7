package sim_test

import (
	"math"
	"slices"
	"testing"
)

func TestRouteVerdicts(t *testing.T) {
	const (
		crossing = "0 from -5 0 to 5 0 radius=0.5; 0 from 0 -5 to 0 5 radius=0.5"
		obstacle = "0 from 0 0 to 0 0 radius=0.5 parks=both;"
		farLane  = "2 from 5e11 900000000000.1 to 500000000020 900000000000.1 radius=0.35;"
		oneLane  = "0 from 0 0 to 9 0 radius=0.5 delay=1e17; 0 from 0 0 to 9 0 radius=0.5"
		roots    = "1 from 0 0 via 1 1 via 2 0 via 3 2 to 9 2 delay=1; 1 from 2 -3 via 4 -1 via 5 1 to 5 9"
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
		{"an obstacle", obstacle + "0 from -5 0 to 5 0 radius=0.5 delay=7", 1},
		{"a leap through another",
			obstacle + "0 from -5 0 via -5 0 @1000 via 5 0 @1000.00000000000000000001 to 6 0 @1001 radius=0.5", 1},
		{"a trip in an instant", "0 from 0 0 to 0 0 @2e6 radius=1; 0 from -5 0 to 5 0 @1e-9 radius=1 delay=1e6", 1},
		{"there and back", obstacle + "0 from -5 0 via 5 0 to -5 0 radius=0.5", 2},
		{"one pass over many legs", "0 from 0 0 via 1 0 via 2 1 via 3 0 to 9 0 radius=2; 0 from 0 1 to 9 1 radius=2", 1},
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
