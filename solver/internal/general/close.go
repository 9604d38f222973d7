package general

import (
	"math"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/junction"
	"example.com/latticetrains/solver/internal/precedence"
	"example.com/latticetrains/solver/internal/search"
)

const (
	// A relaxation is made anew, with finer ticks, once the cost has fallen to
	// this share of its horizon: during the search, and before the exact proof.
	staleInSearch, staleInProof = 4096, 16
	// staleIfLarge is the same share when there are many conflicts, most of which are then of no more use.
	staleIfLarge = 3
	// searchPerCheck is the work of search that goes with each unit spent on working a schedule out exactly.
	searchPerCheck = 2
	// roundingGain is more ticks than the roundings along a chain of trains add up to.
	roundingGain = 1 << 16
	// gainsInTolerance leaves most of the tolerance for shortening the delays.
	gainsInTolerance = 20
	// boundDigits is how many digits an interim lower bound gets.
	boundDigits = 6
)

// Close narrows the bounds until they meet or pace stops it. The driver first
// closes the relaxation, which is nearly always enough. What rounding leaves open
// is then proved with exact checks.
func (s *Search) Close(pace *effort.Pace, progress func(Bounds)) {
	s.pace, s.progress = pace, progress
	for !s.done() && s.stale(staleInSearch) && s.prepare() {
		s.closeRelaxation()
	}
	if !s.done() && s.stale(staleInProof) {
		s.prepare()
	}
	if !s.done() {
		s.countAtJunctions()
	}
	var proof attempt
	for !s.done() {
		if s.stale(staleInSearch) && s.prepare() {
			s.countAtJunctions()
			proof = attempt{}
		}
		g := s.better()
		switch {
		case s.done() || s.pursue(&proof, g) != precedence.Refuted:
		case proof.rationalOnly:
			s.boundIrrational()
		default:
			s.refuted(g)
		}
	}
}

// horizon is the largest cost that still matters. It is positive.
func (s *Search) horizon() network.Number {
	top := s.Upper
	if s.Delays == nil {
		top = s.enough
	}
	if s.ceiling != nil && s.ceiling.Sign() > 0 && s.ceiling.Cmp(top) < 0 {
		return *s.ceiling
	}
	return top
}

// stale reports whether the relaxation is missing, or coarser than it could be by some factor.
func (s *Search) stale(factor int64) bool {
	switch {
	case s.relaxed == nil:
		return true
	case s.count > manyConflicts:
		factor = staleIfLarge
	case s.relaxed.exact:
		return false
	}
	return s.horizon().Mul(network.Int(factor)).Cmp(s.relaxed.horizon) < 0
}

// prepare makes a new relaxation, and reports whether the search goes on.
func (s *Search) prepare() bool {
	if !s.done() {
		s.relaxed = s.relax(s.horizon())
	}
	return !s.done()
}

// closeRelaxation runs the driver until it is done or the relaxation is stale.
func (s *Search) closeRelaxation() {
	r := s.relaxed
	config := search.Config{Ceiling: r.limit(s.better()), Workers: s.workers, Gain: roundingGain}
	if r.exact || s.approximate {
		config.Gain = r.floor(s.tolerance().Div(network.Int(gainsInTolerance)))
	}
	bounds := search.First(r.Problem, r.inTicks(s.Delays), s.pace)
	bounds.Lower = max(bounds.Lower, r.floor(s.Lower))
	tried, due := config.Ceiling+1, s.pace.Spent()+exactWork*int64(len(s.lines))
	catchUp := func() {
		if bounds.Upper >= tried || s.done() {
			return
		}
		began := s.pace.Spent()
		s.tryOrdersOf(bounds.Delays)
		tried, due = bounds.Upper, s.pace.Spent()+searchPerCheck*(s.pace.Spent()-began)
		s.takeLowerBound(bounds.Lower)
	}
	config.Progress = func(b search.Bounds) {
		bounds = b
		s.takeLowerBound(b.Lower)
	}
	config.Enough = func() bool {
		if s.pace.Spent() >= due {
			catchUp()
		}
		return s.done() || s.stale(staleInSearch)
	}
	search.Close(r.Problem, bounds, config, s.pace)
	catchUp()
}

// tryOrdersOf takes the orders of a relaxed schedule, if they are truly better.
func (s *Search) tryOrdersOf(delays []int64) {
	chosen := make([]bool, 2*s.count)
	for c := range int32(len(s.relaxed.Conflicts)) {
		chosen[s.relaxed.NearestOrder(c, delays)] = true
		if s.pace.Spend(4) {
			return
		}
	}
	if t, _ := s.realise(chosen, s.better()); t != nil {
		s.improve(t)
	}
}

// takeLowerBound takes a bound of the relaxation, as a short number.
func (s *Search) takeLowerBound(lower int64) {
	switch {
	case s.done() || lower == 0:
	case lower > s.relaxed.limit(s.better()):
		s.refuted(s.better())
	case s.relaxed.exact:
		s.refuted(goal{network.Int(lower).Div(s.relaxed.perTime), true})
	default:
		bound := network.Int(lower).Div(s.relaxed.perTime)
		s.refuted(goal{surd.Floor(bound, placesFor(bound, boundDigits)), true})
	}
}

// placesFor is how many decimals show so many digits of a positive number.
func placesFor(x network.Number, digits int) int {
	return max(0, digits-int(math.Ceil(math.Log10(max(x.Float64(), math.SmallestNonzeroFloat64)))))
}

// countAtJunctions takes the exact bounds of the junctions, which break ties that no rounded one can.
func (s *Search) countAtJunctions() {
	r, delays := s.relaxed, s.relaxed.inTicks(s.Delays)
	s.junctions = junction.Find(r.Problem, delays, s.pace).Worth(&r.Terms, r.limit(s.better()))
	round := func(x network.Number) network.Number {
		if s.approximate {
			return surd.Floor(x, s.places)
		}
		return x
	}
	for _, clique := range junction.Cliques(r.Problem, delays, s.pace) {
		if !s.done() {
			s.refuted(goal{clique.Bound(s.lowGap, round, s.pace), true})
		}
	}
}

// boundIrrational bisects for the least cost of real schedules, once it is known
// that no rational one is better than the best.
func (s *Search) boundIrrational() {
	g := s.better()
	for top := g.cost; !s.done(); {
		if s.pursue(&attempt{admitTight: true}, g) == precedence.Refuted {
			s.refuted(g)
		} else {
			top = g.cost
		}
		half := top.Sub(s.Lower).Div(network.Int(2))
		g = goal{cost: surd.Ceil(s.Lower.Add(half), placesFor(half, 2))}
		if half.Add(half).Cmp(s.tolerance()) <= 0 || !s.better().met(g.cost) {
			break
		}
	}
	s.Irrational = !s.done()
}
