package main

import (
	"flag"
	"fmt"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

var explainCommand = command{
	name: "explain", operands: "[FILE...]",
	summary: "print a few of the lines that force the least delay, or allow no schedule",
	about: `Prints a sub-network that needs the same delay as the whole, and from which no line
can be dropped. If the whole has no schedule, neither has the sub-network. On Ctrl-C or
at the time limit it prints what it has, and says that this may not be minimal.

Exits 0 with a sub-network, and 3 if no delay was proved necessary in the time given.`,
	examples: `trains explain network.txt
trains explain network.txt --time 5m | trains figure -o why.svg`,
	printsNetwork: true, setup: setupExplain,
}

func setupExplain(flags *flag.FlagSet) action {
	reader, printer, goal, limit := readerFlags(flags), printerFlags(flags), stepFlag(flags), timeFlag(flags, 30)
	return func(operands []string) (answer, error) {
		in, err := reader.read(operands)
		if err != nil {
			return answer{}, err
		}
		if err := printer.prepare(in); err != nil {
			return answer{}, err
		}
		opts := goal.options(in)
		opts.TimeLimit = *limit
		found, approximate, err := explain(in.Network, opts)
		forcesNothing := found.Delay.Sign() == 0 && !found.Infeasible
		switch {
		case err != nil:
			return answer{}, err
		case forcesNothing && !found.Minimal:
			return remark(exitUndecided, "No delay was proved necessary in the time given, undecided"), nil
		case forcesNothing && printer.needsPoints():
			return remark(exitYes, nothingForced), nil
		case forcesNothing:
			return printer.print(&network.Document{Network: &network.Network{}}, nothingForced), nil
		}
		lines := make([]network.Line, len(found.Lines))
		for k, i := range found.Lines {
			lines[k] = in.Network.Line(i)
		}
		part, err := network.New(lines)
		rows := explanationRows(found, in.Network.Len())
		if approximate && !found.Infeasible {
			rows[0] += ", to within " + report.Tolerance(in.Network.HasRadius())
		}
		return printer.print(&network.Document{Network: part}, append(rows, stepRow(opts))...), err
	}
}

const nothingForced = "No train has to wait, so no line forces a delay"

func explain(net *network.Network, opts solver.Options) (found solver.Explanation, approximate bool, err error) {
	ctx := interruptible()
	status := startProgress("looking for the least delay", opts.TimeLimit)
	defer status.end()
	bounds := showBounds(status, solver.MinimizeDelay)
	approximate = net.HasRadius()
	opts.Progress = func(r solver.Result) {
		approximate = approximate || r.Approximate
		bounds(r)
		if r.Status == solver.Optimal {
			status.set("least delay " + report.Number(r.Delay) + "; dropping the lines that it does not need")
		}
	}
	found, err = solver.Explain(ctx, net, opts)
	return found, approximate, err
}

func explanationRows(e solver.Explanation, whole int) []string {
	lines := fmt.Sprintf("%d of the %s", len(e.Lines), report.Count(whole, "line"))
	const unproved = "The search ended without a full proof, so this may not be minimal."
	delay, reason := report.Number(e.Delay), report.Sentence(e.Reason)
	const minimal = "Minimal: without any one of them, the rest "
	switch {
	case e.Infeasible && e.Minimal:
		return []string{"There is no schedule for " + lines, reason, minimal + "have one."}
	case e.Infeasible:
		return []string{"There is no schedule for " + lines, reason, unproved}
	case e.Minimal:
		return []string{"Delay " + delay + " is forced by " + lines, minimal + "need less."}
	}
	return []string{"A delay of at least " + delay + " is forced by " + lines, unproved}
}
