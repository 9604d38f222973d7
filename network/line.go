package network

import (
	"slices"
	"strconv"

	"example.com/latticetrains/network/internal/field"
)

// A Point has one coordinate for each axis. Missing coordinates count as 0.
type Point []Number

func (p Point) at(axis int) Number {
	if axis < len(p) {
		return p[axis]
	}
	return Number{}
}

// A Line is a straight track and the train that runs on it.
type Line struct {
	Label  string // [New] fills in an empty one
	Length Number // of the train
	Speed  Number // [New] reads 0 as 1
	From   Point  // where the train departs
	To     Point  // where it arrives

	// OpenEnded is set for an axis-parallel track that runs on for ever.
	// To then only gives the direction; [New] puts it one unit from From.
	OpenEnded bool
}

func (l *Line) dim() int { return max(len(l.From), len(l.To)) }

// Axis returns the axis that the track is parallel to, counted from 0, and the
// sign of travel along it, +1 or -1. For an oblique track ok is false.
func (l Line) Axis() (axis, sign int, ok bool) {
	for k := range l.dim() {
		from, to := l.From.at(k), l.To.at(k)
		if from.equal(to) {
			continue
		}
		if ok {
			return 0, 0, false
		}
		axis, sign, ok = k, to.Cmp(from), true
	}
	return axis, sign, ok
}

// String returns the line's row in the text format.
func (l Line) String() string { return string(l.appendRow(nil)) }

// AxisName returns the letter of an axis, counted from 0: x, y, z, w, v, u, t
// or s. Any other axis is named by its number.
func AxisName(axis int) string {
	if axis < 0 || axis >= maxDim {
		return strconv.Itoa(axis)
	}
	return field.Axes[axis : axis+1]
}

// DefaultLabel returns the label of a line that has none, from its index:
// A, B, … Z, AA, AB and so on.
func DefaultLabel(index int) string {
	letters := make([]byte, 0, 16)
	for ; index >= 0; index = index/26 - 1 {
		letters = append(letters, byte('A'+index%26))
	}
	slices.Reverse(letters)
	return string(letters)
}
