package repair

import (
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
)

// weighting lets trains collide. It moves one train of a colliding pair at a
// time, and weights the crossings at which it gets stuck until leaving them pays.
// Sparse networks want small raises and a short memory, dense ones the opposite.
type weighting struct {
	problem *lattice.Problem
	bound   int32
	delays  []int32
	random  dice
	costs   tally

	colliding []int32 // crossings
	place     []int32 // of each crossing in colliding, plus one; 0 if it is safe
	extra     []int32 // each crossing's weight beyond unit
	heavy     []int32 // the crossings with extra weight
	raiseBy   int32
	memory    int // raises for each collision between two fades
	raised    int // since the last fade
}

func newWeighting(p *lattice.Problem, bound int32, random dice, raiseBy int32, memory int) *weighting {
	return &weighting{
		problem: p, bound: bound, delays: make([]int32, p.Lines), random: random, costs: make(tally, bound+2),
		place: make([]int32, len(p.Crossings)), extra: make([]int32, len(p.Crossings)), raiseBy: raiseBy, memory: memory,
	}
}

func (s *weighting) faults() int       { return len(s.colliding) }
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
		if c.Collides(s.delays) != (s.place[k] != 0) {
			s.toggle(int32(k))
		}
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
		if a.Forbids(s.delays[a.To]-delay) != (s.place[a.Crossing] != 0) {
			s.toggle(a.Crossing)
		}
	}
}

// toggle adds a crossing to the colliding ones, or takes it out.
func (s *weighting) toggle(crossing int32) {
	place := s.place[crossing]
	if place == 0 {
		s.colliding = append(s.colliding, crossing)
		s.place[crossing] = int32(len(s.colliding))
		return
	}
	last := s.colliding[len(s.colliding)-1]
	s.colliding[place-1], s.place[last] = last, place
	s.colliding, s.place[crossing] = s.colliding[:len(s.colliding)-1], 0
}

// raise makes a crossing weigh more. All weights fade after a few raises for
// each collision, so that a large network forgets as fast as a small one.
func (s *weighting) raise(crossing int32) {
	if s.extra[crossing] == 0 {
		s.heavy = append(s.heavy, crossing)
	}
	s.extra[crossing] += s.raiseBy
	if s.raised++; s.raised < s.memory*len(s.colliding) {
		return
	}
	s.raised = 0
	still := s.heavy[:0]
	for _, c := range s.heavy {
		if s.extra[c] = s.extra[c] / 10 * 7; s.extra[c] > 0 {
			still = append(still, c)
		}
	}
	s.heavy = still
}
