package conflict

import (
	"cmp"
	"math"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
)

// A Stay is a crossing or a near pass of two lines.
type Stay struct {
	// A and B are when each train is there, from first to last, in time since its
	// departure. Parking makes an end infinite.
	A, B  [2]float64
	Point []float64 // on the track of A
}

// Stays lists the places that two lines share, in the order in which A gets to
// them. There are none if the two are not a valid network.
func Stays(a, b network.Line) (stays []Stay) {
	a.Label, b.Label = "", ""
	pair, err := network.New([]network.Line{a, b})
	switch {
	case err != nil:
		return nil
	case pair.HasRadius():
		stays = nearPasses(pair)
	default:
		stays = crossingStays(pair)
	}
	slices.SortStableFunc(stays, func(x, y Stay) int { return cmp.Compare(x.A[0], y.A[0]) })
	return stays
}

func crossingStays(pair *network.Network) (stays []Stay) {
	var a, b clock
	for c := range pair.Crossings() {
		if stays == nil {
			a, b = newClock(pair.Line(0)), newClock(pair.Line(1))
		}
		legA, legB := c.Legs()
		alongA, alongB := c.FloatFractions()
		s, u := a.roughAt(legA, alongA), b.roughAt(legB, alongB)
		stay := Stay{A: [2]float64{s, s + a.passing}, B: [2]float64{u, u + b.passing}}
		for _, x := range c.Point() {
			stay.Point = append(stay.Point, x.Float64())
		}
		stays = append(stays, stay)
	}
	return stays
}

// A meeting is the times at which each head is near some of the other's track.
type meeting struct{ a, b span }

func nearPasses(pair *network.Network) (stays []Stay) {
	pace := &effort.Pace{}
	f := newFleet(pair, pace)
	always := span{math.Inf(-1), math.Inf(1)}
	index := newTree(f, []span{always, always}, pace)
	a, b := &f.routes[0], &f.routes[1]
	var meetings []meeting
	for k := range a.legs {
		p := &a.legs[k]
		for _, other := range index.near(p, nil, pace) {
			if m, ok := meet(p, &f.legs[other], a, b); ok {
				meetings = join(meetings, m)
			}
		}
	}
	for _, m := range meetings {
		stays = append(stays, Stay{
			A:     [2]float64{m.a.low, m.a.high + a.passing},
			B:     [2]float64{m.b.low, m.b.high + b.passing},
			Point: a.placeDuring(m.a, pair.Line(0).From),
		})
	}
	return stays
}

func meet(p, q *leg, a, b *route) (meeting, bool) {
	forward, backward := newPass(p, q, a, b), newPass(q, p, b, a)
	s, foundA := forward.stay()
	u, foundB := backward.stay()
	if p.endless && q.endless && p.velocity.dot(q.velocity) > 0 {
		s.high, u.high = math.Inf(1), math.Inf(1)
	}
	return meeting{s, u}, foundA && foundB
}

// join adds a meeting, made one with all that it touches.
func join(meetings []meeting, m meeting) []meeting {
	for k := len(meetings) - 1; k >= 0; k-- {
		if other := meetings[k]; other.a.touches(m.a) && other.b.touches(m.b) {
			m = meeting{m.a.union(other.a), m.b.union(other.b)}
			meetings = slices.Delete(meetings, k, k+1)
			k = len(meetings)
		}
	}
	return append(meetings, m)
}

// placeDuring is where the head is halfway through some times, or where it parks in them.
func (r *route) placeDuring(times span, zero network.Point) []float64 {
	middle := (times.low + times.high) / 2
	if last := r.legs[len(r.legs)-1]; math.IsNaN(middle) || last.endless && math.IsInf(middle, 1) {
		middle = max(times.low, 0)
	}
	k, _ := slices.BinarySearchFunc(r.legs, middle, func(l leg, t float64) int { return cmp.Compare(l.end, t) })
	l := r.legs[min(k, len(r.legs)-1)]
	if !l.still() {
		l.at = l.at.plus(middle-l.begin, l.velocity)
	}
	point := make([]float64, len(zero))
	for axis, x := range zero {
		point[axis] = x.Float64() + r.origin.array()[axis] + l.at.array()[axis]
	}
	return point
}
