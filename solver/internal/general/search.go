package general

import (
	"math"
	"slices"

	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/ticks"
)

// reachGrowth leaves room for the conflicts that a first schedule has not yet met.
const reachGrowth = 1.5

// Bounds is what a search has found and proved.
type Bounds struct {
	Delays       []network.Number // safe, though perhaps above the ceiling; nil if there are none yet
	Upper, Lower network.Number
	Approximate  bool
	// Closed means that no schedule beats Delays by more than the tolerance.
	Closed bool
	// OverCeiling means that no schedule stays within the ceiling.
	OverCeiling bool
	// Impossible means that there is no schedule at all.
	Impossible bool
	// Irrational means that only irrational delays, which cannot be written
	// down, could do better than Delays.
	Irrational bool
}

// Search narrows the bounds of one problem.
type Search struct {
	Bounds
	*model
	ceiling  *network.Number
	enough   network.Number // set if there is no first schedule
	workers  int
	progress func(Bounds)

	relaxed   *relaxation
	junctions []ticks.Junction
}

// Begin tries for a first schedule: the better of start, made safe, and a greedy
// one. It returns nil if pace stops it before. Start and the ceiling may be nil.
func Begin(p *conflict.Problem, start []network.Number, ceiling *network.Number,
	workers int, pace *effort.Pace) *Search {
	m := newModel(p, pace)
	if m == nil {
		return nil
	}
	s := &Search{model: m, ceiling: ceiling, workers: workers, progress: func(Bounds) {}}
	for reach, most := p.FirstCeiling(), int32(affordable); ; most = math.MaxInt32 {
		m.read(reach, most, workers)
		s.Approximate = m.approximate
		if len(start) > 0 {
			s.beginWith(start)
		}
		needed := s.beginWith(nil)
		switch {
		case s.Delays != nil:
			return s
		case pace.Stopped():
			return nil
		case math.IsInf(m.reach, 1):
			s.enough = m.enoughCost()
			return s
		}
		reach = reachGrowth * needed
	}
}

// beginWith returns the reach that its schedule needs, which is infinite if there is none.
func (s *Search) beginWith(start []network.Number) (needed float64) {
	t := s.place(start)
	if t == nil || start != nil && !t.compact() {
		return math.Inf(1)
	}
	cost, _ := s.cost(t.delays)
	switch {
	case reachFor(cost) > s.reach:
	case s.Delays != nil && !s.better().met(cost):
	case slices.EqualFunc(t.delays, start, func(a, b network.Number) bool { return a.Cmp(b) == 0 }):
		s.accept(t.delays)
	default:
		s.accept(t.shortened(s.noWorseThan(cost)))
	}
	return reachFor(cost)
}

// better is the goal of the search: to beat the best schedule, within the ceiling.
func (s *Search) better() goal {
	top, g := s.Upper, goal{s.Upper.Sub(s.tolerance()), !s.approximate}
	if s.Delays == nil {
		top, g = s.enough, goal{cost: s.enough}
	}
	if s.ceiling != nil && s.ceiling.Cmp(top) < 0 {
		return goal{cost: *s.ceiling}
	}
	return g
}

// noWorseThan lets a schedule be shortened, but not across the ceiling.
func (s *Search) noWorseThan(cost network.Number) goal {
	if s.ceiling != nil && cost.Cmp(*s.ceiling) <= 0 {
		return goal{cost: *s.ceiling}
	}
	return goal{cost: cost.Add(s.tolerance())}
}

func (s *Search) accept(delays []network.Number) {
	s.Delays = delays
	s.Upper, _ = s.cost(delays)
	s.report()
}

// improve accepts a timetable that meets the goal.
func (s *Search) improve(t *timetable) {
	if t.compact() {
		cost, _ := s.cost(t.delays)
		s.accept(t.shortened(s.noWorseThan(cost)))
	}
}

// refuted records that no schedule meets a goal.
func (s *Search) refuted(g goal) {
	raised := g.cost.Cmp(s.Lower) > 0
	if raised {
		s.Lower = g.cost
	}
	s.OverCeiling = s.OverCeiling || s.ceiling != nil && g.met(*s.ceiling)
	s.Impossible = s.Delays == nil && g.met(s.enough)
	if raised || s.OverCeiling || s.Impossible {
		s.report()
	}
}

func (s *Search) report() {
	allowed := s.Delays != nil && (s.ceiling == nil || s.Upper.Cmp(*s.ceiling) <= 0)
	s.Closed = allowed && s.Upper.Sub(s.tolerance()).Cmp(s.Lower) <= 0
	s.progress(s.Bounds)
}

func (s *Search) done() bool {
	return s.Closed || s.OverCeiling || s.Impossible || s.Irrational || s.pace.Stopped()
}
