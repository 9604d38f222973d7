package network

import (
	"math"

	"example.com/latticetrains/network/internal/oblique"
)

// indexObliqueLegs hands the tree all legs in floating point, on as few axes as
// tell their points apart.
func (x *index) indexObliqueLegs(n *Network) *oblique.Index {
	axes, planar := n.plane()
	if !planar {
		axes = n.Axes()
	}
	scale := commonDenominator(n.points(), oblique.MaxWhole)
	tracks := make([]oblique.Track, len(x.legs))
	store := make([]float64, 0, 2*len(axes)*len(tracks))
	for number, place := range x.legs {
		g, t, start := x.leg(number), &tracks[number], len(store)
		for end, p := range [2]Point{g.from, g.to} {
			t.Whole[end] = true
			for _, axis := range axes {
				c := p[axis].Mul(scale)
				t.Whole[end] = t.Whole[end] && c.isWhole()
				store = append(store, c.Float64())
			}
		}
		t.ID, t.Ends, t.Oblique = int32(number), store[start:], place.sign == 0
		for k, axis := range axes {
			if g.openEnded && int(place.axis) == axis {
				t.Ends[len(axes)+k] = math.Inf(int(place.sign))
			}
		}
	}
	return oblique.New(tracks, len(axes))
}
