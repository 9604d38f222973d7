package main

import (
	"flag"
	"io"

	"example.com/latticetrains/solver"
)

var smtCommand = command{
	name: "smt", operands: "D [FILE...]",
	summary: `write "delay at most D" as SMT-LIB, for z3 or cvc5`,
	about: `Writes difference logic that is satisfiable exactly when some schedule has a delay of at
most D, or with --minimize finish a finish of at most D. It takes any network, and D may
be a decimal or a fraction. With a radius, the answer holds to within 1e-6.`,
	examples: `trains smt 2.99 network.txt | z3 -in
trains smt 4 network.txt --distance 0.5 --step 1/4 -o network.smt2`,
	setup: setupSMT,
}

func setupSMT(flags *flag.FlagSet) action {
	reader, goal := readerFlags(flags), goalFlags(flags)
	return func(operands []string) (answer, error) {
		bound, err := notNegative.parse(operands[0])
		if err != nil {
			return answer{}, usagef("the bound D comes first, and is a number, 0 or more; found %q", operands[0])
		}
		in, err := reader.read(operands[1:])
		if err != nil {
			return answer{}, err
		}
		opts := goal.options(in)
		return answer{write: func(w io.Writer) error { return solver.WriteSMT(w, in.Network, bound, opts) }}, nil
	}
}
