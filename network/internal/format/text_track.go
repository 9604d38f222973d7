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
	direction, size := directionAt(list)
	if size == 0 && !list[0].Is("from") {
		direction, size = list[0].Text, 1 // a point of the compass
	}
	if size > 0 {
		e.Values[field.Direction] = direction
		e.From, rest = e.takePoint(e.From, list[size:])
		if startsWith(rest, "via") || startsWith(rest, "to") || startsWithTime(rest) {
			return nil, errors.New(`a track with a direction takes no "via", "to" or @time; ` +
				`expected a row like "A 2 from 0 0 via 3 0 to 3 4"`)
		}
		return rest, nil
	}
	e.From, rest = e.takePoint(e.From, list[1:])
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
	e.To, rest = e.takePoint(e.To, rest[1:])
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
	bend, rest := e.takePoint(nil, list)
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
		return fmt.Errorf("unexpected %s; after the coordinates, expected only a # comment, %s",
			words.Cite(pair), expectedKeys)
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
