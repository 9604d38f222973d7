package hunt

import (
	"math"
	"slices"
)

const (
	stepsPerLine = 20 // before a siege starts over
	sampleSize   = 16
)

// A siege is a network on its way to having no schedule within maxDelay.
type siege struct {
	lines     []Line
	schedules [][]int32 // of the lines, or of all but the last
	maxDelay  int32
	side      int32 // of the box in which new lines cross the others
	maxLines  int
	stepsLeft int
}

// newSiege starts from some lines, moved into a box with a little room around them.
func (h *hunter) newSiege(lines []Line, maxDelay int32, maxLines int) *siege {
	s := &siege{lines: slices.Clone(lines), maxDelay: maxDelay, maxLines: maxLines, stepsLeft: stepsPerLine * maxLines}
	margin := 1 + h.random.Int32N(int32(1+2*h.Length/(h.Dim-1)))
	for axis := range h.Dim {
		low, high := int32(math.MaxInt32), int32(math.MinInt32)
		for _, l := range lines {
			if l.Axis != axis {
				low, high = min(low, l.At[axis]), max(high, l.At[axis])
			}
		}
		if low > high {
			continue
		}
		for i := range s.lines {
			s.lines[i].shift(axis, margin-low)
		}
		s.side = max(s.side, high-low+1+2*margin)
	}
	return s
}

func (h *hunter) besiegeHigher() {
	if h.higher == nil || h.higher.stepsLeft <= 0 {
		h.higher = h.newSiege(h.best.Lines, h.best.Delay, 2*len(h.best.Lines)+2)
	}
	h.advance(h.higher)
}

// besiegeSmaller starts from the best find less one line, or from one of its lines.
func (h *hunter) besiegeSmaller() {
	if h.smaller == nil || h.smaller.stepsLeft <= 0 {
		s := h.newSiege(h.best.Lines, h.best.Delay-1, len(h.best.Lines)-1)
		h.random.Shuffle(len(s.lines), func(i, j int) { s.lines[i], s.lines[j] = s.lines[j], s.lines[i] })
		s.lines = s.lines[:s.maxLines]
		if h.random.IntN(3) == 0 {
			s.lines = s.lines[:1]
		}
		h.smaller = s
	}
	h.advance(h.smaller)
}

// advance adds a line or replaces one, and asks for a proof if that leaves the
// sampled schedules no room.
func (h *hunter) advance(s *siege) {
	h.best.Tried++
	s.stepsLeft--
	others, vacated := s.lines, []row(nil)
	if len(others) >= s.maxLines || len(others) > 2 && h.random.IntN(2) == 0 {
		i := h.random.IntN(len(others))
		others, vacated = without(others, i), []row{others[i].row}
		for k, delays := range s.schedules {
			if i < len(delays) {
				s.schedules[k] = without(delays, i)
			}
		}
	}
	h.resample(s, others)
	if len(s.schedules) > 0 {
		line, room := h.tightestLine(s, others, vacated)
		s.lines = others
		if !math.IsInf(room, 1) {
			s.lines = append(slices.Clip(others), line)
		}
		if room >= 1 {
			return
		}
	}
	if h.challenge(s.lines, s.maxDelay, nil) == undecided {
		s.stepsLeft = 0
	}
}

// resample draws schedules of the lines, half of them from the earlier ones.
func (h *hunter) resample(s *siege, lines []Line) {
	sampler := newSampler(problemOf(lines, int32(h.Length), h.pace), s.maxDelay, h.random, h.pace)
	earlier := s.schedules
	s.schedules = nil
	for k := 0; k < sampleSize && k-len(s.schedules) < 3; k++ {
		var start []int32
		if k < len(earlier) && h.random.IntN(2) == 0 {
			start = earlier[k]
		}
		if delays := sampler.sample(start, 200*len(lines)); delays != nil {
			s.schedules = append(s.schedules, delays)
		}
	}
}
