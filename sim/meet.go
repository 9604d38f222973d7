package sim

// maxDim is the most dimensions that a network can have.
const maxDim = 8

// A verdict is an answer that floating point may have to leave open.
type verdict int

const (
	no verdict = iota
	yes
	unsure
)

func (v verdict) and(w verdict) verdict {
	if v == no || w == no {
		return no
	}
	return max(v, w)
}

// hasSign tells whether x has the given sign.
func hasSign[T scalar[T]](x T, want int) verdict {
	switch sign, certain := x.sign(); {
	case !certain:
		return unsure
	case sign == want:
		return yes
	}
	return no
}

// A segment is a track as a start and a step to its other end.
type segment[T any] struct {
	*track
	start, step [maxDim]T
}

// meet tells whether two tracks have one common point, inside both their lines.
// If so it lies the fractions alongA and alongB of their steps from their starts.
func meet[T scalar[T]](a, b *segment[T]) (alongA, alongB T, crosses verdict) {
	// Solve in a coordinate plane where the tracks do not look parallel.
	p := a.axis
	q, det, crosses := skewAxis(a, b)
	if crosses == no {
		return alongA, alongB, leaveOneBend(a, b)
	}
	if crosses == unsure {
		return alongA, alongB, unsure
	}
	gapP, gapQ := b.start[p].minus(a.start[p]), b.start[q].minus(a.start[q])
	numA := gapP.times(b.step[q]).minus(gapQ.times(b.step[p]))
	numB := gapP.times(a.step[q]).minus(gapQ.times(a.step[p]))
	crosses = inside(numA, det, a.track).and(inside(numB, det, b.track))
	if crosses == no {
		return alongA, alongB, no
	}
	for c := range a.from {
		if c != p && c != q && (a.moves|b.moves)>>c&1 == 1 {
			apart := numA.times(a.step[c]).minus(numB.times(b.step[c]))
			crosses = crosses.and(hasSign(apart.minus(det.times(b.start[c].minus(a.start[c]))), 0))
		}
	}
	return numA.over(det), numB.over(det), crosses
}

// leaveOneBend tells whether two tracks start at the same bend. As tracks do not
// overlap, that is the only way for parallel ones to cross.
func leaveOneBend[T scalar[T]](a, b *segment[T]) verdict {
	if !a.fromBend() || !b.fromBend() {
		return no
	}
	same := yes
	for c := range a.from {
		same = same.and(hasSign(a.start[c].minus(b.start[c]), 0))
	}
	return same
}

// skewAxis finds an axis q that spans, with a's main axis, a plane in which the
// determinant of the two steps is not 0. There is none for parallel tracks.
func skewAxis[T scalar[T]](a, b *segment[T]) (q int, det T, found verdict) {
	p := a.axis
	for q := range a.from {
		if q == p || (a.moves|b.moves)>>q&1 == 0 {
			continue
		}
		det = a.step[p].times(b.step[q]).minus(a.step[q].times(b.step[p]))
		switch hasSign(det, 0) {
		case no:
			return q, det, yes
		case unsure:
			found = unsure
		}
	}
	return 0, det, found
}

// inside tells whether the fraction num/det of a track lies inside its line.
func inside[T scalar[T]](num, det T, t *track) verdict {
	sign, _ := det.sign()
	begun := hasSign(num, sign)
	if begun == no && t.fromBend() {
		begun = hasSign(num, 0)
	}
	if t.open {
		return begun
	}
	return begun.and(hasSign(det.minus(num), sign))
}

// cross reports whether tracks i and j cross.
func (l *layout) cross(i, j int) bool {
	a, b := &l.tracks[i], &l.tracks[j]
	if a.line == b.line || !l.level(i, j) {
		return false
	}
	if a.whole && b.whole && !a.oblique() && !b.oblique() {
		if a.axis == b.axis {
			return a.fromBend() && b.fromBend() && a.from[a.axis] == b.from[a.axis]
		}
		return a.spans(b.from[a.axis]) && b.spans(a.from[b.axis])
	}
	_, _, crosses := glance(a, b)
	if crosses == unsure {
		_, _, crosses = l.meetRoughly(i, j)
	}
	if crosses == unsure {
		_, _, crosses = l.meetExactly(i, j)
	}
	return crosses == yes
}

// level reports whether tracks i and j agree on each axis along which neither moves.
func (l *layout) level(i, j int) bool {
	a, b := &l.tracks[i], &l.tracks[j]
	for c := range a.from {
		switch {
		case (a.moves|b.moves)>>c&1 == 1:
		case a.whole && b.whole:
			if a.from[c] != b.from[c] {
				return false
			}
		case l.start(i)[c].Cmp(l.start(j)[c]) != 0:
			return false
		}
	}
	return true
}

// distanceTo returns how far an axis-parallel track runs to reach coordinate x.
func (t *track) distanceTo(x float64) float64 { return t.sign * (x - t.from[t.axis]) }

// spans reports whether x is on a whole, axis-parallel track, and inside its line.
func (t *track) spans(x float64) bool {
	distance := t.distanceTo(x)
	return (distance > 0 || distance == 0 && t.fromBend()) && (t.open || distance < t.length.value)
}

func (l *layout) meetRoughly(i, j int) (alongI, alongJ estimate, crosses verdict) {
	var a, b segment[estimate]
	l.loadRoughly(&a, i)
	l.loadRoughly(&b, j)
	return meet(&a, &b)
}

func (l *layout) meetExactly(i, j int) (alongI, alongJ exact, crosses verdict) {
	var a, b segment[exact]
	l.loadExactly(&a, i)
	l.loadExactly(&b, j)
	return meet(&a, &b)
}

func (l *layout) loadRoughly(s *segment[estimate], i int) {
	s.track = &l.tracks[i]
	margin := underflow
	if s.whole {
		margin = 0
	}
	for c, from := range s.from {
		s.start[c] = rounded(from, margin)
		if s.moves>>c&1 == 1 {
			s.step[c] = rounded(s.to[c], margin).minus(s.start[c])
		}
	}
}

func (l *layout) loadExactly(s *segment[exact], i int) {
	s.track = &l.tracks[i]
	start, end := l.ends(i)
	for c, from := range start {
		s.start[c], s.step[c] = exact{from}, exact{end[c].Sub(from)}
	}
}
