package remark

import (
	"fmt"
	"slices"
	"strings"
)

// A Liberty is a way in which a reader drops, fills in or guesses. Readers only
// say which they took and where; the table below decides what the user is told.
// One that is likely to change the answer refuses the input.
type Liberty int

// The liberties.
const (
	CodePage Liberty = iota
	NoLines
	NoHeader
	NeverThere

	Title
	Footer
	Totals
	LikeTotals
	RepeatedHeader
	CommentLikeLine
	LineLikeComment

	UnusedColumns
	UnusedKeys
	UnusedCell
	NameLikeOurs
	Units
	MixedUnits
	Ditto
	DittoSwallows

	Compass
	MissingCoordinates
	BlankCell
	DecimalPoint
	MarkOrThousands
	SpaceOrThousands
)

// A policy has the words for one row, and for several if they differ. In a note,
// {lines} stands for the rows. The details are those of the first.
type policy struct {
	refused   bool
	one, many string
}

var policies = [...]policy{
	CodePage: {one: "the input is not UTF-8, and is read as %s; " +
		"if a label looks wrong, save the file as UTF-8, or name its encoding"},
	NoLines: {one: "the input has no lines"},
	NoHeader: {one: "the table has no header, so its columns are read in the order of the text format, " +
		"with %d coordinates to a point"},
	NeverThere: {
		one: "%s neither moves nor parks, so it is never in the way; add parks=both if it stands there",
		many: "{count} lines, such as %s, neither move nor park, so they are never in the way; " +
			"add parks=both if they stand there"},

	Title:  {one: "{lines} is skipped as a title: %s", many: "{lines} are skipped as a title, from %s on"},
	Footer: {one: "{lines} is skipped as a footer: %s", many: "{lines} are skipped as a footer, from %s on"},
	Totals: {one: "{lines} is skipped as a row of totals", many: "{lines} are skipped as rows of totals"},
	LikeTotals: {
		one:  "{lines} is read as a line, though it looks like a row of totals; delete it if it is one",
		many: "{lines} are read as lines, though they look like rows of totals; delete any that is one"},
	RepeatedHeader: {
		one:  "{lines} repeats the header, and is skipped",
		many: "{lines} repeat the header, and are skipped"},
	CommentLikeLine: {
		one: "{lines} starts with # and is skipped as a comment, though it looks like a line; " +
			"put quotes around a label that starts with #",
		many: "{lines} start with # and are skipped, though these {count} comments look like lines; " +
			"put quotes around a label that starts with #"},
	LineLikeComment: {
		one:  `{lines} is read as a line whose label starts with #; a comment starts with "# "`,
		many: `{lines} are read as lines whose labels start with #; a comment starts with "# "`},

	UnusedColumns: {one: "the header on {lines} has columns that are not used, and are ignored: %s"},
	UnusedKeys:    {one: "from {lines} on there are keys that are not used, and are ignored: %s"},
	UnusedCell:    {one: "on {lines}, a departure or an arrival is a name such as %s, not a point, and is ignored"},
	NameLikeOurs: {refused: true, one: "unknown %s %s, which looks like %q; " +
		`rename it to that, or to "comment" to have it ignored`},
	Units: {
		one:  "{lines} names units, which agree; nothing is converted, and the answer is in the same ones",
		many: "{lines} name units, which agree; nothing is converted, and the answer is in the same ones"},
	MixedUnits: {refused: true, one: "the column %s is in %s, but %s is in %s; " +
		"nothing is converted, so expected one unit for all %s"},
	Ditto: {one: `on {lines}, a lone " is read as a ditto mark, not as a quote; it does not copy the cell above`},
	DittoSwallows: {refused: true, one: `the quotes around %s seem to be two ditto marks, ` +
		"which hide the cells between them; write those cells out"},

	Compass: {one: "on {lines}, a point of the compass is read as a direction: E is x+, W is x-, N is y+ and S is y-"},
	MissingCoordinates: {
		one:  "{lines} has another number of coordinates than the first row; the missing ones are 0",
		many: "{lines} have another number of coordinates than the first row; the missing ones are 0"},
	BlankCell:    {one: "on {lines}, %s is blank though other rows have it, so its default is used"},
	DecimalPoint: {one: "on {lines}, %s is read as a decimal; if its point separates thousands, leave it out"},
	MarkOrThousands: {refused: true, one: "%q is ambiguous, as its mark could separate thousands; " +
		"write %s, or %s0 for the decimal"},
	SpaceOrThousands: {refused: true, one: "the point %s is ambiguous, as it could have thousands rather than " +
		"%d coordinates; write it like (%s) if it has that many, or else its numbers without grouping"},
}

// namedRows is how many rows a note names before it only counts.
const namedRows = 3

// A note is one liberty, and the rows on which it was taken.
type note struct {
	liberty Liberty
	details []any
	rows    []int
	count   int
}

// Report records that a liberty was taken on a row, or on none in particular if that is 0.
func (l *Log) Report(liberty Liberty, row int, details ...any) {
	if policies[liberty].refused {
		l.Refusef(row, policies[liberty].one, details...)
		return
	}
	at := slices.IndexFunc(l.notes, func(n note) bool {
		return n.liberty == liberty && (liberty != BlankCell || n.details[0] == details[0])
	})
	if at < 0 {
		at = len(l.notes)
		l.notes = append(l.notes, note{liberty: liberty, details: details})
	}
	n := &l.notes[at]
	if n.count < namedRows {
		n.rows = append(n.rows, row)
	}
	n.count++
}

// Notes returns a sentence for each liberty that did not refuse the input.
func (l *Log) Notes() (notes []string) {
	for _, n := range l.notes {
		text := policies[n.liberty].one
		if n.count > 1 && policies[n.liberty].many != "" {
			text = policies[n.liberty].many
		}
		text = strings.NewReplacer("{lines}", n.lines(), "{count}", fmt.Sprint(n.count)).Replace(text)
		notes = append(notes, fmt.Sprintf(text, n.details...))
	}
	return notes
}

// lines returns "line 1", "lines 1 and 2" or "lines 1, 2, 5 and 40 more".
func (n *note) lines() string {
	names := strings.Fields(strings.Trim(fmt.Sprint(n.rows), "[]"))
	if n.count > namedRows {
		names = append(names, fmt.Sprint(n.count-namedRows, " more"))
	}
	last := len(names) - 1
	if last == 0 {
		return "line " + names[0]
	}
	return "lines " + strings.Join(names[:last], ", ") + " and " + names[last]
}
