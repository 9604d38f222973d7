package repair

import (
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
)

// weighting lets trains collide. It moves one train of a colliding pair at a
// time, to where its collisions weigh least in the ledger.
// Sparse networks want small raises and a short memory, dense ones the opposite.
type weighting struct {
	problem *lattice.Problem
	bound   int32
	delays  []int32
	random  dice
	costs   tally

	ledger
}

func newWeighting(p *lattice.Problem, bound int32, random dice, raiseBy int32, memory int) *weighting {
	return &weighting{
		problem: p, bound: bound, delays: make([]int32, p.Lines), random: random, costs: make(tally, bound+2),
		ledger: newLedger(len(p.Crossings), raiseBy, memory),
	}
}

func (s *weighting) schedule() []int32 { return s.delays }

func (s *weighting) start(from []int32, pace *effort.Pace) bool {
	for line := range s.delays {
		if from != nil && from[line] <= s.bound {
			s.delays[line] = from[line]
		} else {
			s.delays[line] = int32(s.random.below(int(s.bound) + 1))
		}
	}
	for k, c := range s.problem.Crossings {
		s.note(int32(k), c.Collides(s.delays))
		if pace.Spend(2) {
			return false
		}
	}
	return true
}

func (s *weighting) step() (work int) {
	crossing := s.colliding[s.random.below(len(s.colliding))]
	line, other := s.problem.Crossings[crossing].I, s.problem.Crossings[crossing].J
	if s.random.below(2) == 0 {
		line, other = other, line
	}
	work = 20 + 2*(len(s.problem.Arcs(line))+len(s.problem.Arcs(other))+int(s.bound))
	delay, loss := s.bestMove(line)
	if otherDelay, otherLoss := s.bestMove(other); otherLoss < loss {
		line, delay, loss = other, otherDelay, otherLoss
	}
	if loss >= 0 {
		s.raise(crossing)
	}
	if loss < 0 || loss == 0 && s.random.below(2) == 0 {
		s.move(line, delay)
	}
	return work
}

// bestMove finds the other delay at which a line's collisions weigh least, and
// how much more they weigh there than now.
func (s *weighting) bestMove(line int32) (delay, loss int32) {
	costs, delays, extra := s.costs, s.delays, s.extra
	for _, a := range s.problem.Arcs(line) {
		t := delays[a.To]
		costs.add(t-a.Last, t-a.First, unit+extra[a.Crossing])
	}
	return costs.cheapest(delays[line], s.random)
}

func (s *weighting) move(line, delay int32) {
	s.delays[line] = delay
	for _, a := range s.problem.Arcs(line) {
		s.note(a.Crossing, a.Forbids(s.delays[a.To]-delay))
	}
}
