package format

import (
	"errors"
	"fmt"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/jsonscan"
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
	if j.Err == nil && !j.add(row, &j.entry, err) {
		j.stopped = true
	}
}

func (j *jsonReader) readFields() (err error) {
	var values fields
	var seen [field.Count]bool
	j.Object(func(key string) {
		f, kind := field.Named(key), j.Peek()
		switch {
		case err != nil || f == field.Comment:
			j.Skip()
		case f == field.Unknown:
			err = fmt.Errorf("unknown key %s; expected label, length, direction, from, to, run, speed or delay", words.Cite(key))
			j.Skip()
		case seen[f]:
			err = fmt.Errorf("the key %s repeats an earlier one of this line", words.Cite(key))
			j.Skip()
		case kind == jsonscan.Array && f == field.Departure:
			err = j.readPoint(values[field.From:field.To], seen[field.From:field.To])
		case kind == jsonscan.Array && f == field.Arrival:
			err = j.readPoint(values[field.To:], seen[field.To:])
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
	return j.entry.fillFields(&values)
}

func (j *jsonReader) readPoint(coordinates []string, seen []bool) (err error) {
	count := 0
	j.Array(func() {
		if kind := j.Peek(); kind == jsonscan.Array || kind == jsonscan.Object || count >= len(field.Axes) {
			j.Skip()
		} else if seen[count] {
			j.Skip()
			err = fmt.Errorf("the coordinate %s is given twice", field.From+field.Field(count))
		} else {
			coordinates[count], seen[count] = j.Scalar(), true
		}
		if count < len(field.Axes) && coordinates[count] == "" {
			err = errors.New("a coordinate is not a number; expected a point like [0, 1]")
		}
		count++
	})
	if count > len(field.Axes) {
		return ErrDimensions(count)
	}
	return err
}
