package main

import (
	"flag"
	"fmt"
	"io"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

var checkCommand = command{
	name: "check", operands: "[FILE...]",
	summary: "run the trains under the file's delays and list the collisions",
	about: `Runs the trains under the file's delays, with 0 where a line has none, and lists
the collisions, earliest first. It shares no code with the solver.

Exits 0 if the schedule is safe, and 1 if trains collide.`,
	examples: `trains check network.txt
trains solve network.txt | trains check`,
	setup: setupCheck,
}

func setupCheck(flags *flag.FlagSet) action {
	reader := readerFlags(flags)
	return func(operands []string) (answer, error) {
		in, err := reader.read(operands)
		if err != nil {
			return answer{}, err
		}
		return check(in.Document)
	}
}

func check(doc *network.Document) (answer, error) {
	s, err := sim.New(doc.Network, doc.Delays)
	if err != nil {
		return answer{}, err
	}
	if s.Safe() {
		lines, delay := report.Count(doc.Network.Len(), "line"), report.Number(report.Largest(doc.Delays))
		return say(exitYes, "Safe: "+lines+", delay "+delay+"\n"), nil
	}
	return answer{code: exitNo, write: func(w io.Writer) error { return listCollisions(w, doc, s) }}, nil
}

func listCollisions(w io.Writer, doc *network.Document, s *sim.Simulation) error {
	count := 0
	for c := range s.Collisions() {
		count++
		if _, err := io.WriteString(w, report.Collision(c, doc.Network.Line(c.I).Label, doc.Network.Line(c.J).Label)+"\n"); err != nil {
			return err
		}
	}
	hint := ""
	if doc.Delays == nil {
		hint = `. The network has no delays; "trains solve" finds some.`
	}
	_, err := fmt.Fprintf(w, "Not safe: %s%s\n", report.Count(count, "collision"), hint)
	return err
}
