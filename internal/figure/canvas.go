package figure

import (
	"math"
	"strconv"
)

// A canvas writes shapes in one format. Later shapes cover earlier ones.
type canvas interface {
	begin(bounds rect, description string)
	stroke(p pen, points ...point)
	fill(c colour, corners ...point)
	disc(c colour, centre point, radius float64)
	text(t text)
	end()
}

// A pen has round ends and joins, unless it is blunt.
type pen struct {
	colour        colour
	width         float64
	blunt, dotted bool
}

// A colour is 0xRRGGBB.
type colour uint32

const (
	paper   colour = 0xffffff
	ink     colour = 0x22282f
	muted   colour = 0x5c6670
	rule    colour = 0xb4bbc3
	lattice colour = 0xe3e6ea
	floor   colour = 0xf6f7f9
	alarm   colour = 0xb3002d
)

// towards mixes in a share of another colour. Mixing, unlike transparency,
// survives every printer.
func (c colour) towards(other colour, share float64) colour {
	var mixed colour
	for shift := 0; shift < 24; shift += 8 {
		from, to := float64(c>>shift&0xff), float64(other>>shift&0xff)
		mixed |= colour(math.Round(from+share*(to-from))) << shift
	}
	return mixed
}

// onPaper darkens a colour that is too pale to see on white, as a drone's light may be.
func (c colour) onPaper() colour {
	const palest = 0.72
	brightness := (0.3*float64(c>>16) + 0.59*float64(c>>8&0xff) + 0.11*float64(c&0xff)) / 0xff
	return c.towards(0, max(1-palest/brightness, 0))
}

func (c colour) hex() string { return strconv.FormatUint(1<<24|uint64(c), 16)[1:] }

// decimal writes a measure to a hundredth of a point.
func decimal(x float64) string {
	x = math.Round(x*100) / 100
	if x == 0 {
		return "0" // never "-0"
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}
