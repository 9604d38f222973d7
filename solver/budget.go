package solver

import (
	"context"
	"time"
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
