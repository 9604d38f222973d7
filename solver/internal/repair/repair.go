// Package repair looks for a schedule within a bound by local search. It moves
// one train of a colliding pair at a time, and weights the crossings at which
// it gets stuck until leaving them pays. It proves nothing.
package repair

import (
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

	temper, resting temper
	fewest          int   // collisions since the last fresh start
	stalled         int64 // work since then without fewer
}

// A temper is a way to weight crossings. Sparse networks want a gentle one and
// long runs. Dense ones want a bold one and many fresh starts, since single moves
// seldom undo a wrong overall order of their trains. The two share the time.
type temper struct {
	raise   int32 // weight added where the search is stuck
	memory  int   // raises for each collision between two fades
	stamina int64 // how long to stall before starting afresh
	growth  int64 // of stamina with each fresh start, in percent
	spent   int64
}

// New starts a search from the given delays. Those beyond the bound are drawn
// at random. It returns nil if pace stops it.
func New(p *lattice.Problem, bound int32, from []int32, seed uint64, pace *lattice.Pace) *Search {
	s := &Search{
		problem: p, bound: bound, delays: make([]int32, p.Lines), random: rand.NewPCG(seed, uint64(bound)),
		place: make([]int32, len(p.Crossings)), extra: make([]int32, len(p.Crossings)), change: make([]int32, bound+2),
		temper:  temper{raise: unit, memory: 8, stamina: 200 * p.Size(), growth: 30},
		resting: temper{raise: 4 * unit, memory: 40, stamina: 100 * p.Size(), growth: 1},
	}
	if !s.start(from, pace) {
		return nil
	}
	return s
}

// start takes new delays, all random if from is nil. It reports false if pace stops it.
func (s *Search) start(from []int32, pace *lattice.Pace) bool {
	for line := range s.delays {
		if from != nil && from[line] <= s.bound {
			s.delays[line] = from[line]
		} else {
			s.delays[line] = int32(s.below(int(s.bound) + 1))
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
	s.fewest, s.stalled = len(s.colliding), 0
	return true
}

// Run searches for about so much work. It returns a safe schedule, which ends
// the search, or else nil. It must not be called again once pace has stopped it.
func (s *Search) Run(work int64, pace *lattice.Pace) []int32 {
	if s.stalled > s.temper.stamina {
		s.temper.stamina += s.temper.stamina * s.temper.growth / 100
		if s.temper.spent > s.resting.spent {
			s.temper, s.resting = s.resting, s.temper
		}
		if !s.start(nil, pace) {
			return nil
		}
	}
	for end := pace.Spent() + work; len(s.colliding) > 0; {
		spent := s.step()
		s.temper.spent += int64(spent)
		if s.stalled += int64(spent); len(s.colliding) < s.fewest {
			s.fewest, s.stalled = len(s.colliding), 0
		}
		if pace.Spend(spent) || pace.Spent() >= end {
			return nil
		}
	}
	return s.delays
}
