package format

import (
	"bufio"
	"fmt"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/jsonscan"
)

func writeJSON(w *bufio.Writer, d Document) {
	fmt.Fprintf(w, "{\n  \"version\": %d,\n", d.Version)
	if d.View != "" {
		fmt.Fprintf(w, "  \"view\": %s,\n", jsonscan.AppendString(nil, d.View))
	}
	w.WriteString(`  "lines": [`)
	separator := "\n    "
	for e := range d.Entries {
		w.WriteString(separator)
		w.Write(e.appendJSON(w.AvailableBuffer()))
		separator = ",\n    "
	}
	w.WriteString("\n  ]\n}\n")
}

func (e *Entry) appendJSON(b []byte) []byte {
	b = jsonscan.AppendString(append(b, `{"label": `...), e.Values[field.Label])
	b = e.appendMembers(b, field.Length, field.Direction)
	b = appendList(appendKey(b, field.Departure), e.From)
	if len(e.Via) > 0 {
		b = appendArray(appendKey(b, field.Via), e.Via, appendList)
	}
	if len(e.To) > 0 {
		b = appendList(appendKey(b, field.Arrival), e.To)
	}
	if len(e.Times) > 0 {
		b = appendList(appendKey(b, field.Times), e.Times)
	}
	return append(e.appendMembers(b, field.Keys...), '}')
}

func (e *Entry) appendMembers(b []byte, keys ...field.Field) []byte {
	for _, key := range keys {
		if value := e.Values[key]; value != "" {
			b = appendScalar(appendKey(b, key), value)
		}
	}
	return b
}

func appendKey(b []byte, key field.Field) []byte {
	return append(jsonscan.AppendString(append(b, ", "...), key.String()), ": "...)
}

func appendList(b []byte, list []string) []byte { return appendArray(b, list, appendScalar) }

func appendArray[T any](b []byte, list []T, appendItem func([]byte, T) []byte) []byte {
	b = append(b, '[')
	for i, item := range list {
		if i > 0 {
			b = append(b, ", "...)
		}
		b = appendItem(b, item)
	}
	return append(b, ']')
}

// appendScalar appends a decimal as a JSON number, and a fraction or a word as a string.
func appendScalar(b []byte, value string) []byte {
	if strings.Trim(value, "-.0123456789") != "" {
		return jsonscan.AppendString(b, value)
	}
	return append(b, value...)
}
