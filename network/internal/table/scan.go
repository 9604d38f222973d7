// Package table reads and writes the rows of CSV and its relatives, and tells
// from a file's first rows whether it is such a table.
//
// It does not use encoding/csv, which either refuses the loose quotes of typed
// files or lets an open quote swallow the rows below, and cannot limit a row.
package table

import (
	"errors"
	"strings"

	"example.com/latticetrains/network/internal/latex"
	"example.com/latticetrains/network/internal/words"
)

// maxCells is far more than a line has fields. It bounds the memory for a row.
const maxCells = 200

var errOpenQuote = errors.New(
	`a quote does not close at the end of its cell; expected a cell like "Line A" or "The ""Express"""`)

var errTooManyCells = errors.New(
	"the row has too many cells; expected one train line to a row, within the limit of 8 dimensions")

// A Scanner reads rows one by one, and passes over empty ones.
type Scanner struct {
	Row   int      // the line of the file on which the row starts
	Cells []string // trimmed, and up to the last that is not empty
	Hash  bool     // whether the row starts with an unquoted #
	Ditto bool     // whether a cell is a lone ", which is read as itself
	Err   error    // what is wrong with the row

	// Comments, if set, is told of the comments that the scanner passes over.
	Comments func(row int, text string)

	rest      string
	delimiter byte
	width     int // the most cells in a row so far
	lines     int // the line ends so far
}

// NewScanner returns a scanner of text. The delimiter ' ' stands for any spaces.
func NewScanner(text string, delimiter byte) *Scanner {
	return &Scanner{rest: text, delimiter: delimiter}
}

// Scan moves to the next row, and reports whether there is one.
func (s *Scanner) Scan() bool {
	for s.rest != "" {
		s.Row, s.Cells, s.Ditto, s.Err = s.lines+1, s.Cells[:0], false, nil
		s.skipSpaces()
		if s.skipComment() {
			continue
		}
		s.Hash = strings.HasPrefix(s.rest, "#")
		s.scanCells()
		s.width = max(s.width, len(s.Cells))
		if s.Err != nil || len(s.Cells) > 0 && !s.isRule() {
			return true
		}
	}
	return false
}

// skipComment passes over a Markdown fence, or a comment with no cells to it.
func (s *Scanner) skipComment() bool {
	if !strings.HasPrefix(s.rest, "#") && !strings.HasPrefix(s.rest, "```") {
		return false
	}
	row, rest, _ := strings.Cut(s.rest, "\n")
	if s.delimiter != ' ' && strings.Count(row, string(s.delimiter)) >= 3 {
		return false
	}
	if s.Comments != nil {
		s.Comments(s.Row, row)
	}
	s.rest, s.lines = rest, s.lines+1
	return true
}

// isRule reports whether the row is the line under the header of a Markdown table.
func (s *Scanner) isRule() bool {
	return s.delimiter == '|' && strings.Trim(strings.Join(s.Cells, ""), "-:") == ""
}

func (s *Scanner) scanCells() {
	for column := 0; ; column++ {
		cell := s.scanCell()
		if cell != "" && column >= maxCells {
			s.Err = errTooManyCells
		} else if cell != "" {
			s.Cells = append(append(s.Cells, make([]string, column-len(s.Cells))...), cell)
		}
		if s.rest == "" {
			return
		}
		end := s.rest[0]
		s.rest = s.rest[1:]
		if end == '\n' {
			s.lines++
		}
		if end == '\n' || end == latex.Break {
			return
		}
	}
}

func (s *Scanner) endsCell(c byte) bool {
	return c == s.delimiter || c == '\n' || c == latex.Break || c == '\t' && s.delimiter == ' '
}

func (s *Scanner) skipSpaces() {
	s.rest = strings.TrimLeftFunc(s.rest, func(r rune) bool {
		return words.IsSpace(r) && r != '\n' && r != latex.Break && (r != '\t' || s.delimiter != '\t')
	})
}

// scanCell reads up to the delimiter or the end of the row.
func (s *Scanner) scanCell() string {
	s.skipSpaces()
	// Some exports write ="007" to keep a spreadsheet from making a number of it.
	if body, ok := strings.CutPrefix(strings.TrimPrefix(s.rest, "="), `"`); ok {
		cell, closed := s.scanQuoted(body)
		after := strings.TrimLeft(body, " ")
		switch {
		case closed:
			return cell
		case after == "" || s.endsCell(after[0]):
			s.Ditto = true
		default:
			s.Err = errOpenQuote
		}
	}
	end := 0
	for end < len(s.rest) && !s.endsCell(s.rest[end]) {
		end++
	}
	cell := s.rest[:end]
	s.rest = s.rest[end:]
	return words.Trim(cell)
}

func (s *Scanner) scanQuoted(body string) (cell string, ok bool) {
	end := 0
	for {
		at := strings.IndexByte(body[end:], '"')
		if at < 0 {
			return "", false
		}
		end += at
		if !strings.HasPrefix(body[end+1:], `"`) {
			break
		}
		end += 2
	}
	if s.swallowsRow(body[:end]) {
		return "", false
	}
	start := s.rest
	s.rest = body[end+1:]
	if s.delimiter != ' ' {
		s.skipSpaces()
	}
	if s.rest != "" && !s.endsCell(s.rest[0]) {
		s.rest = start
		return "", false
	}
	s.lines += strings.Count(body[:end], "\n")
	return words.Trim(strings.ReplaceAll(body[:end], `""`, `"`)), true
}

// swallowsRow reports whether the text between two quotes runs over a line end
// and holds a row's worth of cells, so that the quotes were never meant as a pair.
func (s *Scanner) swallowsRow(text string) bool {
	if !strings.Contains(text, "\n") {
		return false
	}
	cells := strings.Split(strings.ReplaceAll(text, "\n", string(s.delimiter)), string(s.delimiter))
	for i, cell := range cells {
		cells[i] = words.Trim(cell)
	}
	return len(cells) >= s.width && IsData(cells)
}

// SpansCells reports whether a quoted cell could be the cells between two ditto marks.
func (s *Scanner) SpansCells(cell string) bool {
	return cell[0] == s.delimiter && cell[len(cell)-1] == s.delimiter
}
