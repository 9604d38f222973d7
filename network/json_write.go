package network

import (
	"bufio"
	"bytes"
	"fmt"
	"slices"

	"example.com/latticetrains/network/internal/jsonscan"
)

func (d *Document) writeJSON(w *bufio.Writer) {
	fmt.Fprintf(w, "{\n  \"version\": %d,\n", jsonVersion)
	if d.View != "" {
		fmt.Fprintf(w, "  \"view\": %s,\n", jsonscan.AppendString(nil, d.View))
	}
	w.WriteString(`  "lines": [`)
	for i, l := range d.lines() {
		if i > 0 {
			w.WriteByte(',')
		}
		b := l.appendJSONMembers(append(w.AvailableBuffer(), "\n    {"...))
		if d.Delays != nil {
			b = d.Delays[i].appendJSON(append(b, `, "delay": `...))
		}
		w.Write(append(b, '}'))
	}
	w.WriteString("\n  ]\n}\n")
}

func (l *Line) appendJSONMembers(b []byte) []byte {
	b = jsonscan.AppendString(append(b, `"label": `...), l.Label)
	b = l.Length.appendJSON(append(b, `, "length": `...))
	direction, run := l.heading()
	if direction != "" {
		b = jsonscan.AppendString(append(b, `, "direction": `...), direction)
	}
	b = l.From.appendJSON(append(b, `, "from": `...))
	if direction == "" {
		b = l.To.appendJSON(append(b, `, "to": `...))
	} else if !l.OpenEnded {
		b = run.appendJSON(append(b, `, "run": `...))
	}
	if l.hasOwnSpeed() {
		b = l.Speed.appendJSON(append(b, `, "speed": `...))
	}
	return b
}

func (p Point) appendJSON(b []byte) []byte {
	b = append(b, '[')
	for axis, x := range p {
		if axis > 0 {
			b = append(b, ", "...)
		}
		b = x.appendJSON(b)
	}
	return append(b, ']')
}

// appendJSON appends x as a JSON number, or as a string if it is a fraction.
func (x Number) appendJSON(b []byte) []byte {
	start := len(b)
	if b = x.appendText(b); bytes.IndexByte(b[start:], '/') >= 0 {
		return append(slices.Insert(b, start, '"'), '"')
	}
	return b
}
