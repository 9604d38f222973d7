package table

import (
	"strconv"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

// guarded has the first characters that make a spreadsheet run a cell as a
// formula, and the apostrophe that keeps it from doing so.
const guarded = "=+-@＝＋－＠'"

func needsGuard(label string) bool {
	return strings.IndexAny(label, guarded) == 0
}

// LabelCell returns a label as a cell that is text to any spreadsheet and
// harmless to a terminal. A label with invisible characters, or with spaces at
// its ends, is written as an apostrophe and a quoted label of the text format.
func LabelCell(label string) string {
	if words.Trim(label) != label || strings.ContainsFunc(label, func(r rune) bool { return !words.Printable(r) }) {
		label = "'" + words.Escape(label)
	} else if needsGuard(label) {
		label = "'" + label
	}
	if words.Quote(label) == label && !strings.Contains(label, `"`) {
		return label
	}
	return `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
}

// Label undoes the guard of [LabelCell] on a scanned cell. Any other apostrophe,
// as in 's-Hertogenbosch, belongs to the label.
func Label(cell string) string {
	rest, ok := strings.CutPrefix(cell, "'")
	if ok && needsGuard(rest) {
		return rest
	}
	if ok && strings.HasPrefix(rest, `"`) {
		if label, err := strconv.Unquote(rest); err == nil {
			return label
		}
	}
	return cell
}
