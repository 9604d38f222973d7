package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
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
	began, setUp := time.Now(), &effort.Pace{Poll: afterGrace(ctx)}
	lines, onLattice := readLattice(net, setUp)
	if !onLattice && !setUp.Stopped() {
		return solveGeneral(ctx, net, opts)
	}
	workers := cmp.Or(opts.Workers, runtime.GOMAXPROCS(0))
	if !onLattice || workers > 1 && !awaitCrossings(net, setUp) {
		return Result{Status: Unknown}, nil
	}
	problem, bounds := lines.firstSchedule(net, opts.Start, setUp)
	if problem == nil {
		return Result{Status: Unknown}, nil
	}
	config := search.Config{Ceiling: lines.tick.ceiling(opts.MaxDelay), Workers: workers}
	config.Progress = func(b search.Bounds) {
		if opts.Progress != nil {
			opts.Progress(lines.tick.result(b, config.Ceiling))
		}
	}
	config.Progress(bounds)

	pace := &effort.Pace{Poll: func() bool {
		return ctx.Err() != nil || opts.TimeLimit > 0 && time.Since(began) >= opts.TimeLimit
	}}
	pace.Check()
	bounds = search.Close(problem, bounds, config, pace)
	if pace.Stopped() || bounds.Lower >= bounds.Upper || bounds.Lower > config.Ceiling {
		return lines.tick.result(bounds, config.Ceiling), nil
	}
	if opts.TimeLimit > 0 {
		opts.TimeLimit = max(opts.TimeLimit-time.Since(began), time.Nanosecond)
	}
	return finishInGeneral(ctx, net, opts, lines.tick, bounds)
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
