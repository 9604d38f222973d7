package session

import (
	"fmt"
	"strings"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
)

// Key is a property of a line that can be typed in, by its name in the text format.
type Key string

const (
	Length   Key = "length"
	Speed    Key = "speed"
	Radius   Key = "radius"
	ZRadius  Key = "zradius"
	Parks    Key = "parks"
	Floor    Key = "floor"
	Earliest Key = "earliest"
	Latest   Key = "latest"
)

// Keys lists them all.
var Keys = []Key{Length, Speed, Radius, ZRadius, Parks, Floor, Earliest, Latest}

// Of is a line's value as it would be typed. It is empty if the line has none.
func (k Key) Of(line *network.Line) string {
	if k == Parks {
		return line.Parks.String()
	}
	if value := k.number(line); value != nil {
		return value.String()
	}
	return ""
}

// Same reports whether two lines have one value.
func (k Key) Same(a, b *network.Line) bool {
	if k == Parks {
		return a.Parks == b.Parks
	}
	x, y := k.number(a), k.number(b)
	return x == y || x != nil && y != nil && x.Cmp(*y) == 0
}

func (k Key) number(line *network.Line) *network.Number {
	switch {
	case k == Length:
		return &line.Length
	case k == Speed && len(line.Times) == 0:
		return &line.Speed
	case k == Floor:
		return line.Floor
	case k == Latest:
		return line.Latest
	case k == Speed || k.in(line).Sign() == 0:
		return nil
	}
	return k.in(line)
}

// in is the field for a key whose zero stands for none.
func (k Key) in(line *network.Line) *network.Number {
	switch k {
	case Radius:
		return &line.Radius
	case ZRadius:
		return &line.ZRadius
	}
	return &line.Earliest
}

// assignment reads a typed value. If that fails, it says what was expected.
func (k Key) assignment(text string) (assign func(*network.Line), expected string) {
	if k == Parks {
		parks, err := network.ParseParks(text)
		if err != nil {
			return nil, "a place to park. Write start, end, both or none"
		}
		return func(line *network.Line) { line.Parks = parks }, ""
	}
	n, err := typedNumber(text)
	value := &n
	if strings.TrimSpace(text) == "" && k != Length && k != Speed {
		value, err = nil, nil
	}
	switch {
	case k == Length && (err != nil || n.Sign() < 0):
		return nil, "a train length. Write a number above 0, such as 2, 1.5 or 3/4, or 0 for a vehicle with a radius"
	case k == Speed && (err != nil || n.Sign() <= 0):
		return nil, "a speed. Write a number above 0, such as 2, 1.5 or 3/4"
	case k == Floor && err != nil:
		return nil, "a height. Write a number, such as 2.5, or nothing for no floor"
	case k != Floor && (err != nil || n.Sign() < 0):
		return nil, "a number from 0. Write one such as 0.5 or 3/4, or nothing for none"
	}
	return func(line *network.Line) { k.assign(line, n, value) }, ""
}

func (k Key) assign(line *network.Line, n network.Number, optional *network.Number) {
	switch k {
	case Length:
		line.Length = n
	case Speed:
		if len(line.Times) == 0 {
			line.Speed = n
		}
	case Floor:
		line.Floor = optional
	case Latest:
		line.Latest = optional
	default:
		*k.in(line) = n
	}
	if !line.HasRadius() && k == Radius {
		line.ZRadius = network.Number{}
	}
}

// SetKey gives a typed value to some lines or, if lines is nil, to all. An empty text takes an optional one away.
func (s *Session) SetKey(key Key, text string, lines edit.Selection) bool {
	assign, expected := key.assignment(text)
	if assign == nil {
		s.Tell(fmt.Sprintf("%q is not %s.", text, expected), true)
		return false
	}
	if key == Speed && s.allTimed(lines) {
		s.Tell("A route with times has no speed of its own: its times say how fast it goes.", true)
		return false
	}
	return s.set(lines, assign)
}

// allTimed reports whether some lines, or all if lines is nil, have times in place of a speed.
func (s *Session) allTimed(lines edit.Selection) bool {
	for _, line := range s.Plan.Lines {
		if (lines == nil || lines[line.ID]) && len(line.Times) == 0 {
			return false
		}
	}
	return len(s.Plan.Lines) > 0
}

// SetLength gives a train length to the selected lines or, with all, to every line and to new ones.
func (s *Session) SetLength(text string, all bool) bool {
	done := s.SetKey(Length, text, s.scope(all))
	if done && all {
		s.TrainLength, _ = typedNumber(text)
	}
	return done
}

func (s *Session) SetSpeed(text string, all bool) bool { return s.SetKey(Speed, text, s.scope(all)) }

func (s *Session) scope(all bool) edit.Selection {
	switch {
	case all:
		return nil
	case s.Selected == nil:
		return edit.Selection{}
	}
	return s.Selected
}

// ShareSettings gives every line all the keys of the selected one.
func (s *Session) ShareSettings() {
	s.CancelGesture()
	if s.Only() < 0 {
		return
	}
	model := s.Plan.Lines[s.Only()]
	s.set(nil, func(line *network.Line) {
		line.Length, line.Radius, line.ZRadius = model.Length, model.Radius, model.ZRadius
		line.Parks, line.Floor, line.Earliest, line.Latest = model.Parks, model.Floor, model.Earliest, model.Latest
		if len(model.Times) == 0 {
			Speed.assign(line, model.Speed, nil)
		}
	})
}

// Lengthen makes every train longer or shorter by whole units.
func (s *Session) Lengthen(by int64) {
	step := func(length network.Number, wide bool) network.Number {
		if next := length.Add(network.Int(by)); next.Sign() > 0 || next.Sign() == 0 && wide {
			return next
		}
		return length
	}
	if len(s.Plan.Lines) == 0 {
		s.TrainLength = step(s.TrainLength, false)
	}
	s.set(nil, func(line *network.Line) { line.Length = step(line.Length, line.HasRadius()) })
}

// set changes some lines, or all if lines is nil, and leaves the selection as it is.
func (s *Session) set(lines edit.Selection, assign func(*network.Line)) bool {
	s.CancelGesture()
	if lines == nil {
		lines = s.Plan.All()
	}
	plan := s.Plan.Change(lines, func(_ int, line network.Line) network.Line {
		assign(&line)
		return line
	})
	selected := s.Selected
	defer func() { s.Selected = selected }()
	return s.apply(plan, lines)
}
