package main

import (
	"flag"
	"fmt"
	"io"
	"text/tabwriter"

	"example.com/latticetrains/internal/bounds"
)

var tableCommand = command{
	name:    "table",
	summary: "recompute the table of bounds on the worst-case delay",
	about: `Prints bounds on the largest least delay among regular networks of each dimension,
train length and choice of signs. Each lower bound is proved afresh, by solving a
network that is built into the program; each upper bound comes from a closed form.
"tight" says that these two meet.

"rules" is a second lower bound, from refuting rules, with no network in hand, and
"closed" says that it meets the upper bound. It is not proved afresh: the last column
has the command whose formula a SAT solver refutes.

Ctrl-C prints the rows so far and exits 3.`,
	examples: `trains table
trains table -o bounds.txt`,
	setup: func(*flag.FlagSet) action { return table },
}

func table([]string) (answer, error) {
	ctx := interruptible()
	status := startProgress("proving the lower bounds", 0)
	defer status.end()
	rows, err := bounds.Table(ctx)
	code := exitYes
	if err != nil && ctx.Err() != nil {
		code, err = exitUndecided, nil
	}
	return answer{code: code, write: func(w io.Writer) error { return writeTable(w, rows, code == exitYes) }}, err
}

func writeTable(w io.Writer, rows []bounds.Row, complete bool) error {
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, "dim\tlength\tsigns\tlower\tupper\ttight\tlines\tformula\tsource\trules\tclosed\tby")
	for _, r := range rows {
		fmt.Fprintf(out, "%d\t%d\t%s\t%v\t%v\t%s\t%d\t%s\t%s\t", r.Dim, r.Length, either(r.Positive, "+", "+/-"),
			r.Lower, r.Upper, either(r.Tight(), "yes", "no"), r.Lines, r.Formula, either(r.Paper, "paper", "here"))
		bound, reason := r.RuleBound()
		fmt.Fprintf(out, "%d\t%s\t%s\n", bound, either(r.Closed(), "yes", "no"), reason)
	}
	if !complete {
		fmt.Fprintln(out, "Interrupted before the other rows were proved.")
	}
	return out.Flush()
}

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
