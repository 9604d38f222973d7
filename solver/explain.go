package solver

import (
	"context"
	"slices"

	"example.com/latticetrains/network"
)

// Explanation is a part of a network that forces its delay.
type Explanation struct {
	// Lines are indices into the network, in ascending order. There are none
	// when Delay is 0.
	Lines []int
	// Delay is proved: these lines alone have no schedule with a smaller one, or
	// with a smaller finish if that is the objective.
	// Where a distance is irrational, that holds to within 1e-9, and with a radius to within 1e-6.
	Delay network.Number
	// Minimal is set when Delay is the least delay of the whole network, and
	// dropping any one of Lines allows a smaller one.
	Minimal bool
	// Infeasible is set when Lines have no schedule at all, and Reason then says
	// why. Minimal then means that dropping any one of them allows a schedule.
	Infeasible bool
	Reason     string
}

// Explain finds a sub-network that needs the same delay as net, and from which
// no line can be dropped; or, if net has no schedule, one that has none. Another such sub-network may have fewer lines.
//
// When the time limit passes or ctx ends, it returns the lines that are left,
// with Minimal unset. If the least delay is not proved by then, Delay is the
// lower bound. Start and Progress apply to that first proof, and MaxDelay is
// ignored. An error means that an option is out of range.
func Explain(ctx context.Context, net *network.Network, opts Options) (Explanation, error) {
	ctx, opts.MaxDelay = withBudget(ctx, opts.TimeLimit), nil
	if err := opts.check(net); err != nil {
		return Explanation{}, err
	}
	q := question{Options: opts, net: net, limited: ctx}
	whole, err := q.answer(ctx)
	if err != nil {
		return Explanation{}, err
	}
	if whole.impossible {
		lines, minimal := culprits(ctx, net, opts, whole.suspects)
		return Explanation{Lines: lines, Minimal: minimal, Infeasible: true, Reason: reason(net, lines, opts.Step)}, nil
	}
	e := Explanation{Delay: whole.LowerBound, Minimal: whole.Status == Optimal}
	if e.Minimal {
		e.Delay = whole.cost()
	}
	if e.Delay.Sign() == 0 {
		return e, nil
	}
	lines, minimal := shrink(ctx, net, everyLine(net), func(part *network.Network, indices []int) (bool, bool) {
		opts.Start = nil
		for k := 0; whole.Delays != nil && k < len(indices); k++ {
			opts.Start = append(opts.Start, whole.Delays[indices[k]])
		}
		return needs(ctx, part, opts, whole.Result, e.Delay)
	})
	e.Lines, e.Minimal = lines, e.Minimal && minimal
	return e, nil
}

// cost is the objective of a result that has a schedule.
func (r *Result) cost() network.Number {
	if r.Objective == MinimizeFinish {
		return *r.Finish
	}
	return r.Delay
}

// needs reports whether a part of a network needs the cost that the whole does.
func needs(ctx context.Context, part *network.Network, opts Options, whole Result,
	cost network.Number) (needed, known bool) {
	var below network.Number
	switch {
	case whole.Approximate:
		below = slices.MaxFunc([]network.Number{{}, whole.LowerBound.Sub(network.Frac(5, 1e10))}, network.Number.Cmp)
	case whole.Objective == MinimizeDelay && opts.Step.Sign() == 0 && checkWholeTimes(part) == nil:
		below = cost.Neg().Floor().Neg().Sub(network.Int(1))
	default:
		// No ceiling says "less than", so solve until the cost is known to be less, or not.
		halting, halt := context.WithCancel(ctx)
		defer halt()
		cheaper := func(r Result) bool { return r.Delays != nil && r.cost().Cmp(cost) < 0 }
		opts.Progress = func(r Result) {
			if cheaper(r) || r.LowerBound.Cmp(cost) >= 0 {
				halt()
			}
		}
		q := question{Options: opts, net: part, limited: haltingContext{halting, ctx}}
		a, _ := q.answer(ctx)
		needed = a.LowerBound.Cmp(cost) >= 0
		return needed, needed || cheaper(a.Result)
	}
	a := anySchedule(ctx, part, opts, &below)
	return a.Status == Infeasible, a.Status != Unknown
}

// culprits returns some lines of a network with no schedule that have none
// either, and whether each is needed for that. It tries the suspects first.
func culprits(ctx context.Context, net *network.Network, opts Options, suspects []int) (lines []int, minimal bool) {
	opts.Start, opts.Minimize = nil, MinimizeDelay
	impossible := func(part *network.Network, _ []int) (bool, bool) {
		a := anySchedule(ctx, part, opts, nil)
		return a.impossible, a.Status != Unknown
	}
	if enough, _ := impossible(partOf(net, suspects), nil); !enough {
		suspects = everyLine(net)
	}
	return shrink(ctx, net, suspects, impossible)
}
