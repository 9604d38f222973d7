package general

import (
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/precedence"
)

// Bounds is what a search has found and proved.
type Bounds struct {
	Delays       []network.Number // safe, though perhaps above the ceiling
	Upper, Lower network.Number
	Approximate  bool
	// Closed means that no schedule beats Delays by more than the tolerance.
	Closed bool
	// OverCeiling means that no schedule stays within the ceiling.
	OverCeiling bool
	// Irrational means that only irrational delays, which cannot be written
	// down, could do better than Delays.
	Irrational bool
}

// Search narrows the bounds of one network.
type Search struct {
	Bounds
	*model
	ceiling  *network.Number
	progress func(Bounds)

	junctions []junction
	relaxed   *relaxation
	repairer  *precedence.Repairer
	prover    attempt
	// The shares of the gap between the bounds that the repairer and a probe try to gain.
	stride, ambition float64
}

// Begin finds a first schedule: the best of the starts, each made safe, and a
// greedy one. It returns nil if pace stops it. The ceiling may be nil.
func Begin(net *network.Network, starts [][]network.Number, ceiling *network.Number, pace *effort.Pace) *Search {
	m := newModel(net, pace)
	if m == nil {
		return nil
	}
	s := &Search{Bounds: Bounds{Approximate: m.approximate}, model: m, ceiling: ceiling, progress: func(Bounds) {}, stride: 0.1, ambition: 0.25}
	for _, start := range append(starts, nil) {
		t := m.place(start)
		if t == nil || start != nil && !t.compact() {
			break
		}
		delay, _ := largest(t.delays)
		switch {
		case s.Delays != nil && !s.better().met(delay):
		case slices.EqualFunc(t.delays, start, func(a, b network.Number) bool { return a.Cmp(b) == 0 }):
			s.accept(t.delays)
		default:
			s.accept(t.shortened(s.noWorseThan(delay)))
		}
	}
	if s.Delays == nil {
		return nil
	}
	return s
}

// better is the goal of the search: to beat the best schedule, within the ceiling.
func (s *Search) better() goal {
	g := goal{s.Upper.Sub(s.tolerance()), !s.approximate}
	if s.ceiling != nil && s.ceiling.Cmp(s.Upper) < 0 {
		return goal{delay: *s.ceiling}
	}
	return g
}

// noWorseThan lets a delay be shortened, but not across the ceiling.
func (s *Search) noWorseThan(delay network.Number) goal {
	if s.ceiling != nil && delay.Cmp(*s.ceiling) <= 0 {
		return goal{delay: *s.ceiling}
	}
	return goal{delay: delay.Add(s.tolerance())}
}

func (s *Search) accept(delays []network.Number) {
	s.Delays = delays
	s.Upper, _ = largest(delays)
	s.report()
}

// improve accepts a timetable that meets the goal.
func (s *Search) improve(t *timetable) {
	if t.compact() {
		delay, _ := largest(t.delays)
		s.accept(t.shortened(s.noWorseThan(delay)))
	}
}

// refuted records that no schedule meets a goal.
func (s *Search) refuted(g goal) {
	s.Lower = g.delay
	s.OverCeiling = s.ceiling != nil && g.met(*s.ceiling)
	s.report()
}

func (s *Search) report() {
	s.Closed = s.Upper.Sub(s.tolerance()).Cmp(s.Lower) <= 0 && (s.ceiling == nil || s.Upper.Cmp(*s.ceiling) <= 0)
	s.progress(s.Bounds)
}

func (s *Search) done() bool { return s.Closed || s.OverCeiling || s.Irrational || s.pace.Stopped() }
