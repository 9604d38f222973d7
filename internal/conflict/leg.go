package conflict

import "math"

// A vector is a struct, which unlike an array the compiler keeps in registers.
type vector struct{ x, y, z float64 }

func vectorOf(v [3]float64) vector { return vector{v[0], v[1], v[2]} }

func (a vector) array() [3]float64 { return [3]float64{a.x, a.y, a.z} }

func (a vector) dot(b vector) float64 { return a.x*b.x + a.y*b.y + a.z*b.z }

// plus returns a + k·b.
func (a vector) plus(k float64, b vector) vector {
	return vector{a.x + k*b.x, a.y + k*b.y, a.z + k*b.z}
}

func (a vector) scaled(across, up float64) vector {
	return vector{a.x * across, a.y * across, a.z * up}
}

// flattened is the part of a that is at right angles to b, which is not 0.
func (a vector) flattened(b vector) vector { return a.plus(-a.dot(b)/b.dot(b), b) }

func (a vector) size() float64 { return math.Abs(a.x) + math.Abs(a.y) + math.Abs(a.z) }

// A leg is a time in which a head keeps one velocity. Only a leg that stands
// still may have an infinite end.
type leg struct {
	begin, end   float64 // since departure
	at, velocity vector  // at is the place at begin, from the route's origin
	line         int32
	// The vehicle is not in the way just before it, or just after it.
	appears, vanishes bool
	endless           bool // it stands for a track that runs on for ever
}

func (l *leg) still() bool { return l.velocity == vector{} }

// duration is how long the head moves.
func (l *leg) duration() float64 {
	if l.still() {
		return 0
	}
	return l.end - l.begin
}

// A tube is the surroundings of the whole straight line through a leg. Most legs
// whose boxes meet that of an oblique leg stay outside it, which is quick to see.
type tube struct{ at, along vector }

func newTube(l *leg) tube {
	if l.still() {
		return tube{at: l.at}
	}
	return tube{l.at, vector{}.plus(1/math.Sqrt(l.velocity.dot(l.velocity)), l.velocity)}
}

// misses reports that leg q of route b is clearly too far from the tube of route a to conflict.
func (t *tube) misses(q *leg, a, b *route) bool {
	const margin = 1e-6
	from := b.origin.plus(-1, a.origin).plus(1, q.at).plus(-1, t.at)
	way := vector{}.plus(q.duration(), q.velocity)
	reach := a.widest + b.widest + margin*(a.widest+b.widest+from.size()+way.size()+t.at.size())
	from, way = from.plus(-from.dot(t.along), t.along), way.plus(-way.dot(t.along), t.along)
	if toward, square := -from.dot(way), way.dot(way); toward >= square {
		from = from.plus(1, way)
	} else if toward > 0 {
		from = from.plus(toward/square, way)
	}
	return from.dot(from) > reach*reach
}

// The tolerance has two sides. Vehicles that keep their full distance never
// conflict, and vehicles that do not conflict pass sim. Both numbers lie well between.
const (
	// closest is the share of their distance below which two vehicles conflict.
	closest = 1 - 5e-10
	// instant is the share of the time since departure for which a vehicle may
	// appear before another has vanished.
	instant = 2e-13
)

// A pass is two legs, in units in which their vehicles keep distance 1. After
// times s and u on them, the heads are apart + s·v − u·w from each other. The
// set of (s, u) at which that is too close is convex.
type pass struct {
	p, q        *leg
	a, b        *route
	apart, v, w vector
	reach       float64 // the square of the distance that is too close
}

func newPass(p, q *leg, a, b *route) pass {
	across, up := 1/(a.radius+b.radius), 1/(a.zRadius+b.zRadius)
	offset := a.origin.plus(-1, b.origin)
	x := pass{p: p, q: q, a: a, b: b, v: p.velocity.scaled(across, up), w: q.velocity.scaled(across, up)}
	x.apart = offset.plus(1, p.at).plus(-1, q.at).scaled(across, up)
	// Only on tracks a million times the distance does rounding matter. It then errs on the safe side.
	const ulp = 0x1p-52
	size := p.at.scaled(across, up).size() + q.at.scaled(across, up).size()
	size += x.v.size()*finite(p.end) + x.w.size()*finite(q.end)
	reach := closest + ulp*size
	x.reach = reach * reach
	return x
}

