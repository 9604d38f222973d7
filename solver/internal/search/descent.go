package search

import (
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/repair"
)

// A descent is one worker's local search, among few delays, for ever smaller ones.
type descent struct {
	search *repair.Search // nil between targets
	target int64
	effort int64 // spent on the target
	leap   int64 // how much further than one step down it aims
}

// descend takes a turn at local search. It leaps further while that is easy.
func (w *worker) descend(v view) {
	d, easy := &w.descent, easyPasses*v.problem.Size()
	if d.search != nil && (d.target < v.bounds.Lower || d.target < v.highest && d.effort > easy) {
		d.search, d.leap = nil, 0
	}
	if d.search == nil || d.target > v.highest {
		w.seed++
		d.aim(v, w.seed, w.pace)
	}
	if d.search == nil {
		return
	}
	began := w.pace.Spent()
	delays := d.search.Run(w.turn, w.pace)
	d.effort += w.pace.Spent() - began
	if delays == nil {
		return
	}
	if d.effort < easy/4 {
		d.leap++
	} else {
		d.leap /= 2
	}
	d.search = nil
	w.board.offer(lattice.Convert[int64](delays), w.pace)
}

// aim starts on a new target from the best schedule, unless pace stops it.
func (d *descent) aim(v view, seed uint64, pace *effort.Pace) {
	d.search, d.effort = nil, 0
	d.target = v.highest - min(d.leap, (v.highest-v.bounds.Lower)/2)
	if narrow := lattice.Within(v.problem, int32(d.target), pace); narrow != nil {
		d.search = repair.New(narrow, int32(d.target), v.guide(), seed)
	}
}
