package format

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

const expectedRow = `expected a row like "A 2 x+ 0 1" (label, train length, direction, departure point) or "A 2 from 0 0 to 3 4"`

// readText reads the text format, whose line ends are all "\n" by now.
func (r *reader) readText(text string) {
	var list []words.Word
	var e Entry
	tabular, dim := isTabular(text), 0
	r.style.Pasted = tabular
	for number, row := range rows(text) {
		var err error
		if list, err = words.Split(list[:0], row); err == nil {
			if len(list) == 0 && table.IsData(tabCells(row)) {
				r.NoteOnce(number, skippedRow)
			}
			if len(list) == 0 || len(list) == 1 && strings.HasPrefix(row, "```") {
				continue
			}
			err = e.fill(list)
		}
		if cells := spreadsheetCells(row, tabular, err != nil); cells != nil {
			if r.atStart() && isTitle(cells) {
				continue
			}
			err = e.fillCells(cells)
		}
		if err == nil {
			if dim = cmp.Or(dim, len(e.From)); len(e.From) != dim {
				r.NoteOnce(number, "has another number of coordinates than the first row; the missing ones are 0")
			}
		}
		if !r.add(number, &e, err) {
			return
		}
	}
}

// fill sets e from the words of a row, of which there is at least one.
func (e *Entry) fill(list []words.Word) error {
	e.Reset()
	at := trackStart(list)
	switch {
	case at < 0:
		return errNoTrack(list)
	case at == 0 || at == 1 && list[0].Quoted:
		return errors.New("the train length is missing; " + expectedRow)
	case at > 2:
		return fmt.Errorf(`there are %d words before %s; expected a label and a train length, and quotes around a label with spaces, as in "Line A" 2 x+ 0 1`,
			at, words.Cite(list[at].Text))
	case at == 2:
		e.Values[field.Label] = list[0].Text
	}
	e.Values[field.Length] = list[at-1].Text
	rest, err := e.fillTrack(list[at:])
	if err != nil {
		return err
	}
	return e.fillOptions(rest)
}

// trackStart returns the index of the direction or of "from", or -1. It looks
// at the first word last, since a label may look like either.
func trackStart(list []words.Word) int {
	for k := range list {
		at := (k + 1) % len(list)
		if _, size := directionAt(list[at:]); size > 0 || strings.EqualFold(list[at].Text, "from") {
			return at
		}
	}
	return -1
}

// directionAt returns the direction that list starts with, and how many words
// it takes: one for "x+", two for "x +", and none if there is none.
func directionAt(list []words.Word) (direction string, size int) {
	for size < min(2, len(list)) {
		direction, size = direction+list[size].Text, size+1
		if field.IsDirection(direction) {
			return direction, size
		}
		if startsWithDigit(direction) {
			break
		}
	}
	return "", 0
}

func startsWithDigit(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }

// errNoTrack blames the word after the train length, if it can find that.
func errNoTrack(list []words.Word) error {
	for at := 1; at < min(3, len(list)); at++ {
		if startsWithDigit(list[at-1].Text) && !numeral.Resembles(list[at].Text) {
			return ErrDirection(list[at].Text)
		}
	}
	return fmt.Errorf("the row that starts with %s has no direction; %s", words.Cite(list[0].Text), expectedRow)
}
