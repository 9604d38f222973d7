package network

import (
	"errors"
	"fmt"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/format"
	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/words"
)

// A reader makes lines of the entries of one input. It is a [format.Model].
type reader struct {
	builder
	delays []Number // as far as the last line that has one

	current int            // of the entry being read
	style   *numeral.Style // of its numbers; nil if they must be plain
}

func (*reader) Sound(e *format.Entry) bool { return new(reader).Add(0, e, nil) == nil }

func (r *reader) Add(row int, e *format.Entry, style *numeral.Style) (err error) {
	if len(r.lines) == maxLines {
		return format.Stop(tooManyLines)
	}
	r.current, r.style = row, style
	l := Line{Label: e.Values[field.Label]}
	if e.Values[field.Length] == "" {
		return errors.New("the train length is missing; expected a number greater than 0, or 0 with a radius")
	}
	l.Length, err = r.number("the train length", e.Values[field.Length])
	if err != nil {
		return err
	}
	if err := r.readTrack(&l, e); err != nil {
		return err
	}
	for _, key := range field.Keys {
		if e.Values[key] == "" {
			continue
		}
		if err := r.readKey(&l, key, e.Values[key]); err != nil {
			return err
		}
	}
	r.lines = append(r.lines, l)
	r.rows = append(r.rows, row)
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
			return errors.New("the line has both times and a speed; the times replace it, so give one or the other")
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

func (r *reader) readTrack(l *Line, e *format.Entry) (err error) {
	l.From, err = r.point("the departure point", e.From)
	if err != nil {
		return err
	}
	direction := e.Values[field.Direction]
	switch {
	case len(e.To) == 0 && len(e.Via)+len(e.Times) > 0:
		return errors.New(`a track with bends or times needs an arrival point, as in "A 2 from 0 0 via 3 0 to 3 4"`)
	case len(e.To) == 0 && direction == "":
		return errors.New("the track has neither a direction, such as x+, nor an arrival point")
	case len(e.To) == 0:
		return r.readDirection(l, e)
	case direction != "" || e.Values[field.Run] != "":
		return errors.New("a track with an arrival point takes no direction and no run; give one or the other")
	case len(e.To) != len(e.From):
		return errOtherDimension(len(e.From), "the arrival point", len(e.To))
	}
	l.To, err = r.point("the arrival point", e.To)
	if err != nil {
		return err
	}
	if err := r.readBends(l, e.Via); err != nil {
		return err
	}
	return r.readTimes(l, e.Times)
}

func errOtherDimension(dim int, what string, count int) error {
	return fmt.Errorf("the departure point has %d coordinates but %s has %d; expected the same number",
		dim, what, count)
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
			return fmt.Errorf("%s has no @time; expected one at every point after the first, or at none",
				l.pointName(k+1))
		}
		l.Times[k], err = r.number("a time", text)
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) readDirection(l *Line, e *format.Entry) (err error) {
	axis, sign, ok := field.ParseDirection(e.Values[field.Direction])
	if !ok {
		return format.ErrDirection(e.Values[field.Direction])
	}
	if axis >= len(l.From) {
		return fmt.Errorf("a track along %s needs %d coordinates, but the departure point has %d",
			AxisName(axis), axis+1, len(l.From))
	}
	run := Int(1)
	l.OpenEnded = e.Values[field.Run] == ""
	if !l.OpenEnded {
		run, err = r.number("the run", e.Values[field.Run])
		if err != nil {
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

func (r *reader) point(what string, coordinates []string) (p Point, err error) {
	switch count := len(coordinates); {
	case count == 1 && strings.Contains(coordinates[0], ","):
		return nil, fmt.Errorf("%s needs at least 2 coordinates, but %s could be one decimal; "+
			"expected spaces or brackets, as in 0 1 or (0,1)",
			what, words.Cite(coordinates[0]))
	case count < 2:
		return nil, fmt.Errorf("%s needs at least 2 coordinates, x and y, but has %d", what, count)
	case count > maxDim:
		return nil, format.ErrDimensions(count)
	}
	p = r.points.copy(nil, len(coordinates))
	for axis, text := range coordinates {
		p[axis], err = r.parseNumber(text)
		if err != nil {
			return nil, fmt.Errorf("%s of %s: %w", AxisName(axis), what, err)
		}
	}
	return p, nil
}

func (r *reader) number(what, text string) (Number, error) {
	x, err := r.parseNumber(text)
	if err != nil {
		return x, fmt.Errorf("%s: %w", what, err)
	}
	return x, nil
}

func (r *reader) parseNumber(text string) (Number, error) {
	if r.style == nil || len(text) > maxNumberLength {
		return ParseNumber(words.Trim(text))
	}
	x, problem := parseNumber(r.style.Plain(r.current, text))
	if problem != "" {
		return x, fmt.Errorf("%s %s", words.Cite(text), problem)
	}
	return x, nil
}
