package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

var decodeCommand = command{
	name: "decode", operands: "D FILE",
	summary: "turn a clique found by Cliquer into a schedule",
	about: `Reads Cliquer's output for the graph of "trains graph D FILE" from standard input,
and prints the schedule of its largest clique. A bare row of vertices does too.

Exits 0 with a schedule, and 1 if the clique has fewer vertices than there are lines,
or if Cliquer says "No such clique found."`,
	examples: `trains graph 3 network.txt | cliquer -q -q - | trains decode 3 network.txt
trains graph 2 network.txt | cliquer -q -m 4 - 2>&1 | trains decode 2 network.txt
echo 4 5 10 15 | trains decode 3 network.txt`,
	printsNetwork: true, setup: setupDecode,
}

func setupDecode(flags *flag.FlagSet) action {
	reader, printer := readerFlags(flags), printerFlags(flags)
	return func(operands []string) (answer, error) {
		delay, err := parseDelay(operands[0])
		if err != nil {
			return answer{}, err
		}
		if operands[1] == "-" {
			return answer{}, usagef("FILE must be a path or a link, since standard input carries the clique")
		}
		in, err := reader.read(operands[1:])
		if err != nil {
			return answer{}, err
		}
		return decode(in.Network, delay, printer)
	}
}

func decode(net *network.Network, delay int, printer *printer) (answer, error) {
	// A network that has no graph must not get a "no" from the clique of another.
	if err := solver.WriteCNF(io.Discard, net, 0); err != nil {
		return answer{}, fmt.Errorf("the network has no compatibility graph, and so no clique to decode\n%w", err)
	}
	promptIfTyping("Cliquer's output")
	clique, err := readClique(os.Stdin)
	lines := report.Count(net.Len(), "line")
	switch {
	case errors.Is(err, errNoSuchClique):
		return remark(exitNo, "No schedule: Cliquer found no such clique", fmt.Sprintf(
			"If it looked for one that covers the %s, every safe schedule has a delay above %d.", lines, delay)), nil
	case err != nil:
		return answer{}, inputError("standard input", err)
	case len(clique) < net.Len():
		return remark(exitNo,
			fmt.Sprintf("No schedule: the clique covers %d of %s", len(clique), lines),
			fmt.Sprintf("If it is a largest clique, every safe schedule has a delay above %d.", delay)), nil
	}
	delays, err := solver.DecodeClique(net, delay, clique)
	if err != nil {
		return answer{}, err
	}
	checked, err := verify(net, report.FromDelays(delays, "clique"))
	return printer.print(&network.Document{Network: net, Delays: checked.Delays}, checked.Summary(false)), err
}

var errNoSuchClique = errors.New("no such clique")

// readClique returns the largest clique among rows such as
// "size=4, weight=4:   4 5 10 15". It passes over Cliquer's progress reports.
func readClique(r io.Reader) ([]int, error) {
	var largest []int
	saysNone := false
	rows := bufio.NewScanner(r)
	rows.Buffer(nil, 16<<20) // holds a vertex for each of a million lines
	for number := 1; rows.Scan(); number++ {
		row := strings.TrimSpace(rows.Text())
		saysNone = saysNone || strings.HasSuffix(row, "No such clique found.")
		heading, list, _ := strings.Cut(row, ":")
		var size int
		_, err := fmt.Sscanf(heading, "size=%d", &size)
		if err != nil {
			if row == "" || strings.Trim(row, "0123456789 \t") != "" {
				continue
			}
			list, size = row, len(strings.Fields(row))
		}
		clique, err := parseVertices(list, size)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", number, err)
		}
		if len(clique) >= len(largest) {
			largest = clique
		}
	}
	switch {
	case rows.Err() != nil || largest != nil:
		return largest, rows.Err()
	case saysNone:
		return nil, errNoSuchClique
	}
	return nil, errors.New(`found no clique; expected a row such as "size=4, weight=4: 4 5 10 15", or ` +
		`"No such clique found.", which Cliquer prints to standard error unless it has -q twice`)
}

func parseVertices(list string, size int) ([]int, error) {
	vertices := []int{}
	for word := range strings.FieldsSeq(list) {
		vertex, err := strconv.Atoi(word)
		if err != nil {
			return nil, fmt.Errorf("%.20q is not the number of a vertex", word)
		}
		vertices = append(vertices, vertex)
	}
	if len(vertices) != size {
		return nil, fmt.Errorf("the clique has size %d but lists %d; the output may be cut off", size, len(vertices))
	}
	return vertices, nil
}
