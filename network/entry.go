package network

import (
	"errors"
	"fmt"
	"strings"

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

// A reader gathers the entries of one input into a document.
type reader struct {
	builder
	numerals numerals
	delays   []Number // as far as the last line that has one
	view     string
}

// add takes an entry from the given row of the input, or records the error
// that came instead. It reports whether reading should go on.
func (r *reader) add(row int, e *entry, err error) bool {
	if len(r.lines) == maxLines {
		r.addf(row, tooManyLines)
		return false
	}
	if err == nil {
		err = r.addEntry(row, e)
	}
	if err != nil {
		r.addf(row, "%v", err)
	}
	return !r.full()
}

func (r *reader) addEntry(row int, e *entry) (err error) {
	l := Line{Label: e.label}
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
	r.lines, r.rows = append(r.lines, l), append(r.rows, row)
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
	axis, sign, ok := parseDirection(e.direction)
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

// parseDirection reads "x+", "+x", "X −" and the like.
func parseDirection(s string) (axis, sign int, ok bool) {
	if len(s) > 16 {
		return 0, 0, false
	}
	if len(s) != 2 {
		s = strings.Map(plainSymbol, s)
	}
	if len(s) != 2 {
		return 0, 0, false
	}
	letter, mark := s[0], s[1]
	if letter == '+' || letter == '-' {
		letter, mark = mark, letter
	}
	if 'A' <= letter && letter <= 'Z' {
		letter += 'a' - 'A'
	}
	if axis, sign = strings.IndexByte(axisLetters, letter), 1; mark == '-' {
		sign = -1
	}
	return axis, sign, axis >= 0 && (mark == '+' || mark == '-')
}

func (r *reader) point(what string, coordinates []string) (p Point, err error) {
	switch count := len(coordinates); {
	case count < 2:
		return nil, fmt.Errorf("%s needs at least 2 coordinates, x and y, but has %d", what, count)
	case count > maxDim:
		return nil, errDimensions(count)
	}
	p = r.points.copy(nil, len(coordinates))
	for axis, text := range coordinates {
		if p[axis], err = r.numerals.read(text); err != nil {
			return nil, fmt.Errorf("%s of %s: %w", AxisName(axis), what, err)
		}
	}
	return p, nil
}

func (r *reader) number(what, text string) (Number, error) {
	x, err := r.numerals.read(text)
	if err != nil {
		return x, fmt.Errorf("%s: %w", what, err)
	}
	return x, nil
}

func (r *reader) document() (*Document, error) {
	if len(r.lines) == maxLines && len(r.list) > 0 {
		return nil, r.err() // a quick refusal matters more here than further faults
	}
	n, err := r.network()
	if err != nil {
		return nil, err
	}
	if r.delays != nil {
		r.delays = padded(r.delays, n.Len())
	}
	return &Document{Network: n, Delays: r.delays, View: r.view}, nil
}
