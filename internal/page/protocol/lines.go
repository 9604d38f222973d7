package protocol

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
)

// Lines travel field by field, with tabs between the fields, so that nothing depends on what a file format keeps.

// appendVehicle writes all of a line but its bends, times and lights, which may be long and seldom change.
func appendVehicle(row []byte, line *edit.Line) []byte {
	row = fmt.Appendf(row, "%d\t%q\t%t\t%d", line.ID, line.Label, line.OpenEnded, line.Parks)
	scalars := Numbers{line.Length, line.Speed, line.Radius, line.ZRadius, line.Earliest}
	fields := []Numbers{scalars, Numbers(line.From), Numbers(line.To), optional(line.Floor), optional(line.Latest)}
	for _, field := range fields {
		row = field.appendTo(append(row, '\t'))
	}
	return row
}

func appendRoute(row []byte, line *edit.Line) []byte {
	row = append(row, '\t')
	for k, point := range line.Via {
		if k > 0 {
			row = append(row, ',')
		}
		row = Numbers(point).appendTo(row)
	}
	row = Numbers(line.Times).appendTo(append(row, '\t'))
	return append(append(row, '\t'), edit.EncodeLights(line.Lights)...)
}

// AppendLine writes a whole line as one row.
func AppendLine(text []byte, line *edit.Line) []byte {
	return append(appendRoute(appendVehicle(text, line), line), '\n')
}

// ParseLines reads what AppendLine wrote.
func ParseLines(text string) (lines []*edit.Line, err error) {
	for row := range strings.Lines(text) {
		reader := rowReader{rest: strings.TrimSuffix(row, "\n")}
		line := reader.vehicle()
		reader.route(line)
		if reader.err != nil {
			return nil, reader.err
		}
		lines = append(lines, line)
	}
	return lines, nil
}

func optional(n *network.Number) Numbers {
	if n == nil {
		return nil
	}
	return Numbers{*n}
}

// rowReader takes a row's fields in turn, and keeps the first fault.
type rowReader struct {
	rest string
	err  error
}

func (r *rowReader) note(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *rowReader) text() (field string) {
	field, r.rest, _ = strings.Cut(r.rest, "\t")
	return field
}

func (r *rowReader) whole() int {
	n, err := strconv.Atoi(r.text())
	r.note(err)
	return n
}

func (r *rowReader) numbers() []network.Number {
	numbers, err := parseNumbers(r.text())
	r.note(err)
	return numbers
}

func (r *rowReader) optional() *network.Number {
	if numbers := r.numbers(); len(numbers) > 0 {
		return &numbers[0]
	}
	return nil
}

func (r *rowReader) vehicle() *edit.Line {
	line := &edit.Line{ID: r.whole()}
	label, err := strconv.Unquote(r.text())
	r.note(err)
	line.Label = label
	line.OpenEnded = r.text() == "true"
	line.Parks = network.Parks(r.whole())
	var scalars [5]network.Number
	copy(scalars[:], r.numbers())
	line.Length, line.Speed = scalars[0], scalars[1]
	line.Radius, line.ZRadius, line.Earliest = scalars[2], scalars[3], scalars[4]
	line.From, line.To = r.numbers(), r.numbers()
	line.Floor, line.Latest = r.optional(), r.optional()
	return line
}

func (r *rowReader) route(line *edit.Line) {
	coordinates, dim := r.numbers(), max(len(line.From), 1)
	if len(coordinates) > 0 {
		line.Via = make([]network.Point, len(coordinates)/dim)
	}
	for k := range line.Via {
		line.Via[k] = coordinates[k*dim : (k+1)*dim : (k+1)*dim]
	}
	line.Times = r.numbers()
	line.Lights = edit.DecodeLights(r.text())
}
