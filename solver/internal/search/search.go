// Package search finds the least delay of a lattice problem.
package search

import (
	"slices"

	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/refute"
)

// Bounds is what a search knows.
type Bounds struct {
	Lower, Upper int32
	Delays       []int32 // safe, settled, and with Upper as their largest; never changed
}

// Config steers a search.
type Config struct {
	Start    []int32 // a previous schedule, or nil
	Ceiling  int32   // no schedule with a larger delay is of use
	Workers  int
	Progress func(Bounds)
}

// First returns a safe, settled schedule without search. Its Delays are nil if pace stops it.
func First(p *lattice.Problem, start []int32, pace *lattice.Pace) Bounds {
	var best Bounds
	for _, delays := range [][]int32{slices.Clone(start), slices.Repeat([]int32{lattice.Unplaced}, p.Lines)} {
		if delays == nil || !p.Complete(delays, pace) || !p.Settle(delays, pace) {
			continue
		}
		upper := int32(0)
		for _, t := range delays {
			upper = max(upper, t)
		}
		if best.Delays == nil || upper < best.Upper {
			best = Bounds{Lower: min(upper, 1), Upper: upper, Delays: delays}
		}
	}
	return best
}

// Close narrows the bounds until they meet, the lower one passes the ceiling, or pace stops it.
func Close(p *lattice.Problem, b Bounds, c Config, pace *lattice.Pace) Bounds {
	for b.Lower < b.Upper && b.Lower <= min(c.Ceiling, 63) {
		delays := refute.Decide(p, b.Lower, pace)
		if pace.Stopped() {
			break
		}
		if delays == nil {
			b.Lower++
		} else {
			p.Settle(delays, pace)
			b.Delays, b.Upper = delays, b.Lower
		}
		c.Progress(b)
	}
	return b
}