// inside returns the values of t for which c + t·v is too close.
func (x *pass) inside(c, v vector) span {
	square := v.dot(v)
	if square == 0 {
		if c.dot(c) < x.reach {
			return span{math.Inf(-1), math.Inf(1)}
		}
		return nothing
	}
	middle := -c.dot(v) / square
	nearest := c.plus(middle, v)
	spare := x.reach - nearest.dot(nearest)
	if spare <= 0 {
		return nothing
	}
	half := math.Sqrt(spare / square)
	return span{middle - half, middle + half}
}

// nearP returns the times since departure at which the second head is too close
// to where the first is after s on its leg. nearQ is the reverse.
func (x *pass) nearP(s float64) (span, bool) {
	return x.q.clip(x.inside(x.apart.plus(s, x.v), vector{}.plus(-1, x.w)))
}

func (x *pass) nearQ(u float64) (span, bool) {
	return x.p.clip(x.inside(x.apart.plus(-u, x.w), x.v))
}

// clip cuts times on the leg to those that it has, and counts them from departure.
func (l *leg) clip(times span) (span, bool) {
	if l.still() {
		return span{l.begin, l.end}, !times.empty()
	}
	times = span{l.begin + times.low, l.begin + times.high}.within(span{l.begin, l.end})
	return times, times.low <= times.high
}

// leads returns the range of s − u, in times since departure, over which the
// heads are too close. It ends on an edge of the box of times, or where a line
// of constant s − u touches the set.
func (x *pass) leads() (leads span, found bool) {
	p, q := x.p, x.q
	leads = nothing
	add := func(s, u span) {
		low, high := s.low-u.high, s.high-u.low
		if p.appears && q.vanishes && s.low == p.begin && u.high == q.end {
			low += instant * max(finite(s.low), finite(u.high)+x.b.passing)
		}
		if p.vanishes && q.appears && s.high == p.end && u.low == q.begin {
			high -= instant * max(finite(s.high)+x.a.passing, finite(u.low))
		}
		leads, found = leads.union(span{low, high}), true
	}
	for _, edge := range p.edges() {
		if u, ok := x.nearP(edge.after); ok {
			add(edge.times, u)
		}
	}
	for _, edge := range q.edges() {
		if s, ok := x.nearQ(edge.after); ok {
			add(s, edge.times)
		}
	}
	closing := x.v.plus(-1, x.w)
	if p.still() || q.still() || closing.dot(closing) == 0 {
		return leads, found
	}
	tangents := x.inside(x.apart.flattened(closing), x.v.flattened(closing))
	for _, lead := range [2]float64{tangents.low, tangents.high} {
		u := -x.apart.plus(lead, x.v).dot(closing) / closing.dot(closing)
		if s := u + lead; 0 < u && u < q.duration() && 0 < s && s < p.duration() {
			lead += p.begin - q.begin
			leads, found = leads.union(span{lead, lead}), true
		}
	}
	return leads, found
}

// An edge is an end of a leg: how long the head has moved, and when it is there.
type edge struct {
	after float64
	times span
}

func (l *leg) edges() [2]edge {
	if l.still() {
		all := edge{0, span{l.begin, l.end}}
		return [2]edge{all, all}
	}
	return [2]edge{{0, span{l.begin, l.begin}}, {l.duration(), span{l.end, l.end}}}
}

// stay returns the times since departure at which the first head is too close
// to some point of the second leg.
func (x *pass) stay() (times span, found bool) {
	times = nothing
	for _, edge := range x.q.edges() {
		if s, ok := x.nearQ(edge.after); ok {
			times, found = times.union(s), true
		}
	}
	if x.q.still() {
		return times, found
	}
	// Between its ends, the second leg is as near as its line.
	beside := x.inside(x.apart.flattened(x.w), x.v.flattened(x.w))
	first, rate := x.apart.dot(x.w)/x.w.dot(x.w), x.v.dot(x.w)/x.w.dot(x.w)
	if rate != 0 {
		from, to := -first/rate, (x.q.duration()-first)/rate
		beside = beside.within(span{min(from, to), max(from, to)})
	} else if first < 0 || first > x.q.duration() {
		beside = nothing
	}
	if s, ok := x.p.clip(beside); ok {
		times, found = times.union(s), true
	}
	return times, found
}
