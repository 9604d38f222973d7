package solver

import (
	"context"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/search"
)

// finishInGeneral goes on from bounds that have outgrown the lattice search. The
// general search knows nothing of the lower bound, so its reports are merged in.
func finishInGeneral(ctx context.Context, net *network.Network, opts Options, unit tick, bounds search.Bounds) (Result, error) {
	best, progress := unit.result(bounds, unit.ceiling(opts.MaxDelay)), opts.Progress
	merge := func(r Result) {
		r.LowerBound = unit.roundUp(r.LowerBound) // the least delay is a whole number of ticks
		raised := r.LowerBound.Cmp(best.LowerBound) > 0
		lowered := r.Delays != nil && (best.Delays == nil || r.Delay.Cmp(best.Delay) < 0)
		if raised {
			best.LowerBound = r.LowerBound
		}
		if lowered {
			best.Status, best.Delay, best.Delays = Feasible, r.Delay, r.Delays
		}
		before := best.Status
		if r.Status == Infeasible {
			best.Status = Infeasible
		} else if best.Delays != nil && best.Delay.Cmp(best.LowerBound) == 0 {
			best.Status = Optimal
		}
		if progress != nil && (raised || lowered || best.Status != before) {
			progress(best)
		}
	}
	opts.Start, opts.Progress = unit.result(bounds, latticeHorizon).Delays, merge
	last, err := solveGeneral(ctx, net, opts)
	merge(last)
	return best, err
}
