package figure

import (
	"math"
	"strings"
	"unicode"
)

// A text is a bold name and a plain note after it. Either may be empty.
type text struct {
	name, note string
	italic     bool // instead of bold, for the name of an axis
	size       float64
	colour     colour
	centre     point
	heading    point // along the baseline; the zero value is upright
	// align is -1 or 1 to hold the start or the end in place should the reader's
	// font be narrower than reckoned, and 0 to hold the centre.
	align float64
}

// width errs on the wide side of Helvetica and Arial.
func (t text) width() float64 {
	width := 1.07*ems(t.name) + ems(t.note)
	if t.name != "" && t.note != "" {
		width += ems(" ")
	}
	return width * t.size
}

func ems(s string) (sum float64) {
	for _, c := range s {
		switch {
		case strings.ContainsRune(" .,:;!|'/\\()[]fijltI", c):
			sum += 0.31
		case strings.ContainsRune("mwMW%@…", c):
			sum += 0.92
		case unicode.Is(unicode.Mn, c):
		case c >= 0x900 && c != '−' && c != '≈' && !unicode.In(c, unicode.Latin, unicode.Greek):
			sum += 1.1
		case unicode.IsUpper(c) || c == '&':
			sum += 0.74
		case c >= 0x370:
			sum += 0.64
		default:
			sum += 0.57
		}
	}
	return sum
}

func (t text) baseline() point { return t.heading.Direction() }

// angle returns the turn of the baseline in degrees, clockwise.
func (t text) angle() float64 { return math.Atan2(t.baseline().Y, t.baseline().X) * 180 / math.Pi }

// anchor returns the place on the baseline that align holds.
func (t text) anchor() point {
	along, down := t.baseline().Times(t.align*t.width()/2), t.baseline().Perpendicular().Times(0.35*t.size)
	return t.centre.Add(along).Add(down)
}

// corners returns the corners of the text's box, in order round it.
func (t text) corners() [4]point {
	along, down := t.baseline().Times(t.width()/2), t.baseline().Perpendicular().Times(0.48*t.size)
	start, end := t.centre.Sub(along), t.centre.Add(along)
	return [4]point{start.Sub(down), end.Sub(down), end.Add(down), start.Add(down)}
}

// beside moves the text next to p, in a direction, leaving a gap.
func (t text) beside(p, direction point, gap float64) text {
	along, across := direction.Dot(t.baseline()), direction.Dot(t.baseline().Perpendicular())
	// In a slanting direction, a corner of the text comes nearest to p.
	along, across = clamp(2*along, -1, 1), clamp(2*across, -1, 1)
	reach := t.baseline().Times(along * t.width() / 2).Add(t.baseline().Perpendicular().Times(across * 0.48 * t.size))
	t.centre, t.align = p.Add(direction.Times(gap)).Add(reach), 0
	if math.Abs(along) == 1 {
		t.align = -math.Copysign(1, along)
	}
	return t
}

// printable shortens a label to what a figure has room for, and replaces the
// characters that neither XML nor TeX can hold.
func printable(label string) string {
	const longest = 24
	runes := []rune(label)
	if len(runes) > longest {
		runes = append(runes[:longest-1], '…')
	}
	for k, c := range runes {
		if unicode.IsSpace(c) {
			runes[k] = ' '
		} else if unicode.IsControl(c) || c == 0xfffe || c == 0xffff {
			runes[k] = unicode.ReplacementChar
		}
	}
	return string(runes)
}
