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

// Named returns the field with the given name, in any letter case and with any
// spaces, hyphens and underscores.
func Named(name string) Field {
	if len(name) > 40 {
		return Unknown
	}
	name = strings.Map(func(r rune) rune {
		if r = numeral.PlainSymbol(r); r == ' ' || r == '_' || r == '-' || r == '.' || r == ':' {
			return -1
		}
		return r
	}, strings.ToLower(name))
	switch name {
	case "label", "name", "line", "train", "id", "linename", "linelabel":
		return Label
	case "length", "trainlength", "len", "ℓ":
		return Length
	case "direction", "dir", "axis", "heading":
		return Direction
	case "sign":
		return Sign
	case "run", "tracklength":
		return Run
	case "speed", "velocity":
		return Speed
	case "radius":
		return Radius
	case "zradius", "radiusz":
		return ZRadius
	case "parks", "parking":
		return Parks
	case "floor":
		return Floor
	case "earliest", "earliestdelay":
		return Earliest
	case "latest", "latestdelay":
		return Latest
	case "via", "bends":
		return Via
	case "times":
		return Times
	case "delay":
		return Delay
	case "comment", "comments", "note", "notes", "remark", "remarks":
		return Comment
	}
	return coordinate(name)
}

// coordinate reads names such as "to", "x", "x2", "xend" and "fromx".
func coordinate(name string) Field {
	if name == "" || numeral.Resembles(name) {
		return Unknown
	}
	if whole, _ := point(name); whole != Unknown {
		return whole
	}
	last := len(name) - 1
	for _, parts := range [2][2]string{{name[:1], name[1:]}, {name[last:], name[:last]}} {
		if _, first := point(parts[1]); first != Unknown && strings.Contains(Axes, parts[0]) {
			return first + Field(strings.Index(Axes, parts[0]))
		}
	}
	return Unknown
}

// point reads what a coordinate's name has besides its axis.
func point(name string) (whole, first Field) {
	switch name {
	case "", "1", "from", "start", "departure":
		return Departure, From
	case "2", "to", "end", "arrival":
		return Arrival, To
	}
	return Unknown, Unknown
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
	if axis, sign = strings.IndexByte(Axes, letter), 1; mark == '-' {
		sign = -1
	}
	return axis, sign, axis >= 0 && (mark == '+' || mark == '-')
}

// IsDirection reports whether [ParseDirection] reads s.
func IsDirection(s string) bool {
	_, _, ok := ParseDirection(s)
	return ok
}
