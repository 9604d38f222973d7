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

const expectedHeader = "label,length,direction,x,y,z"

// A header says what each column of a table holds.
type header struct {
	row     int
	columns []column
}

type column struct {
	name  string
	field field.Field // Unknown if the column is not used
	unit  string

	mentions field.Field // what an unused column seems to hold, if it has numbers
	filled   bool        // on some row
	blanks   []int       // the rows on which it is blank, where that matters
}

// readHeader reads the scanner's row, and reports whether it is sound.
func (r *reader) readHeader(s *table.Scanner) (h header, ok bool) {
	before := len(r.Faults)
	h.row = s.Row
	for _, name := range s.Names() {
		f, unit := table.Column(name)
		h.columns = append(h.columns, column{name: name, field: f, unit: unit})
	}
	h.countFromZero()
	h.chooseLabel(*s)
	r.checkNames(&h)
	r.checkUnits(&h, h.row)
	return h, len(r.Faults) == before
}

func (h *header) index(f field.Field) int {
	return slices.IndexFunc(h.columns, func(c column) bool { return c.field == f })
}

func (h *header) has(fields ...field.Field) bool {
	return slices.ContainsFunc(fields, func(f field.Field) bool { return h.index(f) >= 0 })
}

// countFromZero makes x1 the arrival point's if there is an x0.
func (h *header) countFromZero() {
	numbered := func(c column, number int) bool { return c.field >= field.From && field.Number(c.name) == number }
	if !slices.ContainsFunc(h.columns, func(c column) bool { return numbered(c, 0) }) {
		return
	}
	for i, c := range h.columns {
		if numbered(c, 1) && c.field < field.To {
			h.columns[i].field += field.To - field.From
		}
	}
}

// chooseLabel keeps one of several columns such as id and name: the most telling
// one that no two rows share. The scanner is a copy, so it reads ahead.
func (h *header) chooseLabel(s table.Scanner) {
	var rivals []int
	for i, c := range h.columns {
		if c.field == field.Label {
			rivals = append(rivals, i)
			h.columns[i].field = field.Unknown
		}
	}
	if len(rivals) == 0 {
		if h.columns[0].name == "" { // data frames put their row names there
			h.columns[0].field = field.Label
		}
		return
	}
	slices.SortStableFunc(rivals, func(a, b int) int {
		return field.LabelRank(h.columns[a].name) - field.LabelRank(h.columns[b].name)
	})
	chosen := 0
	if len(rivals) > 1 {
		chosen = max(0, slices.IndexFunc(rivals, func(i int) bool { return tellsRowsApart(s, i) }))
	}
	h.columns[rivals[chosen]].field = field.Label
}

func tellsRowsApart(s table.Scanner, column int) bool {
	s.Cells, s.Comments = nil, nil // those are the original's
	seen := map[string]bool{"": true}
	for s.Scan() {
		if !table.IsData(s.Cells) {
			continue
		}
		if column >= len(s.Cells) || seen[s.Cells[column]] {
			return false
		}
		seen[s.Cells[column]] = true
	}
	return true
}

// checkNames reports the columns that are unused, repeated or missing.
func (r *reader) checkNames(h *header) {
	var unused []string
	for i, c := range h.columns {
		first := h.index(c.field)
		switch {
		case c.name == "" || c.field == field.Comment:
		case c.field == field.Unknown:
			unused = append(unused, c.name)
			bare, _, _ := strings.Cut(strings.ReplaceAll(c.name, "[", "("), "(")
			if f := field.Misspelt(bare); f != field.Unknown && !h.gives(f) {
				r.Report(remark.NameLikeOurs, h.row, "column", words.Cite(c.name), f)
			} else if f := field.Mentioned(c.name); !h.gives(f) {
				h.columns[i].mentions = f
			}
		case first < i:
			r.Refusef(h.row, "the columns %s and %s mean the same; expected only one of them",
				words.Cite(h.columns[first].name), words.Cite(c.name))
		}
	}
	strange := ""
	if len(unused) > 0 {
		r.Report(remark.UnusedColumns, h.row, citeAll(unused))
		strange = ", and these of its names are not understood: " + citeAll(unused)
	}
	require := func(what string, fields ...field.Field) {
		if !h.has(fields...) {
			r.Refusef(h.row, "the header has no column for %s%s; expected a header like %s",
				what, strange, expectedHeader)
		}
	}
	require("the train length", field.Length)
	require("the departure point", field.From, field.Departure)
	require("the direction or the arrival point", field.Direction, field.To, field.Arrival)
}

// gives reports whether the header has f, or what takes its place.
func (h *header) gives(f field.Field) bool {
	switch f {
	case field.Departure:
		return h.has(f, field.From)
	case field.Arrival:
		return h.has(f, field.To, field.Direction)
	case field.Sign:
		return h.has(f) || !h.has(field.Direction)
	}
	return f != field.Unknown && h.has(f)
}

// citeAll quotes the first few of the names.
func citeAll(names []string) string {
	const most = 8
	var cited []string
	for _, name := range names[:min(len(names), most)] {
		cited = append(cited, words.Cite(name))
	}
	if len(names) > most {
		cited = append(cited, fmt.Sprint("and ", len(names)-most, " more"))
	}
	return strings.Join(cited, ", ")
}

// checkUnits refuses a second unit of distance or of time, those in a speed's included.
func (r *reader) checkUnits(h *header, row int) {
	named := false
	agree := func(what string, part func(field.Unit) string) {
		var first column
		firstPart := ""
		for _, c := range h.columns {
			unit, _ := field.ParseUnit(c.field, c.unit)
			if c.unit == "" || part(unit) == "" {
				continue
			}
			named = true
			if firstPart == "" {
				first, firstPart = c, part(unit)
			}
			if part(unit) != firstPart {
				r.Report(remark.MixedUnits, row,
					words.Cite(c.name), words.Cite(c.unit), words.Cite(first.name), words.Cite(first.unit), what)
			}
		}
	}
	agree("distances", func(u field.Unit) string { return u.Distance })
	agree("times", func(u field.Unit) string { return u.Time })
	if named {
		r.Report(remark.Units, row)
	}
}

// readUnits reads a row of units under the header, and reports whether the row is one.
func (r *reader) readUnits(h *header, s *table.Scanner) bool {
	if len(s.Cells) > len(h.columns) || !isProse(s.Cells) {
		return false
	}
	measured := header{columns: slices.Clone(h.columns)} // so that they must agree with the header's own
	isUnits := false
	for i, cell := range s.Cells {
		c := h.columns[i]
		c.unit = strings.Trim(cell, "()[] -–—")
		if c.field.IsMeasure() && cell != "" {
			_, known := field.ParseUnit(c.field, c.unit)
			isUnits = isUnits || known || strings.ContainsAny(cell, "([") || c.unit == "" && h.hasNoLabel(s.Cells)
			measured.columns = append(measured.columns, c)
		}
	}
	if isUnits {
		r.checkUnits(&measured, s.Row)
	}
	return isUnits
}

func (h *header) hasNoLabel(cells []string) bool {
	at := h.index(field.Label)
	return at < 0 || at >= len(cells) || strings.Trim(cells[at], "-–—") == ""
}
