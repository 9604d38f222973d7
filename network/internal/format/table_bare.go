package format

import (
	"errors"
	"fmt"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/remark"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

// readBareTable reads a table with no header, whose cells are in the order of
// the words of the text format.
func (r *reader) readBareTable(s *table.Scanner) {
	var e Entry
	dim := 0
	for r.scan(s) {
		if s.Err == nil && r.skipsTitle(s.Row, s.Cells) {
			continue
		}
		err := s.Err
		if err == nil {
			err = r.blameHeader(s.Cells, e.fillCells(s.Cells))
		}
		if err == nil && dim == 0 {
			dim = len(e.From)
			r.Report(remark.NoHeader, 0, dim)
		}
		if err == nil && len(e.From) != dim { // a decimal comma may have split a cell
			err = fmt.Errorf("the row has %d coordinates where the first has %d; "+
				"expected the same columns in each row, or a header like %s",
				len(e.From), dim, expectedHeader)
		}
		if !r.addCells(s.Row, s.Cells, &e, err) {
			return
		}
	}
}

// skipsTitle reports whether a row of a table with no header is its title.
func (r *reader) skipsTitle(row int, cells []string) bool {
	if !r.atStart() || !isTitle(cells) {
		return false
	}
	if !strings.HasPrefix(cells[0], "sep=") {
		r.Report(remark.Title, row, citeRow(cells))
	}
	return true
}

// fillCells sets e from a row of cells in the order of the text format.
func (e *Entry) fillCells(cells []string) error {
	list := make([]words.Word, 0, len(cells))
	for _, cell := range cells {
		if cell != "" {
			list = append(list, words.Word{Text: cell})
		} else if len(list) > 0 {
			return errors.New(
				"a cell is empty; with no header, expected the columns " + expectedHeader + " with no gaps")
		}
	}
	if len(list) == 0 || trackStart(list) > 2 {
		return errors.New("with no header, expected the columns " + expectedHeader +
			"; add a header to give them in another order")
	}
	err := e.fill(list)
	e.Values[field.Label] = table.Label(e.Values[field.Label])
	return err
}
