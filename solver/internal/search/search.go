// Package search closes in on the least delay of a lattice problem from both
// sides. Local search (package repair) lowers the upper bound, and clause
// learning (package learn) raises the lower one. They take short turns, on one
// core or several.
package search

import (
	"slices"
	"sync"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
)

// sizeForExtraWorkers bounds memory on many cores: each worker has its own copy
// of the problem, and those beyond two must fit in this size together.
const sizeForExtraWorkers = 2_000_000

// Bounds is what a search knows.
type Bounds struct {
	Lower, Upper int32
	Delays       []int32 // safe, settled, and with Upper as their largest; never changed
}

// Config steers a search.
type Config struct {
	Ceiling  int32 // no schedule with a larger delay is of use
	Workers  int
	Progress func(Bounds) // called on the caller's goroutine; may be nil
}

// First returns a safe, settled schedule without search: the better of start,
// mended, and a greedy one. Start may be nil. Delays is nil if pace stops it.
func First(p *lattice.Problem, start []int32, pace *effort.Pace) Bounds {
	var best Bounds
	if mended := slices.Clone(start); mended != nil && p.Complete(mended, pace) && p.Settle(mended, pace) {
		best.Delays, best.Upper = mended, largest(mended)
	}
	// Each line takes its earliest delay among those before it, so none can leave earlier.
	if greedy := slices.Repeat([]int32{lattice.Unplaced}, p.Lines); p.Complete(greedy, pace) {
		upper := largest(greedy)
		if best.Delays == nil || upper < best.Upper {
			best.Delays, best.Upper = greedy, upper
		}
		best.Lower = min(upper, 1) // it delays a train only if some collide without delays
	}
	return best
}

// Adopt settles a schedule, and makes it the best one if it is safe and better.
// It returns the problem without the crossings that then cannot bind.
func (b *Bounds) Adopt(p *lattice.Problem, delays []int32, pace *effort.Pace) *lattice.Problem {
	if largest(delays) >= b.Upper {
		return p
	}
	thinned := p.Within(largest(delays), pace)
	collides := func(c lattice.Crossing) bool { return pace.Spend(1) || c.Collides(delays) }
	if thinned == nil || slices.ContainsFunc(thinned.Crossings, collides) || !thinned.Settle(delays, pace) {
		return p
	}
	b.Delays, b.Upper = delays, largest(delays)
	return thinned
}

// Close narrows the bounds until they meet, the lower one passes the ceiling,
// or pace stops it. It also gives up, once local search stalls, if the lower
// bound is beyond learn.MaxBound.
func Close(p *lattice.Problem, b Bounds, c Config, pace *effort.Pace) Bounds {
	workers := min(max(c.Workers, 1), 2+int(sizeForExtraWorkers/(1+p.Size())))
	board := &board{problem: p, bounds: b, ceiling: c.Ceiling, workers: workers, stride: 1}
	var others sync.WaitGroup
	first, began, alone := newWorker(board, 0, pace), pace.Spent(), true
	for first.takeTurn() {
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

// Within decides whether some schedule has no delay above bound, on one core.
// It returns such a schedule, or nil if there is none. It has not decided if
// pace stops it, and may not have if bound is beyond learn.MaxBound.
func Within(p *lattice.Problem, bound int32, start []int32, pace *effort.Pace) (delays []int32, decided bool) {
	b := First(p, start, pace)
	if b.Delays == nil {
		return nil, false
	}
	// Claiming the bound as the lower one leaves only this question open.
	b.Lower = max(b.Lower, bound)
	if b = Close(p, b, Config{Ceiling: bound}, pace); b.Upper <= bound {
		return b.Delays, true
	}
	return nil, b.Lower > bound
}

func largest(delays []int32) int32 {
	if len(delays) == 0 {
		return 0
	}
	return slices.Max(delays)
}
