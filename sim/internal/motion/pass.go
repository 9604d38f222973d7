package motion

import "math"

// A pass is two pieces of different vehicles while both are on them. Its lengths
// are in units of the distance that they need, so they collide within 1. Its
// times count from the later piece, which keeps them small.
type pass struct {
	a, b   piece
	during period    // its begin is finite
	zero   float64   // the time on the clock that is 0 in the pass
	clock  departure // of the later piece
	start  vector    // the place, from a's origin, that is 0 in the pass
}

// A moment is a time in a pass, and the shortest way then from b to a.
type moment struct {
	time   float64
	offset vector
}

func (m moment) orCloser(other moment) moment {
	if other.offset.square() < m.offset.square() {
		return other
	}
	return m
}

// closest returns when the two come closest.
//
// Each point of one train passes each point of the other at a fixed distance, so
// what counts is which pairs of points are ever covered together. They form a
// convex set. The nearest pair is where the two lines are nearest, or else on the
// set's edge: a head against the other's tail, or the first or the last moment.
func (p *pass) closest() moment {
	a, b := &p.a, &p.b
	if a.passing == 0 && b.passing == 0 {
		return steadily(a.at(p.during.begin).minus(b.at(p.during.begin)), a.velocity.minus(b.velocity), p.during)
	}
	best := p.at(p.during.begin)
	alongA, alongB := nearestOnLines(segment{a.place, a.velocity}, segment{b.place, b.velocity})
	bothThere := max(a.anchor+alongA, b.anchor+alongB)
	best = best.orCloser(p.at(clamp(bothThere, p.during.begin, p.during.end)))
	best = best.orCloser(headToTail(a, b, p.during))
	reverse := headToTail(b, a, p.during)
	best = best.orCloser(moment{reverse.time, reverse.offset.times(-1)})
	if math.IsInf(p.during.end, 1) {
		return best
	}
	return best.orCloser(p.at(p.during.end))
}

func (p *pass) at(t float64) moment {
	onA, onB := nearestPoints(p.a.body(t), p.b.body(t))
	return moment{t, onA.minus(onB)}
}

// steadily returns when an offset that changes at a steady rate is shortest.
func steadily(offset, rate vector, during period) moment {
	wait := nearestStep(offset, rate, during.end-during.begin)
	return moment{during.begin + wait, offset.plus(rate.times(wait))}
}

// headToTail returns when a's head is closest to b's tail. The head stops at the
// end of its piece, and the tail waits at the start of its own.
func headToTail(a, b *piece, during period) moment {
	headStops, tailStarts := a.head.end, b.head.begin+b.passing
	best := moment{offset: vector{x: math.Inf(1)}}
	t := during.begin
	for {
		phase, rate := period{t, during.end}, vector{}
		if t < headStops {
			phase.end, rate = min(phase.end, headStops), a.velocity
		}
		if t < tailStarts {
			phase.end = min(phase.end, tailStarts)
		} else {
			rate = rate.minus(b.velocity)
		}
		best = best.orCloser(steadily(a.headAt(t).minus(b.tailAt(t)), rate, phase))
		if phase.end >= during.end {
			return best
		}
		t = phase.end
	}
}

// tooClose returns the period around a time of collision in which the two are
// too close. There is only one, as their distance is convex in time.
func (p *pass) tooClose(inside float64) period {
	return period{p.lastTooClose(inside, p.during.begin), p.lastTooClose(inside, p.during.end)}
}

// lastTooClose bisects from a time of collision towards a limit.
func (p *pass) lastTooClose(inside, limit float64) float64 {
	const halvings = 64
	near := func(t float64) bool { return p.at(t).offset.square() < 1 }
	if math.IsInf(limit, 1) {
		closing := p.a.velocity.minus(p.b.velocity).length()
		if closing == 0 {
			return limit
		}
		// By then both tails are moving, and have drawn apart by more than both lengths.
		lengths := p.a.passing*p.a.velocity.length() + p.b.passing*p.b.velocity.length()
		limit = inside + p.a.passing + p.b.passing + 2*(lengths+2)/closing
	}
	if near(limit) {
		return limit
	}
	for range halvings {
		middle := (inside + limit) / 2
		if middle == inside || middle == limit {
			break
		}
		if near(middle) {
			inside = middle
		} else {
			limit = middle
		}
	}
	return limit
}

// time converts a time of the pass to that of the schedule, which begins at 0.
func (p *pass) time(t float64) float64 { return max(p.clock.after(p.zero+t), 0) }
