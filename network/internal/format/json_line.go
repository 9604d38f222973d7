package format

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/jsonscan"
	"example.com/latticetrains/network/internal/remark"
	"example.com/latticetrains/network/internal/words"
)

func (j *jsonReader) readLine() {
	kind := j.Peek()
	row := j.Line
	var err error
	if kind == jsonscan.Object {
		err = j.readFields()
	} else {
		j.Skip()
		err = errors.New("this is not an object; " + expectedLine)
	}
	if j.Err == nil {
		j.stopped = !j.add(row, &j.entry, err)
	}
}

func (j *jsonReader) readFields() (err error) {
	var values fields
	var seen [field.Count]bool
	var via [][]string
	var times []string
	j.Object(func(key string) {
		f, kind := field.Named(key), j.Peek()
		switch {
		case err != nil || f == field.Comment:
			j.Skip()
		case f == field.Unknown:
			err = j.skipUnknown(key)
		case seen[f]:
			err = fmt.Errorf("the key %s repeats an earlier one of this line", words.Cite(key))
			j.Skip()
		case kind == jsonscan.Array && f == field.Departure:
			err = j.readPoint(values[field.From:field.To], seen[field.From:field.To])
		case kind == jsonscan.Array && f == field.Arrival:
			err = j.readPoint(values[field.To:], seen[field.To:])
		case kind == jsonscan.Array && f == field.Via:
			via, err = j.readBends()
		case kind == jsonscan.Array && f == field.Times:
			times, err = j.readNumbers(math.MaxInt, `a time is not a number; expected "times" like [2, 3.5]`)
		case kind == jsonscan.Array || kind == jsonscan.Object:
			err = fmt.Errorf("%s has the wrong type of value; %s", words.Cite(key), expectedLine)
			j.Skip()
		default:
			values[f] = j.Scalar()
		}
		seen[f] = true
	})
	if err != nil {
		return err
	}
	if err := j.entry.fillFields(&values); err != nil {
		return err
	}
	if len(times) > 0 && len(j.entry.Times) > 0 {
		return errors.New(`the times are given twice, with @ and as "times"`)
	}
	j.entry.Via = append(j.entry.Via, via...)
	j.entry.Times = append(j.entry.Times, times...)
	return nil
}

// skipUnknown passes over a key of a line as a table would over such a column.
func (j *jsonReader) skipUnknown(key string) error {
	if kind := j.Peek(); kind == jsonscan.Array || kind == jsonscan.Object {
		j.Skip()
		return fmt.Errorf("unknown key %s; expected label, length, direction, from, via, to, times, "+
			"or a key of the text format, such as speed", words.Cite(key))
	}
	value := j.Scalar()
	like, seen := j.unused[key]
	if !seen {
		like = field.Misspelt(key)
		j.unusedRow = cmp.Or(j.unusedRow, j.Line)
	}
	j.unused[key] = like
	if like == field.Unknown && isNumber(value) {
		like = field.Mentioned(key)
	}
	if like != field.Unknown {
		j.Report(remark.NameLikeOurs, j.Line, "key", words.Cite(key), like)
	}
	return nil
}

// readPoint reads a point into the fields of its coordinates.
func (j *jsonReader) readPoint(values []string, seen []bool) error {
	point, err := j.readCoordinates()
	if err != nil {
		return err
	}
	for axis, x := range point {
		if seen[axis] {
			return fmt.Errorf("the coordinate %s is given twice", field.From+field.Field(axis))
		}
		values[axis], seen[axis] = x, true
	}
	return nil
}

func (j *jsonReader) readCoordinates() ([]string, error) {
	return j.readNumbers(len(field.Axes), "a coordinate is not a number; expected a point like [0, 1]")
}

// readNumbers reads an array of at most limit numbers.
func (j *jsonReader) readNumbers(limit int, otherwise string) (numbers []string, err error) {
	count := 0
	j.Array(func() {
		count++
		if kind := j.Peek(); kind == jsonscan.Array || kind == jsonscan.Object || count > limit {
			j.Skip()
		} else {
			numbers = append(numbers, j.Scalar())
		}
	})
	switch {
	case count > limit:
		return nil, ErrDimensions(count)
	case count > len(numbers) || slices.Contains(numbers, ""):
		return nil, errors.New(otherwise)
	}
	return numbers, nil
}

func (j *jsonReader) readBends() (via [][]string, err error) {
	j.Array(func() {
		if err == nil && j.Peek() != jsonscan.Array {
			err = errors.New(`a bend is not a point; expected "via" like [[3, 0], [3, 4]]`)
		}
		if err != nil {
			j.Skip()
			return
		}
		var bend []string
		bend, err = j.readCoordinates()
		via = append(via, bend)
	})
	return via, err
}
