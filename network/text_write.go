package network

import (
	"bufio"
	"fmt"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/words"
)

func (d *Document) writeText(w *bufio.Writer) {
	if len(d.lines()) == 0 {
		w.WriteString("# no lines\n") // an empty file would pass for a failure
	}
	for i, l := range d.lines() {
		row := l.appendRow(w.AvailableBuffer())
		if d.Delays != nil {
			row = d.Delays[i].appendText(append(row, " delay="...))
		}
		w.Write(append(row, '\n'))
	}
}

func (l *Line) appendRow(b []byte) []byte {
	if l.Label != "" {
		b = append(append(b, words.Quote(l.Label)...), ' ')
	}
	b = append(l.Length.appendText(b), ' ')
	dim := max(l.dim(), 2)
	direction, run := l.heading()
	if direction == "" {
		b = l.appendPoints(b, dim)
	} else {
		b = appendPoint(append(b, direction...), l.From, dim)
	}
	if direction != "" && !l.OpenEnded {
		b = run.appendText(append(b, " run="...))
	}
	for _, key := range field.Keys {
		if value := l.keyText(key); value != "" {
			b = fmt.Appendf(b, " %s=%s", key, value)
		}
	}
	return b
}

func (l *Line) appendPoints(b []byte, dim int) []byte {
	b = appendPoint(append(b, "from"...), l.From, dim)
	for k := range l.Legs() {
		keyword := " via"
		if k == len(l.Via) {
			keyword = " to"
		}
		b = appendPoint(append(b, keyword...), l.Point(k+1), dim)
		if k < len(l.Times) {
			b = l.Times[k].appendText(append(b, " @"...))
		}
	}
	return b
}

// keyText returns the value of a key, or "" if it is the default.
func (l *Line) keyText(key field.Field) string {
	switch {
	case key == field.Speed && l.hasOwnSpeed():
		return l.Speed.String()
	case key == field.Radius && l.HasRadius():
		return l.Radius.String()
	case key == field.ZRadius && l.ZRadius.Sign() != 0:
		return l.ZRadius.String()
	case key == field.Parks && l.Parks != ParksNone:
		return l.Parks.String()
	case key == field.Floor && l.Floor != nil:
		return l.Floor.String()
	case key == field.Earliest && l.Earliest.Sign() != 0:
		return l.Earliest.String()
	case key == field.Latest && l.Latest != nil:
		return l.Latest.String()
	}
	return ""
}

func appendPoint(b []byte, p Point, dim int) []byte {
	for axis := range dim {
		b = p.at(axis).appendText(append(b, ' '))
	}
	return b
}

// heading returns a direction such as "x+" and the distance from From to To.
// The direction is empty for a track that must be written by its two ends.
func (l *Line) heading() (direction string, run Number) {
	axis, sign, ok := l.Axis()
	if !ok || len(l.Times) > 0 {
		return "", run
	}
	mark := "+"
	if sign < 0 {
		mark = "-"
	}
	if run = l.To.at(axis).Sub(l.From.at(axis)).abs(); run.tooLong() {
		return "", run
	}
	return AxisName(axis) + mark, run
}

func (l *Line) hasOwnSpeed() bool {
	return len(l.Times) == 0 && l.Speed.Sign() != 0 && !l.Speed.equal(Int(1))
}
