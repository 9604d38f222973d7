package oblique

import (
	"math"
	"slices"
)

const maxDim = 8

// A search takes one track at a time down the tree.
type search struct {
	*Index
	yield func(i, j int, certain bool) bool
	work  int64 // so far; see cells.go

	track     *Track
	first     int // earlier oblique tracks have had their turn
	step      [maxDim]float64
	low, high [maxDim]float64 // the track's box, with slack
	length    float64         // the sum of the sizes of step, with slack
	main      int             // the axis with the largest step
}

// searchFrom finds the pairs that it is track i's turn to find. It returns false as soon as yield does.
func (s *search) searchFrom(i int) bool {
	first := 0
	if s.tracks[i].Oblique {
		first = i + 1
	}
	s.aim(&s.tracks[i], first)
	return s.descend(s.root)
}

func (s *search) aim(t *Track, first int) {
	s.track, s.first, s.length, s.main = t, first, s.slack, 0
	for k := range s.dim {
		from, to := t.Ends[k], t.Ends[s.dim+k]
		s.step[k], s.low[k], s.high[k] = to-from, min(from, to)-s.slack, max(from, to)+s.slack
		s.length += math.Abs(to - from)
		if math.Abs(to-from) > math.Abs(s.step[s.main]) {
			s.main = k
		}
	}
}

// descend returns false as soon as yield does.
func (s *search) descend(b *bundle) bool {
	s.work += bundleWork
	if b.end <= s.first || !s.mayMeet(b) || s.sharesHub(b) {
		return true
	}
	if b.left != nil {
		return s.descend(b.left) && s.descend(b.right)
	}
	s.work += skewWork * int64(b.end-b.first)
	for i := max(b.first, s.first); i < b.end; i++ {
		other := &s.oblique[i]
		if s.dim > 2 && s.plainlySkew(other) {
			continue
		}
		if v := s.judge(other); v != apart && !s.yield(int(s.track.ID), int(other.ID), v == crossing) {
			return false
		}
	}
	return true
}

// sharesHub reports whether the track ends where all of the bundle's do.
// Straight tracks with an end in common cannot cross.
func (s *search) sharesHub(b *bundle) bool {
	for theirs, isHub := range b.hub {
		for own, whole := range s.track.Whole {
			if isHub && whole && slices.Equal(b.low[theirs*s.dim:][:s.dim], s.track.Ends[own*s.dim:][:s.dim]) {
				return true
			}
		}
	}
	return false
}

// mayMeet reports whether, some fraction of the way along the bundle, its box
// touches the track's box and lies on both sides of the track in every view.
func (s *search) mayMeet(b *bundle) bool {
	w, dim := window{0, 1}, s.dim
	for k := range dim {
		if !w.keep(s.high[k]-b.low[k], s.high[k]-b.low[dim+k]) ||
			!w.keep(b.high[k]-s.low[k], b.high[dim+k]-s.low[k]) {
			return false
		}
	}
	for p := range dim {
		for q := range p {
			least0, most0 := s.sides(b.low, b.high, p, q)
			least1, most1 := s.sides(b.low[dim:], b.high[dim:], p, q)
			if !w.keep(-least0, -least1) || !w.keep(most0, most1) {
				return false
			}
		}
	}
	return true
}

// sides bounds the cross product of the track's step with the offset of any
// point of a box, on the axes p and q.
func (s *search) sides(low, high []float64, p, q int) (least, most float64) {
	from := s.track.Ends
	p0, p1, q0, q1 := low[p]-from[p], high[p]-from[p], low[q]-from[q], high[q]-from[q]
	margin := s.slack * (s.length + math.Abs(p0) + math.Abs(p1) + math.Abs(q0) + math.Abs(q1))
	if s.step[q] < 0 {
		p0, p1 = p1, p0
	}
	if s.step[p] < 0 {
		q0, q1 = q1, q0
	}
	return s.step[p]*q0 - s.step[q]*p1 - margin, s.step[p]*q1 - s.step[q]*p0 + margin
}

// A window is an interval of fractions of the way along a bundle.
type window struct{ low, high float64 }

// keep narrows the window to where a linear function, given by its values at 0
// and 1, is not negative. It reports whether any of the window is left.
func (w *window) keep(at0, at1 float64) bool {
	switch {
	case at0 >= 0 && at1 >= 0:
		return true
	case at0 < 0 && at1 < 0:
		return false
	}
	root := at0 / (at0 - at1)
	if at0 < 0 && root > w.low {
		w.low = root
	} else if at1 < 0 && root < w.high {
		w.high = root
	}
	return w.low <= w.high+0x1p-48
}
