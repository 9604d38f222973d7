package network

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

const expectedHeader = "label,length,direction,x,y,z"

func (r *reader) readTable(text string, layout table.Layout) {
	r.style.CommaLikely = layout.Delimiter == ';'
	s := table.NewScanner(text, layout.Delimiter)
	if layout.HeaderRow == 0 {
		r.readBareTable(s)
		return
	}
	for s.Scan() && (s.Row < layout.HeaderRow || s.Row == layout.HeaderRow && !s.IsHeader()) {
		if table.IsData(s.Cells) && !isComment(s) {
			r.addf(s.Row, "this row looks like a line, but it is above the header on line %d; expected the header first", layout.HeaderRow)
		}
	}
	h, ok := r.readHeader(s)
	var e entry
	for ok && s.Scan() {
		if isComment(s) || s.Err == nil && h.holdsNoLine(s.Cells) {
			continue
		}
		err := s.Err
		if err == nil {
			err = h.fill(&e, s.Cells)
		}
		ok = r.add(s.Row, &e, err)
	}
}

// isComment tells a comment from a row whose label is "#1".
func isComment(s *table.Scanner) bool {
	return s.Hash && (strings.HasPrefix(s.Cells[0], "# ") || !table.IsData(s.Cells))
}

// A header says what each column of a table holds.
type header struct {
	names   []string
	columns []field.Field
}

func (r *reader) readHeader(s *table.Scanner) (h header, ok bool) {
	h.names = s.Names()
	before := len(r.list)
	for _, cell := range h.names {
		name, unit := table.CutUnit(cell)
		f := field.Named(name)
		switch first := slices.Index(h.columns, f); {
		case cell == "" || f == field.Comment:
		case f == field.Unknown:
			r.addf(s.Row, "unknown column %s; %s; a column named comment is ignored", words.Cite(cell), expectedFields)
		case first >= 0:
			r.addf(s.Row, "the columns %s and %s mean the same; expected only one of them", words.Cite(h.names[first]), words.Cite(cell))
		case unit != "":
			r.notef("the unit in the column %s is ignored; all numbers are taken to be in matching units", words.Cite(cell))
		}
		h.columns = append(h.columns, f)
	}
	for _, need := range []struct {
		what   string
		fields []field.Field
	}{
		{"the train length", []field.Field{field.Length}},
		{"the departure point", []field.Field{field.From, field.Departure}},
		{"the direction or the arrival point", []field.Field{field.Direction, field.To, field.Arrival}},
	} {
		if !slices.ContainsFunc(need.fields, h.has) {
			r.addf(s.Row, "the header has no column for %s; expected a header like %s", need.what, expectedHeader)
		}
	}
	// Data frames put their row names in a first column without a name.
	if h.names[0] == "" && !h.has(field.Label) {
		h.columns[0] = field.Label
	}
	return h, len(r.list) == before
}

func (h *header) has(f field.Field) bool { return slices.Contains(h.columns, f) }

// holdsNoLine reports whether a row has only a comment, or repeats the header
// as files joined end to end do.
func (h *header) holdsNoLine(cells []string) bool {
	for i, cell := range cells {
		if cell != "" && (i >= len(h.columns) || h.columns[i] != field.Comment) {
			return slices.Equal(cells, h.names)
		}
	}
	return true
}

func (h *header) fill(e *entry, cells []string) error {
	if len(cells) > len(h.columns) {
		return fmt.Errorf("the row has %d cells but the header has %d; expected quotes around a cell that holds the separator, as in \"2,5\"",
			len(cells), len(h.columns))
	}
	var f fields
	for i, cell := range cells {
		isRowNumber := i == 0 && allDigits(cell)
		if h.columns[i] == field.Unknown && cell != "" && !isRowNumber {
			return fmt.Errorf("%s is in column %d, which has no name in the header; %s", words.Cite(cell), i+1, expectedFields)
		}
		f[h.columns[i]] = cell
	}
	f[field.Label] = table.Label(f[field.Label])
	return e.fillFields(&f)
}
