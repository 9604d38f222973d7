package search

import (
	"math"

	"example.com/latticetrains/solver/internal/repair"
)

const (
	// leastStride is the share of the gap below which a wide descent aims at any improvement.
	leastStride = 0.01
	// firstPatience is how many passes over the problem it may go without fewer faults.
	firstPatience = 150
	// A pass counts in full up to localSize, and one part in farShare beyond: a fault is mended nearby.
	localSize, farShare = 20_000, 32
	// headway is the share of the faults whose loss counts as progress.
	headway = 16
	// laterStride begins each round of strides after the first.
	laterStride = 0.1
)

// A wideDescent is one worker's local search on any problem. It aims a stride
// into the gap between the bounds: first all the way, as the lower one is often
// the answer, and less far each time that it runs out of patience.
type wideDescent struct {
	search   *repair.Wide
	target   int64
	stride   float64
	stalled  int64 // work since the fewest faults
	fewest   int
	patience int64 // in passes over the problem
}

func (w *worker) descendWide(v view) {
	d := &w.wideDescent
	if d.search == nil {
		d.stride, d.patience = 1, firstPatience
	}
	from, outdated := v.bounds.Delays, d.target > v.highest || d.target < v.bounds.Lower
	switch {
	case d.search == nil || d.search.Problem != v.problem:
		w.seed++
		d.search = repair.NewWide(v.problem, w.seed)
	case outdated:
	case d.stalled > d.patience*(min(v.problem.Size(), localSize)+v.problem.Size()/farShare):
		from = nil
		if v.problem.Lines > manyLines {
			w.solveTangle(v, d.stalled)
			v = w.board.view()
		}
		if v.bounds.Lower > v.highest {
			return
		}
		if v.bounds.Lower <= d.target {
			d.shortenStride()
		}
	default:
		w.runWide(v)
		return
	}
	d.target = v.highest - int64(d.stride*float64(v.highest-v.bounds.Lower))
	d.target, d.stalled, d.fewest = max(d.target, v.bounds.Lower), 0, math.MaxInt
	if !d.search.Aim(from, d.target, w.pace) {
		w.board.raise(d.target + 1)
		d.shortenStride()
	}
}

func (d *wideDescent) shortenStride() {
	switch {
	case d.stride == 0:
		d.stride, d.patience = laterStride, d.patience+d.patience/2
	case d.stride < leastStride:
		d.stride = 0
	default:
		d.stride /= 3
	}
}

func (w *worker) runWide(v view) {
	d := &w.wideDescent
	delays := d.search.Run(w.turn, w.pace)
	d.stalled += w.turn
	if faults := d.search.Faults(); faults < d.fewest-d.fewest/headway {
		d.fewest, d.stalled = faults, 0
	}
	if delays != nil && v.problem.Compact(delays, w.pace) {
		d.stride = min(1, max(1.5*d.stride, leastStride))
		w.board.offer(delays, w.pace)
	}
}
