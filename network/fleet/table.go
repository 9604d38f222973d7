package fleet

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/numeral"
)

// A sheet is a table that is being read.
type sheet struct {
	*reader
	in *input
	layout
	style numeral.Style
	row   int
	cells []string
}

// A rowReader takes the rows of one kind of table.
type rowReader interface {
	readRow() error
	end()
}

func (r *reader) readTable(in *input, l layout) error {
	if err := r.settle(*in.File, l.kind, l.firstRow); err != nil {
		return err
	}
	s := &sheet{reader: r, in: in, layout: l, row: l.firstRow}
	s.style.CommaLikely = l.delimiter == ';'
	s.style.Pasted = l.delimiter == '\t'
	rows, err := s.newRowReader()
	if err != nil {
		return in.errorf(s.row, "%v", err)
	}
	before := r.points
	err = s.scan(rows)
	// A number that was read wrongly may be why its row seems faulty.
	if doubts := s.style.Doubts(); len(doubts) > 0 && (err == nil || doubts[len(doubts)-1].Row == s.row) {
		return in.errorf(doubts[0].Row, "%q is ambiguous, as its mark could separate thousands; "+
			"save the numbers without such separators, and with one decimal mark", doubts[0].Text)
	}
	if err != nil {
		return err
	}
	if r.points == before {
		return in.errorf(l.firstRow, "there is a header but no route; mend the file or take it out")
	}
	if guess, made := s.style.Guess(); made {
		r.note("took a point for a decimal mark, though it could separate thousands", in.name, guess.Row)
	}
	rows.end()
	return nil
}

func (s *sheet) newRowReader() (rowReader, error) {
	if s.kind == Crazyswarm {
		return newPieceRows(s)
	}
	return newPointRows(s)
}

func (s *sheet) scan(rows rowReader) error {
	records := newCSV(s.in, s.delimiter)
	for {
		s.in.startRow()
		cells, err := records.Read()
		malformed, isMalformed := errors.AsType[*csv.ParseError](err)
		switch {
		case err == io.EOF:
			return nil
		case isMalformed && malformed.Line < s.firstRow:
			s.skipRow("skipped a title or a comment", malformed.StartLine)
			continue
		case isMalformed:
			return s.in.errorf(malformed.StartLine, "a quote is left open, or stands inside a cell")
		case err != nil:
			return s.in.readError(s.row+1, err)
		}
		s.row, _ = records.FieldPos(0)
		s.cells = trimCells(cells)
		if !s.holdsData() {
			continue
		}
		if err := rows.readRow(); err != nil {
			return s.in.errorf(s.row, "%v", err)
		}
	}
}

func (s *sheet) skipRow(remark string, row int) { s.note(remark, s.in.name, row) }

func (s *sheet) holdsData() bool {
	switch {
	case len(s.cells) == 0, s.row == s.firstRow && s.header != nil:
	case s.row < s.firstRow, s.isComment():
		s.skipRow("skipped a title or a comment", s.row)
	case slices.Equal(s.cells, s.header):
		s.skipRow("skipped a repeated header", s.row)
	default:
		return true
	}
	return false
}

// isComment is false for the row of a vehicle with a name such as "#1".
func (s *sheet) isComment() bool {
	if !startsComment(s.cells[0]) {
		return false
	}
	if s.header == nil {
		return true
	}
	first, _ := roleOf(s.header[0])
	return first != idRole || strings.HasPrefix(s.cells[0], "# ") || countNumbers(s.cells) < 2
}

func (s *sheet) cell(index int) string {
	if index < 0 || index >= len(s.cells) {
		return ""
	}
	return s.cells[index]
}

// number reads a cell. Where commas part the cells, a point is a decimal point.
func (s *sheet) number(what string, index int, u unit) (float64, error) {
	cell := s.cell(index)
	x, ok := parseFloat(cell)
	if !ok || s.delimiter != ',' {
		x, ok = parseFloat(s.style.Plain(s.row, cell))
	}
	if !ok {
		return 0, notANumber(what, cell)
	}
	x = x * u.num / u.den
	return x, checkMagnitude(what, x)
}

func (s *sheet) wrongWidth(expected int) error {
	hint := "it may be cut off"
	if len(s.cells) > expected {
		hint = "with decimal commas, part the cells by semicolons"
	}
	return fmt.Errorf("the row has %s, not %d; %s", count(len(s.cells), "cell"), expected, hint)
}
