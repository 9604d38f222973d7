package fleet

import (
	"fmt"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

// A unit is a fraction of a metre or a second. Dividing last keeps 1250 ms at exactly 1.25.
type unit struct{ num, den float64 }

var (
	one         = unit{1, 1}
	lengthUnits = unitsNamed(map[string]unit{
		"m metre metres meter meters cell cells": one,
		"mm":                                     {1, 1000}, "cm": {1, 100}, "km": {1000, 1}, "ft feet": {3048, 10000},
	})
	timeUnits = unitsNamed(map[string]unit{
		"s sec secs second seconds":                     one,
		"ms msec msecs millis millisecond milliseconds": {1, 1e3},
		"us µs μs usec microseconds":                    {1, 1e6},
		"ns nsec nanoseconds":                           {1, 1e9},
		"min minutes":                                   {60, 1},
		"h hours":                                       {3600, 1},
	})
)

func unitsNamed(groups map[string]unit) map[string]unit {
	units := map[string]unit{}
	for names, u := range groups {
		for name := range strings.FieldsSeq(names) {
			units[name] = u
		}
	}
	return units
}

func speedUnit(name string) (unit, bool) {
	name = strings.NewReplacer("mps", "m/s", "kmh", "km/h", "kph", "km/h", "_", "/").Replace(name)
	length, time, _ := strings.Cut(name, "/")
	above, isLength := lengthUnits[length]
	below, isTime := timeUnits[time]
	return unit{above.num * below.den, above.den * below.num}, isLength && isTime
}

func isDegrees(name string) bool { return strings.HasPrefix(name, "deg") || name == "°" }

func isUnit(name string) bool {
	_, isLength := lengthUnits[name]
	_, isTime := timeUnits[name]
	_, isSpeed := speedUnit(name)
	return isLength || isTime || isSpeed || isDegrees(name)
}

func unitFor(r role, name string) (u unit, ok bool) {
	switch {
	case name == "" || r == idRole || r >= redRole:
		return one, true
	case r == timeRole:
		u, ok = timeUnits[name]
	case r == speedRole:
		u, ok = speedUnit(name)
	default:
		u, ok = lengthUnits[name]
	}
	return u, ok
}

// resolveUnits sets each column's unit, and reports whether lengths are converted to metres.
func (c *columns) resolveUnits() (converted bool, err error) {
	var bare, scaled *column
	for r := range c {
		col, known := &c[r], false
		if !col.exists() {
			continue
		}
		col.unit, known = unitFor(role(r), col.unitName)
		switch {
		case isDegrees(col.unitName):
			return false, fmt.Errorf("the column %s is in degrees; %s", words.Cite(col.name), needMetres)
		case !known:
			return false, fmt.Errorf("the unit of the column %s is not known; expected one such as m, mm, s, ms or m/s",
				words.Cite(col.name))
		case role(r) < xRole || role(r) > floorRole:
		case col.unitName == "":
			bare = col
		case col.unit != one && role(r) != speedRole:
			scaled = col
		}
	}
	if bare != nil && scaled != nil {
		return false, fmt.Errorf("the column %s is in %s, but %s has no unit; give it one",
			words.Cite(scaled.name), scaled.unitName, words.Cite(bare.name))
	}
	return scaled != nil, nil
}
