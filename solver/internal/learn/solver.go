package learn

import (
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
)

// An Outcome is the state of the search of one cube.
type Outcome int

const (
	Undecided   Outcome = iota
	Found               // Schedule has a safe schedule
	CubeRefuted         // the cube holds no safe schedule
	Refuted             // no safe schedule is within the bound, in any cube
)

type arc struct {
	to int32
	gap
}

// A Solver searches for a schedule within one bound.
type Solver struct {
	arcs     []arc
	arcStart []int32
	reach    []int8 // a line whose delays spread wider than this blocks nothing
	pressed  []arc  // scratch space, as long as any line's arcs

	domain     []set
	root       []set // the domains before any decision
	propagated []set // the domains as propagate last saw them
	trail      []step
	latest     []int32 // each line's last step on the trail, or -1
	levels     []int32 // where each decision level starts on the trail
	head       int     // the next step to propagate
	cube       Cube    // decided first, one level for each literal

	clauses
	analysis
	branching

	conflicts int
	work      int // not yet reported to a Pace
}

// New prepares a search of a narrow problem for a schedule with delays up to
// bound. It tries the delays of guide first, and starts where focus points. It
// returns nil if pace stops it.
func New(p *ticks.Problem, bound int32, guide []int32, focus Focus, pace *effort.Pace) *Solver {
	n := p.Lines
	s := &Solver{
		arcs: make([]arc, 0, 2*len(p.Conflicts)), arcStart: make([]int32, n+1), reach: make([]int8, n),
		domain: make([]set, n), root: make([]set, n), propagated: make([]set, n),
		trail: make([]step, n, 4*n), latest: make([]int32, n),
		clauses: newClauses(n), analysis: analysis{notes: make([]note, n)},
	}
	for line := range int32(n) {
		for _, a := range p.Arcs(line) {
			first, last := max(a.Low+1, -int64(bound)), min(a.High-1, int64(bound))
			if first <= last {
				s.arcs = append(s.arcs, arc{a.To, gap{int8(first), int8(last)}})
				s.reach[line] = max(s.reach[line], int8(min(last-first, MaxBound)))
			}
		}
		s.arcStart[line+1] = int32(len(s.arcs))
		if degree := len(s.arcsOf(line)); degree > len(s.pressed) {
			s.pressed = make([]arc, degree)
		}
		s.domain[line] = span(0, int8(bound))
		s.root[line] = s.domain[line]
		// An empty step makes propagate visit the line once.
		s.trail[line], s.latest[line] = step{line: line, previous: -1}, line
		if pace.Spend(30 + 2*len(p.Arcs(line))) {
			return nil
		}
	}
	s.startBranching(bound, guide, focus)
	return s
}

func (s *Solver) arcsOf(line int32) []arc { return s.arcs[s.arcStart[line]:s.arcStart[line+1]] }

// Enter turns the search to a cube. What it has learned holds in every cube.
func (s *Solver) Enter(cube Cube) {
	s.backtrack(0)
	s.cube = cube
}

// Split gives away the part of the cube that its first decision ruled out. It
// is not ok while no such decision stands.
func (s *Solver) Split() (rest Cube, ok bool) {
	depth := len(s.cube)
	if len(s.levels) <= depth {
		return nil, false
	}
	decision := s.trail[s.levels[depth]]
	shared := s.cube[:depth:depth]
	s.cube = append(shared, literal{delays: ^decision.removed, line: decision.line})
	return append(shared, literal{delays: decision.removed, line: decision.line}), true
}

// Run searches the cube for about so much work. It can be called again while
// the outcome is Undecided.
func (s *Solver) Run(work int64, pace *effort.Pace) Outcome {
	for end := pace.Spent() + work; ; {
		stop := pace.Spend(s.work)
		s.work = 0
		if stop || pace.Spent() >= end {
			return Undecided
		}
		switch {
		case !s.propagate():
			if len(s.levels) == 0 {
				return Refuted
			}
			s.learn()
		case s.head < len(s.trail): // propagate has paused, to let pace poll
		case s.conflicts >= s.nextReduction:
			s.backtrack(0)
			s.reduce()
		case s.conflicts >= s.nextRestart:
			s.restart()
		case len(s.levels) < len(s.cube):
			if !s.assume(s.cube[len(s.levels)]) {
				return CubeRefuted
			}
		case !s.decide():
			return Found
		}
	}
}

// assume opens a level for a literal of the cube, unless the literal is false.
func (s *Solver) assume(l literal) bool {
	if s.domain[l.line]&l.delays == 0 {
		return false
	}
	s.openLevel()
	if !s.domain[l.line].within(l.delays) {
		s.narrow(l.line, l.delays, cause{})
	}
	return true
}

// Schedule returns the delays after Run has reported Found.
func (s *Solver) Schedule() []int32 {
	delays := make([]int32, len(s.domain))
	for line, d := range s.domain {
		delays[line] = int32(d.low())
	}
	return delays
}
