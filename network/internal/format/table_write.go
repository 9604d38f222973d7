package format

import (
	"bufio"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/table"
)

func writeTable(w *bufio.Writer, d Document, delimiter byte) {
	columns := tableColumns(d)
	writeRow := func(cell func(field.Field) string) {
		for i, f := range columns {
			if i > 0 {
				w.WriteByte(delimiter)
			}
			w.WriteString(cell(f))
		}
		w.WriteByte('\n')
	}
	writeRow(field.Field.String)
	for e := range d.Entries {
		writeRow(func(f field.Field) string { return e.cell(f, delimiter) })
	}
}

// tableColumns returns the columns that some line needs, in order.
func tableColumns(d Document) []field.Field {
	columns := []field.Field{field.Label, field.Length, field.Direction}
	for _, first := range []field.Field{field.From, field.To} {
		for axis := range field.Field(d.Dim) {
			columns = append(columns, first+axis)
		}
	}
	columns = append(append(columns, field.Via, field.Times), field.Keys...)

	var needed [field.Count]bool
	for e := range d.Entries {
		for _, f := range columns {
			needed[f] = needed[f] || e.has(f)
		}
	}
	if !needed[field.Length] { // there are no lines
		columns = []field.Field{field.Label, field.Length, field.Direction, field.From, field.From + 1}
		if d.HasDelays {
			columns = append(columns, field.Delay)
		}
		return columns
	}
	return slices.DeleteFunc(columns, func(f field.Field) bool { return !needed[f] })
}

func (e *Entry) has(f field.Field) bool {
	switch f {
	case field.Via:
		return len(e.Via) > 0
	case field.Times:
		return len(e.Times) > 0
	}
	return e.value(f) != ""
}

func (e *Entry) value(f field.Field) string {
	switch {
	case f >= field.To && len(e.To) == 0:
		return ""
	case f >= field.To:
		return e.To[f-field.To]
	case f >= field.From:
		return e.From[f-field.From]
	}
	return e.Values[f]
}

func (e *Entry) cell(f field.Field, delimiter byte) string {
	switch {
	case f == field.Label:
		return table.LabelCell(e.value(f))
	case f == field.Via:
		return e.bendsCell(delimiter)
	case f == field.Times:
		return joinNumbers(e.Times, " ", delimiter)
	case f == field.Speed && !e.has(f) && !e.has(field.Times):
		return "1"
	case f == field.Radius && !e.has(f):
		return "0"
	}
	return numberCell(e.value(f), delimiter)
}

// numberCell keeps 1.250 from being taken for thousands between tabs.
func numberCell(number string, delimiter byte) string {
	if _, decimals, _ := strings.Cut(number, "."); delimiter == '\t' && len(decimals) == 3 {
		return number + "0"
	}
	return number
}
