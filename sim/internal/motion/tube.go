package motion

import "math"

// A tube is a box whose faces move steadily. It holds one or more vehicles for
// as long as they are present in a slab. Its time counts from the slab's begin.
type tube struct {
	during            period
	low, high         vector // at time 0
	lowRate, highRate vector
	radius, zRadius   float64 // the largest of any vehicle in it
}

// tubeOf encloses a path during a period of its own time. It is not ok if the
// vehicle is not there.
func tubeOf(p *path, slab period) (t tube, ok bool) {
	present := p.present().widened(0).and(slab.widened(0))
	if present.begin > present.end {
		return t, false
	}
	// The tube follows the chord of the stretch that any part of the vehicle is on.
	covered := period{clamp(present.begin-p.Passing, p.head.begin, p.head.end), min(present.end, p.head.end)}
	first, last := p.pieceAt(covered.begin), p.pieceAt(covered.end)
	firstPiece, lastPiece := p.piece(first), p.piece(last)
	start, rate := firstPiece.at(covered.begin), lastPiece.velocity
	if first < last && covered.end < math.Inf(1) {
		rate = lastPiece.at(covered.end).minus(start).times(1 / (covered.end - covered.begin))
	}
	var low, high vector
	for k := first + 1; k <= last; k++ {
		astray := vectorOf(p.point(k)).minus(start).minus(rate.times(p.times[k] - covered.begin))
		low, high = low.lower(astray), high.upper(astray)
	}
	toTail := rate.times(-min(p.Passing, present.end-covered.begin))
	low, high = low.plus(toTail.lower(vector{})), high.plus(toTail.upper(vector{}))

	origin, pace := vectorOf(p.origin), rate.abs()
	times := math.Abs(slab.begin) + math.Abs(covered.begin)
	size := origin.abs().plus(firstPiece.place.abs()).plus(start.abs()).plus(high.minus(low)).plus(pace.times(times))
	centre := origin.plus(start).plus(rate.times(slab.begin - covered.begin))
	return tube{
		during:   present.moved(-slab.begin).widened(slab.begin),
		low:      centre.plus(low).minus(size.times(rounding)),
		high:     centre.plus(high).plus(size.times(rounding)),
		lowRate:  rate.minus(pace.times(rounding)),
		highRate: rate.plus(pace.times(rounding)),
		radius:   p.radius, zRadius: p.zRadius,
	}, true
}

// enclose makes t the least tube around a and b.
func (t *tube) enclose(a, b *tube) {
	t.during = period{min(a.during.begin, b.during.begin), max(a.during.end, b.during.end)}
	t.low, t.high = a.low.lower(b.low), a.high.upper(b.high)
	t.lowRate, t.highRate = a.lowRate.lower(b.lowRate), a.highRate.upper(b.highRate)
	t.radius, t.zRadius = max(a.radius, b.radius), max(a.zRadius, b.zRadius)
}

// nears reports whether a vehicle in t and one in u may come within a share of
// the distance that they need.
func (t *tube) nears(u *tube, share float64) bool {
	if t.radius+u.radius == 0 {
		return false
	}
	reach, zReach := share*(t.radius+u.radius), share*(t.zRadius+u.zRadius)
	when := t.during.and(u.during)
	when = when.closed(t.low.x-u.high.x-reach, t.lowRate.x-u.highRate.x)
	when = when.closed(u.low.x-t.high.x-reach, u.lowRate.x-t.highRate.x)
	if when.begin > when.end {
		return false
	}
	when = when.closed(t.low.y-u.high.y-reach, t.lowRate.y-u.highRate.y)
	when = when.closed(u.low.y-t.high.y-reach, u.lowRate.y-t.highRate.y)
	if when.begin > when.end {
		return false
	}
	when = when.closed(t.low.z-u.high.z-zReach, t.lowRate.z-u.highRate.z)
	when = when.closed(u.low.z-t.high.z-zReach, u.lowRate.z-t.highRate.z)
	return !(when.begin > when.end) // if an overflow made a NaN, look closer
}

// closed returns the part of p in which gap + rate × time is not positive.
func (p period) closed(gap, rate float64) period {
	switch {
	case rate > 0:
		p.end = min(p.end, -gap/rate)
	case rate < 0:
		p.begin = max(p.begin, -gap/rate)
	case gap > 0:
		p.end = math.Inf(-1)
	}
	return p
}
