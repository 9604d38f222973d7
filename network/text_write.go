package network

import (
	"bufio"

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
	if direction, run := l.heading(); direction == "" {
		b = appendPoint(append(b, "from"...), l.From, dim)
		b = appendPoint(append(b, " to"...), l.To, dim)
	} else if b = appendPoint(append(b, direction...), l.From, dim); !l.OpenEnded {
		b = run.appendText(append(b, " run="...))
	}
	if l.hasOwnSpeed() {
		b = l.Speed.appendText(append(b, " speed="...))
	}
	return b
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
	if !ok {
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

func (l *Line) hasOwnSpeed() bool { return l.Speed.Sign() != 0 && !l.Speed.equal(Int(1)) }
