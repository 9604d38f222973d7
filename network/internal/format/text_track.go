package format

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/words"
)

var errTimeAtDeparture = errors.New(`the departure point takes no @time, since times are counted from the departure; ` +
	`expected a row like "A 0 from 0 0 via 3 0 @2 to 3 4 @5 radius=1"`)

// fillTrack reads a track from its first word on, and returns the words after it.
func (e *Entry) fillTrack(list []words.Word) (rest []words.Word, err error) {
	if direction, size := directionAt(list); size > 0 {
		e.Values[field.Direction] = direction
		e.From, rest = appendCoordinates(e.From, list[size:])
		if startsWith(rest, "via") || startsWith(rest, "to") || startsWithTime(rest) {
			return nil, errors.New(`a track with a direction takes no "via", "to" or @time; ` +
				`expected a row like "A 2 from 0 0 via 3 0 to 3 4"`)
		}
		return rest, nil
	}
	e.From, rest = appendCoordinates(e.From, list[1:])
	if startsWithTime(rest) {
		return nil, errTimeAtDeparture
	}
	for startsWith(rest, "via") {
		rest, err = e.takeBend(rest[1:])
		if err != nil {
			return nil, err
		}
	}
	if !startsWith(rest, "to") {
		return nil, errors.New(`"to" must follow the departure point and any bends; ` +
			`expected a row like "A 2 from 0 0 to 3 4" or "A 2 from 0 0 via 3 0 to 3 4"`)
	}
	e.To, rest = appendCoordinates(e.To, rest[1:])
	if len(e.To) == 0 {
		return nil, errors.New(`the arrival point is missing after "to"`)
	}
	rest, err = e.takeTime(rest)
	if startsWith(rest, "via") || startsWith(rest, "to") {
		return nil, errors.New(`"to" must come last and once; put "via" before each bend, ` +
			`as in "A 2 from 0 0 via 3 0 to 3 4"`)
	}
	e.dropEmptyTimes()
	return rest, err
}

func startsWith(list []words.Word, keyword string) bool { return len(list) > 0 && list[0].Is(keyword) }

func startsWithTime(list []words.Word) bool {
	return len(list) > 0 && strings.HasPrefix(list[0].Text, "@")
}

func (e *Entry) takeBend(list []words.Word) (rest []words.Word, err error) {
	bend, rest := appendCoordinates(nil, list)
	e.Via = append(e.Via, bend)
	return e.takeTime(rest)
}

// takeTime adds the time that list starts with, "@4" or "@ 4", or else an empty one.
func (e *Entry) takeTime(list []words.Word) (rest []words.Word, err error) {
	time := ""
	if startsWithTime(list) {
		time, list = list[0].Text[1:], list[1:]
		if time == "" && (len(list) == 0 || !numeral.Resembles(list[0].Text)) {
			return nil, errors.New("@ has no time after it; expected one like @2.5")
		}
		if time == "" {
			time, list = list[0].Text, list[1:]
		}
	}
	e.Times = append(e.Times, time)
	return list, nil
}

func (e *Entry) dropEmptyTimes() {
	if !slices.ContainsFunc(e.Times, func(time string) bool { return time != "" }) {
		e.Times = e.Times[:0]
	}
}

// appendCoordinates takes the words of a point, which may be written as "0 1",
// "(0, 1)", "0, 1" or "(0,1)". A time that is joined to it, as in "0 1@4", is
// left in the list as a word.
func appendCoordinates(point []string, list []words.Word) ([]string, []words.Word) {
	for len(list) > 0 && !endsPoint(list) {
		text := list[0].Text
		if at := strings.IndexByte(text, '@'); at > 0 {
			point = append(point, text[:at])
			list[0].Text = text[at:]
			break
		}
		point = append(point, text)
		list = list[1:]
	}
	return unpunctuated(point), list
}

// endsPoint reports whether list starts with a keyword, a time or a key.
func endsPoint(list []words.Word) bool {
	isKey := strings.Contains(list[0].Text, "=") || len(list) > 1 && strings.HasPrefix(list[1].Text, "=")
	return isKey || list[0].Is("via") || list[0].Is("to") || startsWithTime(list)
}

func unpunctuated(point []string) []string {
	last := len(point) - 1
	if last < 0 {
		return point
	}
	if strings.HasPrefix(point[0], "(") && strings.HasSuffix(point[last], ")") {
		point[0] = point[0][1:]
		if point[last] = strings.TrimSuffix(point[last], ")"); last == 0 {
			return strings.SplitN(point[0], ",", words.MaxWords)
		}
	}
	// Unless every comma is between two words, some may be decimal commas.
	for i, word := range point {
		if at := strings.IndexByte(word, ','); i < last && (at < 1 || at != len(word)-1) || i == last && at >= 0 {
			return point
		}
	}
	for i := range last {
		point[i] = strings.TrimSuffix(point[i], ",")
	}
	return point
}

// fillOptions reads key=value pairs, with or without spaces around the sign.
func (e *Entry) fillOptions(list []words.Word) error {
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

const expectedKeys = "run=, speed=, delay=, radius=, zradius=, parks=, floor=, earliest= or latest="

func (e *Entry) setOption(pair string) error {
	name, value, isPair := strings.Cut(pair, "=")
	at := slices.IndexFunc(field.Keys, func(key field.Field) bool { return strings.EqualFold(name, key.String()) })
	switch {
	case !isPair:
		return fmt.Errorf("unexpected %s; after the coordinates, expected only a # comment, %s", words.Cite(pair), expectedKeys)
	case at < 0:
		return fmt.Errorf("unknown key %s; expected %s", words.Cite(name), expectedKeys)
	case value == "" && field.Keys[at] == field.Parks:
		return fmt.Errorf("%s= has no value; expected start, end, both or none", name)
	case value == "":
		return fmt.Errorf("%s= has no value; expected a number, as in %[1]s=2", name)
	case e.Values[field.Keys[at]] != "":
		return fmt.Errorf("%s= is given twice", name)
	}
	e.Values[field.Keys[at]] = value
	return nil
}
