package bounds

import (
	"errors"
	"fmt"
	"io"
)

// Question asks whether a class with both signs has a rule with a given delay.
// It looks at a finite part of space and time only, so a "no" is a proof that the
// class needs more, and a "yes" proves nothing. docs/mathematics.md has the argument.
type Question struct {
	Dim, Length, Delay int
	// Window limits the times, from −Window to Window.
	Window int
	// Reach limits the coordinates of the rows, from −Reach to Reach.
	Reach int
}

// The limits keep a formula within some millions of clauses.
const (
	maxRuleLength    = 50
	maxRuleWindow    = 400
	maxRulePassages  = 2_000_000
	spatialRuleReach = 3
)

// WithDefaults fills in a window and a reach that are 0.
func (q Question) WithDefaults() Question {
	if q.Window == 0 && q.Dim == 2 {
		q.Window = 6*q.Length + 2
	}
	if q.Window == 0 {
		q.Window = q.Delay + q.Length + 2
	}
	if q.Reach == 0 && q.Dim == 2 {
		q.Reach = q.Window
	}
	if q.Reach == 0 {
		q.Reach = spatialRuleReach
	}
	return q
}

func (q Question) check() error {
	switch {
	case q.Dim != 2 && q.Dim != 3:
		return fmt.Errorf("the dimension must be 2 or 3, not %d", q.Dim)
	case q.Length < 1 || q.Length > maxRuleLength:
		return fmt.Errorf("the length must be from 1 to %d, not %d", maxRuleLength, q.Length)
	case q.Window <= q.Length || q.Window > maxRuleWindow:
		return fmt.Errorf("the window must be from %d to %d, not %d", q.Length+1, maxRuleWindow, q.Window)
	case q.Reach < 1 || q.Reach > q.Window:
		return fmt.Errorf("the reach must be from 1 to the window, %d, not %d", q.Window, q.Reach)
	case q.Delay < 0 || q.Delay > 2*q.Window:
		return fmt.Errorf("the delay must be from 0 to twice the window, %d, not %d", 2*q.Window, q.Delay)
	case q.Dim == 3 && 6*(2*q.Reach+1)*(2*q.Reach+1)*(2*q.Window+1) > maxRulePassages:
		return errors.New("the formula would be too large; choose a smaller reach")
	}
	return nil
}

// WriteCNF writes a DIMACS formula that every rule with the delay satisfies.
func (q Question) WriteCNF(w io.Writer) error {
	err := q.check()
	if err != nil {
		return err
	}
	e := ruleEncoder{Question: q, sides: map[side]int{}}
	for axis := range q.Dim {
		for _, sign := range bothSigns {
			e.everyRowHasLines(axis, sign)
		}
	}
	e.centre()
	comment := fmt.Sprintf("a rule for dimension %d, length %d and delay %d, within window %d and reach %d",
		q.Dim, q.Length, q.Delay, q.Window, q.Reach)
	return e.write(w, comment)
}

var bothSigns = []int{1, -1}

// A side is the set of values that one direction's lines take against the lines
// of another, in one plane. Lines of opposite sides collide if their values differ
// by less than the length.
type side struct{ axis, sign, otherAxis, otherSign, level int }

func (s side) opposite() side { return side{s.otherAxis, s.otherSign, s.axis, s.sign, s.level} }

type ruleEncoder struct {
	Question
	formula
	sides map[side]int // the variable of each side's value 0
}

// takes is the variable that says that a side has a value.
func (e *ruleEncoder) takes(s side, value int) int {
	if e.sides[s] == 0 {
		e.sides[s] = e.newVariables(2*e.Window+1) + e.Window
		e.sides[s.opposite()] = e.newVariables(2*e.Window+1) + e.Window
		e.keepApart(s)
		e.saturate(s)
		e.saturate(s.opposite())
	}
	return e.sides[s] + value
}

func (e *ruleEncoder) keepApart(s side) {
	for value := -e.Window; value <= e.Window; value++ {
		for near := max(value-e.Length+1, -e.Window); near <= min(value+e.Length-1, e.Window); near++ {
			e.add(-e.takes(s, value), -e.takes(s.opposite(), near))
		}
	}
}

// saturate gives a side every value that the opposite one leaves it, which harms no rule.
func (e *ruleEncoder) saturate(s side) {
	inner := e.Window - e.Length + 1
	for value := -inner; value <= inner; value++ {
		clause := []int{e.takes(s, value)}
		for near := value - e.Length + 1; near < value+e.Length; near++ {
			clause = append(clause, e.takes(s.opposite(), near))
		}
		e.add(clause...)
	}
}

func (e *ruleEncoder) everyRowHasLines(axis, sign int) {
	next, last := (axis+1)%e.Dim, (axis+2)%e.Dim
	for y := -e.Reach; y <= e.Reach; y++ {
		if e.Dim == 2 {
			e.rowHasLines(axis, sign, []meeting{{next, y, 0}})
			continue
		}
		for z := -e.Reach; z <= e.Reach; z++ {
			e.rowHasLines(axis, sign, []meeting{{next, y, z}, {last, z, y}})
		}
	}
}

// A meeting is where a row meets the lines of another axis: at its own
// coordinate on that axis, in the plane at a level.
type meeting struct{ axis, coordinate, level int }

// rowHasLines says that among any Delay+1 offsets in a row, one fits all the row's sides.
func (e *ruleEncoder) rowHasLines(axis, sign int, meetings []meeting) {
	span := e.Window
	for _, m := range meetings {
		span = min(span, e.Window-max(m.coordinate, -m.coordinate))
	}
	if 2*span < e.Delay {
		return
	}
	var offsets []int
	for offset := -span; offset <= span; offset++ {
		fits := e.newVariables(1)
		definition := []int{fits}
		for _, m := range meetings {
			for _, otherSign := range bothSigns {
				has := e.takes(side{axis, sign, m.axis, otherSign, m.level}, offset-otherSign*m.coordinate)
				e.add(-fits, has)
				definition = append(definition, -has)
			}
		}
		e.add(definition...)
		offsets = append(offsets, fits)
	}
	for first := 0; first+e.Delay < len(offsets); first++ {
		e.add(offsets[first : first+e.Delay+1]...)
	}
}

// centre breaks symmetry. Between two saturated sides, a value of one is somewhere
// followed by a value of the other at exactly the length. Moving a rule in time puts
// that at the middle for one pair of signs; moving it along the two axes does so, to
// within 1, for two more. In two dimensions the fourth pair may move by itself.
func (e *ruleEncoder) centre() {
	middle := -(e.Length + 1) / 2
	signs := [][2]int{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}
	if e.Dim == 3 {
		signs = signs[:3]
	}
	for k, pair := range signs {
		s := side{0, pair[0], 1, pair[1], 0}
		var places []int
		for value := middle; value <= middle+min(k, 1); value++ {
			here := e.newVariables(1)
			e.add(-here, e.takes(s, value))
			e.add(-here, e.takes(s.opposite(), value+e.Length))
			places = append(places, here)
		}
		e.add(places...)
	}
}
