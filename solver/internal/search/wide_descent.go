package search

import (
	"math"

	"example.com/latticetrains/solver/internal/repair"
	"example.com/latticetrains/solver/internal/ticks"
)

const (
	// leastStride is the share of the gap below which a wide descent aims at any improvement.
	leastStride = 0.01
	// firstPatience is how many passes over the problem it may go without fewer faults.
	// It grows by one part in patienceGrowth each time that it runs out.
	firstPatience, patienceGrowth = 200, 4
	// A stride grows after a success and falls after a failure, by these factors.
	strideRise, strideFall = 1.5, 3
	// localLines is how many lines round a fault can have a part in mending it.
	localLines = 2000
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
	case d.stalled > d.patience*localSize(v.problem):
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
			d.patience += d.patience / patienceGrowth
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

// localSize is the work of a pass over those lines.
func localSize(p *ticks.Problem) int64 {
	return p.Size() * int64(min(p.Lines, localLines)) / int64(p.Lines)
}

func (d *wideDescent) shortenStride() {
	switch {
	case d.stride == 0:
		d.stride = laterStride
	case d.stride < leastStride:
		d.stride = 0
	default:
		d.stride /= strideFall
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
		d.stride = min(1, max(strideRise*d.stride, leastStride))
		w.board.offer(delays, w.pace)
	}
}
