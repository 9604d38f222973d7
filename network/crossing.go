package network

import (
	"iter"

	"example.com/latticetrains/network/internal/oblique"
)

// A Crossing is a point strictly inside the tracks of two lines that have no
// radius; a bend is inside its track. Three tracks through one point make three
// crossings, and a track that passes a point twice crosses there twice.
// Only [Network.Crossings] makes them.
type Crossing struct {
	I, J int // the lines, with I < J

	a, b  int32 // the legs, as the index numbers them
	index *index
}

// Crossings yields every crossing once. The order is unspecified, but always
// the same for one network. It does not compare all pairs of lines, and its
// cost does not depend on how large the coordinates are.
func (n *Network) Crossings() iter.Seq[Crossing] {
	return func(yield func(Crossing) bool) {
		if n.Len() == 0 {
			return
		}
		x := n.index
		x.pairs(func(a, b int) bool {
			a, b = min(a, b), max(a, b)
			i, j := int(x.legs[a].line), int(x.legs[b].line)
			return i == j || yield(Crossing{i, j, int32(a), int32(b), x})
		})
	}
}

// Legs returns the leg of each track on which the crossing lies; see [Line.Leg].
// A bend belongs to the leg that starts there.
func (c Crossing) Legs() (legI, legJ int) { return int(c.index.legs[c.a].k), int(c.index.legs[c.b].k) }

// Point returns where the tracks cross, exactly.
func (c Crossing) Point() Point {
	g := c.index.leg(int(c.a))
	along, _ := c.Fractions()
	p := make(Point, len(g.from))
	for axis := range p {
		p[axis] = g.from[axis].Add(along.Mul(g.step(axis)))
	}
	return p
}

// Fractions returns how far along each of its [Crossing.Legs] the crossing is,
// exactly, such that Point = from + along × (to − from). A fraction is 0 only at
// a bend, and 1 or more only on an open-ended track.
func (c Crossing) Fractions() (alongI, alongJ Number) {
	g, h := c.index.leg(int(c.a)), c.index.leg(int(c.b))
	s, t, det := g.meet(&h)
	if det.Sign() == 0 {
		return alongI, alongJ // parallel legs cross only where both start
	}
	return s.Div(det), t.Div(det)
}

// FloatFractions returns the [Crossing.Fractions], each out by less than 2⁻⁵⁰ of
// itself unless it underflows. It is many times as fast for coordinates of up to
// 14 digits, counted from the largest one's first to the last decimal of any.
func (c Crossing) FloatFractions() (alongI, alongJ float64) {
	f, exact := c.index.floats(), [2]bool{true, true}
	if f.whole[c.a] == exact && f.whole[c.b] == exact {
		return oblique.Fractions(f.of(c.a), f.of(c.b))
	}
	s, t := c.Fractions()
	return s.Float64(), t.Float64()
}

// Distances returns the distance along each track from its departure point to
// the crossing. If either is irrational then exact is false, and that one is
// rounded down by less than 10⁻¹⁸.
func (c Crossing) Distances() (alongI, alongJ Number, exact bool) {
	x := c.index
	if a, b := x.legs[c.a], x.legs[c.b]; a.sign != 0 && b.sign != 0 && a.k == 0 && b.k == 0 {
		p, q := x.lines[c.I].From, x.lines[c.J].From
		return q[a.axis].Sub(p[a.axis]).abs(), p[b.axis].Sub(q[b.axis]).abs(), true
	}
	s, t := c.Fractions()
	lengths := x.lengths()
	i, j := lengths[c.a].upTo(s), lengths[c.b].upTo(t)
	return i.roundedDown(), j.roundedDown(), i.isRational() && j.isRational()
}
