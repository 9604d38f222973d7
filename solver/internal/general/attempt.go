package general

import (
	"math"

	"example.com/latticetrains/solver/internal/precedence"
)

// An attempt is a complete search for schedules that meet a goal. The goal may
// tighten after each find.
type attempt struct {
	prover *precedence.Prover
	// admitTight makes the attempt give up at orders that only irrational delays
	// keep. Otherwise it forbids them, and what it refutes is rationalOnly.
	admitTight, rationalOnly bool
}

// pursue goes on until it has a verdict. After Found, the best schedule meets the goal.
func (s *Search) pursue(a *attempt, g goal) precedence.Verdict {
	r := s.relaxed
	if a.prover == nil {
		a.prover = precedence.NewProver(r.Problem, s.junctions, r.limit(g), s.pace)
	}
	if a.prover == nil {
		return precedence.Undecided
	}
	a.prover.Tighten(r.limit(g))
	if s.Delays != nil {
		a.prover.Prefer(r.inTicks(s.Delays))
	}
	for {
		if verdict := a.prover.Search(math.MaxInt64, s.pace); verdict != precedence.Found {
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
		a.prover.Forbid(blocked.orders)
	}
}

// chosen marks some orders.
func (s *Search) chosen(orders []int32) []bool {
	marks := make([]bool, 2*s.count)
	for _, order := range orders {
		marks[order] = true
	}
	return marks
}
