package motion

import "math"

// handover is the share of the time since departure for which one vehicle may
// still be there when the other appears. Rounding cannot tell that from an instant.
const handover = 1e-12

// A pair is two paths under a schedule.
type pair struct {
	paths          [2]int32
	a, b           *path // b has more legs, or as many
	clockA, clockB departure
	lag            float64 // of b's departure after a's
	needed         vector  // the distance along each axis
	scale          vector  // its inverse
	apart          vector  // from a's origin to b's
}

// pairOf is not ok for paths that cannot collide wherever they are.
func (t *Traffic) pairOf(i, j int32) (p pair, ok bool) {
	a, b := &t.paths[min(i, j)], &t.paths[max(i, j)]
	if a.legs() > b.legs() {
		a, b = b, a
	}
	p = pair{paths: [2]int32{i, j}, a: a, b: b, clockA: t.departures[a.line], clockB: t.departures[b.line]}
	p.lag = t.lag(a.line, b.line)
	radius, zRadius := a.radius+b.radius, a.zRadius+b.zRadius
	if a.line == b.line || radius == 0 || !p.together() {
		return p, false
	}
	p.needed, p.scale = vector{radius, radius, zRadius}, vector{1 / radius, 1 / radius, 1 / zRadius}
	p.apart = vectorOf(b.origin).minus(vectorOf(a.origin))
	return p, true
}

// lag returns how much later line j leaves than line i, to well within a handover.
func (t *Traffic) lag(i, j int) float64 {
	const cancelled = 0x1p-10 // below this share of the delays, their rounding would show
	a, b := t.departures[i], t.departures[j]
	lag := b.minus(a)
	if math.Abs(lag) < cancelled*(a.rounded+b.rounded) {
		return t.delays[j].Sub(t.delays[i]).Float64()
	}
	return lag
}

// together reports whether both are present for more than an instant.
func (p *pair) together() bool {
	a, b := p.a.present(), p.b.present()
	return !handsOver(a, b, p.lag) && !handsOver(b, a, -p.lag)
}

// handsOver reports whether the first is gone when the second appears. Each
// period is in its own time, and the second departs lag after the first.
func handsOver(first, second period, lag float64) bool {
	overlap := (first.end - second.begin) - lag
	return !math.IsInf(overlap, 1) && overlap <= handover*max(first.end, second.begin)
}

// setPass makes the pass of a piece of a and piece m of b, and reports whether there is one.
func (p *pair) setPass(s *pass, pieceA *piece, m int, window period) bool {
	headA, headB := pieceA.head, p.b.headOn(m)
	var lagA, lagB float64
	if (headB.begin-headA.begin)+p.lag > 0 {
		s.clock, s.zero, lagA = p.clockB, p.b.times[max(m, 0)], -p.lag
	} else {
		s.clock, s.zero, lagB = p.clockA, pieceA.anchor, p.lag
	}
	headA, headB = headA.moved(-s.zero).moved(lagA), headB.moved(-s.zero).moved(lagB)
	both := period{max(headA.begin, headB.begin), min(headA.end+p.a.Passing, headB.end+p.b.Passing)}
	if both.begin >= both.end {
		return false
	}
	s.during = both.and(s.clock.during(window).moved(-s.zero))
	if s.during.begin > s.during.end || s.during.begin == s.during.end && window.begin < window.end {
		return false
	}
	s.a, s.b = *pieceA, p.b.piece(m)
	s.a.head, s.a.anchor = headA, (s.a.anchor-s.zero)+lagA
	s.b.head, s.b.anchor = headB, (s.b.anchor-s.zero)+lagB
	s.a.place, s.b.place = vector{}, p.apart.plus(s.b.place).minus(s.a.place).scaled(p.scale)
	s.a.velocity, s.b.velocity = s.a.velocity.scaled(p.scale), s.b.velocity.scaled(p.scale)
	s.start = pieceA.place
	return true
}

// An Approach is two vehicles at one time.
type Approach struct {
	I, J     int // the lines, with I < J
	Time     float64
	Distance float64
	Needed   float64    // in the direction in which they are apart
	Share    float64    // of the distance that they need
	Point    [3]float64 // halfway between them
}

func (p *pair) approach(s *pass, m moment) Approach {
	onA, onB := nearestPoints(s.a.body(m.time), s.b.body(m.time))
	middle := onA.plus(onB).times(0.5).scaled(p.needed).plus(s.start).plus(vectorOf(p.a.origin))
	a := Approach{
		I: min(p.a.line, p.b.line), J: max(p.a.line, p.b.line), Time: s.time(m.time),
		Distance: m.offset.scaled(p.needed).length(),
		Share:    m.offset.length(),
		Point:    [3]float64{middle.x, middle.y, middle.z},
	}
	// Rounding gives a direction even to vehicles in one place.
	const apart = 1e-9
	a.Needed = p.needed.x
	if p.needed.z != p.needed.x && a.Share > apart {
		a.Needed = a.Distance / a.Share
	}
	return a
}
