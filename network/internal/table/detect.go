package table

import (
	"cmp"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/numeral"
)

// A Layout says how a file is a table.
type Layout struct {
	Delimiter byte
	HeaderRow int // the line of the file that has the header, or 0
}

const (
	sampleRows  = 100
	sampleBytes = 1 << 20
)

// Detect reports whether text is a table, and how. Rows with tabs and no header
// are not one: the text format reads those.
func Detect(text string) (layout Layout, ok bool) {
	text = strings.TrimRight(text, "\n")
	text = text[:min(len(text), sampleBytes)]
	best := 1
	for _, delimiter := range []byte("\t;,| ") {
		if row, names := findHeader(text, delimiter); names > best {
			layout, best = Layout{delimiter, row}, names
		}
	}
	if best > 1 {
		return layout, true
	}
	for _, delimiter := range []byte(";,|") {
		s := NewScanner(text, delimiter)
		for count := 0; count < sampleRows && s.Scan(); count++ {
			if !s.Hash && len(s.Cells) >= 4 && s.hasTrack() && !isTextRow(s.Cells[0]) {
				return Layout{Delimiter: delimiter}, true
			}
		}
	}
	return layout, false
}

// StartsTrack reports whether a cell is a direction or "from".
func StartsTrack(cell string) bool { return field.IsDirection(cell) || strings.EqualFold(cell, "from") }

// IsHeading reports whether a cell is a direction or a point of the compass.
func IsHeading(cell string) bool { return field.IsDirection(cell) || field.Compass(cell) != "" }

func (s *Scanner) hasTrack() bool {
	return slices.ContainsFunc(s.Cells[1:], StartsTrack) ||
		slices.ContainsFunc(s.Cells[1:3], IsHeading) && IsData(s.Cells)
}

// isTextRow reports whether a first cell is really the start of a row of the
// text format, whose delimiters are in a comment or in a quoted label.
func isTextRow(cell string) bool {
	return strings.Contains(cell, " #") || strings.Contains(cell, "\t#")
}

// findHeader returns the row above the data that names the most fields.
func findHeader(text string, delimiter byte) (row, names int) {
	s := NewScanner(text, delimiter)
	for count := 0; count < sampleRows && s.Scan(); count++ {
		if row > 0 && IsData(s.Cells) && !s.Hash {
			return row, names
		}
		if n := s.countNames(); n > max(names, 1) && s.Err == nil {
			row, names = s.Row, n
		}
	}
	// With no data to confirm it, only a whole header is more than a title or a comment.
	if names < 4 || slices.ContainsFunc(strings.Split(text, "\n"), isSpacedRow) {
		return 0, 0
	}
	return row, names
}

func isSpacedRow(row string) bool {
	list := strings.Fields(row)
	return len(list) >= 4 && list[0][0] != '#' && slices.ContainsFunc(list, StartsTrack)
}

// countNames returns how many cells name a field, or 0 if the row is no header.
func (s *Scanner) countNames() (count int) {
	for _, cell := range s.Names() {
		switch named, _ := Column(cell); {
		case named != field.Unknown:
			count++
		case cell == "":
		case s.Hash || s.delimiter == ' ' || field.IsDirection(cell):
			return 0
		}
	}
	if IsData(s.Cells) || s.delimiter == ' ' && count < 4 {
		return 0
	}
	return count
}

// Names returns the row's cells as a header, which may be written as a comment.
func (s *Scanner) Names() []string {
	names := slices.Clone(s.Cells)
	if s.Hash {
		names[0] = strings.TrimLeft(names[0], "# ")
	}
	return names
}

// Column reads a name with perhaps a unit, such as "Length (m)" or "length_m".
// The brackets may also hold part of the name, as in "x (end)".
func Column(cell string) (named field.Field, unit string) {
	at, last := strings.IndexAny(cell, "(["), len(cell)-1
	if at <= 0 || !strings.ContainsAny(cell[last:], ")]") {
		return columnWithSuffix(cell)
	}
	name, inside := cell[:at], strings.ToLower(strings.TrimSpace(cell[at+1:last]))
	if !field.IsUnit(inside) {
		if whole := cmp.Or(field.Named(name+inside), field.Named(inside+name)); whole != field.Unknown {
			return whole, ""
		}
	}
	return field.Named(name), inside
}

func columnWithSuffix(cell string) (named field.Field, unit string) {
	const longest = 60
	if named := field.Named(cell); named != field.Unknown || len(cell) > longest {
		return named, ""
	}
	for at := range len(cell) {
		if !strings.ContainsRune("_ -./,\n", rune(cell[at])) {
			continue
		}
		named, unit = field.Named(cell[:at]), strings.TrimLeft(cell[at:], "_ -./,\n")
		if _, known := field.ParseUnit(named, unit); known {
			return named, unit
		}
	}
	return field.Unknown, ""
}

// IsData reports whether a row looks like a line, rather than a title or a header.
func IsData(cells []string) bool {
	score := 0
	for _, cell := range cells {
		if field.IsDirection(cell) {
			score += 2
		} else if numeral.Resembles(cell) && !strings.ContainsAny(cell, " :") || IsPoint(cell) {
			score++
		}
	}
	return score >= 3
}

// IsPoint reports whether a cell has only numbers, and the marks that may stand
// around and between coordinates.
func IsPoint(cell string) bool {
	return strings.Trim(cell, "0123456789+-−./e (),@") == "" && strings.ContainsAny(cell, "0123456789")
}

// IsHeader reports whether the row could be a header.
func (s *Scanner) IsHeader() bool { return s.Err == nil && s.countNames() > 1 }
