package format

import (
	"errors"
	"fmt"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/words"
)

const expectedRow = `expected a row like "A 2 x+ 0 1" (label, train length, direction, departure point) ` +
	`or "A 2 from 0 0 to 3 4"`

// readText reads the text format, and cells pasted with tabs and no header.
func (r *reader) readText(text string) {
	var list []words.Word
	var e Entry
	tabular := isTabular(text)
	r.style.Pasted = tabular
	for number, row := range rows(text) {
		var err error
		list, err = words.Split(list[:0], row)
		switch {
		case err != nil:
		case len(list) == 0:
			r.skipComment(number, row, tabCells(row))
			continue
		case len(list) == 1 && strings.HasPrefix(row, "```"):
			continue
		default:
			err = e.fill(list)
		}
		if !r.addTextRow(number, row, tabular, &e, err) {
			return
		}
	}
}

// addTextRow is add for a row whose words gave e or err, and which may be cells instead.
func (r *reader) addTextRow(number int, row string, tabular bool, e *Entry, err error) bool {
	cells := spreadsheetCells(row, tabular, err != nil)
	switch {
	case cells != nil && r.skipsTitle(number, cells):
		return true
	case cells != nil:
		err = e.fillCells(cells)
	case err != nil && r.count == 0:
		err = r.blameHeader(headerNames(row), err)
	}
	if tabular && strings.Contains(row, "\t") {
		return r.addCells(number, strings.Split(words.Trim(row), "\t"), e, err)
	}
	return r.add(number, e, err)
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
		return fmt.Errorf(`there are %d words before %s; expected a label and a train length, `+
			`and quotes around a label with spaces, as in "Line A" 2 x+ 0 1`,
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
	for at := 1; at < len(list); at++ {
		if field.Compass(list[at].Text) != "" && numeral.Resembles(list[at-1].Text) {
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
