package sim

import (
	"math"
	"sync"

	"example.com/latticetrains/network"
)

// A layout is all that does not depend on the delays.
type layout struct {
	net    *network.Network
	dim    int
	tracks []track

	// partners()[i] lists lines whose tracks cross track i. Each crossing is
	// listed under just one of its two lines.
	partners func() [][]int32
	// milestones is partners with each list in the order that its train meets it.
	milestones func() []route
	faithful   func() bool // see roundsFaithfully
}

func newLayout(net *network.Network) *layout {
	l := &layout{net: net, dim: net.Dim(), tracks: make([]track, net.Len())}
	coordinates := make([]float64, 2*l.dim*net.Len())
	for i := range l.tracks {
		l.tracks[i] = newTrack(net.Line(i), coordinates[2*l.dim*i:][:2*l.dim])
	}
	l.partners = sync.OnceValue(l.findCrossings)
	l.milestones = sync.OnceValue(l.orderCrossings)
	l.faithful = sync.OnceValue(l.roundsFaithfully)
	return l
}

// A track is a line in floating point.
type track struct {
	from, to    []float64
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

// newTrack keeps the track's two ends in the given storage.
func newTrack(line network.Line, storage []float64) track {
	dim := len(line.From)
	t := track{from: storage[:dim], to: storage[dim:], open: line.OpenEnded, whole: true}
	var farthest, length float64
	for a := range dim {
		from, to := estimateOf(line.From[a]), estimateOf(line.To[a])
		t.from[a], t.to[a] = from.value, to.value
		step := to.value - from.value
		if from.margin > 0 || to.margin > 0 {
			// Subtract first: far from the origin, rounding could swallow a short track.
			t.whole, step = false, keepingSign(line.To[a].Sub(line.From[a]))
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

// locate sets p to the point at a distance along the track, or to its nearer end.
func (t *track) locate(p []float64, distance float64) {
	switch {
	case distance <= 0:
		copy(p, t.from)
	case distance >= t.run():
		copy(p, t.to)
	default:
		for a := range p {
			p[a] = t.from[a] + distance*t.heading(a)
		}
	}
}
