package general

import (
	"math"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/precedence"
)

// Close narrows the bounds until they meet or pace stops it. Three methods take
// turns, with growing budgets: local search, the proof that nothing is better,
// and proofs of weaker bounds in case time runs out.
func (s *Search) Close(pace *effort.Pace, progress func(Bounds)) {
	s.pace, s.progress = pace, progress
	if s.done() {
		return
	}
	if s.junctions = s.findJunctions(); len(s.junctions) > 0 {
		s.refuted(goal{s.junctions[0].bound, true})
	}
	const longestTurn = 1 << 28
	for budget := 20_000 + 100*len(s.crossings); !s.done(); budget = min(budget+budget/2, max(budget, longestTurn)) {
		s.repair(budget)
		if s.proofIsFar() {
			s.probe(budget)
			s.prove(budget / 4)
		} else {
			s.probe(budget / 3)
			s.prove(3 * budget)
		}
	}
}

func (s *Search) proofIsFar() bool {
	return len(s.crossings) > manyCrossings && s.Lower.Float64() < 0.7*s.Upper.Float64()
}

// prepare makes sure of a relaxation that is fine enough for the goal.
func (s *Search) prepare() bool {
	if s.done() {
		return false
	}
	horizon := s.better().delay
	if horizon.Sign() == 0 {
		horizon = s.Upper
	}
	if s.relaxed == nil || horizon.Mul(network.Int(16)).Cmp(s.relaxed.horizon) < 0 {
		if s.relaxed = s.relax(horizon); s.relaxed == nil {
			return false
		}
		for _, j := range s.junctions {
			s.relaxed.addJunction(j)
		}
		s.repairer, s.prover = precedence.NewRepairer(&s.relaxed.Problem), attempt{}
	}
	return true
}

// repair looks for better schedules by local search, for longer while that pays.
func (s *Search) repair(budget int) {
	until := s.pace.Spent() + 4*int64(budget)
	for failures := 0; failures < 2 && s.pace.Spent() < until && s.prepare(); {
		r, g := s.relaxed, s.better()
		limit := r.limit(g)
		s.repairer.Aim(r.inTicks(s.Delays), limit-int64(s.stride*float64(limit-min(limit, r.floor(s.Lower)))))
		s.pace.Spend(4 * len(r.Orders))
		if orders := s.repairer.Search(budget/2, s.pace); orders != nil {
			if t, _ := s.realise(s.chosen(orders), g); t != nil {
				s.improve(t)
				s.stride = min(0.2, 1.5*s.stride)
				continue
			}
		}
		if failures++; s.stride < 1e-3 {
			s.stride = 0.1
		} else {
			s.stride /= 4
		}
	}
}

// prove goes on with the proof that no schedule is better, or finds one that is.
func (s *Search) prove(budget int) {
	for until := s.pace.Spent() + int64(budget); s.pace.Spent() < until && s.prepare(); {
		g := s.better()
		if s.pursue(&s.prover, g, int(until-s.pace.Spent())) != precedence.Refuted {
			continue
		}
		if s.prover.rationalOnly {
			s.boundIrrational()
		} else {
			s.refuted(g)
		}
	}
}

// probe tries to refute a delay between the bounds, and a lower one when it fails.
func (s *Search) probe(budget int) {
	for until := s.pace.Spent() + int64(budget); s.pace.Spent() < until && s.prepare(); {
		top := s.better().delay
		if triple := s.Lower.Mul(network.Int(3)); triple.Sign() > 0 && triple.Cmp(top) < 0 {
			top = triple // proofs grow costly long before a far upper bound
		}
		g, ok := s.between(top, s.ambition)
		if !ok || s.Lower.Float64() > 0.999*s.better().delay.Float64() {
			return
		}
		if s.pursue(&attempt{admitTight: true}, g, budget) == precedence.Refuted {
			s.refuted(g)
			s.ambition = min(0.5, 1.3*s.ambition)
		} else {
			s.ambition = max(0.02, s.ambition/3)
		}
	}
}

// between returns a short decimal about a share of the way from Lower to top,
// if that is a better delay than the best.
func (s *Search) between(top network.Number, share float64) (goal, bool) {
	step := top.Sub(s.Lower).Mul(network.Frac(int64(1000*share), 1000))
	if step.Float64() < underflow {
		return goal{}, false
	}
	delay := surd.Ceil(s.Lower.Add(step), max(0, int(math.Ceil(0.5-math.Log10(step.Float64())))))
	return goal{delay: delay}, s.better().met(delay)
}

// boundIrrational raises the lower bound to the least delay of real schedules,
// once it is known that no rational one is better than the best.
func (s *Search) boundIrrational() {
	top := s.Upper
	for g, ok := s.better(), true; ok && !s.done(); {
		if s.pursue(&attempt{admitTight: true}, g, math.MaxInt) == precedence.Refuted {
			s.refuted(g)
		} else {
			top = g.delay
		}
		g, ok = s.between(top, 0.5)
		ok = ok && top.Sub(s.Lower).Cmp(s.tolerance()) > 0
	}
	s.Irrational = !s.done()
}
