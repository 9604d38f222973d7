package main

import (
	"flag"
	"io"

	"example.com/latticetrains/internal/report"
)

var checkCommand = command{
	name: "check", operands: "[FILE...]",
	summary: "run the trains under the file's delays, and say whether they collide",
	about: `Runs the trains under the file's delays, with 0 where a line has none. With radii it
names the closest pair, between samples too. It lists the 20 worst collisions, and
counts the rest. It shares no code with the solver.

Exits 0 if the schedule is safe, and 1 if trains collide or a delay is out of its limits.`,
	examples: `trains check network.txt
trains check network.txt --distance 0.5 --json
trains solve network.txt | trains check`,
	setup: setupCheck,
}

func setupCheck(flags *flag.FlagSet) action {
	reader := readerFlags(flags)
	asJSON := flags.Bool("json", false, "print one JSON object, with every collision")
	all := flags.Bool("all", false, "list every collision, earliest first")
	return func(operands []string) (answer, error) {
		in, err := reader.read(operands)
		if err != nil {
			return answer{}, err
		}
		status := startProgress("following "+report.Count(in.Network.Len(), "line")+" through time", 0)
		defer status.end()
		check, err := report.NewCheck(in.Document, *asJSON)
		if err != nil {
			return answer{}, err
		}
		a := answer{code: exitNo, write: func(w io.Writer) error { return check.WriteText(w, *all) }}
		if *asJSON {
			a.write = check.WriteJSON
		}
		if check.Safe() {
			a.code = exitYes
		}
		return a, nil
	}
}
