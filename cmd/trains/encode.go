package main

import (
	"flag"
	"io"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

var cnfCommand = command{
	name: "cnf", operands: "D [FILE]",
	summary: `write "delay at most D" as DIMACS CNF, for any SAT solver`,
	about: `Writes a formula that is satisfiable exactly when some schedule has delay at most D.
Variable i*D + v says that line i, counted from 0, waits at least v.
The network needs unit speeds, whole lengths and axis-parallel lattice tracks.`,
	examples: `trains cnf 2 network.txt | cadical -q
trains cnf 3 network.txt -o network.cnf`,
	setup: encodeWith(solver.WriteCNF),
}

var graphCommand = command{
	name: "graph", operands: "D [FILE]",
	summary: "write the compatibility graph for delays up to D, for Cliquer",
	about: `Writes the paper's compatibility graph. Vertex i*(D+1) + t + 1 is line i, counted
from 0, with delay t. A clique with a vertex for each line is a safe schedule.
The network needs unit speeds, whole lengths and axis-parallel lattice tracks.`,
	examples: `trains graph 3 network.txt -o network.graph
trains graph 3 network.txt | cliquer -q -q - | trains decode 3 network.txt`,
	setup: encodeWith(solver.WriteGraph),
}

func encodeWith(encode func(io.Writer, *network.Network, int) error) func(*flag.FlagSet) action {
	act := func(operands []string) (answer, error) {
		delay, err := parseDelay(operands[0])
		if err != nil {
			return answer{}, err
		}
		doc, err := readDocument(operands[1:])
		return answer{write: func(w io.Writer) error { return encode(w, doc.Network, delay) }}, err
	}
	return func(*flag.FlagSet) action { return act }
}
