// Package repair looks for a schedule within a bound by local search. It moves
// one train of a colliding pair at a time, and weights the crossings at which
// it gets stuck until leaving them pays. It proves nothing.
package repair

import (
	"math"
	"math/rand/v2"

	"example.com/latticetrains/solver/internal/lattice"
)

const unit = 256 // the weight of a crossing that has given no trouble

// A Search holds delays within its bound, which may still collide.
type Search struct {
	problem *lattice.Problem
	bound   int32
	delays  []int32
	random  *rand.PCG

	colliding []int32 // crossings
	place     []int32 // of each crossing in colliding, plus one; 0 if it is safe
	extra     []int32 // each crossing's weight beyond unit
	heavy     []int32 // the crossings with extra weight
	raised    int     // weights raised since they last faded
	change    []int32 // scratch: how the cost changes from each delay to the next

	tMem, tSide, tRho int
}

// New starts a search from the given delays, cut to the bound. It returns nil
// if pace stops it.
func New(p *lattice.Problem, bound int32, from []int32, seed uint64, pace *lattice.Pace) *Search {
	s := &Search{
		problem: p, bound: bound, delays: make([]int32, p.Lines), random: rand.NewPCG(seed, uint64(bound)),
		place: make([]int32, len(p.Crossings)), extra: make([]int32, len(p.Crossings)), change: make([]int32, bound+2),
	}
	s.tMem, s.tSide, s.tRho = int(lattice.T("mem", 8)), int(lattice.T("side", 50)), int(lattice.T("rho", 70))
	for line, t := range from {
		s.delays[line] = min(t, bound)
	}
	for k, c := range p.Crossings {
		if c.Collides(s.delays) {
			s.toggle(int32(k))
		}
		if pace.Spend(1) {
			return nil
		}
	}
	return s
}

// Run searches for about so much work. It returns a safe schedule, which ends
// the search, or else nil.
func (s *Search) Run(work int64, pace *lattice.Pace) []int32 {
	for end := pace.Spent() + work; len(s.colliding) > 0; {
		if pace.Spend(s.step()) || pace.Spent() >= end {
			return nil
		}
	}
	return s.delays
}

// step tries to end one collision, and returns the work done.
func (s *Search) step() (work int) {
	crossing := s.colliding[s.below(len(s.colliding))]
	line, other := s.problem.Crossings[crossing].I, s.problem.Crossings[crossing].J
	if s.below(2) == 0 {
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
	if loss < 0 || loss == 0 && s.below(100) < s.tSide {
		s.move(line, delay)
	}
	return work
}

// bestMove finds the other delay at which a line's collisions weigh least, and
// how much more they weigh there than now. Ties fall at random.
func (s *Search) bestMove(line int32) (delay, loss int32) {
	change, delays, extra, end := s.change, s.delays, s.extra, s.bound+1
	clear(change)
	for _, a := range s.problem.Arcs(line) {
		t, weight := delays[a.To], unit+extra[a.Crossing]
		change[min(max(t-a.Last, 0), end)] += weight
		change[min(max(t-a.First+1, 0), end)] -= weight
	}
	var cost, now int32
	least, salt := int64(math.MaxInt64), uint32(s.random.Uint64())
	for t, c := range change[:end] {
		cost += c
		salt = salt*1664525 + 1013904223
		if int32(t) == delays[line] {
			now = cost
		} else if key := int64(cost)<<32 | int64(salt); key < least {
			least, delay = key, int32(t)
		}
	}
	return delay, int32(least>>32) - now
}

func (s *Search) move(line, delay int32) {
	s.delays[line] = delay
	for _, a := range s.problem.Arcs(line) {
		collides := uint32(s.delays[a.To]-delay-a.First) <= uint32(a.Last-a.First)
		if collides != (s.place[a.Crossing] != 0) {
			s.toggle(a.Crossing)
		}
	}
}

// toggle adds a crossing to the colliding ones, or takes it out.
func (s *Search) toggle(crossing int32) {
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
func (s *Search) raise(crossing int32) {
	if s.extra[crossing] == 0 {
		s.heavy = append(s.heavy, crossing)
	}
	s.extra[crossing] += unit
	if s.raised++; s.raised < s.tMem*len(s.colliding) {
		return
	}
	s.raised = 0
	still := s.heavy[:0]
	for _, c := range s.heavy {
		if s.extra[c] = int32(int64(s.extra[c]) * int64(s.tRho) / 100); s.extra[c] > 0 {
			still = append(still, c)
		}
	}
	s.heavy = still
}

func (s *Search) below(n int) int { return int(s.random.Uint64() >> 32 * uint64(n) >> 32) }
