package format

import (
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/table"
)

// Rows with tabs and no header are either typed text, whose tabs only line the
// words up, or cells copied from a spreadsheet, where an empty one has a meaning.

const (
	leastCells    = 4 // a length, a direction and two coordinates
	trackCells    = 3 // the last three of those
	lastDirection = 2 // the latest cell for a direction, after a label and a length
)

// isTabular reports whether the tabs of text mark columns: the direction is in
// the same one in each row, and none around it is empty throughout.
func isTabular(text string) bool {
	column := 0
	var filled [lastDirection + trackCells]bool
	for number, row := range rows(text) {
		if number > sampleRows {
			break
		}
		cells := tabCells(row)
		at := directionColumn(cells)
		if at == 0 {
			continue
		}
		if column != 0 && at != column {
			return false
		}
		column = at
		for i, cell := range cells[:at+trackCells] {
			filled[i] = filled[i] || cell != ""
		}
	}
	return column != 0 && !slices.Contains(filled[1:column+trackCells], false)
}

// directionColumn returns which cell has the direction, if a cell for each
// coordinate follows it and nothing in the row looks typed. Otherwise it returns 0.
func directionColumn(cells []string) int {
	if len(cells) < leastCells {
		return 0
	}
	at := slices.IndexFunc(cells[1:lastDirection+1], table.IsHeading) + 1
	track := cells[at:]
	if at == 0 || len(track) < trackCells || slices.ContainsFunc(track[:trackCells], isOption) {
		return 0
	}
	gap := slices.Index(track, "")
	linedUp := gap >= 0 && slices.ContainsFunc(track[gap:], isOption)
	spaced := slices.ContainsFunc(track, func(cell string) bool { return isOption(cell) && hasSpace(cell) })
	if linedUp || spaced {
		return 0
	}
	return at
}

func isOption(cell string) bool { return strings.Contains(cell, "=") }

func hasSpace(cell string) bool { return strings.Contains(cell, " ") }

// tabCells returns nil for a row with few tabs, or with a comment at its end.
func tabCells(row string) []string {
	if strings.Count(row, "\t") < leastCells-1 {
		return nil
	}
	s := table.NewScanner(row, '\t')
	found := s.Scan()
	isComment := func(cell string) bool { return strings.HasPrefix(cell, "#") || strings.Contains(cell, " #") }
	if !found || s.Err != nil || slices.ContainsFunc(s.Cells[1:], isComment) {
		return nil
	}
	return s.Cells
}

// spreadsheetCells returns the cells of a row that was copied from a spreadsheet
// and that words would get wrong: spaces in its label or its numbers, or an
// empty cell. For any other row it returns nil.
func spreadsheetCells(row string, tabular, wordsFailed bool) []string {
	doubtful := wordsFailed || strings.Contains(row, "\t\t") || strings.Contains(row, "'")
	spacedColumns := tabular && strings.ContainsAny(row, " \u00a0")
	if !doubtful && !spacedColumns {
		return nil
	}
	cells := tabCells(row)
	at := directionColumn(cells)
	// Quotes are typed, and so is a first cell such as "A 2".
	typed := strings.Contains(row, `"`) || at == 1 && hasSpace(cells[0])
	inColumns := tabular && at > 0 && (wordsFailed || !typed)
	isTitle := wordsFailed && len(cells) == 1
	if inColumns || isTitle || doubtful && oneValueToACell(cells) {
		return cells
	}
	return nil
}

// oneValueToACell tells a spreadsheet's tabs from those that line up typed text.
// The latter also repeat around the direction, and mix with spaces and options.
func oneValueToACell(cells []string) bool {
	if len(cells) < 2 {
		return false
	}
	at := slices.IndexFunc(cells[1:], table.StartsTrack) + 1
	if at == 0 || at == len(cells)-1 {
		return false
	}
	gapAfterLabel := at > lastDirection && cells[0] != "" && cells[at-2] == ""
	if gapAfterLabel || cells[at-1] == "" || cells[at+1] == "" || hasSpace(cells[at-1]) {
		return false
	}
	for i := at + 1; i < len(cells); i++ {
		if hasSpace(cells[i]) || cells[i-1] == "" && isOption(cells[i]) {
			return false
		}
	}
	return true
}
