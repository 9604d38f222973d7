package solver

import (
	"math"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/search"
	"example.com/latticetrains/solver/internal/ticks"
)

const (
	// horizonGrowth is how much further the conflicts are found, when there was no schedule within them.
	horizonGrowth = 4
	// leastHorizonWork is spent on a search within a horizon before it grows.
	leastHorizonWork = 20_000_000
)

// wholeSearch answers a question whose problem is whole.
type wholeSearch struct {
	*question
	grid
	limit int64 // the question's ceiling

	// ticked has every conflict that binds up to horizon, and a little beyond it for shortening.
	ticked  *ticks.Problem
	horizon int64
	clipped bool // it has lost a conflict's end that was beyond MaxTime

	bounds search.Bounds
	// shown is the best schedule as it is reported, and shownFor the upper bound that it was made for.
	shown    []int64
	shownFor int64
}

// answerInTicks reports false if the delays would be too many ticks.
func (q *question) answerInTicks() (a answer, fits bool) {
	g, fits := newGrid(q.problem, q.setUp)
	if !fits {
		return q.unknown(), q.setUp.Stopped()
	}
	s := &wholeSearch{question: q, grid: g, limit: g.costWithin(q.ceiling), shownFor: ticks.Far}
	s.bounds.Upper = ticks.Far
	pace := q.searchPace(func() bool { return s.bounds.Delays != nil })
	a, fits = s.findFirst(pace)
	if s.bounds.Delays == nil {
		return a, fits
	}
	config := search.Config{Ceiling: s.limit, Gain: s.gain(), Workers: q.Workers}
	config.Enough = func() bool { return q.anyWillDo && s.bounds.Upper <= s.limit }
	config.Progress = func(b search.Bounds) {
		s.bounds = b
		if q.Progress != nil {
			q.Progress(s.answer().Result)
		}
	}
	config.Progress(s.bounds)
	pace.Check()
	s.bounds = search.Close(s.ticked, s.bounds, config, pace)
	return s.answer(), true
}

// findFirst widens the horizon until there is a schedule within it. Its results
// matter only if it finds none.
func (s *wholeSearch) findFirst(pace *effort.Pace) (a answer, fits bool) {
	start := s.start(s.Start)
	s.horizon = min(ticks.Clamp(s.problem.FirstCeiling()/s.unit.Float64()*float64(s.Scale)), ticks.MaxTime)
	for {
		began := s.setUp.Spent()
		closedForm := s.build()
		if s.ticked == nil {
			return s.unknown(), true
		}
		b := search.First(s.ticked, start, s.setUp)
		if closedForm != nil && s.ticked.Complete(closedForm, s.setUp) {
			b.Adopt(s.ticked, closedForm, s.setUp)
		}
		b.Lower = max(b.Lower, s.bounds.Lower)
		enough := int64(ticks.Far)
		if b.Delays == nil && !s.setUp.Stopped() {
			enough = s.ticked.EnoughCost()
			b = s.searchForFirst(b, min(enough, s.horizon, s.limit), s.setUp.Spent()-began, pace)
		}
		s.bounds.Lower = min(b.Lower, ticks.MaxTime+1)
		switch {
		case b.Upper <= s.horizon:
			s.bounds = b
			return answer{}, true
		case s.setUp.Stopped() || pace.Stopped():
			return s.answer(), true
		case b.Lower > enough && !s.clipped || s.hopeless():
			return s.impossible(), true
		case b.Lower > s.limit && s.limit < ticks.MaxTime:
			return s.answer(), true
		case s.horizon == ticks.MaxTime:
			return answer{}, false
		case b.Delays != nil:
			s.horizon, start = min(max(2*s.horizon, b.Upper+b.Upper/2), ticks.MaxTime), b.Delays
		default:
			s.horizon = min(horizonGrowth*max(s.horizon, s.bounds.Lower, 1), ticks.MaxTime)
		}
	}
}

