package format

import (
	"bufio"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/words"
)

func writeText(w *bufio.Writer, d Document) {
	empty := true
	for e := range d.Entries {
		w.Write(append(e.AppendRow(w.AvailableBuffer()), '\n'))
		empty = false
	}
	if empty {
		w.WriteString("# no lines\n") // an empty file would pass for a failure
	}
}

// AppendRow appends the entry as a row of the text format.
func (e *Entry) AppendRow(b []byte) []byte {
	if label := e.Values[field.Label]; label != "" {
		b = append(append(b, words.Quote(label)...), ' ')
	}
	b = append(b, e.Values[field.Length]...)
	if direction := e.Values[field.Direction]; direction != "" {
		b = appendWords(b, direction, e.From)
	} else {
		b = appendWords(b, "from", e.From)
		for k, bend := range e.Via {
			b = e.appendTime(appendWords(b, "via", bend), k)
		}
		b = e.appendTime(appendWords(b, "to", e.To), len(e.Via))
	}
	for _, key := range field.Keys {
		if value := e.Values[key]; value != "" {
			b = append(append(b, ' '), key.String()...)
			b = append(append(b, '='), value...)
		}
	}
	return b
}

func appendWords(b []byte, keyword string, point []string) []byte {
	b = append(append(b, ' '), keyword...)
	for _, x := range point {
		b = append(append(b, ' '), x...)
	}
	return b
}

func (e *Entry) appendTime(b []byte, leg int) []byte {
	if leg >= len(e.Times) {
		return b
	}
	return append(append(b, " @"...), e.Times[leg]...)
}
