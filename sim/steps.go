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
	// Clearance is the distance of the step's closest approach; see
	// [Simulation.Closest]. With no radius it is 0 when two trains collide, and also
	// when they only touch; [Simulation.Collisions] tells which.
	Clearance float64
	I, J      int     // two lines that come that close, with I < J
	Share     float64 // as in [Approach]
}

// lull is how long before and after a head or tail passes a crossing the time
// still counts as busy.
const lull = 16

// Steps yields the steps that start at from, from + 1, and so on. A negative from
// counts as 0. Steps are float64s, so there are none beyond time 2⁵³.
//
// With no radius, they go on until the last tail has left the last crossing. It
// skips idle steps: those with no two trains on crossing tracks above ground,
// and those more than 16 units of time from any moment at which a head or a tail
// passes a crossing.
//
// With a radius, they go on until the last arrival or, if a track is open-ended,
// the last collision or closest approach. It skips those in which no vehicle is
// under way, or no two are present.
func (s *Simulation) Steps(from float64) iter.Seq[Step] {
	from = max(from, 0)
	if s.hasRadius {
		return s.stepsWithRadii(from)
	}
	return func(yield func(Step) bool) {
		sweep := newSweep(s)
		t := from
		for _, busy := range s.busyPeriods() {
			t = max(t, from+math.Floor(busy.start-from))
			for ; t < busy.end; t = stepAfter(t) {
				step, ok := sweep.step(t)
				if !ok {
					continue
				}
				step.I, step.J = s.linesOf(step.I, step.J)
				if !yield(step) {
					return
				}
			}
		}
	}
}

func stepAfter(t float64) float64 { return max(t+1, math.Nextafter(t, math.Inf(1))) }

func (s *Simulation) stepsWithRadii(from float64) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		gauge, end := s.traffic().NewGauge(), s.lastEvent()
		for t := from; t < end; t = stepAfter(t) {
			a, ok := gauge.Closest(t, t+1)
			if ok && !yield(Step{Time: t, Clearance: a.Distance, I: a.I, J: a.J, Share: a.Share}) {
				return
			}
			t += max(math.Floor(s.traffic().NextCompany(t+1)-(t+1)), 0)
		}
	}
}

// lastEvent returns a time after which vehicles with a radius do nothing of note.
func (s *Simulation) lastEvent() float64 {
	last := s.traffic().Settled()
	if !math.IsInf(s.Finish(), 1) {
		return last
	}
	for _, e := range s.traffic().Encounters() {
		last = max(last, e.Time)
	}
	closest, _ := s.Closest(0, math.Inf(1))
	return max(last, closest.Time) + 1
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
