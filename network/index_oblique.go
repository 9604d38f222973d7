package network

import (
	"math"
	"slices"

	"example.com/latticetrains/network/internal/oblique"
)

// A floatLegs has the ends of all legs in floating point, on as few axes as tell
// their points apart. They are taken from a nearby origin, and scaled to
// integers if that can be done.
type floatLegs struct {
	axes  []int
	ends  []float64 // for each leg, the coordinates of one end and then of the other
	whole [][2]bool // for each end, whether its coordinates are exact integers
}

func (f *floatLegs) of(leg int32) []float64 {
	size := 2 * len(f.axes)
	return f.ends[int(leg)*size:][:size]
}

func (x *index) convertLegs(n *Network) *floatLegs {
	axes, planar := n.plane()
	if !planar {
		axes = n.Axes()
	}
	f := &floatLegs{axes, make([]float64, 0, 2*len(axes)*len(x.legs)), make([][2]bool, len(x.legs))}
	scale := commonDenominator(n.points(), oblique.MaxWhole/2)
	var origin vector
	for axis, c := range x.leg(0).from {
		origin[axis] = c.Floor().Mul(scale)
	}
	for number := range x.legs {
		g := x.leg(number)
		for end, p := range [2]Point{g.from, g.to} {
			whole := true
			for _, axis := range axes {
				c := p[axis].Mul(scale).Sub(origin[axis])
				whole = whole && c.isWhole()
				f.ends = append(f.ends, c.Float64())
			}
			f.whole[number][end] = whole
		}
	}
	return f
}

// indexObliqueLegs hands all legs to the search for oblique crossings.
func (x *index) indexObliqueLegs() *oblique.Index {
	f := x.floats()
	own := floatLegs{axes: f.axes, ends: slices.Clone(f.ends)} // the search changes them
	tracks := make([]oblique.Track, len(x.legs))
	for number, place := range x.legs {
		ends := own.of(int32(number))
		if x.lines[place.line].OpenEnded {
			ends[len(f.axes)+slices.Index(f.axes, int(place.axis))] = math.Inf(int(place.sign))
		}
		tracks[number] = oblique.Track{ID: int32(number), Ends: ends, Whole: f.whole[number], Oblique: place.sign == 0}
	}
	return oblique.New(tracks, len(f.axes))
}
