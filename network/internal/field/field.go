// Package field knows the names of a line's parts, which serve both as the
// columns of a table and as the keys of JSON.
package field

import (
	"strings"

	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/words"
)

// Axes has a letter for each axis.
const Axes = "xyzwvuts"

// A Field is one part of a line.
type Field int

// The fields. From + k and To + k are the coordinates on axis k.
const (
	Unknown Field = iota
	Label
	Length
	Direction
	Sign // of a direction that is given as a bare axis
	Run
	Speed
	Radius
	ZRadius
	Parks
	Floor
	Earliest
	Latest
	Delay
	Comment
	Via
	Times
	Departure // all of its coordinates
	Arrival
	From
	To    = From + Field(len(Axes))
	Count = To + Field(len(Axes))
)

// Keys are the fields that the text format writes as key=value, in its order.
var Keys = []Field{Run, Speed, Radius, ZRadius, Parks, Floor, Earliest, Latest, Delay}

var names = [...]string{
	Label: "label", Length: "length", Direction: "direction", Sign: "sign", Run: "run", Speed: "speed",
	Radius: "radius", ZRadius: "zradius", Parks: "parks", Floor: "floor", Earliest: "earliest", Latest: "latest",
	Delay: "delay", Comment: "comment", Via: "via", Times: "times", Departure: "from", Arrival: "to",
}

// String returns the name under which the field is written.
func (f Field) String() string {
	switch {
	case f >= To:
		return "to_" + Axes[f-To:][:1]
	case f >= From:
		return Axes[f-From:][:1]
	}
	return names[f]
}

// ParseDirection reads "x+", "+x", "X −" and the like.
func ParseDirection(s string) (axis, sign int, ok bool) {
	if len(s) > 2 && len(s) <= 16 {
		s = strings.ReplaceAll(strings.Map(numeral.PlainSymbol, words.Trim(s)), " ", "")
		s = strings.Replace(s, "--", "-", 1) // a dash in LaTeX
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
	axis, sign = strings.IndexByte(Axes, letter), 1
	if mark == '-' {
		sign = -1
	}
	return axis, sign, axis >= 0 && (mark == '+' || mark == '-')
}

// IsDirection reports whether [ParseDirection] reads s.
func IsDirection(s string) bool {
	_, _, ok := ParseDirection(s)
	return ok
}

// Compass returns the direction, such as "y+", for a point of the compass such
// as "N" or "north". For anything else it returns "".
func Compass(s string) string {
	for i, name := range [...]string{"east", "west", "north", "south"} {
		if strings.EqualFold(s, name[:1]) || strings.EqualFold(s, name) || strings.EqualFold(s, name+"bound") {
			return "x+x-y+y-"[2*i:][:2]
		}
	}
	return ""
}
