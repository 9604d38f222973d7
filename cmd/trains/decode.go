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
	"example.com/latticetrains/solver"
)

var decodeCommand = command{
	name: "decode", operands: "D FILE",
	summary: "turn a clique found by Cliquer into a schedule",
	about: `Reads Cliquer's output for the graph of "trains graph D FILE" from standard input,
and prints the schedule of its largest clique. A bare row of vertices does too.

Exits 0 with a schedule, and 1 if the clique has fewer vertices than there are lines.`,
	examples: `trains graph 3 network.txt | cliquer -q -q - | trains decode 3 network.txt
echo 4 5 10 15 | trains decode 3 network.txt`,
	setup: func(*flag.FlagSet) action { return decode },
}

func decode(operands []string) (answer, error) {
	delay, err := parseDelay(operands[0])
	if err != nil {
		return answer{}, err
	}
	if operands[1] == "-" {
		return answer{}, usagef("FILE must be a path or a link, since standard input carries the clique")
	}
	doc, err := readDocument(operands[1:])
	if err != nil {
		return answer{}, err
	}
	promptIfTyping("Cliquer's output")
	clique, err := readClique(os.Stdin)
	if err != nil {
		return answer{}, inputError("standard input", err)
	}
	if len(clique) < doc.Network.Len() {
		return remark(exitNo,
			fmt.Sprintf("No schedule: the clique covers %d of %s", len(clique), report.Count(doc.Network.Len(), "line")),
			fmt.Sprintf("If it is a largest clique, every safe schedule has a delay above %d.", delay)), nil
	}
	delays, err := solver.DecodeClique(doc.Network, delay, clique)
	if err != nil {
		return answer{}, err
	}
	checked, err := verify(doc.Network, report.FromDelays(delays, "clique"))
	return annotated(doc.Network, checked.Delays, checked.Summary(false)), err
}

// readClique returns the largest clique among rows such as
// "size=4, weight=4:   4 5 10 15". It passes over Cliquer's progress reports.
func readClique(r io.Reader) ([]int, error) {
	var largest []int
	rows := bufio.NewScanner(r)
	rows.Buffer(nil, 16<<20) // holds a vertex for each of a million lines
	for number := 1; rows.Scan(); number++ {
		row := strings.TrimSpace(rows.Text())
		heading, list, _ := strings.Cut(row, ":")
		var size int
		if _, err := fmt.Sscanf(heading, "size=%d", &size); err != nil {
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
	if rows.Err() == nil && largest == nil {
		return nil, errors.New(`found no clique; expected a row such as "size=4, weight=4: 4 5 10 15"`)
	}
	return largest, rows.Err()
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
