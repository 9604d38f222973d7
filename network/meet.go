package network

// meet solves l.From + (s/det)(l.To − l.From) = m.From + (t/det)(m.To − m.From)
// on the first two axes that determine s and t. det is 0 for parallel tracks,
// and otherwise positive. It does not divide, so integers stay integers.
func meet(l, m *Line) (s, t, det Number) {
	a := 0
	for l.From[a].equal(l.To[a]) {
		a++
	}
	ua, va, wa := l.step(a), m.step(a), m.From[a].Sub(l.From[a])
	for b := range l.From {
		if b == a {
			continue
		}
		ub, vb := l.step(b), m.step(b)
		if det = determinant(ua, ub, va, vb); det.Sign() == 0 {
			continue
		}
		wb := m.From[b].Sub(l.From[b])
		if s, t = determinant(wa, wb, va, vb), determinant(wa, wb, ua, ub); det.Sign() < 0 {
			return s.Neg(), t.Neg(), det.Neg()
		}
		break
	}
	return s, t, det
}

func determinant(a, b, c, d Number) Number { return a.Mul(d).Sub(b.Mul(c)) }

// cross decides exactly whether two tracks of one network cross.
func cross(l, m *Line) bool {
	s, t, det := meet(l, m)
	if det.Sign() == 0 || !l.inside(s, det) || !m.inside(t, det) {
		return false
	}
	for axis := range l.From {
		gap := m.From[axis].Sub(l.From[axis])
		if !determinant(s, t, m.step(axis), l.step(axis)).equal(gap.Mul(det)) {
			return false
		}
	}
	return true
}

// inside reports whether the fraction num/den of the way is strictly inside the track.
func (l *Line) inside(num, den Number) bool {
	return num.Sign() > 0 && (l.OpenEnded || num.Cmp(den) < 0)
}

func (l *Line) step(axis int) Number { return l.To[axis].Sub(l.From[axis]) }
