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
	label, length     string
	direction         string
	from, to          []string
	run, speed, delay string
}

func (r *reader) addEntry(e *entry) (err error) {
	l := Line{Label: e.label}
	if e.length == "" {
		return errors.New("the train length is missing; expected a number greater than 0")
	}
	if l.Length, err = r.number("the train length", e.length); err != nil {
		return err
	}
	if err = r.readTrack(&l, e); err != nil {
		return err
	}
	if e.speed != "" {
		if l.Speed, err = r.number("the speed", e.speed); err != nil {
			return err
		}
		if l.Speed.Sign() <= 0 {
			return errSpeed(l.Speed)
		}
	}
	if e.delay != "" {
		if err = r.readDelay(e.delay); err != nil {
			return err
		}
	}
	r.lines, r.rows = append(r.lines, l), append(r.rows, r.current)
	return nil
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
	if l.From, err = r.point("the departure point", e.from); err != nil {
		return err
	}
	switch {
	case len(e.to) == 0 && e.direction == "":
		return errors.New("the track has neither a direction, such as x+, nor an arrival point")
	case len(e.to) == 0:
		return r.readDirection(l, e)
	case e.direction != "" || e.run != "":
		return errors.New("a track with an arrival point takes no direction and no run; give one or the other")
	case len(e.to) != len(e.from):
		return fmt.Errorf("the departure point has %d coordinates but the arrival point has %d; expected the same number", len(e.from), len(e.to))
	}
	l.To, err = r.point("the arrival point", e.to)
	return err
}

func (r *reader) readDirection(l *Line, e *entry) (err error) {
	axis, sign, ok := field.ParseDirection(e.direction)
	if !ok {
		return errDirection(e.direction)
	}
	if axis >= len(l.From) {
		return fmt.Errorf("a track along %s needs %d coordinates, but the departure point has %d", AxisName(axis), axis+1, len(l.From))
	}
	run := Int(1)
	if l.OpenEnded = e.run == ""; !l.OpenEnded {
		if run, err = r.number("the run", e.run); err != nil {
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
