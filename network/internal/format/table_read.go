package format

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/remark"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

func (r *reader) readTable(text string, layout table.Layout) {
	r.style.CommaLikely, r.style.Pasted = layout.Delimiter == ';', layout.Delimiter == '\t'
	s := table.NewScanner(text, layout.Delimiter)
	s.Comments = func(row int, comment string) { r.skipComment(row, comment, nil) }
	if layout.HeaderRow == 0 {
		r.readBareTable(s)
		return
	}
	r.skipTitle(s, layout.HeaderRow)
	h, ok := r.readHeader(s)
	var e Entry
	var lastUnits []string
	for ok && r.scan(s) {
		switch {
		case s.Err != nil:
			ok = r.add(s.Row, nil, s.Err)
		case h.isRemark(s.Cells):
		case h.isRepeatedBy(s.Cells) || slices.Equal(s.Cells, lastUnits):
			r.Report(remark.RepeatedHeader, s.Row)
		case r.atStart() && r.readUnits(&h, s):
			lastUnits = slices.Clone(s.Cells)
			ok = len(r.Faults) == 0
		default:
			before := r.count
			ok = r.addCells(s.Row, s.Cells, &e, r.fill(&e, &h, s))
			if r.count > before {
				h.markBlanks(s.Row, &e)
			}
		}
	}
	r.reportBlanks(&h)
}

// skipTitle moves the scanner to the header.
func (r *reader) skipTitle(s *table.Scanner, headerRow int) {
	for s.Scan() {
		switch {
		case s.Row > headerRow || s.Row == headerRow && s.IsHeader():
			return
		case r.skipsComment(s) || s.Err == nil && strings.HasPrefix(s.Cells[0], "sep="):
		case table.IsData(s.Cells) || slices.ContainsFunc(s.Cells, hidesLine):
			r.Refusef(s.Row, "this row looks like a line, but it is above the header on line %d; "+
				"expected the header first", headerRow)
		default:
			r.Report(remark.Title, s.Row, citeRow(s.Cells))
		}
	}
}

// scan moves to the next row that is not a comment, and reports whether there is one.
func (r *reader) scan(s *table.Scanner) bool {
	for s.Scan() {
		if s.Ditto {
			r.Report(remark.Ditto, s.Row)
		}
		if !r.skipsComment(s) {
			return true
		}
	}
	return false
}

// skipsComment tells a comment from a row whose label is "#1".
func (r *reader) skipsComment(s *table.Scanner) bool {
	if !s.Hash {
		return false
	}
	if !strings.HasPrefix(s.Cells[0], "# ") && table.IsData(s.Cells) {
		r.Report(remark.LineLikeComment, s.Row)
		return false
	}
	r.skipComment(s.Row, "", s.Cells)
	return true
}

// isRemark reports whether a row has nothing but a comment.
func (h *header) isRemark(cells []string) bool {
	for i, cell := range cells {
		if cell != "" && (i >= len(h.columns) || h.columns[i].field != field.Comment) {
			return false
		}
	}
	return true
}

// isRepeatedBy reports whether a row is the header again, as in files joined end to end.
func (h *header) isRepeatedBy(cells []string) bool {
	return slices.EqualFunc(cells, h.columns, func(cell string, c column) bool { return cell == c.name })
}

// fill sets e from the scanner's row.
func (r *reader) fill(e *Entry, h *header, s *table.Scanner) error {
	if len(s.Cells) > len(h.columns) {
		return fmt.Errorf("the row has %d cells but the header has %d; "+
			`expected quotes around a cell that holds the separator, as in "2,5"`, len(s.Cells), len(h.columns))
	}
	var f fields
	for i, cell := range s.Cells {
		c := &h.columns[i]
		isRowNumber := i == 0 && strings.Trim(cell, "0123456789") == ""
		switch {
		case cell == "":
		case c.name == "" && c.field == field.Unknown && !isRowNumber:
			return fmt.Errorf("%s is in column %d, which has no name in the header; "+
				`give it one, such as "comment" to have it ignored`, words.Cite(cell), i+1)
		case c.mentions != field.Unknown && isNumber(cell):
			r.Report(remark.NameLikeOurs, h.row, "column", words.Cite(c.name), c.mentions)
			c.mentions = field.Unknown
		case c.field != field.Label && len(s.Cells) < len(h.columns) && s.SpansCells(cell):
			r.Report(remark.DittoSwallows, s.Row, words.Cite(cell))
		case h.isPlaceName(c.field, cell):
			r.Report(remark.UnusedCell, s.Row, words.Cite(cell))
		default:
			f[c.field] = cell
		}
	}
	f[field.Label] = table.Label(f[field.Label])
	return e.fillFields(&f)
}

// isPlaceName reports whether a cell names a station, beside columns that give its coordinates.
func (h *header) isPlaceName(f field.Field, cell string) bool {
	isSpare := f == field.Departure && h.has(field.From) || f == field.Arrival && h.has(field.To, field.Direction)
	return isSpare && !table.IsPoint(cell)
}

// markBlanks notes where a line lacks a value that we would write for every line or none.
func (h *header) markBlanks(row int, e *Entry) {
	for i := range h.columns {
		c := &h.columns[i]
		switch {
		case c.field != field.Speed && c.field != field.Radius && c.field != field.Delay:
		case e.has(c.field):
			c.filled = true
		case c.field != field.Speed || !e.has(field.Times):
			c.blanks = append(c.blanks, row)
		}
	}
}

func (r *reader) reportBlanks(h *header) {
	for _, c := range h.columns {
		for _, row := range c.blanks {
			if c.filled {
				r.Report(remark.BlankCell, row, "the "+c.field.String())
			}
		}
	}
}
