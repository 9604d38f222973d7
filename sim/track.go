package sim

import (
	"math"

	"example.com/latticetrains/network"
)

// A track is one leg of a line that has no radius, in floating point. A bend
// belongs to the leg that it starts, so each crossing lies on just two tracks.
type track struct {
	from, to    []float64
	magnitude   float64 // of its largest coordinate
	line, leg   int32
	axis        int     // along which the track goes farthest
	sign        float64 // of the movement along axis
	moves       uint8   // the set of axes along which it moves at all
	open        bool    // to is only a point on the way
	whole       bool    // from and to are integers, and so exact
	lattice     bool    // whole, axis-parallel, with speed 1 and a whole train length
	length      estimate
	speed       estimate
	passing     estimate // the time that the train takes to pass a point
	trainLength float64
}

// newTrack keeps the leg's two ends in the given storage.
func newTrack(line *network.Line, index, leg int, storage []float64) track {
	dim := len(line.From)
	t := track{
		from: storage[:dim], to: storage[dim:], line: int32(index), leg: int32(leg),
		open: line.OpenEnded, whole: true,
	}
	start, end := line.Leg(leg)
	var farthest, length float64
	for a := range dim {
		from, to := estimateOf(start[a]), estimateOf(end[a])
		t.from[a], t.to[a] = from.value, to.value
		t.magnitude = max(t.magnitude, math.Abs(from.value), math.Abs(to.value))
		step := to.value - from.value
		if from.margin > 0 || to.margin > 0 {
			// Subtract first: far from the origin, rounding could swallow a short track.
			t.whole, step = false, keepingSign(end[a].Sub(start[a]))
		}
		if step != 0 {
			t.moves |= 1 << a
			length = math.Hypot(length, step)
		}
		if math.Abs(step) > farthest {
			farthest, t.axis, t.sign = math.Abs(step), a, math.Copysign(1, step)
		}
	}
	t.length = estimate{length, 8*roundoff*length + underflow}
	if t.whole && !t.oblique() {
		t.length.margin = 0
	}
	train := estimateOf(line.Length)
	t.trainLength, t.speed = train.value, estimateOf(line.Speed)
	t.passing = train.over(t.speed)
	t.lattice = t.whole && !t.oblique() && t.speed == estimate{value: 1} && train.margin == 0
	return t
}

// keepingSign returns n in floating point, and 0 only if n is 0.
func keepingSign(n network.Number) float64 {
	return float64(n.Sign()) * max(math.Abs(n.Float64()), math.SmallestNonzeroFloat64)
}

func (t *track) oblique() bool { return t.moves != 1<<t.axis }

// fromBend reports whether the track's first point lies inside its line's track.
func (t *track) fromBend() bool { return t.leg > 0 }

// run returns the distance from departure to arrival.
func (t *track) run() float64 {
	if t.open {
		return math.Inf(1)
	}
	return t.length.value
}

// heading returns one coordinate of the unit vector along the track.
func (t *track) heading(axis int) float64 {
	switch {
	case t.oblique():
		return (t.to[axis] - t.from[axis]) / t.length.value
	case axis == t.axis:
		return t.sign
	}
	return 0
}
