//go:build !js

package agree

import (
	"math/rand/v2"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

func powerOfTen(exponent int) network.Number {
	power, factor := network.Int(1), network.Int(10)
	if exponent < 0 {
		exponent, factor = -exponent, network.Frac(1, 10)
	}
	for range exponent {
		power = power.Mul(factor)
	}
	return power
}

func scaleAll(factor network.Number, numbers ...*network.Number) {
	for _, x := range numbers {
		if x != nil {
			*x = x.Mul(factor)
		}
	}
}

// inUnits returns the case with every length and every time multiplied.
func (c Case) inUnits(t *testing.T, space, time network.Number) Case {
	lines := c.Net.Lines()
	eachPoint(lines, func(p network.Point) {
		for axis := range p {
			scaleAll(space, &p[axis])
		}
	})
	for i := range lines {
		line := &lines[i]
		scaleAll(space, &line.Length, &line.Radius, &line.ZRadius, line.Floor)
		scaleAll(time, &line.Earliest, line.Latest)
		for k := range line.Times {
			scaleAll(time, &line.Times[k])
		}
		if len(line.Times) == 0 {
			scaleAll(space.Div(time), &line.Speed)
		}
	}
	opts := solver.Options{Step: c.Opts.Step.Mul(time), Minimize: c.Opts.Minimize, TimeLimit: c.Opts.TimeLimit}
	return Case{mustBuild(t, lines), opts}
}

func mustBuild(t *testing.T, lines []network.Line) *network.Network {
	t.Helper()
	net, err := network.New(lines)
	if err != nil {
		t.Fatal(err)
	}
	return net
}

// In other units, such as millimetres or milliseconds, each result bounds the other.
func TestOtherUnitsKeepTheAnswer(t *testing.T) {
	for k := range *seeds {
		random, one := rand.New(rand.NewPCG(*firstSeed+k, 2)), network.Int(1)
		c := Draw(*firstSeed+k).inUnits(t, one, one)
		time := powerOfTen(random.IntN(11) - 5)
		changed := c.inUnits(t, powerOfTen(random.IntN(13)-6), time)
		want, _ := c.Solve()
		got, err := changed.Solve()
		// A schedule may use a sliver of the distance, and a lower bound may not.
		sliver := 1e-7 + 2e-9/time.Float64() // a finish is given to nine decimals
		above := got.LowerBound.Div(time).Sub(Objective(want)).Float64()
		below := want.LowerBound.Sub(Objective(got).Div(time)).Float64()
		if err != nil || got.Status != want.Status || got.Status != solver.Infeasible && max(above, below) > sliver {
			t.Errorf("seed %d: %s at %v became %s from %v to %v, with time × %v; error %v\n%v", *firstSeed+k,
				want.Status, Objective(want), got.Status, got.LowerBound, Objective(got), time, err, changed)
		}
	}
}

// checkSafe fails with a small case if the solver gives no answer, or one that sim rejects.
func checkSafe(t *testing.T, seed uint64, c Case) {
	t.Helper()
	var err error
	fails := func(c Case) bool {
		_, failure := c.Solve()
		if failure != nil {
			err = failure
		}
		return failure != nil
	}
	if fails(c) {
		small := c.Shrunk(fails)
		t.Errorf("seed %d: %v\n%v", seed, err, small)
	}
}

// Points are nudged by about the tolerance, so that what touched now nearly does.
func TestNearTouchesAreSafe(t *testing.T) {
	for k := range *seeds {
		random, c := rand.New(rand.NewPCG(*firstSeed+k, 3)), Draw(*firstSeed+k)
		lines, nudge := c.Net.Lines(), powerOfTen(-6-random.IntN(11))
		for i, line := range lines {
			if line.OpenEnded || !line.HasRadius() {
				continue
			}
			eachPoint(lines[i:i+1], func(p network.Point) {
				for axis := range p {
					p[axis] = p[axis].Add(nudge.Mul(network.Int(random.Int64N(3) - 1)))
				}
			})
		}
		checkSafe(t, *firstSeed+k, Case{mustBuild(t, lines), c.Opts})
	}
}

// Tracks are up to a billion radii long, and floating point starts to give out.
func TestThinVehiclesAreSafe(t *testing.T) {
	for k := range *seeds {
		random, c := rand.New(rand.NewPCG(*firstSeed+k, 4)), Draw(*firstSeed+k)
		lines, factor := c.Net.Lines(), powerOfTen(-1-random.IntN(8))
		for i := range lines {
			scaleAll(factor, &lines[i].Radius, &lines[i].ZRadius)
		}
		checkSafe(t, *firstSeed+k, Case{mustBuild(t, lines), c.Opts})
	}
}
