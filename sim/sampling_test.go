package sim_test

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

// A vehicle is a line for the sampling reference, which reads the model afresh.
type vehicle struct {
	network.Line
	delay, passing float64
	points         [][]float64
	times          []float64
}

func vehicleOf(line network.Line, delay network.Number) *vehicle {
	v := &vehicle{Line: line, delay: delay.Float64(), passing: line.Length.Div(line.Speed).Float64()}
	v.times = []float64{0}
	for k := range line.Legs() + 1 {
		v.points = append(v.points, floats(line.Point(k)))
	}
	for k := range line.Legs() {
		step := difference(line.Leg(k))
		time := v.times[k] + math.Sqrt(dot(step, step).Float64())/line.Speed.Float64()
		if len(line.Times) > 0 {
			time = line.Times[k].Float64()
		}
		v.times = append(v.times, time)
	}
	return v
}

func floats(p network.Point) []float64 {
	xs := make([]float64, len(p))
	for axis, x := range p {
		xs[axis] = x.Float64()
	}
	return xs
}

func (v *vehicle) place(t float64) []float64 {
	for k := range v.Legs() {
		if t < v.times[k+1] || v.OpenEnded {
			if t <= v.times[k] {
				return v.points[k]
			}
			p := slices.Clone(v.points[k])
			for axis := range p {
				p[axis] += (v.points[k+1][axis] - p[axis]) * (t - v.times[k]) / (v.times[k+1] - v.times[k])
			}
			return p
		}
	}
	return v.points[v.Legs()]
}

// body returns the polyline from tail to head, and whether the vehicle is in the way.
func (v *vehicle) body(t float64) (polyline [][]float64, present bool) {
	head := t - v.delay
	tail := head - v.passing
	polyline = append(polyline, v.place(tail))
	for k := 1; k < v.Legs(); k++ {
		if tail < v.times[k] && v.times[k] < head {
			polyline = append(polyline, v.points[k])
		}
	}
	left := head > 0 || v.Parks.AtStart()
	staying := tail < v.times[v.Legs()] || v.OpenEnded || v.Parks.AtEnd()
	above := v.Floor == nil || polyline[0][2] >= v.Floor.Float64()
	return append(polyline, v.place(head)), left && staying && above
}

// sampledShare is +Inf for vehicles that cannot collide at time t.
func sampledShare(a, b *vehicle, t float64) float64 {
	bodyA, presentA := a.body(t)
	bodyB, presentB := b.body(t)
	if !presentA || !presentB || !a.HasRadius() && !b.HasRadius() {
		return math.Inf(1)
	}
	return bodiesShare(a, b, bodyA, bodyB)
}

func bodiesShare(a, b *vehicle, bodyA, bodyB [][]float64) float64 {
	radiusA, heightA := a.Radii()
	radiusB, heightB := b.Radii()
	across, up := radiusA.Add(radiusB).Float64(), heightA.Add(heightB).Float64()
	scaled := func(p []float64) []float64 {
		if len(p) == 2 {
			return []float64{p[0] / across, p[1] / across}
		}
		return []float64{p[0] / across, p[1] / across, p[2] / up}
	}
	least := math.Inf(1)
	for k := 1; k < len(bodyA); k++ {
		for m := 1; m < len(bodyB); m++ {
			least = min(least, bodyDistance(scaled(bodyA[k-1]), scaled(bodyA[k]), scaled(bodyB[m-1]), scaled(bodyB[m])))
		}
	}
	return least
}

// A trial is a tangle under random delays.
type trial struct {
	*sim.Simulation
	net      *network.Network
	delays   []network.Number
	vehicles []*vehicle
}

func drawTrial(t *rapid.T, vehicles int) trial {
	seed := rapid.Uint64().Draw(t, "seed")
	random := rand.New(rand.NewPCG(seed, 1))
	c := trial{net: families.Tangle(vehicles, seed)}
	for i := range c.net.Len() {
		c.delays = append(c.delays, network.Frac(random.Int64N(10), 2))
		c.vehicles = append(c.vehicles, vehicleOf(c.net.Line(i), c.delays[i]))
		t.Logf("%v delay=%v", c.net.Line(i), c.delays[i])
	}
	c.Simulation = simulate(t, c.net, c.delays)
	return c
}

// These times avoid the simple numbers at which vehicles appear and vanish.
const firstSample, sampleGap, lastSample = -0.0371, 0.10007, 20

// slack is the error of bodyDistance.
const slack = 1e-6

func TestPositionsMatchTheReference(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawTrial(t, 3)
		same := func(p, q []float64) bool {
			return slices.EqualFunc(p, q, func(x, y float64) bool { return math.Abs(x-y) < 1e-12 })
		}
		var train sim.Train
		for time := firstSample; time < lastSample; time += 3 * sampleGap {
			for i, v := range c.vehicles {
				c.Locate(&train, i, time)
				got := slices.Concat([][]float64{train.Tail}, train.Bends, [][]float64{train.Head})
				want, present := v.body(time)
				shown := train.State == sim.Running || train.Parked
				if !slices.EqualFunc(got, want, same) || v.Floor == nil && shown != present {
					t.Fatalf("line %d at %v is %+v, want %v, present %v", i, time, train, want, present)
				}
			}
		}
	})
}

