package network

import (
	"slices"
	"strconv"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/format"
)

// A Point has one coordinate for each axis. Missing coordinates count as 0.
type Point []Number

func (p Point) at(axis int) Number {
	if axis < len(p) {
		return p[axis]
	}
	return Number{}
}

func (p Point) equal(q Point) bool {
	for axis := range max(len(p), len(q)) {
		if !p.at(axis).equal(q.at(axis)) {
			return false
		}
	}
	return true
}

func (p Point) isWhole() bool {
	return !slices.ContainsFunc(p, func(x Number) bool { return !x.isWhole() })
}

// A Line is a track and the train that runs on it. The track is the polyline
// through From, Via and To; each straight part of it is a leg.
type Line struct {
	Label  string // [New] fills in an empty one
	Length Number // of the train; it may be 0 if there is a Radius
	Speed  Number // [New] reads 0 as 1, and sets it to 1 if there are Times
	From   Point  // where the train departs
	To     Point  // where it arrives

	// OpenEnded is set for a straight, axis-parallel track that runs on for ever.
	// To then only gives the direction; [New] puts it one unit from From.
	OpenEnded bool

	// Parks says where the vehicle stands in the way, before it leaves or after
	// it arrives. It needs a Radius and Length 0.
	Parks Parks

	// Via has the bends, in order. With a Radius, a point may repeat the one
	// before it, which takes no time unless Times makes it a pause.
	Via []Point

	// Times is empty, or says when the head reaches each point after From,
	// counted from its departure. They rise strictly from 0, and need a Radius
	// and Length 0.
	Times []Number

	// Radius is half the distance that two such vehicles keep, and ZRadius the
	// same along z. A ZRadius of 0 means Radius; see [Line.Radii].
	Radius, ZRadius Number

	// Floor, if not nil, is the z below which the vehicle collides with nothing.
	// It needs a Radius, Length 0 and 3 dimensions.
	Floor *Number

	// Earliest and, if it is not nil, Latest limit the line's delay.
	Earliest Number
	Latest   *Number
}

func (l *Line) dim() int {
	dim := max(len(l.From), len(l.To))
	for _, p := range l.Via {
		dim = max(dim, len(p))
	}
	return dim
}

// Axis returns the axis that the track is parallel to, counted from 0, and the
// sign of travel along it, +1 or -1. For an oblique or a bent track ok is false.
func (l Line) Axis() (axis, sign int, ok bool) {
	if l.Bent() {
		return 0, 0, false
	}
	g := l.leg(0)
	c := g.course()
	return int(c.axis), int(c.sign), c.sign != 0
}

// String returns the line's row in the text format.
func (l Line) String() string {
	var e format.Entry
	l.spell(&e)
	return string(e.AppendRow(nil))
}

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
