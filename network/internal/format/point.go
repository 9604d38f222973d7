package format

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

// takePoint appends the coordinates that list starts with, which may be written
// as "0 1", "(0, 1)", "0, 1" or "(0,1)", and returns the words after them.
// A time that is joined on, as in "0 1@4", is left in the list as a word.
func (e *Entry) takePoint(point []string, list []words.Word) ([]string, []words.Word) {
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
	return e.unpunctuated(point), list
}

// endsPoint reports whether list starts with a keyword, a time or a key.
func endsPoint(list []words.Word) bool {
	isKey := strings.Contains(list[0].Text, "=") || len(list) > 1 && strings.HasPrefix(list[1].Text, "=")
	return isKey || list[0].Is("via") || list[0].Is("to") || startsWithTime(list)
}

// unpunctuated takes the brackets and the separating commas out of a point.
func (e *Entry) unpunctuated(point []string) []string {
	last := len(point) - 1
	if last < 0 {
		return point
	}
	for _, brackets := range []string{"()", "[]"} {
		if strings.HasPrefix(point[0], brackets[:1]) && strings.HasSuffix(point[last], brackets[1:]) {
			point[0] = point[0][1:]
			point[last] = strings.TrimSuffix(point[last], brackets[1:])
			if last == 0 {
				e.spacing = inRow
				return strings.SplitN(point[0], ",", words.MaxWords)
			}
		}
	}
	separates := func(word string) bool { return strings.HasSuffix(word, ",") }
	if !slices.ContainsFunc(point[:last], separates) {
		e.spacing = inRow
		return slices.DeleteFunc(point, func(word string) bool { return word == "" }) // as in "( 0 1 )"
	}
	whole := strings.Join(point, " ")
	for i, word := range point {
		point[i] = strings.TrimSuffix(word, ",")
		switch {
		case e.fault != nil:
		case strings.Contains(point[i], ","):
			e.fault = errAmbiguousPoint(whole, point[i])
		case i < last && !separates(word) && word != "" && point[i+1] != "," && point[i+1] != "":
			e.fault = errAmbiguousPoint(whole, word+" "+strings.TrimSuffix(point[i+1], ","))
		}
	}
	return slices.DeleteFunc(point, func(word string) bool { return word == "" })
}

func errAmbiguousPoint(point, part string) error {
	return fmt.Errorf("the point %s is ambiguous: where commas separate the coordinates, %s is not a number; "+
		"expected a comma and a space between coordinates, and numbers like 1500 or 1.5",
		words.Cite(point), words.Cite(part))
}
