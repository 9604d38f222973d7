package motion

import "math"

// leastShare is how much of the distance that they need two vehicles must keep.
// The rest is for rounding, so that those which touch by design are safe.
const leastShare = 1 - 1e-9

// collides counts a NaN as a collision, so that no overflow passes for safe.
func (m moment) collides() bool { return !(m.offset.square() >= leastShare*leastShare) }

// closest returns the closest moment of the search's pass. Rounding never decides
// whether that is a collision.
func (s *search) closest() moment {
	m := s.pass.closest()
	leeway := math.Abs(m.offset.length() - leastShare)
	if leeway > s.pair.doubt(&s.pass, m) && !s.driftsUnseen() {
		return m
	}
	return s.closestExactly(&s.pair, &s.pass, s.window)
}

// doubt bounds the error in the share of a moment. Each place is off by a few
// roundings of its coordinates, and by its speed times those of its time.
func (p *pair) doubt(s *pass, m moment) float64 {
	const roundings = 0x1p-49
	elapsed := s.during.end
	if math.IsInf(elapsed, 1) {
		elapsed = m.time
	}
	delays := math.Abs(p.lag) + p.clockA.rounded + p.clockB.rounded
	times := delays + s.zero + math.Abs(elapsed) + s.a.passing + s.b.passing
	speeds := s.a.velocity.abs().plus(s.b.velocity.abs())
	places := s.start.abs().plus(p.apart.abs()).scaled(p.scale).times(2).plus(s.b.place.abs())
	sizes := places.plus(speeds.times(times))
	return roundings * (sizes.x + sizes.y + sizes.z + 1)
}

// driftsUnseen reports whether the pass has no end, and two speeds that differ round to one float.
func (s *search) driftsUnseen() bool {
	a, b := s.pair.a, s.pair.b
	if !math.IsInf(s.pass.during.end, 1) || a.onward == nil || b.onward == nil {
		return false
	}
	speedA, speedB := s.net.Line(a.line).Speed, s.net.Line(b.line).Speed
	return speedA.Float64() == speedB.Float64() && speedA.Cmp(speedB) != 0
}
