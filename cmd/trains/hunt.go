package main

import (
	"flag"
	"fmt"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

var huntCommand = command{
	name:    "hunt",
	summary: "search for a network that needs a large delay",
	about: `Searches the regular networks of one dimension and train length for one with a large
proved least delay, shrinks it, and prints it with a schedule. Ctrl-C or the time
limit prints the best find so far.

Exits 0 with a network, and 3 if it was stopped before it had one.`,
	examples: `trains hunt --dim 2 --length 2 --time 10s
trains hunt --dim 3 --length 1 --positive --seed 7 -o hard.txt`,
	printsNetwork: true, setup: setupHunt,
}

func setupHunt(flags *flag.FlagSet) action {
	dim := wholeFlag(flags, "dim", 2, "search networks of `N` dimensions")
	length := wholeFlag(flags, "length", 2, "give every train the length `L`")
	seed := wholeFlag(flags, "seed", uint64(1), "start the random search from `N`")
	onlyPositive := flags.Bool("positive", false, "let tracks run only in the positive direction of their axes")
	limit, printer := timeFlag(flags, 60), printerFlags(flags)
	return func([]string) (answer, error) {
		opts := solver.HuntOptions{Dim: *dim, Length: *length, Positive: *onlyPositive, Seed: *seed, TimeLimit: *limit}
		if printer.needsPoints() {
			return answer{}, usagef("hunt finds trains with a length, which a show or a waypoint table cannot hold")
		}
		find, err := hunt(opts)
		if err != nil {
			return answer{}, err
		}
		if find.Network == nil {
			return remark(exitUndecided, "No network was found in the time given"), nil
		}
		result := solver.Result{Status: solver.Optimal, Delay: find.Delay, LowerBound: find.Delay, Delays: find.Delays}
		checked, err := verify(find.Network, result)
		doc := &network.Document{Network: find.Network, Delays: checked.Delays}
		return printer.print(doc, checked.Summary(false), describeFind(find), describeHunt(opts, find)), err
	}
}

func hunt(opts solver.HuntOptions) (solver.Find, error) {
	ctx := interruptible()
	status := startProgress("hunting", opts.TimeLimit)
	defer status.end()
	opts.Progress = func(f solver.Find) {
		if f.Network != nil {
			status.set(fmt.Sprintf("best so far: delay %v with %s", f.Delay, report.Count(f.Network.Len(), "line")))
		}
	}
	return solver.Hunt(ctx, opts)
}

func describeFind(f solver.Find) string {
	if f.Minimal {
		return report.Count(f.Network.Len(), "line") + "; without any one of them, the rest need less."
	}
	return report.Count(f.Network.Len(), "line") + `, which may not be minimal; "trains explain" shrinks them.`
}

func describeHunt(opts solver.HuntOptions, f solver.Find) string {
	signs := ""
	if opts.Positive {
		signs = " --positive"
	}
	return fmt.Sprintf("The best of %s tried by: trains hunt --dim %d --length %d%s --seed %d",
		report.Count(f.Tried, "network"), opts.Dim, opts.Length, signs, opts.Seed)
}