// searchForFirst looks for any schedule within a cost. While a wider horizon is
// left to try, it gives up after twice the work that this one took to build.
func (s *wholeSearch) searchForFirst(b search.Bounds, ceiling, built int64, pace *effort.Pace) search.Bounds {
	until, found := pace.Spent()+leastHorizonWork+2*built, false
	config := search.Config{Ceiling: ceiling, Workers: s.Workers}
	config.Progress = func(b search.Bounds) { found = b.Delays != nil }
	mayWiden := ceiling == s.horizon && ceiling < ticks.MaxTime
	config.Enough = func() bool { return found || mayWiden && pace.Spent() > until }
	return search.Close(s.ticked, b, config, pace)
}

// hopeless reports whether two lines collide whatever their delays.
func (s *wholeSearch) hopeless() bool {
	always := func(c ticks.Conflict) bool { return c.Low == -ticks.Far && c.High == ticks.Far }
	return !s.clipped && slices.ContainsFunc(s.ticked.Conflicts, always)
}

func (s *wholeSearch) impossible() answer {
	a := answer{Result: s.blank(Infeasible), impossible: true}
	a.Method, a.Approximate = "search", s.problem.HasRadius()
	if cost, lines := s.ticked.LeastCost(s.setUp); cost == ticks.Far {
		for _, line := range lines {
			a.suspects = append(a.suspects, int(line))
		}
	}
	return a
}

// build turns the conflicts within the horizon into ticks, unless it is stopped.
// A network that turns out to be dense gets a closed form, whose delay is then
// the horizon. That spares it most conflicts.
func (s *wholeSearch) build() (closedForm []int64) {
	var conflicts ticks.Builder
	reach, time := s.horizon, math.Inf(1)
	if s.fine {
		reach += s.units(coarseningRoom)
	}
	if s.horizon < ticks.MaxTime {
		time = s.timeOfCost(reach).Float64()
	}
	untilDense := denseConflicts * s.Lines
	for c := range s.problem.Conflicts(time, s.Workers, s.setUp) {
		untilDense--
		if untilDense == 0 {
			closedForm = s.closedForm()
		}
		if untilDense == 0 && closedForm != nil {
			s.horizon = slices.Max(closedForm)
			reach = s.horizon
		}
		whole := ticks.Conflict{I: c.I, J: c.J, Low: s.clamp(c.Low), High: s.clamp(c.High)}
		if s.Binds(whole, reach) {
			conflicts.Add(whole)
		}
	}
	s.ticked = nil
	if !s.setUp.Stopped() {
		s.ticked = conflicts.Problem(s.Terms, s.setUp)
	}
	return closedForm
}

func (s *wholeSearch) clamp(end float64) int64 {
	if math.Abs(end) > ticks.MaxTime && !math.IsInf(end, 0) {
		s.clipped = true
	}
	return ticks.Clamp(end)
}

func (s *wholeSearch) answer() answer {
	b := s.bounds
	a := answer{Result: s.blank(Feasible), scheduled: b.Delays != nil}
	a.Method, a.Approximate, a.LowerBound = "search", s.problem.HasRadius(), s.lowerBound(b.Lower, nil)
	switch {
	case b.Lower > s.limit && s.limit < ticks.MaxTime:
		a.Status = Infeasible
		return a
	case b.Upper > s.limit:
		a.Status = Unknown
		return a
	}
	if b.Upper != s.shownFor {
		short := s.shortened(s.ticked, b, s.limit)
		if s.shown == nil || s.Cost(short) <= s.Cost(s.shown) {
			s.shown = short
		}
		s.shownFor = b.Upper
	}
	if b.Lower > b.Upper-s.gain() {
		a.Status, a.LowerBound = Optimal, s.lowerBound(b.Lower, new(s.timeOfCost(s.Cost(s.shown))))
	}
	delays := make([]network.Number, s.Lines)
	for i, units := range s.shown {
		delays[i] = s.time(units)
	}
	a.Result = s.withSchedule(a.Result, delays)
	return a
}
