package sim_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/latticetrains/sim"
)

// sampledClearance looks at the trains at evenly spread moments of a step.
func sampledClearance(s *sim.Simulation, pairs [][2]int, start float64, samples int) float64 {
	least := math.Inf(1)
	for k := range samples {
		t := start + (float64(k)+0.5)/float64(samples)
		for _, pair := range pairs {
			if a, b := s.Train(pair[0], t), s.Train(pair[1], t); a.State == sim.Running && b.State == sim.Running {
				least = min(least, bodyDistance(a.Tail, a.Head, b.Tail, b.Head))
			}
		}
	}
	return least
}

func TestClearanceMatchesSampling(t *testing.T) {
	const samples, fastest = 30, 4
	compared := 0
	rapid.Check(t, func(t *rapid.T) {
		net, delays := drawShape(t, 12).draw(t)
		s, pairs := simulate(t, net, delays), naivePairs(net)
		for step := range s.Steps(0) {
			if sampled := sampledClearance(s, pairs, step.Time, samples); step.Clearance > sampled+1e-5 {
				t.Fatalf("%+v, but trains come within %v", step, sampled)
			}
			// Two trains may be above ground together only between the samples.
			own := sampledClearance(s, [][2]int{{step.I, step.J}}, step.Time, samples)
			if math.IsInf(own, 1) {
				continue
			}
			if compared++; step.Clearance < own-2.0*fastest/samples || !slices.Contains(pairs, [2]int{step.I, step.J}) {
				t.Fatalf("%+v, but those trains stay %v apart", step, own)
			}
		}
	})
	if compared < 10 {
		t.Errorf("only %d steps were compared", compared)
	}
}

func TestEachCollisionStartsInAStepWithNoClearance(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		net, delays := drawShape(t, 25).draw(t)
		s := simulate(t, net, delays)
		steps := slices.Collect(s.Steps(0))
		for c := range s.Collisions() {
			start := math.Floor(c.Start + 1e-9)
			if !slices.ContainsFunc(steps, func(step sim.Step) bool { return step.Time == start && step.Clearance < 1e-9 }) {
				t.Fatalf("%+v is not in %+v", c, steps)
			}
		}
	})
}

func TestStepsSkipIdleTime(t *testing.T) {
	for text, meeting := range map[string]float64{
		"2 x+ 0 1e9; 2 y+ 1e9 0":                     1e9,
		"2 x+ 0 1 delay=1e15; 2 y+ 1 0 delay=1e15":   1e15 + 1,
		"1e12 x+ 0 1; 1e12 y+ 1 0":                   1,
		"1 x+ 0 1 speed=1e-9; 1 y+ 1 0 speed=1e-9":   1e9,
		"1 from 0 0 to 6e11 8e11; 1 y+ 3e11 -1e11":   5e11,
		"1 x+ 0 1 delay=1e18; 1e6 y+ 1 0 delay=1e18": -1, // whole steps are below the precision here
	} {
		count, met := 0, meeting < 0
		for step := range simulateText(t, text).Steps(0) {
			if met = met || step.Time == meeting && step.Clearance < 1e-3; count > 200 {
				t.Fatalf("%s: still stepping at %v", text, step.Time)
			}
			count++
		}
		if !met {
			t.Errorf("%s: no step at %v shows the collision", text, meeting)
		}
	}
}

func TestStepsStartWhereAsked(t *testing.T) {
	s := simulateText(t, "1 x+ 0 5; 1 y+ 9 0")
	all, later := slices.Collect(s.Steps(-3)), slices.Collect(s.Steps(4))
	if len(all) != 10 || !slices.Equal(all[4:], later) {
		t.Errorf("from 0: %v\nfrom 4: %v", all, later)
	}
	for _, from := range []float64{math.NaN(), math.Inf(1), 10} {
		if steps := slices.Collect(s.Steps(from)); len(steps) > 0 {
			t.Errorf("from %v: %v", from, steps)
		}
	}
}

func TestTrainPositions(t *testing.T) {
	s := simulateText(t, "5 from 0 0 to 6 8 speed=2.5 delay=1; 2 y- 9 0")
	for _, c := range []struct {
		line       int
		time       float64
		state      sim.State
		tail, head [2]float64
	}{
		{0, 1, sim.Waiting, [2]float64{0, 0}, [2]float64{0, 0}},
		{0, 3, sim.Running, [2]float64{0, 0}, [2]float64{3, 4}},
		{0, 6, sim.Running, [2]float64{4.5, 6}, [2]float64{6, 8}},
		{0, 7, sim.Arrived, [2]float64{6, 8}, [2]float64{6, 8}},
		{1, 1e12, sim.Running, [2]float64{9, 2 - 1e12}, [2]float64{9, -1e12}},
	} {
		got := s.Train(c.line, c.time)
		if got.State != c.state || !slices.EqualFunc(got.Tail, c.tail[:], near) || !slices.EqualFunc(got.Head, c.head[:], near) {
			t.Errorf("got %+v, want %+v", got, c)
		}
	}
}
