package hunt

import (
	"math/rand/v2"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/ticks"
)

// A sampler draws safe schedules by weighted local search from random starts.
// Its schedules are spread widely, which matters more here than how good they are:
// package repair heads for one schedule and stops.
type sampler struct {
	*lattice.Problem
	random *rand.Rand
	pace   *effort.Pace
	values int32   // the delays are 0 … values-1
	delays []int32 // by line
	cost   []int32 // by line and delay: the weight of the collisions there
	weight []int32 // by crossing
	queue  []int32 // holds every line that collides
	queued []bool
	bumps  int // since the weights were last halved
}

func newSampler(whole *ticks.Problem, maxDelay int32, random *rand.Rand, pace *effort.Pace) *sampler {
	p := lattice.Within(whole, maxDelay, &effort.Pace{})
	return &sampler{Problem: p, random: random, pace: pace, values: maxDelay + 1,
		delays: make([]int32, p.Lines), cost: make([]int32, p.Lines*int(maxDelay+1)),
		weight: make([]int32, len(p.Crossings)), queued: make([]bool, p.Lines)}
}

// sample returns a schedule, or nil if it finds none in so many steps. Lines
// beyond the end of start begin at random.
func (s *sampler) sample(start []int32, steps int) []int32 {
	clear(s.cost)
	for c := range s.weight {
		s.weight[c] = 1
	}
	s.queue, s.bumps = s.queue[:0], 0
	for i := range int32(s.Lines) {
		s.delays[i] = s.random.Int32N(s.values)
		if int(i) < len(start) {
			s.delays[i] = start[i]
		}
		s.queue, s.queued[i] = append(s.queue, i), true
		s.charge(i, 1)
	}
	for len(s.queue) > 0 {
		k, last := s.random.IntN(len(s.queue)), len(s.queue)-1
		line := s.queue[k]
		if s.costs(line)[s.delays[line]] == 0 {
			s.queue[k], s.queue, s.queued[line] = s.queue[last], s.queue[:last], false
			continue
		}
		steps--
		if steps < 0 || s.pace.Stopped() {
			return nil
		}
		s.step(line)
		if s.bumps > 2*len(s.weight) {
			s.decay()
		}
	}
	s.wander()
	return slices.Clone(s.delays)
}

// wander moves each train to a random safe delay.
func (s *sampler) wander() {
	for line := range int32(s.Lines) {
		next, safe := s.delays[line], 0
		for t, cost := range s.costs(line) {
			if cost == 0 {
				safe++
				if s.random.IntN(safe) == 0 {
					next = int32(t)
				}
			}
		}
		s.pace.Spend(int(s.values))
		if next != s.delays[line] {
			s.charge(line, -1)
			s.delays[line] = next
			s.charge(line, 1)
		}
	}
}

func (s *sampler) costs(line int32) []int32 { return s.cost[line*s.values : (line+1)*s.values] }

// step moves a line to its cheapest delay, or else makes its collisions dearer.
func (s *sampler) step(line int32) {
	costs, best := s.costs(line), s.delays[line]
	for k, t := int32(0), s.random.Int32N(s.values); k < s.values; k, t = k+1, t+1 {
		if t == s.values {
			t = 0
		}
		if costs[t] < costs[best] {
			best = t
		}
	}
	moved := best != s.delays[line]
	if moved {
		s.charge(line, -1)
		s.delays[line] = best
		s.charge(line, 1)
	}
	for _, a := range s.Arcs(line) {
		other := s.delays[a.To]
		if other < best+a.First || other > best+a.Last {
			continue
		}
		if !s.queued[a.To] {
			s.queue, s.queued[a.To] = append(s.queue, a.To), true
		}
		if !moved {
			s.weight[a.Crossing]++
			s.bumps++
			s.add(a.To, best+a.First, best+a.Last, 1)
			s.add(line, other-a.Last, other-a.First, 1)
		}
	}
	s.pace.Spend(len(s.Arcs(line)) + int(s.values))
}

// charge adds to the other lines the cost of colliding with this one, or takes it away.
func (s *sampler) charge(line, sign int32) {
	t, arcs := s.delays[line], s.Arcs(line)
	for _, a := range arcs {
		s.add(a.To, t+a.First, t+a.Last, sign*s.weight[a.Crossing])
	}
	s.pace.Spend(len(arcs) * (3 + int(s.values)/8))
}

func (s *sampler) add(line, first, last, weight int32) {
	base := line * s.values
	for t := base + max(first, 0); t <= base+min(last, s.values-1); t++ {
		s.cost[t] += weight
	}
}

// decay halves the weights, so that old collisions are forgotten.
func (s *sampler) decay() {
	clear(s.cost)
	for c, w := range s.weight {
		s.weight[c] = (w + 1) / 2
	}
	for i := range int32(s.Lines) {
		s.charge(i, 1)
	}
	s.bumps = 0
}
