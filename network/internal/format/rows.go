package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/remark"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

// This file tells the rows that are not lines: comments, titles, headers that
// are not understood, totals and footers.

// A proseRow has no numbers. It is a footer if no line follows it, and a fault otherwise.
type proseRow struct {
	row   int
	cited string
}

// addCells is add for a row of a spreadsheet, which may be a footer or totals instead.
func (r *reader) addCells(row int, cells []string, e *Entry, err error) bool {
	if r.count > 0 && isProse(cells) && (err != nil || !r.model.Sound(e)) {
		r.prose = append(r.prose, proseRow{row, citeRow(cells)})
		return true
	}
	r.numbers = appendNumbers(r.numbers[:0], cells)
	named := isTotalsWord(cmp.Or(cells...))
	matches := r.part.matches(r.numbers, named) || r.whole.matches(r.numbers, named)
	if r.count > 0 && (named || matches) && !slices.ContainsFunc(cells, startsAnyTrack) {
		isLine := err == nil && (len(e.To) > 0 || e.has(field.Direction))
		if named && (matches || !isLine) || !isLine && cells[0] == "" {
			r.Report(remark.Totals, row)
			r.part = tally{}
			return true
		}
		r.Report(remark.LikeTotals, row)
	}
	r.part.add(r.numbers)
	r.whole.add(r.numbers)
	return r.add(row, e, err)
}

func startsAnyTrack(cell string) bool { return table.StartsTrack(cell) || table.IsHeading(cell) }

// refuseProse is for when a line follows.
func (r *reader) refuseProse() {
	for _, p := range r.prose {
		r.Refusef(p.row, "the row %s has no numbers, and lines follow it; put \"# \" before it to make it a comment",
			p.cited)
	}
	r.prose = nil
}

func (r *reader) skipFooter() {
	for _, p := range r.prose {
		r.Report(remark.Footer, p.row, p.cited)
	}
}

// isProse reports whether a row has nothing of a line but perhaps a label.
func isProse(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool {
		return isNumber(cell) || field.IsDirection(cell) || hidesLine(cell)
	}) && !table.IsData(cells)
}

// hidesLine reports whether a cell is a whole line, with other separators than its table's.
func hidesLine(cell string) bool {
	const leastNumbers = 5 // a length and two points
	list, numbers := splitAnyhow(cell), 0
	for _, word := range list {
		if isNumber(word) {
			numbers++
		}
	}
	return numbers >= leastNumbers || numbers > 0 && slices.ContainsFunc(list, field.IsDirection)
}

func splitAnyhow(row string) []string {
	const most = 1000 // bytes, which is plenty to tell by
	separates := func(r rune) bool { return strings.ContainsRune(" \t\n,;|", r) }
	return strings.FieldsFunc(row[:min(len(row), most)], separates)
}

// isTitle reports whether a row is one cell that could not be a line.
func isTitle(cells []string) bool { return len(cells) == 1 && !table.IsData(splitAnyhow(cells[0])) }

func citeRow(cells []string) string { return words.Cite(strings.TrimSpace(strings.Join(cells, " "))) }

// skipComment reports a comment, given as text or as cells, if it could be a line.
func (r *reader) skipComment(row int, text string, cells []string) {
	list, err := words.Split(nil, strings.TrimLeft(words.Trim(text), "#"))
	if table.IsData(cells) || err == nil && len(list) > 0 && isRow(list) {
		r.Report(remark.CommentLikeLine, row)
	}
}

// isRow reports whether the words have the shape of a line, in any style of numbers.
func isRow(list []words.Word) bool {
	var e Entry
	err := e.fill(list)
	return err == nil && numeral.Resembles(e.Values[field.Length]) && len(e.From) >= 2 &&
		!slices.ContainsFunc(e.From, func(x string) bool { return !numeral.Resembles(x) })
}

// blameHeader returns a better error than err for a first row that has only names.
func (r *reader) blameHeader(names []string, err error) error {
	const leastNames = 3 // a length and two points
	if err == nil || r.count > 0 || len(names) < leastNames || !isProse(names) {
		return err
	}
	strange := slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		f, _ := table.Column(name)
		return f != field.Unknown || name == ""
	})
	if len(strange) == 0 {
		return Stop("this row looks like a header, but lacks some columns; expected one like " + expectedHeader)
	}
	return Stop(fmt.Sprintf("this row looks like a header, but these names are not understood: %s; "+
		"expected a header like %s, or # before a title", citeAll(strange), expectedHeader))
}

// headerNames splits a row that may be a header, at spaces only if it has no better separator.
func headerNames(row string) []string {
	for _, separator := range []byte("\t;,|") {
		if strings.Count(row, string(separator)) >= 2 {
			s := table.NewScanner(row, separator)
			s.Scan()
			return s.Cells
		}
	}
	return splitAnyhow(row)
}
