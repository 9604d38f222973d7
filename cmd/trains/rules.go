package main

import (
	"flag"

	"example.com/latticetrains/internal/bounds"
)

var rulesCommand = command{
	name: "rules", operands: "D",
	summary: `write "some rule has delay at most D" as DIMACS CNF, to bound a whole class`,
	about: `A rule gives every lattice line a delay without looking at the other lines. If the
formula is unsatisfiable, no rule has delay D, and so some regular network of that
dimension and train length needs more. A satisfiable formula proves nothing, since
it covers only a window of space and time. "trains table" lists what is known.`,
	examples: `trains rules 14 --length 3 | cadical -q
trains rules 8 --dim 3 --length 2 -o rules.cnf`,
	setup: func(flags *flag.FlagSet) action {
		var q bounds.Question
		flags.IntVar(&q.Dim, "dim", 2, "`N` dimensions, 2 or 3")
		flags.IntVar(&q.Length, "length", 2, "trains of length `L`")
		flags.IntVar(&q.Window, "window", 0,
			"cover the times from -`W` to W; a wider window refutes more, and takes longer")
		flags.IntVar(&q.Reach, "reach", 0, "cover the rows with coordinates from -`R` to R")
		return func(operands []string) (answer, error) {
			var err error
			q.Delay, err = parseDelay(operands[0])
			return answer{write: q.WithDefaults().WriteCNF}, err
		}
	},
}
