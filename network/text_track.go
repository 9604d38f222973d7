package network

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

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

// appendCoordinates takes words up to the first key of an option. They may be
// written as "(0, 1)", as "0, 1" or as "(0,1)".
func appendCoordinates(point []string, list []words.Word) ([]string, []words.Word) {
	for len(list) > 0 && !strings.Contains(list[0].Text, "=") && (len(list) == 1 || !strings.HasPrefix(list[1].Text, "=")) {
		point, list = append(point, list[0].Text), list[1:]
	}
	return unpunctuated(point), list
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
	var target *string
	switch strings.ToLower(key) {
	case "run":
		target = &e.run
	case "speed":
		target = &e.speed
	case "delay":
		target = &e.delay
	}
	switch {
	case !isPair:
		return fmt.Errorf("unexpected %s; after the coordinates, expected only run=, speed=, delay= or a # comment", words.Cite(pair))
	case target == nil:
		return fmt.Errorf("unknown key %s; expected run=, speed= or delay=", words.Cite(key))
	case value == "":
		return fmt.Errorf("%s= has no value; expected a number, as in %[1]s=2", key)
	case *target != "":
		return fmt.Errorf("%s= is given twice", key)
	}
	*target = value
	return nil
}
