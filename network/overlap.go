package network

import (
	"cmp"
	"iter"
	"slices"
)

// Overlaps reports whether the tracks of l and m share a stretch of positive
// length. Sharing a single point is not overlapping.
func (l Line) Overlaps(m Line) bool {
	dim := max(l.dim(), m.dim())
	along := -1
	for axis := range dim { // comparisons alone settle nearly every pair
		fixed := l.From.at(axis).equal(l.To.at(axis))
		if fixed != m.From.at(axis).equal(m.To.at(axis)) || fixed && !l.From.at(axis).equal(m.From.at(axis)) {
			return false
		}
		if !fixed {
			if along = axis; !l.startsBelowEndOf(&m, axis) || !m.startsBelowEndOf(&l, axis) {
				return false
			}
		}
	}
	return along >= 0 && l.inLineWith(m.From, along, dim) && l.inLineWith(m.To, along, dim)
}

// startsBelowEndOf reports whether, on an axis along which both move, the low
// end of l's track is below the high end of m's.
func (l *Line) startsBelowEndOf(m *Line, axis int) bool {
	low, _, lFalls := l.span(axis)
	_, high, mFalls := m.span(axis)
	return l.OpenEnded && lFalls || m.OpenEnded && !mFalls || low.Cmp(high) < 0
}

func (l *Line) span(axis int) (low, high Number, falls bool) {
	from, to := l.From.at(axis), l.To.at(axis)
	if to.Cmp(from) < 0 {
		return to, from, true
	}
	return from, to, false
}

// inLineWith reports whether p is on the straight line through l's track,
// which moves along the given axis.
func (l *Line) inLineWith(p Point, along, dim int) bool {
	run, offset := l.To.at(along).Sub(l.From.at(along)), p.at(along).Sub(l.From.at(along))
	for axis := range dim {
		from := l.From.at(axis)
		if !p.at(axis).Sub(from).Mul(run).equal(l.To.at(axis).Sub(from).Mul(offset)) {
			return false
		}
	}
	return true
}

// overlaps yields pairs i < j of lines whose tracks overlap: not every such
// pair, but one at least for every line that is in any.
func (n *Network) overlaps() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		ordered := func(i, j int) bool { return yield(min(i, j), max(i, j)) }
		if n.parallel.Overlaps(ordered) {
			n.obliqueOverlaps(ordered)
		}
	}
}

// obliqueOverlaps sorts the oblique tracks by the straight line that they lie
// on, then along it, and compares each with the one that reaches furthest.
func (n *Network) obliqueOverlaps(yield func(i, j int) bool) {
	stretches := make([]*stretch, len(n.oblique))
	var store pointStore
	for k, i := range n.oblique {
		stretches[k] = n.stretch(i, &store)
	}
	slices.SortFunc(stretches, func(a, b *stretch) int {
		if a.hash != b.hash {
			return cmp.Compare(a.hash, b.hash)
		}
		if order := slices.CompareFunc(a.carrier, b.carrier, Number.Cmp); order != 0 {
			return order
		}
		return cmp.Or(a.low.Cmp(b.low), a.line-b.line)
	})
	var furthest *stretch
	for _, s := range stretches {
		inLine := furthest != nil && slices.EqualFunc(furthest.carrier, s.carrier, Number.equal)
		if inLine && s.low.Cmp(furthest.high) < 0 && !yield(furthest.line, s.line) {
			return
		}
		if !inLine || s.high.Cmp(furthest.high) > 0 {
			furthest = s
		}
	}
}

// A stretch is a track as an interval of a straight line.
type stretch struct {
	line      int
	carrier   Point  // the straight line's slope and intercept; equal for tracks in line
	hash      uint64 // of the carrier, since comparing large fractions is slow
	low, high Number
}

func (n *Network) stretch(i int, store *pointStore) *stretch {
	l := &n.lines[i]
	slope := difference(l.To, l.From)
	axis := slope.firstAxis()
	slope = slope.over(slope[axis])
	intercept := difference(l.From, nil).minus(l.From[axis], &slope)
	s := &stretch{line: i, carrier: store.copy(slope[:n.dim], 2*n.dim)}
	copy(s.carrier[n.dim:], intercept[:])
	for _, x := range s.carrier {
		s.hash = s.hash*0x9e3779b97f4a7c15 + x.hash()
	}
	s.low, s.high, _ = l.span(axis)
	return s
}