// At each sample, a pair is too close just when one of its collisions lasts.
func TestCollisionsMatchDenseSampling(t *testing.T) {
	inside := 0
	rapid.Check(t, func(t *rapid.T) {
		c := drawTrial(t, 4)
		collisions := slices.Collect(c.Collisions())
		if safe := len(collisions) == 0 && len(c.OutOfLimits()) == 0; safe != c.Safe() {
			t.Fatalf("safe is %v with %+v", c.Safe(), collisions)
		}
		for i, a := range c.vehicles {
			for j, b := range c.vehicles[:i] {
				for time := firstSample; time < lastSample && (a.HasRadius() || b.HasRadius()); time += sampleGap {
					covering := slices.DeleteFunc(slices.Clone(collisions), func(c sim.Collision) bool {
						return c.I != j || c.J != i || max(time, 0) < c.Start || time > c.End && !c.Endless
					})
					share := sampledShare(a, b, time)
					missed := share < 1-slack && (len(covering) != 1 || share < covering[0].Closest.Share-slack)
					if missed || share > 1+slack && len(covering) > 0 && time > 0 {
						t.Fatalf("lines %d and %d are at share %v at %v, with %+v", j, i, share, time, covering)
					}
					inside += len(covering)
				}
			}
		}
	})
	if inside < 100 {
		t.Errorf("only %d samples were in a collision", inside)
	}
}

// No sample is closer than the closest approach, and the vehicles are as close as it says.
func TestApproachesMatchDenseSampling(t *testing.T) {
	const parts = 8
	rapid.Check(t, func(t *rapid.T) {
		c := drawTrial(t, 4)
		least := slices.Repeat([]float64{math.Inf(1)}, parts)
		if !c.net.HasRadius() {
			return
		}
		for part, got := range c.Approaches(0, lastSample, parts) {
			a, b := c.vehicles[got.I], c.vehicles[got.J]
			bodyA, _ := a.body(got.Time)
			bodyB, _ := b.body(got.Time)
			present := min(sampledShare(a, b, got.Time-1e-9), sampledShare(a, b, got.Time+1e-9)) < math.Inf(1)
			if share := bodiesShare(a, b, bodyA, bodyB); !present || math.Abs(share-got.Share) > 10*slack {
				t.Fatalf("%+v, but the share is %v, present %v", got, share, present)
			}
			if math.Abs(got.Time/lastSample*parts-float64(part)-0.5) > 0.5+slack {
				t.Fatalf("%+v is outside part %d", got, part)
			}
			least[part] = got.Share
		}
		for time := firstSample + sampleGap; time < lastSample; time += sampleGap {
			for i, a := range c.vehicles {
				for _, b := range c.vehicles[:i] {
					if share := sampledShare(a, b, time); share < least[int(time/lastSample*parts)]-slack {
						t.Fatalf("%s and %s are at share %v at %v, below %v", a.Label, b.Label, share, time, least)
					}
				}
			}
		}
	})
}

// On whole coordinates, vehicles that come within a hair meet head on. So they
// must still collide with a radius far below the rounding of their places.
func TestTheThinnestVehiclesStillCollide(t *testing.T) {
	seen := 0
	rapid.Check(t, func(t *rapid.T) {
		c := drawTrial(t, 8)
		pairs := func(radius network.Number) map[[2]int]bool {
			lines := c.net.Lines()
			for i := range lines {
				if lines[i].HasRadius() {
					lines[i].Radius, lines[i].ZRadius = radius, radius
				}
			}
			net, err := network.New(lines)
			if err != nil {
				t.Fatalf("%v", err)
			}
			found := map[[2]int]bool{}
			for hit := range simulate(t, net, c.delays).Collisions() {
				found[[2]int{hit.I, hit.J}] = true
			}
			return found
		}
		want, got := pairs(number("1e-10")), pairs(number("1e-18"))
		seen += len(want)
		if !maps.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
	if seen < 20 {
		t.Errorf("only %d pairs met", seen)
	}
}

func TestEachCollisionOfRoutesIsInAStep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawTrial(t, 6)
		steps := slices.Collect(c.Steps(0))
		for hit := range c.Collisions() {
			worst := hit.Closest
			shows := func(step sim.Step) bool {
				near := step.Share <= worst.Share+slack && (worst.Needed > 0 || step.Clearance < slack)
				return near && math.Abs(step.Time+0.5-worst.Time) <= 0.5+slack
			}
			underWay := c.Train(hit.I, worst.Time).State == sim.Running
			measured := worst.Needed > 0 && underWay || !c.net.HasRadius()
			if measured && !slices.ContainsFunc(steps, shows) {
				t.Fatalf("%+v is not in %+v", hit, steps)
			}
		}
	})
}
