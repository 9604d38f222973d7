package format

import (
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/remark"
	"example.com/latticetrains/network/internal/words"
)

// This file has the doubts that only the whole input can settle.

// A spacing says what stands between the coordinates of an entry's points.
type spacing int

const (
	clear   spacing = iota // something that never groups digits
	inRow                  // spaces or bare commas, in a row of words
	inACell                // the same within a cell, where a spreadsheet may have grouped the digits
)

// A shape is what the entries so far show of the network's dimension.
type shape struct {
	first, least int
	sure         [len(field.Axes) + 1]bool // whether some entry has that many coordinates beyond doubt
	doubts       [len(field.Axes) + 1]pointDoubt
}

// A pointDoubt is a point such as "1 250 500", which may have fewer coordinates than words.
type pointDoubt struct {
	row    int
	point  []string
	likely bool // it is in a cell, or has a word such as "000"
}

// checkShape looks at an entry that the model took.
func (r *reader) checkShape(row int, e *Entry) {
	dim, s := len(e.From), &r.shape
	if s.first == 0 {
		s.first, s.least = dim, dim
	}
	s.least = min(s.least, dim)
	if dim != s.first {
		r.Report(remark.MissingCoordinates, row)
	}
	axis, _, _ := field.ParseDirection(e.Values[field.Direction])
	if e.spacing == clear || axis == dim-1 || !mayBeGrouped(e.From) || len(e.To) > 0 && !mayBeGrouped(e.To) {
		s.sure[dim] = true
		return
	}
	isPadded := func(word string) bool { return len(word) == 3 && word[0] == '0' && word[1] != '.' }
	likely := e.spacing == inACell || slices.ContainsFunc(e.From, isPadded) || slices.ContainsFunc(e.To, isPadded)
	if doubt := &s.doubts[dim]; doubt.point == nil || likely && !doubt.likely {
		*doubt = pointDoubt{row, slices.Clone(e.From), likely}
	}
}

// mayBeGrouped reports whether two neighbouring words could be one number, as in
// "1 250", and leave two coordinates at least.
func mayBeGrouped(point []string) bool {
	isDigits := func(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }
	for i := 1; i < len(point) && len(point) > 2; i++ {
		head := strings.TrimLeft(point[i-1], "+-−")
		group, _, _ := strings.Cut(strings.ReplaceAll(point[i], ",", "."), ".")
		if isDigits(head) && len(head) <= 3 && head[0] != '0' && isDigits(group) && len(group) == 3 {
			return true
		}
	}
	return false
}

// settleDoubts reports the points and the numbers that the input as a whole leaves ambiguous.
func (r *reader) settleDoubts() {
	for dim, doubt := range r.shape.doubts {
		if doubt.point != nil && !r.shape.sure[dim] && (doubt.likely || r.shape.least < dim) {
			cited := words.Cite(strings.Join(doubt.point, " "))
			r.Report(remark.SpaceOrThousands, doubt.row, cited, dim, words.Shorten("1, 2, 3, 4, 5, 6, 7, 8"[:3*dim-2]))
		}
	}
	if r.style == nil {
		return
	}
	for _, doubt := range r.style.Doubts() {
		whole := strings.NewReplacer(".", "", ",", "").Replace(doubt.Text)
		r.Report(remark.MarkOrThousands, doubt.Row, doubt.Text, whole, doubt.Text)
	}
	if guess, made := r.style.Guess(); made {
		r.Report(remark.DecimalPoint, guess.Row, guess.Text)
	}
}
