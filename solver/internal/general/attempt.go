package general

import "example.com/latticetrains/solver/internal/precedence"

// An attempt is a complete search for schedules that meet a goal. The goal may
// tighten between turns.
type attempt struct {
	prover *precedence.Prover
	limit  int64
	// admitTight makes the attempt give up at orders that only irrational delays
	// keep. Otherwise it forbids them, and what it refutes is rationalOnly.
	admitTight, rationalOnly bool
}

// pursue gives an attempt a turn. After Found, the best schedule meets the goal.
func (s *Search) pursue(a *attempt, g goal, budget int) precedence.Verdict {
	r := s.relaxed
	if limit := r.limit(g); a.prover == nil || limit < a.limit {
		if a.limit = limit; a.prover == nil {
			a.prover = precedence.NewProver(&r.Problem, limit)
		}
		a.prover.Tighten(limit)
		a.prover.Prefer(r.inTicks(s.Delays))
		s.pace.Spend(10 * len(r.Orders))
	}
	for began := s.pace.Spent(); ; {
		if verdict := a.prover.Search(budget-int(s.pace.Spent()-began), s.pace); verdict != precedence.Found {
			return verdict
		}
		t, blocked := s.realise(s.chosen(a.prover.Choices()), g)
		if t != nil {
			s.improve(t)
			return precedence.Found
		}
		if s.pace.Stopped() || blocked.tight && a.admitTight {
			return precedence.Undecided
		}
		a.rationalOnly = a.rationalOnly || blocked.tight
		for k, order := range blocked.orders {
			blocked.orders[k] = r.problemOrder(order)
		}
		a.prover.Forbid(blocked.orders)
	}
}

// chosen marks, among the model's orders, those chosen in the relaxation.
func (s *Search) chosen(orders []int32) []bool {
	marks := make([]bool, 2*len(s.crossings))
	for _, order := range orders {
		marks[s.relaxed.modelOrder(order)] = true
	}
	return marks
}
