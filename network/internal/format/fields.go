package format

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/words"
)

// fields holds a row of a table or an object of JSON, by field.
type fields [field.Count]string

// fillFields sets e from named fields.
func (e *Entry) fillFields(f *fields) (err error) {
	e.Reset()
	copy(e.Values[:], f[:])
	e.Values[field.Direction] += signMark(f[field.Sign])
	e.From, err = e.appendPointFields(e.From, "departure", f[field.Departure], f[field.From:field.To])
	if err != nil {
		return err
	}
	if err := e.addBends(f[field.Via]); err != nil {
		return err
	}
	arrival, time, _ := strings.Cut(f[field.Arrival], "@")
	e.To, err = e.appendPointFields(e.To, "arrival", arrival, f[field.To:])
	if err != nil {
		return err
	}
	e.Times = append(e.Times, time)
	e.dropEmptyTimes()
	return e.addTimes(f[field.Times])
}

func signMark(sign string) string {
	switch sign {
	case "1", "+1":
		return "+"
	case "-1", "−1":
		return "-"
	}
	return sign
}

// appendPointFields takes a point that is given either whole or axis by axis.
func (e *Entry) appendPointFields(point []string, which, whole string, axes []string) ([]string, error) {
	for len(axes) > 0 && axes[len(axes)-1] == "" {
		axes = axes[:len(axes)-1]
	}
	if whole != "" && len(axes) > 0 {
		return nil, fmt.Errorf("the %s point is given twice, whole and by its coordinates", which)
	}
	if whole != "" {
		list, err := splitCell(whole)
		point, list = e.takePoint(point, list)
		if err != nil || len(list) > 0 {
			return nil, fmt.Errorf("%s is not a point; expected one like 0 1 0", words.Cite(whole))
		}
		if e.spacing == inRow && !strings.ContainsAny(whole, "([") {
			e.spacing = inACell
		}
		return point, nil
	}
	if gap := slices.Index(axes, ""); gap >= 0 {
		return nil, fmt.Errorf("the %s point has a coordinate %s but no %s; expected a number for each axis",
			which, field.From+field.Field(len(axes)-1), field.From+field.Field(gap))
	}
	return append(point, axes...), nil
}
