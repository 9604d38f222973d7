package network

import (
	"cmp"
	"slices"

	"example.com/latticetrains/network/internal/sweep"
)

// Overlaps reports whether neither of l and m has a radius and their tracks
// share a stretch of positive length, so that no network can hold both.
// Sharing a single point is not overlapping.
func (l Line) Overlaps(m Line) bool {
	if l.HasRadius() || m.HasRadius() {
		return false
	}
	for a := range len(l.Via) + 1 {
		for b := range len(m.Via) + 1 {
			g, h := l.leg(a), m.leg(b)
			if g.overlaps(&h) {
				return true
			}
		}
	}
	return false
}

// overlaps yields pairs i < j of lines that overlap, each once: not every such
// pair, but one at least if there is any.
func (x *index) overlaps(yield func(i, j int) bool) {
	seen := map[[2]int]bool{}
	once := func(i, j int) bool {
		pair := [2]int{min(i, j), max(i, j)}
		isNew := !seen[pair]
		seen[pair] = true
		return !isNew || yield(pair[0], pair[1])
	}
	if x.parallel.Overlaps(once) {
		sweep.Overlaps(x.obliqueStretches(), once)
	}
}

// obliqueStretches sorts the oblique legs by the straight line that they lie
// on, and then along it.
func (x *index) obliqueStretches() []*stretch {
	stretches := make([]*stretch, 0, x.obliqueCount)
	var store pointStore
	for number, place := range x.legs {
		if place.sign == 0 {
			stretches = append(stretches, newStretch(int(place.line), x.leg(number), &store))
		}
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
	return stretches
}

// A stretch is a leg as an interval of a straight line.
type stretch struct {
	line      int
	carrier   Point  // the straight line's slope and intercept; equal for legs in line
	hash      uint64 // of the carrier, since comparing large fractions is slow
	low, high Number
}

func newStretch(line int, g leg, store *pointStore) *stretch {
	const mixer = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio
	dim := g.dim()
	slope := difference(g.to, g.from)
	axis := slope.firstAxis()
	slope = slope.over(slope[axis])
	intercept := difference(g.from, nil).minus(g.from[axis], &slope)
	s := &stretch{line: line, carrier: store.copy(slope[:dim], 2*dim)}
	copy(s.carrier[dim:], intercept[:])
	for _, c := range s.carrier {
		s.hash = s.hash*mixer + c.hash()
	}
	s.low, s.high, _ = g.span(axis)
	return s
}

func (s *stretch) Owner() int                        { return s.line }
func (s *stretch) InLineWith(t *stretch) bool        { return s.hash == t.hash && s.carrier.equal(t.carrier) }
func (s *stretch) StartsBeforeEndOf(t *stretch) bool { return s.low.Cmp(t.high) < 0 }
func (s *stretch) EndsAfter(t *stretch) bool         { return s.high.Cmp(t.high) > 0 }
