package main

import (
	"flag"
	"fmt"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

// A goal is what the flags say about the schedule to look for.
type goal struct {
	step     *network.Number // nil unless --step is given
	maxDelay *network.Number
	minimize *string
}

func stepFlag(flags *flag.FlagSet) *goal {
	g := &goal{minimize: new(string(solver.MinimizeDelay))}
	const usage = "let delays be multiples of `S`, such as 1/24; 0 for no step (default: a show's sample interval)"
	numberFlag(flags, "step", usage, notNegative, func(n network.Number) { g.step = &n })
	return g
}

// goalFlags declares --step, --max-delay and --minimize.
func goalFlags(flags *flag.FlagSet) *goal {
	g := stepFlag(flags)
	numberFlag(flags, "max-delay", "accept only schedules whose delay is at most `D`",
		notNegative, func(n network.Number) { g.maxDelay = &n })
	g.minimize = choiceFlag(flags, "minimize",
		"make least the `delay|finish`: the largest delay (default), or when the last tail arrives",
		string(solver.MinimizeDelay), string(solver.MinimizeFinish))
	return g
}

// options notes the step if that comes from the input.
func (g *goal) options(in input) solver.Options {
	opts := solver.Options{MaxDelay: g.maxDelay, Minimize: solver.Objective(*g.minimize), Start: in.Delays}
	switch {
	case g.step != nil:
		opts.Step = *g.step
	case in.show.Interval.Sign() > 0:
		opts.Step = in.show.Interval
		const why = "which keeps the show's samples on their grid; --step 0 lifts it"
		note(fmt.Sprintf("by default: step %v, %s", opts.Step, why))
	}
	return opts
}

// stepRow says under which step a result holds. It is empty without one.
func stepRow(opts solver.Options) string {
	if opts.Step.Sign() == 0 {
		return ""
	}
	return fmt.Sprintf("Only delays that are multiples of %v were considered.", opts.Step)
}
