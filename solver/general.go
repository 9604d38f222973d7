package solver

import (
	"context"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/general"
)

// linesForClosedFormStart keeps Formula, which cannot be cancelled, brief.
const linesForClosedFormStart = 2000

// solveGeneral is Solve for any network, at a cost that does not depend on
// lengths or denominators. It uses one core.
func solveGeneral(ctx context.Context, net *network.Network, opts Options) (Result, error) {
	limited := withBudget(ctx, opts.TimeLimit)
	var starts [][]network.Number
	if len(opts.Start) > 0 {
		starts = append(starts, opts.Start)
	}
	if net.Len() <= linesForClosedFormStart {
		if form, err := Formula(net); err == nil {
			starts = append(starts, form.Delays)
		}
	}
	search := general.Begin(net, starts, opts.MaxDelay, &effort.Pace{Poll: afterGrace(ctx)})
	if search == nil {
		return Result{Status: Unknown}, nil
	}
	progress := func(b general.Bounds) {
		if opts.Progress != nil {
			opts.Progress(generalResult(b, opts.MaxDelay))
		}
	}
	progress(search.Bounds)
	if pace := (&effort.Pace{Poll: func() bool { return limited.Err() != nil }}); !pace.Check() {
		search.Close(pace, progress)
	}
	return generalResult(search.Bounds, opts.MaxDelay), nil
}

func generalResult(b general.Bounds, maxDelay *network.Number) Result {
	r := Result{Status: Feasible, LowerBound: b.Lower, Method: "search", Approximate: b.Approximate}
	if b.Irrational {
		r.Method = "search; only irrational delays could do better"
	}
	switch {
	case b.OverCeiling:
		r.Status = Infeasible
		return r
	case maxDelay != nil && b.Upper.Cmp(*maxDelay) > 0:
		r.Status = Unknown
		return r
	case b.Closed:
		r.Status = Optimal
	}
	r.Delay, r.Delays = b.Upper, append([]network.Number{}, b.Delays...)
	return r
}
