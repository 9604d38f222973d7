package fleet

import (
	"fmt"
	"math"

	"example.com/latticetrains/network"
)

const coefficients = 8

// A piece is one row of a Crazyswarm trajectory: a polynomial for each axis,
// lowest power first, in the time since the piece began.
type piece struct {
	duration float64
	axes     [3][coefficients]float64
	row      int
}

// around returns the coefficients of an axis in the time since t.
func (p *piece) around(axis int, t float64) [coefficients]float64 {
	c := p.axes[axis]
	for done := range coefficients - 1 {
		for k := coefficients - 2; k >= done; k-- {
			c[k] += t * c[k+1]
		}
	}
	return c
}

func (p *piece) at(t float64) (point [3]float64) {
	for axis := range point {
		point[axis] = p.around(axis, t)[0]
	}
	return point
}

// chordError bounds how far the curve strays, at any time, from a vehicle that
// goes straight between its places at two times. That is at most an eighth of
// the squared time times the largest acceleration.
func (p *piece) chordError(from, to float64) float64 {
	half := (to - from) / 2
	var acceleration [3]float64
	for axis := range acceleration {
		c := p.around(axis, from+half)
		for k := coefficients - 1; k >= 2; k-- {
			acceleration[axis] = acceleration[axis]*half + float64(k*(k-1))*math.Abs(c[k])
		}
	}
	return distance(acceleration, [3]float64{}) * half * half / 2
}

// How a leg's allowed error is shared out. The rest is for rounding times.
const (
	chordShare    = 0.5
	gapShare      = 0.4 // pieces are printed with few digits, and do not quite meet
	roundingShare = 0.01

	ticksPerSecond = 1e9
	jumpTime       = 1e-6 // seconds in which a leg bridges a larger gap
	maxFlight      = 1e6  // seconds, within which a float holds each tick
)

// A tracer turns the pieces of one drone into samples.
type tracer struct {
	tolerance float64
	scale     float64 // coordinates are multiples of its inverse
	room      int     // for more samples
	samples   []sample
}

// curves returns lines that stay within a thousandth of the distance from the
// polynomials. Both radii grow by the same factor: adding to each would fall
// short on the slant, where they differ.
func (f *Fleet) curves(d network.Defaults) (lines []network.Line, notes []string, err error) {
	least := d.Distance
	if d.ZDistance.Sign() > 0 && d.ZDistance.Cmp(least) < 0 {
		least = d.ZDistance
	}
	tolerance, growth := least.Mul(network.Frac(1, 1000)), network.Frac(1002, 1000)
	d.Distance, d.ZDistance = d.Distance.Mul(growth), d.ZDistance.Mul(growth)
	if d.Floor != nil {
		d.Floor = new(d.Floor.Sub(tolerance))
	}
	t := tracer{tolerance: tolerance.Float64(), room: f.maxPoints}
	t.scale = math.Pow(10, min(math.Ceil(-math.Log10(roundingShare*t.tolerance)), 15))
	var jumps notebook
	for _, v := range f.vehicles {
		if err := t.trace(v, &jumps); err != nil {
			return nil, nil, err
		}
		if t.room < 0 {
			return nil, nil, v.in.errorf(0, "with its curves as legs, %v", tooManyPoints(f.maxPoints))
		}
		lines = append(lines, f.line(v, t.samples).With(d))
	}
	note := fmt.Sprintf("the curves became legs within %v of them, and the distance grew to %v to make up for it",
		tolerance, d.Distance)
	return lines, append([]string{note}, jumps.notes()...), nil
}

func (t *tracer) trace(v *vehicle, jumps *notebook) error {
	t.samples = t.samples[:0]
	t.add(0, v.pieces[0].at(0))
	start := 0.0
	for k := range v.pieces {
		p := &v.pieces[k]
		from := 0.0
		if distance(t.samples[len(t.samples)-1].at, p.at(0)) > gapShare*t.tolerance {
			jumps.note("a piece does not start where the last ends, and the drone jumps there", v.in.name, p.row)
			from = min(jumpTime, p.duration)
			t.add(start+from, p.at(from))
		}
		if start+p.duration > maxFlight || !t.split(p, start, from, p.duration) {
			return v.in.errorf(p.row, "the piece is too long, too far away or too fast to follow; check its numbers")
		}
		start += p.duration
	}
	return nil
}

// split adds legs for a part of a piece, and reports whether the curve allows it.
func (t *tracer) split(p *piece, start, from, to float64) bool {
	const shortestLeg = 1e-5 // seconds
	end := p.at(to)
	switch {
	case !(distance(end, [3]float64{}) <= maxMagnitude):
		return false
	case t.room < 0:
		return true
	case p.chordError(from, to) <= chordShare*t.tolerance:
		t.add(start+to, end)
		return true
	}
	middle := (from + to) / 2
	return to-from > shortestLeg && t.split(p, start, from, middle) && t.split(p, start, middle, to)
}

func (t *tracer) add(time float64, at [3]float64) {
	s := sample{time: math.Round(time*ticksPerSecond) / ticksPerSecond}
	for axis, x := range at {
		s.at[axis] = math.Round(x*t.scale) / t.scale
	}
	if len(t.samples) == 0 || s.time > t.samples[len(t.samples)-1].time {
		t.samples = append(t.samples, s)
		t.room--
	}
}
