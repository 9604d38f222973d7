package network

import (
	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/format"
)

// spell sets e to the line as the formats write it, with no defaults.
func (l *Line) spell(e *format.Entry) {
	e.Reset()
	dim := max(l.dim(), 2)
	e.Values[field.Label] = l.Label
	e.Values[field.Length] = l.Length.String()
	e.From = l.From.spell(e.From, dim)
	direction, run := l.heading()
	e.Values[field.Direction] = direction
	if direction == "" {
		e.To = l.To.spell(e.To, dim)
	}
	for _, p := range l.Via {
		e.Via = append(e.Via, p.spell(make([]string, 0, dim), dim))
	}
	e.Times = Point(l.Times).spell(e.Times, len(l.Times))

	set := func(key field.Field, present bool, x Number) {
		if present {
			e.Values[key] = x.String()
		}
	}
	set(field.Run, direction != "" && !l.OpenEnded, run)
	set(field.Speed, len(l.Times) == 0 && l.Speed.Sign() != 0 && !l.Speed.equal(Int(1)), l.Speed)
	set(field.Radius, l.HasRadius(), l.Radius)
	set(field.ZRadius, l.ZRadius.Sign() != 0, l.ZRadius)
	set(field.Floor, l.Floor != nil, orZero(l.Floor))
	set(field.Earliest, l.Earliest.Sign() != 0, l.Earliest)
	set(field.Latest, l.Latest != nil, orZero(l.Latest))
	if l.Parks != ParksNone {
		e.Values[field.Parks] = l.Parks.String()
	}
}

func (p Point) spell(list []string, dim int) []string {
	for axis := range dim {
		list = append(list, p.at(axis).String())
	}
	return list
}

// heading returns a direction such as "x+" and the distance from From to To.
// The direction is empty for a track that must be written by its points.
func (l *Line) heading() (direction string, run Number) {
	axis, sign, ok := l.Axis()
	run = l.To.at(axis).Sub(l.From.at(axis)).abs()
	switch {
	case !ok || len(l.Times) > 0 || run.tooLong():
		return "", run
	case sign < 0:
		return AxisName(axis) + "-", run
	}
	return AxisName(axis) + "+", run
}
