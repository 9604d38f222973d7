package format

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

// In a table, one cell holds all of a line's bends, and another all its times.

// addBends reads points in brackets, or between semicolons or the word "via".
// As in the text format, each may have its @time.
func (e *Entry) addBends(cell string) error {
	for part := range strings.SplitSeq(strings.ReplaceAll(cell, ")", ") ;"), ";") {
		part = strings.Trim(part, ", ")
		list, err := splitCell(part)
		if startsWithTime(list) && len(e.Via) > 0 && e.Times[len(e.Times)-1] == "" {
			e.Times = e.Times[:len(e.Times)-1] // it stood after a bracket
			list, err = e.takeTime(list)
		}
		for err == nil && len(list) > 0 {
			if startsWith(list, "via") {
				list = list[1:]
			} else if endsPoint(list) {
				return fmt.Errorf("%s is not a list of bends; expected one like (3, 0) (3, 4)", words.Cite(cell))
			}
			list, err = e.takeBend(list)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// splitCell returns the words of a cell, in which # starts no comment.
func splitCell(cell string) ([]words.Word, error) {
	return words.Split(nil, strings.ReplaceAll(cell, "#", `\#`))
}

// addTimes reads times between spaces, semicolons, or commas and spaces.
func (e *Entry) addTimes(cell string) error {
	if cell == "" {
		return nil
	}
	if len(e.Times) > 0 {
		return fmt.Errorf("the times are given twice, with @ and as %s", words.Cite(cell))
	}
	separates := func(r rune) bool { return r == ';' || words.IsSpace(r) }
	for time := range strings.FieldsFuncSeq(cell, separates) {
		e.Times = append(e.Times, strings.TrimSuffix(strings.TrimPrefix(time, "@"), ","))
	}
	return nil
}

func (e *Entry) bendsCell(delimiter byte) string {
	points := make([]string, len(e.Via))
	for k, bend := range e.Via {
		points[k] = "(" + joinNumbers(bend, ", ", delimiter) + ")"
	}
	if len(points) == 0 {
		return ""
	}
	return `"` + strings.Join(points, " ") + `"`
}

func joinNumbers(numbers []string, separator string, delimiter byte) string {
	numbers = slices.Clone(numbers)
	for i, number := range numbers {
		numbers[i] = numberCell(number, delimiter)
	}
	return strings.Join(numbers, separator)
}
