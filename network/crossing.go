package network

import "iter"

// A Crossing is a point strictly inside the tracks of two lines. Three tracks
// through one point make three crossings. Only [Network.Crossings] makes them.
type Crossing struct {
	I, J int // the lines, with I < J

	net *Network
}

// Crossings yields every crossing once. The order is unspecified, but always
// the same for one network. It does not compare all pairs of lines, and its
// cost does not depend on how large the coordinates are.
func (n *Network) Crossings() iter.Seq[Crossing] {
	return func(yield func(Crossing) bool) {
		pair := func(i, j int) bool { return yield(Crossing{min(i, j), max(i, j), n}) }
		if len(n.lines) > 0 && n.parallel.Crossings(pair) {
			n.obliqueCrossings(pair)
		}
	}
}

// crossesMoreThan does no more work than it takes to tell.
func (n *Network) crossesMoreThan(limit int64) bool {
	oblique, all := int64(len(n.oblique)), int64(len(n.lines))
	obliquePairs := oblique*(all-oblique) + oblique*(oblique-1)/2
	if n.parallel.Bound()+obliquePairs <= limit {
		return false
	}
	count := n.parallel.Count()
	if count <= limit && count+obliquePairs > limit {
		count += n.countObliqueCrossings(limit - count)
	}
	return count > limit
}

// Point returns where the tracks cross, exactly.
func (c Crossing) Point() Point {
	l := &c.net.lines[c.I]
	along, _ := c.Fractions()
	p := make(Point, len(l.From))
	for axis := range p {
		p[axis] = l.From[axis].Add(along.Mul(l.step(axis)))
	}
	return p
}

// Fractions returns how far along each track the crossing is, exactly, such
// that Point = From + along × (To − From). Only on an open-ended track can a
// fraction be 1 or more.
func (c Crossing) Fractions() (alongI, alongJ Number) {
	s, t, det := meet(&c.net.lines[c.I], &c.net.lines[c.J])
	return s.Div(det), t.Div(det)
}

// Distances returns the distance from each line's departure point to the
// crossing. If either is irrational then exact is false, and that one is
// rounded down by less than 10⁻¹⁸.
func (c Crossing) Distances() (alongI, alongJ Number, exact bool) {
	n := c.net
	if ci, cj := n.courses[c.I], n.courses[c.J]; ci.sign != 0 && cj.sign != 0 {
		p, q := n.lines[c.I].From, n.lines[c.J].From
		return q[ci.axis].Sub(p[ci.axis]).abs(), p[cj.axis].Sub(q[cj.axis]).abs(), true
	}
	alongI, alongJ = c.Fractions()
	lengths := n.trackLengths()
	li, lj := lengths[c.I], lengths[c.J]
	return li.times(alongI), lj.times(alongJ), li.rational() && lj.rational()
}
