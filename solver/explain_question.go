package solver

import (
	"context"
	"time"

	"example.com/latticetrains/network"
)

// budgetContext ends at a deadline without the help of a timer. Its Err always
// asks its parent, which is where a single-threaded caller gets its turn.
type budgetContext struct {
	context.Context
	deadline time.Time
}

// withBudget ends ctx after limit, unless that is zero.
func withBudget(ctx context.Context, limit time.Duration) context.Context {
	if limit == 0 {
		return ctx
	}
	return budgetContext{ctx, time.Now().Add(limit)}
}

func (c budgetContext) Err() error {
	if err := c.Context.Err(); err != nil {
		return err
	}
	if time.Now().After(c.deadline) {
		return context.DeadlineExceeded
	}
	return nil
}

// haltingContext ends when either its own cancellation or the caller's does.
type haltingContext struct {
	context.Context
	caller context.Context
}

func (c haltingContext) Err() error {
	if err := c.caller.Err(); err != nil {
		return err
	}
	return c.Context.Err()
}

// solveUntil is Solve, stopped at the first result that is enough.
func solveUntil(ctx context.Context, net *network.Network, opts Options, enough func(Result) bool) (Result, error) {
	halting, halt := context.WithCancel(ctx)
	defer halt()
	opts.Progress = func(r Result) {
		if enough(r) {
			halt()
		}
	}
	return Solve(haltingContext{halting, ctx}, net, opts)
}

// scheduleWithin stops at the first schedule whose delay is at most limit.
func scheduleWithin(ctx context.Context, net *network.Network, limit network.Number, opts Options) (Result, error) {
	opts.MaxDelay = &limit
	return solveUntil(ctx, net, opts, func(r Result) bool { return r.Status == Feasible || r.Status == Optimal })
}
