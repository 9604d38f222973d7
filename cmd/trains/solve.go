package main

import (
	"flag"
	"fmt"
	"io"
	"strings"
	"time"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

var solveCommand = command{
	name: "solve", operands: "[FILE]",
	summary: "find a schedule with the least delay, and prove it least",
	about: `Prints the network with a delay for each line, under a comment that gives the
result. Ctrl-C or the time limit prints the best schedule so far.

Exits 0 with a schedule, 1 if none is within --max-delay, and 3 if that is undecided.`,
	examples: `trains solve network.txt
trains solve network.txt --json --time 5m
trains solve network.txt -o schedule.csv
trains solve network.txt --max-delay 2
trains solve network.txt --method formula`,
	setup: setupSolve,
}

func setupSolve(flags *flag.FlagSet) action {
	var opts solver.Options
	asJSON := flags.Bool("json", false, "print one JSON object instead of the network")
	limit := timeFlag(flags, 30)
	method := choiceFlag(flags, "method", "use `METHOD`: best searches for the least delay (default); formula is a closed form", "best", "formula")
	numberFlag(flags, &opts.MaxDelay, "max-delay", "accept only schedules whose delay is at most `D`")
	return func(operands []string) (answer, error) {
		doc, err := readEvenNothing(operands)
		if err != nil {
			return answer{}, err
		}
		referee, err := sim.New(doc.Network, nil)
		if err != nil {
			return answer{}, err
		}
		go referee.Safe() // finds its crossings while the solver finds its own

		opts.TimeLimit, opts.Start = *limit, doc.Delays
		find := search
		if *method == "formula" {
			find = useFormula
		}
		result, note, err := find(doc.Network, opts)
		if err != nil {
			return answer{}, err
		}
		checked, err := report.Verify(referee, doc.Network, result)
		switch {
		case err != nil:
			return answer{}, err
		case *asJSON:
			return say(exitCode(checked), string(checked.JSON())+"\n"), nil
		case !checked.HasSchedule():
			return remark(exitCode(checked), checked.Summary(false), note), nil
		}
		return annotated(doc.Network, checked.Delays, checked.Summary(false), note), nil
	}
}

// search runs the solver. The note adds to the result's summary, and may be empty.
func search(net *network.Network, opts solver.Options) (result solver.Result, note string, err error) {
	ctx, release := interruptible()
	defer release()
	status := startProgress("looking for a first schedule", opts.TimeLimit)
	defer status.end()
	opts.Progress = showBounds(status)
	start := time.Now()
	result, err = solver.Solve(ctx, net, opts)
	switch {
	case result.Status == solver.Optimal:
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

// showBounds draws the two bounds on the scale of the first schedule's delay.
func showBounds(status *progress) func(solver.Result) {
	full := 0.0
	return func(r solver.Result) {
		lower := report.Number(r.LowerBound)
		if r.Delays == nil {
			status.set("least delay >= " + lower + ", no schedule yet")
			return
		}
		full = max(full, r.Delay.Float64())
		bar := gapBar(r.LowerBound.Float64(), r.Delay.Float64(), full)
		status.set(bar + "  " + lower + " <= least delay <= " + report.Number(r.Delay))
	}
}

func useFormula(net *network.Network, opts solver.Options) (result solver.Result, note string, err error) {
	form, err := solver.Formula(net)
	if err != nil {
		return result, "", fmt.Errorf("%w\nwithout --method formula, solve takes any network", err)
	}
	if opts.MaxDelay != nil && form.Delay.Cmp(*opts.MaxDelay) > 0 {
		note = fmt.Sprintf("The closed form needs delay %v; --method best may find less.", form.Delay)
		return solver.Result{Status: solver.Unknown, Method: form.Name}, note, nil
	}
	note = fmt.Sprintf("Closed form: %s, which never needs more than %v for this kind of network.", form.Name, form.Bound)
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

// annotated answers with a network in the text format, under comments.
func annotated(net *network.Network, delays []network.Number, comments ...string) answer {
	doc, rows := &network.Document{Network: net, Delays: delays}, commentRows(comments)
	return answer{document: doc, comments: rows, write: func(w io.Writer) error {
		if _, err := io.WriteString(w, rows); err != nil {
			return err
		}
		return doc.Write(w, network.Text)
	}}
}

// remark answers with comments alone.
func remark(code int, comments ...string) answer {
	a := say(code, commentRows(comments))
	a.remark = true
	return a
}

func commentRows(comments []string) string {
	var b strings.Builder
	for _, comment := range comments {
		if comment != "" {
			b.WriteString("# " + comment + "\n")
		}
	}
	return b.String()
}
