package fleet

import (
	"encoding/csv"
	"io"
	"iter"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

// A layout says how a file is a table of one kind.
type layout struct {
	kind      Kind
	delimiter rune
	firstRow  int      // the header's, or without one the first row of numbers
	header    []string // nil if there is none
}

// tableOfLines is the kind of a network's table, which no other delimiter may turn into a fleet.
const tableOfLines Kind = "table of lines"

var delimiters = []rune{';', '\t', ',', '|', ' '}

// maxTitleRows is how far down a header is looked for.
const maxTitleRows = 40

func newCSV(text io.Reader, delimiter rune) *csv.Reader {
	rows := csv.NewReader(text)
	rows.Comma, rows.FieldsPerRecord, rows.ReuseRecord = delimiter, -1, true
	rows.TrimLeadingSpace = delimiter != '\t'
	return rows
}

// trimCells drops the spaces around each cell, and the empty cells at the end.
func trimCells(cells []string) []string {
	for i, cell := range cells {
		if cell != "" && (!isGraphicASCII(cell[0]) || !isGraphicASCII(cell[len(cell)-1])) {
			cells[i] = strings.Trim(words.Trim(cell), "\ufeff\x00\x1a")
		}
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func isGraphicASCII(c byte) bool { return ' ' < c && c <= '~' }

// firstRows yields the number and the cells of each of the first rows that has any.
func firstRows(head string, delimiter rune) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		rows := newCSV(strings.NewReader(head), delimiter)
		for range maxTitleRows {
			cells, err := rows.Read()
			if err == io.EOF {
				return
			}
			cells = trimCells(cells)
			if err != nil || len(cells) == 0 {
				continue
			}
			row, _ := rows.FieldPos(0)
			if !yield(row, cells) {
				return
			}
		}
	}
}

func countNumbers(cells []string) (n int) {
	for _, cell := range cells {
		if isNumber(cell) {
			n++
		}
	}
	return n
}

func findLayout(head string, alone bool) (layout, bool) {
	for _, delimiter := range delimiters {
		if !strings.ContainsRune(head, delimiter) {
			continue
		}
		l := layoutWith(head, delimiter)
		if l.kind == tableOfLines || l.kind == Waypoints && hasDirections(head, l) {
			break
		}
		// On its own, a file of four bare columns could mean anything.
		if guess := l.kind == Skybrush && l.header == nil && alone; l.kind != "" && !guess {
			return l, true
		}
	}
	return layout{}, false
}

func namesTime(cell string) bool {
	r, _ := roleOf(cell)
	return r == timeRole
}

// hasDirections tells a table of lines from one of untimed waypoints by its
// first row, where the header is in words that are not understood.
func hasDirections(head string, l layout) bool {
	if slices.ContainsFunc(l.header, namesTime) {
		return false
	}
	for row, cells := range firstRows(head, l.delimiter) {
		if row > l.firstRow && countNumbers(cells) >= 2 {
			return slices.ContainsFunc(cells[1:], table.IsHeading)
		}
	}
	return false
}

func layoutWith(head string, delimiter rune) layout {
	var doubtful layout // a header that a comment or a title could resemble
	titled := false     // whether a row above might be a header that is not understood
	for row, cells := range firstRows(head, delimiter) {
		numbers := countNumbers(cells)
		commented := startsComment(cells[0])
		switch {
		case numbers >= 2 && !commented && doubtful.kind != "":
			if len(cells) > len(doubtful.header) || slices.ContainsFunc(cells, table.StartsTrack) {
				return layout{}
			}
			return doubtful
		case numbers >= 2 && !commented:
			if numbers < len(cells) {
				return layout{}
			}
			return layout{kind: bareKind(numbers, titled), delimiter: delimiter, firstRow: row}
		}
		header := uncommented(cells, delimiter)
		kind := headerKind(header)
		if kind == tableOfLines && !commented && delimiter != ' ' {
			return layout{kind: kind}
		}
		if kind != "" && kind != tableOfLines {
			doubtful = layout{kind, delimiter, row, header}
			if !commented && !titled && delimiter != ' ' {
				return doubtful
			}
		}
		titled = titled || len(cells) >= 3
	}
	return layout{}
}

// startsComment is also true of Markdown's fence, but not of what a spreadsheet
// puts in a cell that has no value, such as #DIV/0! or #N/A.
func startsComment(cell string) bool {
	rest, marked := strings.CutPrefix(cell, "#")
	shouts := rest == strings.ToUpper(rest) && !strings.Contains(rest, " ")
	isError := shouts && strings.ContainsAny(rest, "!?/") || rest == "NV"
	return marked && !isError || strings.HasPrefix(cell, "```")
}

func uncommented(cells []string, delimiter rune) []string {
	header := slices.Clone(cells)
	if header[0] == "#" && delimiter == ' ' && len(header) > 1 {
		return header[1:]
	}
	if len(header[0]) > 1 {
		header[0] = strings.TrimLeft(header[0], "# ")
	}
	return header
}

// bareKind tells a kind from the number of columns.
func bareKind(columns int, titled bool) Kind {
	switch {
	case columns == pieceColumns:
		return Crazyswarm
	case !titled && (columns == 4 || columns == 7):
		return Skybrush
	}
	return ""
}

func headerKind(header []string) Kind {
	if isPieceHeader(header) {
		return Crazyswarm
	}
	var has [roleCount]bool
	var timeUnit string
	var length, track bool // the columns of a table of lines
	for _, cell := range header {
		role, unit := roleOf(cell)
		if role == timeRole {
			timeUnit = unit
		}
		has[role] = true
		named, _ := table.Column(cell)
		length = length || named == field.Length
		track = track || named == field.Direction || named == field.Arrival || field.To <= named && named < field.Count
	}
	switch {
	case length && track:
		return tableOfLines
	case (length || track) && !has[timeRole]:
		return ""
	case !has[degreesRole] && !(has[xRole] && has[yRole]):
		return ""
	case has[degreesRole] && len(header) < 2:
		return ""
	case !has[idRole] && (timeUnit == "msec" || timeUnit == "ms" && has[redRole]):
		return Skybrush
	}
	return Waypoints
}
