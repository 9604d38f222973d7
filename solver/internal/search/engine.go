package search

import (
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/junction"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/learn"
	"example.com/latticetrains/solver/internal/precedence"
	"example.com/latticetrains/solver/internal/ticks"
)

// An engine is either clause learner, as the driver sees it.
type engine interface {
	enter(cube)
	split() (rest cube, ok bool)
	// run searches the cube for about so much work, and returns a schedule if it finds one.
	run(bound int64, v *view, work int64, pace *effort.Pace) (learn.Outcome, []int64)
}

// A cube is a part of the search space, in the terms of one engine.
type cube struct {
	narrow learn.Cube
	wide   precedence.Cube
}

// newEngine returns nil if the pace stops it.
func (w *worker) newEngine(p *prover, v view) engine {
	if p.proof.narrow {
		return newNarrowEngine(p.proof.problem, int32(p.bound), v, w.pace)
	}
	b := w.board
	b.counted.Do(func() {
		b.junctions = junction.Find(v.problem, v.bounds.Delays, w.pace)
		b.raise(b.junctions.LeastCost(&v.problem.Terms))
	})
	problem := p.proof.problem
	if p.proof.climbs {
		problem = problem.Within(p.bound, w.pace) // the same for every worker, as the cubes need
	}
	if problem == nil {
		return nil
	}
	worth := b.junctions.Worth(&v.problem.Terms, p.bound)
	if prover := precedence.NewProver(problem, worth, p.bound, w.pace); prover != nil {
		return &wideEngine{Prover: prover, bound: ticks.Far}
	}
	return nil
}

type narrowEngine struct{ *learn.Solver }

func newNarrowEngine(p *ticks.Problem, bound int32, v view, pace *effort.Pace) engine {
	if solver := learn.New(p, bound, v.guide(), v.focus, pace); solver != nil {
		return narrowEngine{solver}
	}
	return nil
}

func (e narrowEngine) enter(c cube) { e.Enter(c.narrow) }

func (e narrowEngine) split() (cube, bool) {
	rest, ok := e.Split()
	return cube{narrow: rest}, ok
}

func (e narrowEngine) run(_ int64, _ *view, work int64, pace *effort.Pace) (learn.Outcome, []int64) {
	outcome := e.Run(work, pace)
	if outcome != learn.Found {
		return outcome, nil
	}
	return outcome, lattice.Convert[int64](e.Schedule())
}

type wideEngine struct {
	*precedence.Prover
	bound int64
}

func (e *wideEngine) enter(c cube) { e.Enter(c.wide) }

func (e *wideEngine) split() (cube, bool) {
	rest, ok := e.Split()
	return cube{wide: rest}, ok
}

func (e *wideEngine) run(bound int64, v *view, work int64, pace *effort.Pace) (learn.Outcome, []int64) {
	if bound < e.bound {
		e.bound = bound
		e.Tighten(bound)
		if v.bounds.Delays != nil {
			e.Prefer(v.bounds.Delays)
		}
	}
	switch e.Search(work, pace) {
	case precedence.Found:
		return learn.Found, e.Schedule()
	case precedence.CubeRefuted:
		return learn.CubeRefuted, nil
	case precedence.Refuted:
		return learn.Refuted, nil
	}
	return learn.Undecided, nil
}
