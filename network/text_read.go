package network

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

const expectedRow = `expected a row like "A 2 x+ 0 1" (label, train length, direction, departure point) or "A 2 from 0 0 to 3 4"`

// readText reads the text format, whose line ends are all "\n" by now.
func (r *reader) readText(text string) {
	var list []words.Word
	var e entry
	number := 0
	for row := range strings.Lines(text) {
		number++
		var err error
		if list, err = words.Split(list[:0], row); err == nil {
			if len(list) == 0 {
				continue
			}
			err = e.fill(list)
		}
		if !r.add(number, &e, err) {
			return
		}
	}
}

// fill sets e from the words of a row, of which there is at least one.
func (e *entry) fill(list []words.Word) error {
	*e = entry{from: e.from[:0], to: e.to[:0]}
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
		e.label = list[0].Text
	}
	e.length = list[at-1].Text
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
		if _, _, ok := parseDirection(direction); ok {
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
		if startsWithDigit(list[at-1].Text) && !looksNumeric(list[at].Text) {
			return errDirection(list[at].Text)
		}
	}
	return fmt.Errorf("the row that starts with %s has no direction; %s", words.Cite(list[0].Text), expectedRow)
}

func looksNumeric(s string) bool { return startsWithDigit(strings.TrimLeft(s, "+-−.")) }

func (e *entry) fillTrack(list []words.Word) (rest []words.Word, err error) {
	if direction, size := directionAt(list); size > 0 {
		e.direction = direction
		e.from, rest = appendCoordinates(e.from, list[size:])
		return rest, nil
	}
	to := slices.IndexFunc(list, func(w words.Word) bool { return strings.EqualFold(w.Text, "to") })
	if to >= 0 {
		e.from, rest = appendCoordinates(e.from, list[1:to])
	}
	if to < 0 || len(rest) > 0 {
		return nil, errors.New(`"to" must follow the departure point; expected a row like "A 2 from 0 0 to 3 4"`)
	}
	if e.to, rest = appendCoordinates(e.to, list[to+1:]); len(e.to) == 0 {
		return nil, errors.New(`the arrival point is missing after "to"`)
	}
	return rest, nil
}

// appendCoordinates takes words up to the first key of an option.
func appendCoordinates(point []string, list []words.Word) ([]string, []words.Word) {
	for len(list) > 0 && !strings.Contains(list[0].Text, "=") && (len(list) == 1 || !strings.HasPrefix(list[1].Text, "=")) {
		point, list = append(point, list[0].Text), list[1:]
	}
	return point, list
}

// fillOptions reads key=value pairs, with or without spaces around the sign.
func (e *entry) fillOptions(list []words.Word) error {
	for len(list) > 0 {
		pair := list[0].Text
		for list = list[1:]; len(list) > 0; list = list[1:] {
			next := list[0].Text
			if !strings.HasPrefix(next, "=") && (!strings.HasSuffix(pair, "=") || strings.Contains(next, "=")) {
				break
			}
			pair += next
		}
		if err := e.setOption(pair); err != nil {
			return err
		}
	}
	return nil
}

func (e *entry) setOption(pair string) error {
	key, value, isPair := strings.Cut(pair, "=")
	var field *string
	switch strings.ToLower(key) {
	case "run":
		field = &e.run
	case "speed":
		field = &e.speed
	case "delay":
		field = &e.delay
	}
	switch {
	case !isPair:
		return fmt.Errorf("unexpected %s; after the coordinates, expected only run=, speed=, delay= or a # comment", words.Cite(pair))
	case field == nil:
		return fmt.Errorf("unknown key %s; expected run=, speed= or delay=", words.Cite(key))
	case value == "":
		return fmt.Errorf("%s= has no value; expected a number, as in %[1]s=2", key)
	case *field != "":
		return fmt.Errorf("%s= is given twice", key)
	}
	*field = value
	return nil
}
