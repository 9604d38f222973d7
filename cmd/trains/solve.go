package main

import (
	"context"
	"flag"
	"fmt"
	"slices"
	"time"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

var solveCommand = command{
	name: "solve", operands: "[FILE...]",
	summary: "find a schedule with the least delay, and prove it least",
	about: `Prints the network with a delay for each line, under a comment that gives the
result. Ctrl-C or the time limit prints the best schedule so far. Where there is
no schedule at all, it names a few lines that have none.

Exits 0 with a schedule, 1 if there is none, or none within --max-delay, and 3 if
that is undecided.`,
	examples: `trains solve network.txt
trains solve network.txt --json --time 5m
trains solve network.txt -o schedule.csv
trains solve network.txt --max-delay 2
trains solve network.txt --method formula
trains solve network.txt --distance 0.5 --step 1/4`,
	printsNetwork: true, setup: setupSolve,
}

func setupSolve(flags *flag.FlagSet) action {
	reader, printer, goal := readerFlags(flags), printerFlags(flags), goalFlags(flags)
	reader.takesNothing = true
	asJSON := flags.Bool("json", false, "print one JSON object instead of the network")
	limit := timeFlag(flags, 30)
	method := choiceFlag(flags, "method",
		"use `METHOD`: best searches for the least delay (default); formula is a closed form", "best", "formula")
	return func(operands []string) (answer, error) {
		if *asJSON && (isSet(flags, "format") || printer.format() == showFormat) {
			return answer{}, usagef("--json prints the result in place of the network, and so takes no other format")
		}
		in, err := reader.read(operands)
		if err != nil {
			return answer{}, err
		}
		if err := printer.prepare(in); err != nil {
			return answer{}, err
		}
		opts, find := goal.options(in), search
		opts.TimeLimit, printer.step = *limit, opts.Step
		if *method == "formula" {
			find = useFormula
		}
		checked, note, err := solve(in.Network, opts, find)
		comments := slices.Concat([]string{checked.Summary(false)}, checked.Blame(), []string{stepRow(opts), note})
		switch {
		case err != nil:
			return answer{}, err
		case *asJSON:
			return say(exitCode(checked), string(checked.JSON())+"\n"), nil
		case !checked.HasSchedule():
			return remark(exitCode(checked), comments...), nil
		}
		return printer.print(&network.Document{Network: in.Network, Delays: checked.Delays}, comments...), nil
	}
}

// A method finds a result. The note adds to the result's summary, and may be empty.
type method func(context.Context, *network.Network, solver.Options) (_ solver.Result, note string, _ error)

// solve finds a result, and has sim check it.
func solve(net *network.Network, opts solver.Options, find method) (_ report.Report, note string, _ error) {
	referee, err := sim.New(net, nil)
	if err != nil {
		return report.Report{}, "", err
	}
	if !net.HasRadius() {
		go referee.Safe() // finds its crossings while the solver finds its own
	}
	result, note, err := find(interruptible(), net, opts)
	if err != nil {
		return report.Report{}, "", err
	}
	status := startProgress("checking the schedule", 0)
	defer status.end()
	checked, err := report.Verify(referee, net, result)
	return checked, note, err
}

func search(ctx context.Context, net *network.Network, opts solver.Options) (_ solver.Result, note string, _ error) {
	status := startProgress("looking for a first schedule", opts.TimeLimit)
	defer status.end()
	opts.Progress = showBounds(status, opts.Minimize)
	start := time.Now()
	result, err := solver.Solve(ctx, net, opts)
	switch {
	case result.Status == solver.Optimal:
	case result.Status == solver.Infeasible && len(result.Culprits) > 0:
		note = `"trains explain" prints those lines.`
	case result.Status == solver.Infeasible:
		note = fmt.Sprintf("Every safe schedule has a delay above %v.", opts.MaxDelay)
	case ctx.Err() != nil:
		note = "The search was interrupted."
	case opts.TimeLimit > 0 && time.Since(start) >= opts.TimeLimit:
		note = "The search ran out of time; --time gives it longer."
	default:
		note = "More time would not help (" + result.Method + ")."
	}
	return result, note, err
}

// showBounds draws the two bounds on the scale of the first schedule.
func showBounds(status *progress, objective solver.Objective) func(solver.Result) {
	full, least := 0.0, "least "+string(objective)
	return func(r solver.Result) {
		lower := report.Number(r.LowerBound)
		if r.Delays == nil {
			status.set(least + " >= " + lower + ", no schedule yet")
			return
		}
		upper := report.Report{Result: r}.Value()
		full = max(full, upper.Float64())
		bar := gapBar(r.LowerBound.Float64(), upper.Float64(), full)
		status.set(bar + "  " + lower + " <= " + least + " <= " + report.Number(upper))
	}
}

func useFormula(_ context.Context, net *network.Network, opts solver.Options) (_ solver.Result, note string, _ error) {
	form, err := solver.Formula(net)
	if err != nil {
		return solver.Result{}, "", fmt.Errorf("%w\nwithout --method formula, solve takes any network", err)
	}
	if opts.Step.Sign() > 0 || opts.Minimize == solver.MinimizeFinish {
		return solver.Result{}, "", usagef("a closed form takes neither --step nor --minimize finish")
	}
	if opts.MaxDelay != nil && form.Delay.Cmp(*opts.MaxDelay) > 0 {
		note = fmt.Sprintf("The closed form needs delay %v; --method best may find less.", form.Delay)
		return solver.Result{Status: solver.Unknown, Method: form.Name}, note, nil
	}
	note = fmt.Sprintf("Closed form: %s, which never needs more than %v for this kind of network.",
		form.Name, form.Bound)
	return report.FromFormula(form), note, nil
}

func exitCode(r report.Report) int {
	switch r.Status {
	case solver.Infeasible:
		return exitNo
	case solver.Unknown:
		return exitUndecided
	}
	return exitYes
}

// verify has sim check a result that has no simulation at hand.
func verify(net *network.Network, result solver.Result) (report.Report, error) {
	referee, err := sim.New(net, nil)
	if err != nil {
		return report.Report{}, err
	}
	return report.Verify(referee, net, result)
}
