// Package search is the one driver. It closes in on the least cost of a problem
// from both sides: local search lowers the upper bound, and clause learning
// raises the lower one. They take short turns on one core or several, and share
// their bounds on a board.
//
// Each job has two engines. Packages repair and learn keep a bit or a counter for
// each delay, and serve narrow problems. Package precedence chooses only orders,
// and serves all others.
package search

import (
	"slices"
	"sync"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/learn"
	"example.com/latticetrains/solver/internal/ticks"
)

// sizeForExtraWorkers bounds memory on many cores: each worker has its own copy
// of the problem, and those beyond two must fit in this size together.
const sizeForExtraWorkers = 2_000_000

// Bounds is what a search knows of the least cost.
type Bounds struct {
	Lower, Upper int64   // Upper is ticks.Far while there is no schedule
	Delays       []int64 // safe, settled, and with Upper as their cost; never changed
}

// Config steers a search.
type Config struct {
	Ceiling int64 // no schedule with a larger cost is of use; at most ticks.MaxTime
	Gain    int64 // no smaller improvement is of use; 0 means 1
	Workers int
	// Enough, if not nil, can end the search after each turn.
	Enough   func() bool
	Progress func(Bounds) // called on the caller's goroutine; may be nil
}

// First returns bounds without search. The schedule is the better of start,
// mended, and a greedy one. Start may be nil. There is no schedule if pace stops
// it, and with limits or parking there may be none anyway.
func First(p *ticks.Problem, start []int64, pace *effort.Pace) Bounds {
	best := Bounds{Upper: ticks.Far}
	for _, delays := range [][]int64{slices.Clone(start), slices.Repeat([]int64{ticks.Unplaced}, p.Lines)} {
		if len(delays) == p.Lines && p.Complete(delays, pace) {
			best.Adopt(p, delays, pace)
		}
	}
	best.Lower, _ = p.LeastCostAlone()
	return best
}

// Adopt settles a safe schedule, and makes it the best one if it is better.
func (b *Bounds) Adopt(p *ticks.Problem, delays []int64, pace *effort.Pace) {
	if p.Settle(delays, pace) && p.Cost(delays) < b.Upper {
		b.Delays, b.Upper = append([]int64{}, delays...), p.Cost(delays)
	}
}

// Close narrows the bounds until they meet, the lower one passes the ceiling,
// or pace stops it.
func Close(p *ticks.Problem, b Bounds, c Config, pace *effort.Pace) Bounds {
	workers := min(max(c.Workers, 1), 2+int(sizeForExtraWorkers/(1+p.Size())))
	board := &board{problem: p, bounds: b, ceiling: c.Ceiling, gain: max(c.Gain, 1), workers: workers, stride: 1}
	least, _ := p.LeastCost(pace)
	if p.Narrow && least <= learn.MaxBound {
		least = min(least, 1) // the first narrow proofs cost next to nothing, and find the stride
	}
	board.raise(least)
	b = board.report(b, c.Progress)
	var others sync.WaitGroup
	first, began, alone := newWorker(board, 0, pace), pace.Spent(), true
	for (c.Enough == nil || !c.Enough()) && first.takeTurn() {
		if alone && pace.Spent()-began > workAlone {
			alone = false
			for id := 1; id < board.workers; id++ {
				others.Go(newWorker(board, id, &effort.Pace{Poll: board.over.Load}).work)
			}
		}
		b = board.report(b, c.Progress)
	}
	board.over.Store(true)
	others.Wait()
	return board.report(b, c.Progress)
}
