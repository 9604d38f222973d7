package network

// A leg is one straight part of a track. All exact geometry is done on legs.
type leg struct {
	from, to  Point
	atBend    bool // it starts at a bend, which lies inside the track and belongs to this leg
	openEnded bool
}

func (l *Line) leg(k int) leg {
	g := leg{from: l.From, to: l.To, atBend: k > 0, openEnded: l.OpenEnded}
	if k > 0 {
		g.from = l.Via[k-1]
	}
	if k < len(l.Via) {
		g.to = l.Via[k]
	}
	return g
}

func (g *leg) dim() int { return max(len(g.from), len(g.to)) }

func (g *leg) step(axis int) Number { return g.to.at(axis).Sub(g.from.at(axis)) }

// A course is the axis that a leg is parallel to, and the sign of travel along
// it. The sign is 0 for any other leg.
type course struct{ axis, sign int8 }

func (g *leg) course() (c course) {
	for axis := range g.dim() {
		from, to := g.from.at(axis), g.to.at(axis)
		if from.equal(to) {
			continue
		}
		if c.sign != 0 {
			return course{}
		}
		c = course{int8(axis), int8(to.Cmp(from))}
	}
	return c
}

// meet solves g.from + (s/det)(g.to − g.from) = h.from + (t/det)(h.to − h.from)
// on the first two axes that determine s and t. det is 0 for parallel legs,
// and otherwise positive. It does not divide, so integers stay integers.
func (g *leg) meet(h *leg) (s, t, det Number) {
	a := 0
	for g.from[a].equal(g.to[a]) {
		a++
	}
	ua, va, wa := g.step(a), h.step(a), h.from[a].Sub(g.from[a])
	for b := range g.from {
		if b == a {
			continue
		}
		ub, vb := g.step(b), h.step(b)
		det = determinant(ua, ub, va, vb)
		if det.Sign() == 0 {
			continue
		}
		wb := h.from[b].Sub(g.from[b])
		s, t = determinant(wa, wb, va, vb), determinant(wa, wb, ua, ub)
		break
	}
	if det.Sign() < 0 {
		return s.Neg(), t.Neg(), det.Neg()
	}
	return s, t, det
}

func determinant(a, b, c, d Number) Number { return a.Mul(d).Sub(b.Mul(c)) }

// crosses decides exactly whether two legs of one network are not parallel and
// share a point that each of them holds.
func (g *leg) crosses(h *leg) bool {
	s, t, det := g.meet(h)
	if det.Sign() == 0 || !g.holds(s, det) || !h.holds(t, det) {
		return false
	}
	for axis := range g.from {
		gap := h.from[axis].Sub(g.from[axis])
		if !determinant(s, t, h.step(axis), g.step(axis)).equal(gap.Mul(det)) {
			return false
		}
	}
	return true
}

// holds reports whether the fraction num/den of the way belongs to the leg.
func (g *leg) holds(num, den Number) bool {
	if num.Sign() == 0 {
		return g.atBend
	}
	return num.Sign() > 0 && (g.openEnded || num.Cmp(den) < 0)
}

// sharesBend reports whether both legs start at bends in one place.
func (g *leg) sharesBend(h *leg) bool { return g.atBend && h.atBend && g.from.equal(h.from) }

// overlaps reports whether two legs share a stretch of positive length.
func (g *leg) overlaps(h *leg) bool {
	dim := max(g.dim(), h.dim())
	along := -1
	for axis := range dim { // comparisons alone settle nearly every pair
		fixed := g.from.at(axis).equal(g.to.at(axis))
		switch {
		case fixed != h.from.at(axis).equal(h.to.at(axis)):
			return false
		case fixed && !g.from.at(axis).equal(h.from.at(axis)):
			return false
		case fixed:
		case !g.startsBelowEndOf(h, axis) || !h.startsBelowEndOf(g, axis):
			return false
		default:
			along = axis
		}
	}
	return along >= 0 && g.inLineWith(h.from, along, dim) && g.inLineWith(h.to, along, dim)
}

// startsBelowEndOf reports whether, on an axis along which both move, the low
// end of g is below the high end of h.
func (g *leg) startsBelowEndOf(h *leg, axis int) bool {
	low, _, gFalls := g.span(axis)
	_, high, hFalls := h.span(axis)
	return g.openEnded && gFalls || h.openEnded && !hFalls || low.Cmp(high) < 0
}

func (g *leg) span(axis int) (low, high Number, falls bool) {
	from, to := g.from.at(axis), g.to.at(axis)
	if to.Cmp(from) < 0 {
		return to, from, true
	}
	return from, to, false
}

// inLineWith reports whether p is on the straight line through g, which moves
// along the given axis.
func (g *leg) inLineWith(p Point, along, dim int) bool {
	run, offset := g.step(along), p.at(along).Sub(g.from.at(along))
	for axis := range dim {
		if !p.at(axis).Sub(g.from.at(axis)).Mul(run).equal(g.step(axis).Mul(offset)) {
			return false
		}
	}
	return true
}
