package main

import (
	"flag"
	"fmt"
	"time"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

var explainCommand = command{
	name: "explain", operands: "[FILE]",
	summary: "print a few of the lines that force the least delay",
	about: `Prints a sub-network that needs the same delay as the whole, and from which no line
can be dropped. On Ctrl-C or at the time limit it prints what it has, and says that
this may not be minimal.

Exits 0 with a sub-network, and 3 if no delay was proved necessary in the time given.`,
	examples: `trains explain network.txt
trains explain network.txt --time 5m | trains figure -o why.svg`,
	setup: setupExplain,
}

func setupExplain(flags *flag.FlagSet) action {
	limit := timeFlag(flags, 30)
	return func(operands []string) (answer, error) {
		doc, err := readDocument(operands)
		if err != nil {
			return answer{}, err
		}
		found, approximate, err := explain(doc, *limit)
		switch {
		case err != nil:
			return answer{}, err
		case found.Delay.Sign() == 0 && found.Minimal:
			return annotated(&network.Network{}, nil, "No train has to wait, so no line forces a delay"), nil
		case found.Delay.Sign() == 0:
			return remark(exitUndecided, "No delay was proved necessary in the time given, undecided"), nil
		}
		lines := make([]network.Line, len(found.Lines))
		for k, i := range found.Lines {
			lines[k] = doc.Network.Line(i)
		}
		part, err := network.New(lines)
		rows := explanationRows(found, doc.Network.Len())
		if approximate {
			rows[0] += ", to within 1e-9"
		}
		return annotated(part, nil, rows...), err
	}
}

func explain(doc *network.Document, limit time.Duration) (found solver.Explanation, approximate bool, err error) {
	ctx, release := interruptible()
	defer release()
	status := startProgress("looking for the least delay", limit)
	defer status.end()
	bounds := showBounds(status)
	found, err = solver.Explain(ctx, doc.Network, solver.Options{TimeLimit: limit, Start: doc.Delays, Progress: func(r solver.Result) {
		approximate = approximate || r.Approximate
		if bounds(r); r.Status == solver.Optimal {
			status.set("least delay " + report.Number(r.Delay) + "; dropping the lines that it does not need")
		}
	}})
	return found, approximate, err
}

func explanationRows(e solver.Explanation, whole int) []string {
	lines := fmt.Sprintf("%d of the %s", len(e.Lines), report.Count(whole, "line"))
	if e.Minimal {
		return []string{"Delay " + report.Number(e.Delay) + " is forced by " + lines, "Minimal: without any one of them, the rest need less."}
	}
	return []string{
		"A delay of at least " + report.Number(e.Delay) + " is forced by " + lines,
		"The search ended without a full proof, so this may not be minimal.",
	}
}
