package search

import (
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/repair"
)

// A descent is one worker's local search for ever smaller delays.
type descent struct {
	search  *repair.Search   // nil between targets
	problem *lattice.Problem // has every crossing that binds within target
	target  int32
	effort  int64 // spent on the target
	leap    int32 // how much further than one step down it aims
	seed    uint64
}

// descend takes a turn at local search. It leaps further while that is easy.
func (w *worker) descend(v view) {
	d, easy := &w.descent, easyPasses*v.problem.Size()
	if d.search != nil && (d.target < v.bounds.Lower || d.target < v.highest && d.effort > easy) {
		d.search, d.leap = nil, 0
	}
	if (d.search == nil || d.target > v.highest) && !d.aim(v, w.pace) {
		return
	}
	began := w.pace.Spent()
	delays := d.search.Run(w.turn, w.pace)
	if d.effort += w.pace.Spent() - began; delays == nil {
		return
	}
	if d.effort < easy/4 {
		d.leap++
	} else {
		d.leap /= 2
	}
	d.search = nil
	w.board.offer(delays, d.problem, w.pace)
}

// aim starts on a new target, from the best schedule. It reports false if pace stops it.
func (d *descent) aim(v view, pace *effort.Pace) bool {
	d.search, d.effort = nil, 0
	d.target = v.highest - min(d.leap, (v.highest-v.bounds.Lower)/2)
	if d.problem = v.problem.Within(d.target, pace); d.problem == nil {
		return false
	}
	d.seed++
	d.search = repair.New(d.problem, d.target, v.bounds.Delays, d.seed)
	return true
}
