package protocol

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/internal/page/edit"
)

// A network travels as its changes from lines that both ends hold, so a drag in a large one sends one line.
// Each row starts with one of these.
const (
	keptRun   = '=' // an index and a count: that many held lines, unchanged
	keptRoute = '~' // an index and a vehicle, which takes that held line's bends, times and lights
	wholeLine = '+'
)

// Changes describes lines in terms of those that are held. Both are in order of ID.
func Changes(held, lines []*edit.Line) string {
	var text []byte
	for i := 0; i < len(lines); {
		line := lines[i]
		at, found := slices.BinarySearchFunc(held, line.ID, func(l *edit.Line, id int) int { return l.ID - id })
		switch {
		case found && held[at] == line:
			count := commonStart(held[at:], lines[i:])
			text = fmt.Appendf(text, "%c%d\t%d\n", keptRun, at, count)
			i += count
			continue
		case found && sameRoute(held[at], line):
			text = fmt.Appendf(text, "%c%d\t", keptRoute, at)
			text = append(appendVehicle(text, line), '\n')
		default:
			text = AppendLine(append(text, wholeLine), line)
		}
		i++
	}
	return string(text)
}

func commonStart(a, b []*edit.Line) (count int) {
	for count < min(len(a), len(b)) && a[count] == b[count] {
		count++
	}
	return count
}

func sameRoute(a, b *edit.Line) bool {
	return sameSlice(a.Via, b.Via) && sameSlice(a.Times, b.Times) && sameSlice(a.Lights, b.Lights)
}

// sameSlice compares by address, which is enough because a line never changes.
func sameSlice[T any](a, b []T) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }

// Apply makes the lines that Changes described.
func Apply(held []*edit.Line, changes string) (lines []*edit.Line, err error) {
	for row := range strings.Lines(changes) {
		reader := rowReader{rest: strings.TrimSuffix(row[1:], "\n")}
		if row[0] == wholeLine {
			line := reader.vehicle()
			reader.route(line)
			lines = append(lines, line)
		} else {
			lines = reader.appendKept(lines, held, row[0])
		}
		if reader.err != nil {
			return nil, reader.err
		}
	}
	return lines, nil
}

func (r *rowReader) appendKept(lines, held []*edit.Line, kind byte) []*edit.Line {
	at, count := r.whole(), 1
	if kind == keptRun {
		count = r.whole()
	}
	if at+count > len(held) {
		r.note(fmt.Errorf("the worker holds %d lines, not %d", len(held), at+count))
		return nil
	}
	if kind == keptRun {
		return append(lines, held[at:at+count]...)
	}
	line := r.vehicle()
	line.Via, line.Times, line.Lights = held[at].Via, held[at].Times, held[at].Lights
	return append(lines, line)
}
