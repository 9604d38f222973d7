package sim

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"slices"
)

// A Step is one unit of time, from Time to Time + 1.
type Step struct {
	Time float64
	// Clearance is the least distance, at any moment of the step, between the
	// above-ground parts of two trains whose tracks cross. It is 0 when they
	// collide, and also when they only touch; [Simulation.Collisions] tells which.
	Clearance float64
	I, J      int // two lines that come that close, with I < J
}

// lull is how long before and after a head or tail passes a crossing the time
// still counts as busy.
const lull = 16

// Steps yields the steps that start at from, from + 1, and so on, until the last
// tail has left the last crossing. A negative from counts as 0.
//
// It skips idle steps: those with no two trains on crossing tracks above ground,
// and those more than 16 units of time from any moment at which a head or a tail
// passes a crossing. Steps are float64s, so there are none beyond time 2⁵³.
func (s *Simulation) Steps(from float64) iter.Seq[Step] {
	from = max(from, 0)
	return func(yield func(Step) bool) {
		sweep := newSweep(s)
		t := from
		for _, busy := range s.busyPeriods() {
			t = max(t, from+math.Floor(busy.start-from))
			for ; t < busy.end; t = max(t+1, math.Nextafter(t, math.Inf(1))) {
				if step, ok := sweep.step(t); ok && !yield(step) {
					return
				}
			}
		}
	}
}

type period struct{ start, end float64 }

func (p period) empty() bool           { return p.start >= p.end }
func (p period) and(q period) period   { return period{max(p.start, q.start), min(p.end, q.end)} }
func (p period) cover(q period) period { return period{min(p.start, q.start), max(p.end, q.end)} }

// aboveGround returns when some of train i is above ground.
func (s *Simulation) aboveGround(i int) period {
	return period{s.departures[i].value, s.visit(i, s.tracks[i].run()).tail}
}

// busyPeriods returns, by start, periods that cover the time around each passing
// of a head or a tail. Passings are gathered in slots rather than sorted, since
// a large network has millions of them in a few slots.
func (s *Simulation) busyPeriods() []period {
	slots := map[float64]period{}
	var recent [256]period // spares most of the visits to the map
	last := 0.0
	for i, j := range s.crossings() {
		a, b := s.visits(i, j)
		for _, t := range [...]float64{a.head, a.tail, b.head, b.tail} {
			slot := math.Floor(t / (2 * lull))
			cached := &recent[uint8(int64(slot))]
			if cached.start <= t && t <= cached.end {
				continue
			}
			*cached = period{t, t}
			if known, ok := slots[slot]; ok {
				*cached = cached.cover(known)
			}
			slots[slot], last = *cached, max(last, t)
		}
	}
	periods := slices.SortedFunc(maps.Values(slots), func(p, q period) int { return cmp.Compare(p.start, q.start) })
	for k, p := range periods {
		periods[k] = period{p.start - lull, min(p.end+lull, last)}
	}
	return periods
}
