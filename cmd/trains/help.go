package main

import (
	"flag"
	"fmt"
	"strings"
)

const fileHelp = `FILE is a path, a share link, or - for standard input, which is also the default.
It may hold the text format, CSV, TSV or JSON. It may also be a waypoint table, a
Skybrush show, Crazyswarm trajectories or a MAPF plan, as several files, a folder or a ZIP.
Flags go before or after it.
`

func overview() string {
	var b strings.Builder
	b.WriteString(`Lattice Trains finds the least delay that keeps trains from colliding, and proves it.

Usage: trains COMMAND [flags] [FILE...]

Commands:
`)
	for _, c := range commands {
		fmt.Fprintf(&b, "  %-9s%s\n", c.name, c.summary)
	}
	b.WriteString("\n" + fileHelp + `
A network has a row for each line: label, train length, direction, departure point.
  A 2 x+ 0 1
  B 2 x+ 0 2
  C 2 y+ 1 0
  D 2 y+ 2 0

A route may bend, keep a distance, and stand in the way once it has arrived.
  E 0 from 0 5 via 4 5 to 4 9 radius=0.5 parks=end

Examples:
  trains solve network.txt
  trains solve network.txt | trains figure -o network.svg
  trains solve --help

Exit codes: 0 yes, 1 no, 2 bad input or usage, 3 undecided in the time given.
`)
	return b.String()
}

func (c *command) usage() string {
	return strings.TrimSpace("trains " + c.name + " [flags] " + c.operands)
}

func (c *command) help(flags *flag.FlagSet) string {
	var b strings.Builder
	fmt.Fprintf(&b, "Usage: %s\n\n%s\n", c.usage(), c.about)
	if strings.Contains(c.operands, "[FILE...]") {
		b.WriteString("\n" + fileHelp)
	}
	b.WriteString("\nFlags:\n")
	flags.VisitAll(func(f *flag.Flag) {
		_, usage := flag.UnquoteUsage(f)
		fmt.Fprintf(&b, "  %s\n      %s\n", synopsis(f), usage)
	})
	b.WriteString("\nExamples:\n")
	for row := range strings.SplitSeq(c.examples, "\n") {
		fmt.Fprintf(&b, "  %s\n", row)
	}
	return b.String()
}

// synopsis writes a flag with the name of its value, such as "--time TIME".
func synopsis(f *flag.Flag) string {
	value, _ := flag.UnquoteUsage(f)
	return strings.TrimSpace(dashed(f.Name) + " " + value)
}
