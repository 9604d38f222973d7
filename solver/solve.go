package solver

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/search"
)

// firstScheduleGrace is how long a cancelled search goes on if it has no schedule yet.
const firstScheduleGrace = 30 * time.Millisecond

// Solve finds a safe schedule with the least delay, and proves that no smaller
// delay is possible. In the schedule, no train could leave earlier with the
// others unchanged.
//
// When the time limit passes or ctx ends, Solve returns the best schedule and
// lower bound so far, and no error. The time limit never cuts short the first
// safe schedule. The end of ctx can, on a very large network, and the status is
// then Unknown. An error means that an option is out of range.
//
// Solve calls ctx.Err every few milliseconds, on the caller's goroutine.
func Solve(ctx context.Context, net *network.Network, opts Options) (Result, error) {
	if err := opts.checkRanges(); err != nil {
		return Result{}, err
	}
	lengths, whole := latticeLengths(net)
	if !whole {
		return solveGeneral(ctx, net, opts)
	}
	began := time.Now()
	setUp := &lattice.Pace{Poll: afterGrace(ctx)}
	problem := latticeProblem(net, lengths, setUp)
	if problem == nil {
		return Result{Status: Unknown}, nil
	}
	config := search.Config{
		Ceiling:  latticeCeiling(opts.MaxDelay),
		Workers:  opts.Workers,
		Progress: func(search.Bounds) {},
	}
	if config.Workers == 0 {
		config.Workers = runtime.GOMAXPROCS(0)
	}
	bounds := search.First(problem, latticeStart(opts.Start, net.Len()), setUp)
	if bounds.Delays == nil {
		return Result{Status: Unknown}, nil
	}
	if opts.Progress != nil {
		config.Progress = func(b search.Bounds) { opts.Progress(latticeResult(b, config.Ceiling)) }
	}
	config.Progress(bounds)
	pace := &lattice.Pace{Poll: func() bool {
		return ctx.Err() != nil || opts.TimeLimit > 0 && time.Since(began) >= opts.TimeLimit
	}}
	if !pace.Check() {
		bounds = search.Close(problem, bounds, config, pace)
	}
	if pace.Stopped() || bounds.Lower >= bounds.Upper || bounds.Lower > config.Ceiling {
		return latticeResult(bounds, config.Ceiling), nil
	}
	if opts.TimeLimit > 0 {
		opts.TimeLimit = max(opts.TimeLimit-time.Since(began), 1)
	}
	return finishInGeneral(ctx, net, opts, bounds)
}

// finishInGeneral goes on from bounds that have outgrown the lattice search.
func finishInGeneral(ctx context.Context, net *network.Network, opts Options, bounds search.Bounds) (Result, error) {
	best, progress := latticeResult(bounds, latticeCeiling(opts.MaxDelay)), opts.Progress
	merge := func(r Result) {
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
	opts.Start, opts.Progress = latticeResult(bounds, latticeHorizon).Delays, merge
	last, err := solveGeneral(ctx, net, opts)
	merge(last)
	return best, err
}

func (o Options) checkRanges() error {
	switch {
	case o.TimeLimit < 0:
		return fmt.Errorf("the time limit must not be negative, but is %s", o.TimeLimit)
	case o.MaxDelay != nil && o.MaxDelay.Sign() < 0:
		return fmt.Errorf("the largest delay allowed must not be negative, but is %s", o.MaxDelay)
	case o.Workers < 0:
		return errors.New("the number of workers must not be negative")
	}
	return nil
}

// afterGrace returns a poll that says to stop once ctx has been over for a while.
func afterGrace(ctx context.Context) func() bool {
	var ended time.Time
	return func() bool {
		if ended.IsZero() && ctx.Err() != nil {
			ended = time.Now()
		}
		return !ended.IsZero() && time.Since(ended) > firstScheduleGrace
	}
}
