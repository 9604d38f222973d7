package motion

import "math"

// follow visits each pass of two paths that reaches into the slab, cut to the window.
func (s *search) follow(i, j int32) {
	var ok bool
	s.pair, ok = s.pairOf(i, j)
	if !ok {
		return
	}
	p, a, b := &s.pair, s.pair.a, s.pair.b
	inA, inB := p.clockA.during(s.slab).widened(a.Passing), p.clockB.during(s.slab).widened(b.Passing)
	firstA, lastA := a.pieceAt(inA.begin-a.Passing), a.pieceAt(inA.end)
	firstB, lastB := b.pieceAt(inB.begin-b.Passing), b.pieceAt(inB.end)
	for k := firstA; k <= lastA; k++ {
		piece := a.piece(k)
		// b's head must be on a piece at one of these times for the two to share a moment.
		company := period{piece.head.begin - b.Passing, piece.head.end + a.Passing}
		company = company.moved(-p.lag).widened(math.Abs(p.lag) + a.Passing + b.Passing)
		for firstB < lastB && b.headOn(firstB).end < company.begin {
			firstB++
		}
		for m := firstB; m <= lastB && b.headOn(m).begin <= company.end && s.share > 0; m++ {
			if p.setPass(&s.pass, &piece, m, s.window) {
				s.passes++
				s.visit(s.closest())
			}
			// With a long train, or beside a parked vehicle, there may be thousands to go.
			const many = 4
			if m+many <= lastB && b.headOn(m+many).begin <= company.end {
				m = p.nextNear(&piece, m+1, s.share) - 1
			}
		}
	}
}

// nextNear returns the first of b's legs, from leg m on, that is not too far from
// a piece of a to come within a share, even at top speed.
func (p *pair) nextNear(pieceA *piece, m int, share float64) int {
	stretch := segment{start: pieceA.place}
	if pieceA.velocity != (vector{}) {
		stretch.step = pieceA.velocity.times(pieceA.head.end - pieceA.anchor)
	}
	place := p.apart.plus(vectorOf(p.b.point(m)))
	size := p.apart.length() + place.length() + stretch.start.length() + stretch.step.length()
	room := stretch.nearestTo(place).minus(place).length() - share*max(p.needed.x, p.needed.z) - rounding*size
	if !(room > 0) { // NaN on an open-ended track
		return m
	}
	return max(m, p.b.pieceAt((p.b.times[m]+room/p.b.topSpeed)*(1-rounding)))
}
