package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

const expectedHeader = "label,length,direction,x,y,z"

func (r *reader) readTable(text string, layout table.Layout) {
	r.style.CommaLikely, r.style.Pasted = layout.Delimiter == ';', layout.Delimiter == '\t'
	s := table.NewScanner(text, layout.Delimiter)
	if layout.HeaderRow == 0 {
		r.readBareTable(s)
		return
	}
	for s.Scan() && (s.Row < layout.HeaderRow || s.Row == layout.HeaderRow && !s.IsHeader()) {
		if table.IsData(s.Cells) && !isComment(s) {
			r.Refusef(s.Row, "this row looks like a line, but it is above the header on line %d; expected the header first", layout.HeaderRow)
		}
	}
	h, ok := r.readHeader(s)
	var e Entry
	for ok && s.Scan() {
		if r.skipsComment(s) || s.Err == nil && h.holdsNoLine(s.Cells) {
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

const skippedRow = `starts with # and is skipped as a comment; put quotes around a label that starts with #`

// skipsComment is isComment, with a note where a row could be either.
func (r *reader) skipsComment(s *table.Scanner) bool {
	skips := isComment(s)
	if s.Hash && !skips {
		r.NoteOnce(s.Row, `is read as a line whose label starts with #; a comment starts with "# "`)
	} else if skips && table.IsData(s.Cells) {
		r.NoteOnce(s.Row, skippedRow)
	}
	return skips
}

// A header says what each column of a table holds.
type header struct {
	names   []string
	columns []field.Field
}

func (r *reader) readHeader(s *table.Scanner) (h header, ok bool) {
	h.names = s.Names()
	before, distanceUnit := len(r.Faults), ""
	for _, cell := range h.names {
		f, unit := table.Column(cell)
		switch first := slices.Index(h.columns, f); {
		case cell == "" || f == field.Comment:
		case f == field.Unknown:
			r.Refusef(s.Row, "unknown column %s; %s; a column named comment is ignored", words.Cite(cell), expectedFields)
		case first >= 0:
			r.Refusef(s.Row, "the columns %s and %s mean the same; expected only one of them", words.Cite(h.names[first]), words.Cite(cell))
		case unit != "":
			r.NoteOnce(s.Row, "names units, which are ignored; all numbers are taken to be in matching ones")
			if f == field.Label || f == field.Direction || f == field.Sign || f == field.Speed || f == field.Delay {
				break
			}
			if distanceUnit = cmp.Or(distanceUnit, unit); unit != distanceUnit {
				r.Refusef(s.Row, "the column %s is not in %s like an earlier one; nothing is converted, so expected one unit for all distances",
					words.Cite(cell), words.Cite(distanceUnit))
			}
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
			r.Refusef(s.Row, "the header has no column for %s; expected a header like %s", need.what, expectedHeader)
		}
	}
	// Data frames put their row names in a first column without a name.
	if h.names[0] == "" && !h.has(field.Label) {
		h.columns[0] = field.Label
	}
	return h, len(r.Faults) == before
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

func (h *header) fill(e *Entry, cells []string) error {
	if len(cells) > len(h.columns) {
		return fmt.Errorf("the row has %d cells but the header has %d; expected quotes around a cell that holds the separator, as in \"2,5\"",
			len(cells), len(h.columns))
	}
	var f fields
	for i, cell := range cells {
		isRowNumber := i == 0 && strings.Trim(cell, "0123456789") == ""
		if h.columns[i] == field.Unknown && cell != "" && !isRowNumber {
			return fmt.Errorf("%s is in column %d, which has no name in the header; %s", words.Cite(cell), i+1, expectedFields)
		}
		f[h.columns[i]] = cell
	}
	f[field.Label] = table.Label(f[field.Label])
	return e.fillFields(&f)
}
