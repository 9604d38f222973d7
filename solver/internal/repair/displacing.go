package repair

import (
	"math/bits"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/ticks"
)

const (
	nudgeCost   = unit / 5 // of displacing a train that has somewhere else to go
	raiseBy     = unit / 32
	tabuCost    = 1 << 20
	longestTabu = 24 // steps for which a train may not return to where it was displaced from
)

// displacing never lets trains collide, but leaves some unplaced. It puts one
// of those where it strands the fewest others, and finds the displaced trains new
// delays at once. So a whole group of trains can shift in one step.
type displacing struct {
	problem  *lattice.Problem
	bound    int32
	delays   []int32
	random   dice
	costs    tally
	unplaced []int32

	free      []uint64  // each line's delays that no placed train blocks
	blockers  []counter // of each of each line's delays
	weight    []int32   // grows while a line has to displace others
	tabu      []tabuEntry
	displaced []int32 // scratch
	steps     int
}

type tabuEntry struct {
	line, delay int32
	until       int
}

// A counter holds 64 counts up to 255, with one word for each binary digit.
type counter [8]uint64

func (c *counter) increment(which uint64) {
	for k, digits := range c {
		c[k], which = digits^which, digits&which
	}
}

func (c *counter) decrement(which uint64) (nonzero uint64) {
	for k, digits := range c {
		c[k], which = digits^which, which&^digits
		nonzero |= c[k]
	}
	return nonzero
}

// canDisplace reports whether the delays fit a word and the crossings a counter.
// On a large network, fresh starts would take too long to be of use.
func canDisplace(p *lattice.Problem, bound int32) bool {
	if bound > 63 || p.Lines > 20_000 {
		return false
	}
	for line := range int32(p.Lines) {
		if len(p.Arcs(line)) > 255 {
			return false
		}
	}
	return true
}

func newDisplacing(p *lattice.Problem, bound int32, random dice) *displacing {
	return &displacing{
		problem: p, bound: bound, delays: make([]int32, p.Lines), random: random, costs: make(tally, bound+2),
		free: make([]uint64, p.Lines), blockers: make([]counter, p.Lines), weight: make([]int32, p.Lines),
	}
}

func (s *displacing) faults() int       { return len(s.unplaced) }
func (s *displacing) schedule() []int32 { return s.delays }

func (s *displacing) start(from []int32, pace *effort.Pace) bool {
	clear(s.blockers)
	s.unplaced = s.unplaced[:0]
	for line := range s.delays {
		s.delays[line], s.free[line], s.weight[line] = lattice.Unplaced, ticks.Span(0, s.bound), unit
	}
	for line := range int32(len(s.delays)) {
		if from == nil || s.free[line]>>from[line]&1 == 0 {
			s.unplaced = append(s.unplaced, line)
		} else if pace.Spend(s.place(line, from[line])) {
			return false
		}
	}
	return true
}

func (s *displacing) step() (work int) {
	k, last := s.random.below(len(s.unplaced)), len(s.unplaced)-1
	line := s.unplaced[k]
	s.unplaced[k], s.unplaced = s.unplaced[last], s.unplaced[:last]
	if s.free[line] != 0 {
		return s.placeAnywhere(line)
	}
	s.raise(line)
	delay, arcs := s.leastHarmful(line), s.problem.Arcs(line)
	work, s.displaced = 40+3*len(arcs)+int(s.bound), s.displaced[:0]
	for _, a := range arcs {
		if a.Forbids(s.delays[a.To] - delay) {
			s.tabu = append(s.tabu, tabuEntry{a.To, s.delays[a.To], s.steps + s.random.below(longestTabu)})
			s.displaced = append(s.displaced, a.To)
			work += s.lift(a.To)
		}
	}
	work += s.place(line, delay)
	for _, other := range s.displaced {
		if s.free[other] != 0 {
			work += s.placeAnywhere(other)
		} else {
			s.unplaced = append(s.unplaced, other)
		}
	}
	return work
}

// leastHarmful chooses a delay for a line that has no free one.
func (s *displacing) leastHarmful(line int32) (delay int32) {
	for _, a := range s.problem.Arcs(line) {
		t, free := s.delays[a.To], s.free[a.To]
		if t == lattice.Unplaced {
			continue
		}
		s.costs.add(t-a.Last, t-a.First, nudgeCost)
		// These delays would block all of the other line's free ones.
		if first, last := int32(bits.Len64(free)-1)-a.Last, int32(bits.TrailingZeros64(free))-a.First; first <= last {
			s.costs.add(first, last, s.weight[a.To])
		}
	}
	current := s.tabu[:0]
	for _, entry := range s.tabu {
		if entry.until >= s.steps {
			current = append(current, entry)
			if entry.line == line {
				s.costs.add(entry.delay, entry.delay, tabuCost)
			}
		}
	}
	s.tabu = current
	delay, _ = s.costs.cheapest(lattice.Unplaced, s.random)
	return delay
}

// raise makes a line costlier to strand. Now and then all weights fade.
func (s *displacing) raise(line int32) {
	s.weight[line] += raiseBy
	s.steps++
	if s.steps%(10*len(s.weight)) == 0 {
		for i, w := range s.weight {
			s.weight[i] = unit + (w-unit)*7/10
		}
	}
}

func (s *displacing) placeAnywhere(line int32) (work int) {
	free, from := s.free[line], s.random.below(int(s.bound)+1)
	if free>>from == 0 {
		return s.place(line, int32(bits.Len64(free)-1))
	}
	return s.place(line, int32(from+bits.TrailingZeros64(free>>from)))
}

func (s *displacing) place(line, delay int32) (work int) {
	s.delays[line] = delay
	arcs := s.problem.Arcs(line)
	for _, a := range arcs {
		if blocked := ticks.Span(delay+a.First, delay+a.Last); blocked != 0 {
			s.free[a.To] &^= blocked
			s.blockers[a.To].increment(blocked)
		}
	}
	return 10 + 2*len(arcs)
}

func (s *displacing) lift(line int32) (work int) {
	delay, arcs, all := s.delays[line], s.problem.Arcs(line), ticks.Span(0, s.bound)
	s.delays[line] = lattice.Unplaced
	for _, a := range arcs {
		if blocked := ticks.Span(delay+a.First, delay+a.Last); blocked != 0 {
			s.free[a.To] = all &^ s.blockers[a.To].decrement(blocked)
		}
	}
	return 10 + 2*len(arcs)
}
