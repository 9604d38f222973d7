package network

import (
	"errors"
	"fmt"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/words"
)

// An entry is one line as the text, table and JSON formats all spell it,
// before any of its numbers is read. What the input leaves out is empty.
type entry struct {
	values   [field.Comment]string // the fields that are one word each
	from, to []string
	via      [][]string
	times    []string // one for each point after the first, or none
}

// reset empties the entry, and keeps its memory.
func (e *entry) reset() {
	*e = entry{from: e.from[:0], to: e.to[:0], via: e.via[:0], times: e.times[:0]}
}

func (r *reader) addEntry(e *entry) (err error) {
	l := Line{Label: e.values[field.Label]}
	if e.values[field.Length] == "" {
		return errors.New("the train length is missing; expected a number greater than 0, or 0 with a radius")
	}
	l.Length, err = r.number("the train length", e.values[field.Length])
	if err != nil {
		return err
	}
	if err := r.readTrack(&l, e); err != nil {
		return err
	}
	for _, key := range field.Keys {
		if e.values[key] == "" {
			continue
		}
		if err := r.readKey(&l, key, e.values[key]); err != nil {
			return err
		}
	}
	r.lines = append(r.lines, l)
	r.rows = append(r.rows, r.current)
	return nil
}

// readKey sets one key of l, which has its track and the keys before this one.
func (r *reader) readKey(l *Line, key field.Field, text string) (err error) {
	switch key {
	case field.Run:
		return nil // it is part of the track
	case field.Delay:
		return r.readDelay(text)
	case field.Parks:
		l.Parks, err = ParseParks(words.Trim(text))
		return err
	}
	x, err := r.parseNumber(text)
	if err != nil {
		return fmt.Errorf("%s: %w", keyPhrase(key), err)
	}
	switch key {
	case field.Speed:
		if x.Sign() <= 0 {
			return errSpeed(x)
		}
		if len(l.Times) > 0 {
			return errors.New("the line has both times and a speed; the times replace the speed, so give one or the other")
		}
		l.Speed = x
	case field.Radius:
		l.Radius = x
	case field.ZRadius:
		if x.Sign() == 0 && l.HasRadius() {
			return errors.New("the zradius is 0; it must be greater than 0, or left out to equal the radius")
		}
		l.ZRadius = x
	case field.Floor:
		l.Floor = new(x)
	case field.Earliest:
		l.Earliest = x
	case field.Latest:
		l.Latest = new(x)
	}
	return nil
}

// keyPhrase names a key in a message.
func keyPhrase(key field.Field) string {
	if key == field.Earliest || key == field.Latest {
		return "the " + key.String() + " delay"
	}
	return "the " + key.String()
}

func (r *reader) readDelay(text string) error {
	delay, err := r.number("the delay", text)
	if err == nil {
		err = checkDelay(delay)
	}
	if err == nil {
		r.delays = append(padded(r.delays, len(r.lines)), delay)
	}
	return err
}

func padded(delays []Number, count int) []Number {
	return append(delays, make([]Number, count-len(delays))...)
}

func checkDelay(delay Number) error {
	if delay.Sign() < 0 {
		return fmt.Errorf("the delay is %s; it must be 0 or more", delay.brief())
	}
	if delay.tooLong() {
		return errTooLong
	}
	if delay.large != nil && delay.Float64() > 1e100 {
		return errors.New("the delay is beyond the limit of 10^100")
	}
	return nil
}

func (r *reader) readTrack(l *Line, e *entry) (err error) {
	l.From, err = r.point("the departure point", e.from)
	if err != nil {
		return err
	}
	direction := e.values[field.Direction]
	switch {
	case len(e.to) == 0 && len(e.via)+len(e.times) > 0:
		return errors.New(`a track with bends or times needs an arrival point, as in "A 2 from 0 0 via 3 0 to 3 4"`)
	case len(e.to) == 0 && direction == "":
		return errors.New("the track has neither a direction, such as x+, nor an arrival point")
	case len(e.to) == 0:
		return r.readDirection(l, e)
	case direction != "" || e.values[field.Run] != "":
		return errors.New("a track with an arrival point takes no direction and no run; give one or the other")
	case len(e.to) != len(e.from):
		return errOtherDimension(len(e.from), "the arrival point", len(e.to))
	}
	l.To, err = r.point("the arrival point", e.to)
	if err != nil {
		return err
	}
	if err := r.readBends(l, e.via); err != nil {
		return err
	}
	return r.readTimes(l, e.times)
}

func errOtherDimension(dim int, what string, count int) error {
	return fmt.Errorf("the departure point has %d coordinates but %s has %d; expected the same number", dim, what, count)
}

func (r *reader) readBends(l *Line, via [][]string) (err error) {
	if len(via) == 0 {
		return nil
	}
	l.Via = make([]Point, len(via))
	for k, coordinates := range via {
		l.Via[k], err = r.point("the point", coordinates)
		if err != nil {
			return fmt.Errorf("%s: %w", l.pointName(k+1), err)
		}
		if len(coordinates) != len(l.From) {
			return errOtherDimension(len(l.From), l.pointName(k+1), len(coordinates))
		}
	}
	return nil
}

func (r *reader) readTimes(l *Line, times []string) (err error) {
	if len(times) == 0 {
		return nil
	}
	l.Times = make([]Number, len(times))
	for k, text := range times {
		if text == "" {
			return fmt.Errorf("%s has no @time; expected one at every point after the first, or at none", l.pointName(k+1))
		}
		l.Times[k], err = r.number("a time", text)
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) readDirection(l *Line, e *entry) (err error) {
	axis, sign, ok := field.ParseDirection(e.values[field.Direction])
	if !ok {
		return errDirection(e.values[field.Direction])
	}
	if axis >= len(l.From) {
		return fmt.Errorf("a track along %s needs %d coordinates, but the departure point has %d", AxisName(axis), axis+1, len(l.From))
	}
	run := Int(1)
	if l.OpenEnded = e.values[field.Run] == ""; !l.OpenEnded {
		if run, err = r.number("the run", e.values[field.Run]); err != nil {
			return err
		}
		if run.Sign() <= 0 {
			return fmt.Errorf("the run is %s; a track's length must be greater than 0", run.brief())
		}
	}
	l.To = r.points.copy(l.From, len(l.From))
	l.To[axis] = l.From[axis].Add(run.Mul(Int(int64(sign))))
	return nil
}

func errDirection(text string) error {
	return fmt.Errorf("%s is not a direction; expected an axis (x, y, z, w, v, u, t or s) and a sign, such as x+ or y-", words.Cite(text))
}

func (r *reader) point(what string, coordinates []string) (p Point, err error) {
	switch count := len(coordinates); {
	case count == 1 && strings.Contains(coordinates[0], ","):
		return nil, fmt.Errorf("%s needs at least 2 coordinates, but %s could be one decimal; expected spaces or brackets, as in 0 1 or (0,1)",
			what, words.Cite(coordinates[0]))
	case count < 2:
		return nil, fmt.Errorf("%s needs at least 2 coordinates, x and y, but has %d", what, count)
	case count > maxDim:
		return nil, errDimensions(count)
	}
	p = r.points.copy(nil, len(coordinates))
	for axis, text := range coordinates {
		if p[axis], err = r.parseNumber(text); err != nil {
			return nil, fmt.Errorf("%s of %s: %w", AxisName(axis), what, err)
		}
	}
	return p, nil
}
