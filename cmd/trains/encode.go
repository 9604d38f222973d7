package main

import (
	"flag"
	"io"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

var cnfCommand = command{
	name: "cnf", operands: "D [FILE...]",
	summary: `write "delay at most D" as DIMACS CNF, for any SAT solver`,
	about: `Writes a formula that is satisfiable exactly when some schedule has delay at most D.
Variable i*D + v says that line i, counted from 0, waits at least v.
The network needs unit speeds, whole lengths, axis-parallel lattice tracks and no radius.`,
	examples: `trains cnf 2 network.txt | cadical -q
trains cnf 3 network.txt -o network.cnf`,
	setup: func(flags *flag.FlagSet) action { return encodeWith(readerFlags(flags), solver.WriteCNF) },
}

var graphCommand = command{
	name: "graph", operands: "D [FILE...]",
	summary: "write the compatibility graph for delays up to D, for a clique solver",
	about: `Writes the paper's compatibility graph. Vertex i*(D+1) + t + 1 is line i, counted
from 0, with delay t. A clique with a vertex for each line is a safe schedule.
The network needs unit speeds, whole lengths, axis-parallel lattice tracks and no radius.

The paper's format starts "p graph V 0", which Cliquer reads. DIMACS starts "p edge V E".`,
	examples: `trains graph 3 network.txt -o network.graph
trains graph 3 network.txt --format dimacs -o network.clq
trains graph 3 network.txt | cliquer -q -q - | trains decode 3 network.txt`,
	setup: setupGraph,
}

func setupGraph(flags *flag.FlagSet) action {
	format := choiceFlag(flags, "format", "write the header of `paper|dimacs` (default paper)", "paper", "dimacs")
	return encodeWith(readerFlags(flags), func(w io.Writer, net *network.Network, delay int) error {
		if *format == "dimacs" {
			return solver.WriteDIMACSGraph(w, net, delay)
		}
		return solver.WriteGraph(w, net, delay)
	})
}

func encodeWith(reader *reader, encode func(io.Writer, *network.Network, int) error) action {
	return func(operands []string) (answer, error) {
		delay, err := parseDelay(operands[0])
		if err != nil {
			return answer{}, err
		}
		in, err := reader.read(operands[1:])
		return answer{write: func(w io.Writer) error { return encode(w, in.Network, delay) }}, err
	}
}
