package network

import (
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/table"
)

// Rows with tabs and no header are either typed text, whose tabs only line the
// words up, or cells copied from a spreadsheet, where an empty one has a meaning.

// isTabular reports whether the tabs of text mark columns: the direction is in
// the same one in each row, and none around it is empty throughout.
func isTabular(text string) bool {
	const sampleRows = 100
	column, filled := 0, [5]bool{}
	for number, row := range rows(text) {
		if number > sampleRows {
			break
		}
		cells, at := tabularRow(row)
		if cells == nil {
			continue
		}
		if column != 0 && at != column {
			return false
		}
		column = at
		for i, cell := range cells[:at+3] {
			filled[i] = filled[i] || cell != ""
		}
	}
	return column != 0 && !slices.Contains(filled[1:column+3], false)
}

// tabularRow returns the cells of a row that has a direction in its second or
// third, and then a cell for each coordinate. For any other row it returns nil.
func tabularRow(row string) (cells []string, direction int) {
	if cells = tabCells(row); len(cells) < 4 {
		return nil, 0
	}
	at := slices.IndexFunc(cells[1:3], field.IsDirection) + 1
	isOption := func(cell string) bool { return strings.Contains(cell, "=") }
	isTyped := func(cell string) bool { return isOption(cell) && strings.Contains(cell, " ") }
	if gap := slices.Index(cells[at:], ""); gap >= 0 && slices.ContainsFunc(cells[at+gap:], isOption) {
		return nil, 0
	}
	if at == 0 || len(cells) < at+3 || slices.ContainsFunc(cells[at:at+3], isOption) || slices.ContainsFunc(cells[at:], isTyped) {
		return nil, 0
	}
	return cells, at
}

// tabCells returns nil for a row with few tabs, or with a comment at its end.
func tabCells(row string) []string {
	if strings.Count(row, "\t") < 3 {
		return nil
	}
	s := table.NewScanner(row, '\t')
	isComment := func(cell string) bool { return strings.HasPrefix(cell, "#") || strings.Contains(cell, " #") }
	if !s.Scan() || s.Err != nil || slices.ContainsFunc(s.Cells[1:], isComment) {
		return nil
	}
	return s.Cells
}

// spreadsheetCells returns the cells of a row that was copied from a spreadsheet
// and that words would get wrong: spaces in its label or its numbers, or an
// empty cell. For any other row it returns nil.
func spreadsheetCells(row string, tabular, failed bool) []string {
	doubtful := failed || strings.Contains(row, "\t\t") || strings.Contains(row, "'")
	if tabular && (doubtful || strings.ContainsAny(row, " \u00a0")) {
		// A first cell such as "A 2" is typed, unless the words made no sense.
		if cells, at := tabularRow(row); cells != nil && (failed || !strings.Contains(row, `"`) && (at == 2 || !strings.Contains(cells[0], " "))) {
			return cells
		}
	}
	if !doubtful {
		return nil
	}
	if cells := tabCells(row); failed && len(cells) == 1 || len(cells) > 1 && oneValueToACell(cells) {
		return cells
	}
	return nil
}

// oneValueToACell tells a spreadsheet's tabs from those that line up typed text.
// The latter also repeat around the direction, and mix with spaces and options.
func oneValueToACell(cells []string) bool {
	at := slices.IndexFunc(cells[1:], table.StartsTrack) + 1
	if at == 0 || at == len(cells)-1 || cells[at-1] == "" || cells[at+1] == "" || at > 2 && cells[0] != "" && cells[at-2] == "" {
		return false
	}
	for i := at - 1; i < len(cells); i++ {
		if i != at && strings.Contains(cells[i], " ") || i > at && cells[i-1] == "" && strings.Contains(cells[i], "=") {
			return false
		}
	}
	return true
}
