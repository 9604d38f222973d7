package conflict

import (
	"math"
	"math/big"
	"slices"

	"example.com/latticetrains/network"
)

// z is the axis that a floor and a zRadius are along.
const z = 2

// A route is a line in floats, as a vehicle with a radius meets it.
type route struct {
	legs     []leg // those in which it is in the way, in order
	firstLeg int32 // their place in the store
	// origin is a whole offset from the network's first point, so that the
	// difference of two is exact, and the legs lose nothing to map coordinates.
	origin          vector
	radius, zRadius float64
	widest          float64 // of the two
	passing         float64
	arrival         float64 // of its tail
	speed           network.Number
}

// newRoute appends the route's legs to a store. An open-ended track is cut off
// beyond the extent, which is measured from the point zero.
func newRoute(l network.Line, index int, zero network.Point, extent *[3]span, store []leg) (route, []leg) {
	radius, zRadius := l.Radii()
	r := route{radius: radius.Float64(), zRadius: zRadius.Float64(), passing: passing(l).Float64(), speed: l.Speed}
	var base [3]network.Number
	var origin [3]float64
	for axis, x := range l.From {
		origin[axis] = math.Round(x.Sub(zero[axis]).Float64())
		base[axis] = zero[axis].Add(times(origin[axis], network.Int(1)))
	}
	r.origin, r.widest = vectorOf(origin), max(r.radius, r.zRadius)
	place := func(p network.Point) vector {
		var v [3]float64
		for axis, x := range p {
			v[axis] = x.Sub(base[axis]).Float64()
		}
		return vectorOf(v)
	}
	first := len(store)
	r.firstLeg = int32(first)
	add := func(x leg, from, to network.Point) {
		x.line = int32(index)
		if x.keepAbove(l.Floor, from, to) {
			store = append(store, x)
		}
	}
	at, speed := place(l.From), l.Speed.Float64()
	if l.Parks.AtStart() {
		add(leg{begin: math.Inf(-1), at: at}, l.From, l.From)
	}
	var elapsed total
	for k := range l.Legs() {
		from, to := l.Leg(k)
		if l.OpenEnded {
			to = farPoint(l, zero, extent)
		}
		x, next := leg{begin: elapsed.sum, at: at, endless: l.OpenEnded}, place(to)
		way := next.plus(-1, at)
		duration := math.Sqrt(way.dot(way)) / speed
		if len(l.Times) > 0 {
			duration = l.Times[k].Float64() - x.begin
			elapsed = total{sum: l.Times[k].Float64()}
		} else if duration > 0 {
			elapsed.add(duration)
		}
		x.end, at = elapsed.sum, next
		if x.end > x.begin {
			x.velocity = vector{way.x / duration, way.y / duration, way.z / duration}
			add(x, from, to)
		}
	}
	if l.Parks.AtEnd() {
		add(leg{begin: elapsed.sum, end: math.Inf(1), at: at}, l.To, l.To)
	} else if elapsed.sum == 0 && r.passing > 0 {
		add(leg{at: at}, l.To, l.To) // a track of one point, which the train takes time to pass
	}
	r.arrival, r.legs = elapsed.sum+r.passing, store[first:len(store):len(store)]
	for k := range r.legs {
		r.legs[k].appears = k == 0 || r.legs[k-1].end < r.legs[k].begin
		r.legs[k].vanishes = k+1 == len(r.legs) || r.legs[k].end < r.legs[k+1].begin
	}
	return r, store
}

// farPoint is where an open-ended track leaves the extent.
func farPoint(l network.Line, zero network.Point, extent *[3]span) network.Point {
	axis, sign, _ := l.Axis()
	edge := extent[axis].high
	if sign < 0 {
		edge = extent[axis].low
	}
	far := slices.Clone(l.From)
	far[axis] = zero[axis].Add(network.FromRat(new(big.Rat).SetFloat64(edge)))
	return far
}

// keepAbove cuts a leg between two points to the part that is not below the
// floor, and reports whether more than an instant is left.
func (l *leg) keepAbove(floor *network.Number, from, to network.Point) bool {
	if floor == nil {
		return true
	}
	before, after := from[z].Cmp(*floor), to[z].Cmp(*floor)
	if before >= 0 && after >= 0 {
		return true
	}
	if before <= 0 && after <= 0 {
		return false
	}
	until := floor.Sub(from[z]).Float64() / to[z].Sub(from[z]).Float64() * l.duration()
	if before < 0 {
		l.begin, l.at = l.begin+until, l.at.plus(until, l.velocity)
	} else {
		l.end, l.endless = l.begin+until, false
	}
	return l.begin < l.end
}

// extentOf returns a box, measured from the point zero, outside which nothing
// is near anything but open-ended tracks that run side by side.
func extentOf(net *network.Network, zero network.Point) *[3]span {
	var extent [3]span
	var margin float64
	include := func(axis int, x network.Number) {
		offset := x.Sub(zero[axis]).Float64()
		extent[axis] = extent[axis].union(span{offset, offset})
	}
	for i := range net.Len() {
		l := net.Line(i)
		if l.Floor != nil && l.OpenEnded {
			include(z, *l.Floor)
		}
		margin = max(margin, l.Radius.Float64(), l.ZRadius.Float64())
		points := l.Legs() + 1
		if l.OpenEnded {
			points = 1 // To only gives the direction
		}
		for k := range points {
			for axis, x := range l.Point(k) {
				include(axis, x)
			}
		}
	}
	for axis, s := range extent {
		beyond := 8*margin + roundoff*(s.high-s.low)
		extent[axis] = span{s.low - beyond, s.high + beyond}
	}
	return &extent
}

// forbidden returns the values of t[b] − t[a] at which the vehicles collide on
// two of their legs.
func forbidden(p, q *leg, a, b *route) (span, bool) {
	x := newPass(p, q, a, b)
	leads, found := x.leads()
	if !found {
		return nothing, false
	}
	if sideBySide := p.endless && q.endless && p.velocity.dot(q.velocity) > 0; sideBySide {
		// The faster one must lead, or it catches up in the end.
		switch a.speed.Cmp(b.speed) {
		case -1:
			leads.high = math.Inf(1)
		case +1:
			leads.low = math.Inf(-1)
		}
	}
	leads.low, leads.high = Forbidden(leads.low, leads.high, a.passing, b.passing)
	return leads, !leads.empty()
}
