package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
)

const (
	// firstScheduleGrace is how long a cancelled search goes on if it has no schedule yet.
	firstScheduleGrace = 30 * time.Millisecond
	// firstScheduleWork is about a second of search for a first schedule, which
	// the time limit does not cut short.
	firstScheduleWork = 200_000_000
)

var errNoNetwork = errors.New("there is no network")

// Solve finds a safe schedule with the least objective, and proves that no
// smaller one is possible. In the schedule, no train could leave earlier with the
// others unchanged. If limits or parking allow no schedule, it proves that, and
// names the culprits.
//
// When the time limit passes or ctx ends, Solve returns the best schedule and
// lower bound so far, and no error. The time limit never cuts short the first
// safe schedule, unless limits or parking make that take a long search. The end
// of ctx can, on a very large network, and the status is then Unknown. An error
// means that an option is out of range, or does not suit the network.
//
// Solve calls ctx.Err every few milliseconds, on the caller's goroutine.
func Solve(ctx context.Context, net *network.Network, opts Options) (Result, error) {
	if err := opts.check(net); err != nil {
		return Result{}, err
	}
	limited := withBudget(ctx, opts.TimeLimit)
	q := question{Options: opts, net: net, limited: limited}
	if opts.Minimize == MinimizeFinish {
		q.latest = opts.MaxDelay
	} else {
		q.ceiling = opts.MaxDelay
	}
	a, err := q.answer(ctx)
	if err != nil || a.Status != Infeasible || a.scheduled {
		return a.Result, err
	}
	if !a.impossible || q.latest != nil {
		// MaxDelay may not be to blame.
		unlimited := anySchedule(limited, net, opts, nil)
		if !unlimited.impossible {
			return a.Result, nil
		}
		a = unlimited
	}
	a.Culprits, _ = culprits(limited, net, opts, a.suspects)
	a.Reason = reason(net, a.Culprits, opts.Step)
	return a.Result, nil
}

// anySchedule stops at the first schedule whose objective is within the ceiling, which may be nil.
func anySchedule(ctx context.Context, net *network.Network, opts Options, ceiling *network.Number) answer {
	opts.Progress = nil
	q := question{Options: opts, net: net, limited: ctx, ceiling: ceiling, anyWillDo: true}
	a, err := q.answer(ctx)
	if err != nil {
		return q.unknown()
	}
	return a
}

// A question is one run of the search.
type question struct {
	Options
	net *network.Network
	// limited is the context with the time limit.
	limited context.Context
	// Schedules count only if their objective is at most ceiling, and their delays
	// at most latest. These stand for MaxDelay, and may be nil.
	ceiling, latest *network.Number
	// anyWillDo ends the search at the first schedule that counts.
	anyWillDo bool

	problem  *conflict.Problem
	arrivals *conflict.Arrivals
	setUp    *effort.Pace // which the time limit does not stop
}

// An answer is a result, and what else the search has seen.
type answer struct {
	Result
	scheduled  bool  // there is a schedule, if perhaps above the ceiling
	impossible bool  // there is none, whatever the ceiling
	suspects   []int // some lines that may be enough for that
}

func (q *question) answer(ctx context.Context) (answer, error) {
	q.Workers = cmp.Or(q.Workers, runtime.GOMAXPROCS(0))
	q.Minimize = cmp.Or(q.Minimize, MinimizeDelay)
	q.setUp = &effort.Pace{Poll: afterGrace(ctx)}
	if q.Workers > 1 && !awaitCrossings(q.net, q.setUp) {
		return q.unknown(), nil
	}
	opts := conflict.Options{Step: q.Step, Latest: q.latest, Finish: q.Minimize == MinimizeFinish}
	q.problem = conflict.New(q.net, opts, q.setUp)
	if q.problem == nil {
		return q.unknown(), nil
	}
	q.arrivals = q.problem.Arrivals(q.setUp)
	if q.problem.Whole {
		if a, fits := q.answerInTicks(); fits {
			return a, nil
		}
	}
	if q.Step.Sign() != 0 {
		return answer{}, fmt.Errorf("the step %s is too fine: the times here would be too many steps to count", q.Step)
	}
	return q.answerInGeneral(), nil
}

// searchPace stops at the time limit, which a brief search for a first schedule may outlast.
func (q *question) searchPace(scheduled func() bool) *effort.Pace {
	pace := &effort.Pace{}
	pace.Poll = func() bool {
		if !scheduled() && pace.Spent() < firstScheduleWork {
			return q.setUp.Check()
		}
		return q.limited.Err() != nil
	}
	pace.Check()
	return pace
}

func (q *question) unknown() answer { return answer{Result: q.blank(Unknown)} }

func (q *question) blank(status Status) Result {
	return Result{Status: status, Objective: q.Minimize}
}

// withSchedule completes a result.
func (q *question) withSchedule(r Result, delays []network.Number) Result {
	r.Delays = delays
	for _, delay := range delays {
		if delay.Cmp(r.Delay) > 0 {
			r.Delay = delay
		}
	}
	if q.arrivals != nil {
		finish, exact := q.arrivals.Last(delays)
		r.Finish = &finish
		r.Approximate = r.Approximate || !exact && q.Minimize == MinimizeFinish
	}
	return r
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

// awaitCrossings lets a large network sort its tracks on another goroutine, as
// it does once before its first crossing and cannot be stopped in. It reports
// false if pace stops the wait.
func awaitCrossings(net *network.Network, pace *effort.Pace) bool {
	const sortedInAMoment = 20_000 // lines
	if net.Len() <= sortedInAMoment {
		return true
	}
	sorted := make(chan struct{})
	go func() {
		defer close(sorted)
		for range net.Crossings() {
			break
		}
	}()
	for !pace.Check() {
		select {
		case <-sorted:
			return true
		case <-time.After(2 * time.Millisecond):
		}
	}
	return false
}
