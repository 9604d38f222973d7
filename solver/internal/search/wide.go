package search

import (
	"example.com/latticetrains/solver/internal/junction"
	"example.com/latticetrains/solver/internal/precedence"
	"example.com/latticetrains/solver/internal/ticks"
)

// wide is one worker's engines for problems with too many delays to visit.
type wide struct {
	repairer *precedence.Repairer
	target   int64
	effort   int64   // spent on the target
	stride   float64 // the share of the gap between the bounds that it tries to gain

	closer, probe attempt
	ambition      float64 // the same share for a probe
}

type attempt struct {
	*precedence.Prover
	limit int64
	spent int64
	began int64
}

func (w *worker) mend(v view) {
	s := &w.wide
	if s.repairer == nil || s.repairer.Problem != v.problem {
		s.repairer, s.target = precedence.NewRepairer(v.problem, w.descent.seed), ticks.Far
	}
	if s.effort > easyPasses*v.problem.Size() && s.target < v.highest {
		s.stride, s.target = s.stride/4, ticks.Far
	}
	if s.target > v.highest || s.target < v.bounds.Lower {
		if s.stride < 1e-3 {
			s.stride = 0.1
		}
		s.target, s.effort = v.highest-int64(s.stride*float64(v.highest-v.bounds.Lower)), 0
		s.repairer.Aim(v.bounds.Delays, s.target, w.pace)
	}
	s.effort += w.turn
	if delays := s.repairer.Search(w.turn, w.pace); delays != nil && v.problem.Compact(delays, w.pace) {
		s.stride, s.target = min(0.2, 1.5*s.stride), ticks.Far
		w.board.offer(delays, v.problem, w.pace)
	}
}

func (w *worker) order(v view) {
	w.board.counted.Do(func() {
		var bound int64
		w.board.junctions, bound = junction.InTicks(v.problem, v.bounds.Delays, v.highest, w.pace)
		w.board.raise(bound)
	})
	s := &w.wide
	a, limit := &s.closer, v.highest
	if s.probe.spent < s.closer.spent/4 && v.bounds.Lower < v.highest-v.highest/1000 {
		a = &s.probe
		if a.Prover != nil && a.spent-a.began > a.began/2+100*v.problem.Size() {
			a.Prover, s.ambition = nil, s.ambition/3
		}
		if a.Prover == nil || a.limit < v.bounds.Lower || a.limit > v.highest {
			s.ambition = max(s.ambition, 0.02)
			a.Prover, a.began = nil, a.spent
			a.limit = v.bounds.Lower + int64(s.ambition*float64(min(v.highest-v.bounds.Lower, 2*v.bounds.Lower)))
		}
		limit = a.limit
	}
	began := w.pace.Spent()
	defer func() { a.spent += w.pace.Spent() - began }()
	if a.Prover == nil || limit < a.limit {
		if a.Prover == nil {
			if a.Prover = precedence.NewProver(v.problem, w.board.junctions, limit, w.pace); a.Prover == nil {
				return
			}
		}
		a.limit = limit
		a.Tighten(limit)
		if v.bounds.Delays != nil {
			a.Prefer(v.bounds.Delays)
		}
	}
	switch a.Search(int(w.turn), w.pace) {
	case precedence.Found:
		w.board.offer(a.Schedule(), v.problem, w.pace)
	case precedence.Refuted:
		w.board.raise(limit + 1)
		s.ambition = min(0.5, 1.5*s.ambition)
	}
}
