package sim_test

import (
	"math"
	"math/big"

	"example.com/latticetrains/network"
)

// The reference compares all pairs of lines, with other mathematics than the
// package: closest points by least squares, and times to 4,000 bits.

const precision = 4000

func dot(u, v network.Point) (sum network.Number) {
	for a := range u {
		sum = sum.Add(u[a].Mul(v[a]))
	}
	return sum
}

func difference(p, q network.Point) network.Point {
	d := make(network.Point, len(p))
	for a := range p {
		d[a] = p[a].Sub(q[a])
	}
	return d
}

func pointAt(l network.Line, fraction network.Number) network.Point {
	p := difference(l.To, l.From)
	for a := range p {
		p[a] = l.From[a].Add(p[a].Mul(fraction))
	}
	return p
}

// naiveCrossing returns the fractions of two tracks at which they cross.
func naiveCrossing(l, m network.Line) (f, g network.Number, ok bool) {
	u, v, w := difference(l.To, l.From), difference(m.To, m.From), difference(m.From, l.From)
	det := dot(u, u).Mul(dot(v, v)).Sub(dot(u, v).Mul(dot(u, v)))
	if det.Sign() == 0 {
		return f, g, false
	}
	f = dot(u, w).Mul(dot(v, v)).Sub(dot(v, w).Mul(dot(u, v))).Div(det)
	g = dot(u, w).Mul(dot(u, v)).Sub(dot(v, w).Mul(dot(u, u))).Div(det)
	inside := func(x network.Number, open bool) bool { return x.Sign() > 0 && (open || x.Cmp(network.Int(1)) < 0) }
	apart := difference(pointAt(l, f), pointAt(m, g))
	return f, g, dot(apart, apart).Sign() == 0 && inside(f, l.OpenEnded) && inside(g, m.OpenEnded)
}

func precise(n network.Number) *big.Float { return new(big.Float).SetPrec(precision).SetRat(n.Rat()) }

// naiveVisit returns when the head and the tail pass a fraction of the track.
func naiveVisit(l network.Line, delay, fraction network.Number) (head, tail *big.Float) {
	way := difference(pointAt(l, fraction), l.From)
	head = precise(dot(way, way))
	head.Sqrt(head).Quo(head, precise(l.Speed)).Add(head, precise(delay))
	return head, new(big.Float).Add(head, precise(l.Length.Div(l.Speed)))
}

// before takes times that differ only in the last bits for equal.
func before(a, b *big.Float) bool {
	gap := new(big.Float).Sub(b, a)
	return gap.Sign() > 0 && gap.MantExp(nil) > 200-precision
}

type naiveCollision struct {
	point      network.Point
	start, end float64
}

func naiveCollisions(net *network.Network, delays []network.Number) map[[2]int]naiveCollision {
	found := map[[2]int]naiveCollision{}
	for _, pair := range naivePairs(net) {
		l, m := net.Line(pair[0]), net.Line(pair[1])
		f, g, _ := naiveCrossing(l, m)
		headL, tailL := naiveVisit(l, delays[pair[0]], f)
		headM, tailM := naiveVisit(m, delays[pair[1]], g)
		if before(headL, tailM) && before(headM, tailL) {
			found[pair] = naiveCollision{pointAt(l, f), max(float(headL), float(headM)), min(float(tailL), float(tailM))}
		}
	}
	return found
}

func naivePairs(net *network.Network) (pairs [][2]int) {
	for i := range net.Len() {
		for j := i + 1; j < net.Len(); j++ {
			if _, _, ok := naiveCrossing(net.Line(i), net.Line(j)); ok {
				pairs = append(pairs, [2]int{i, j})
			}
		}
	}
	return pairs
}

func float(x *big.Float) float64 {
	f, _ := x.Float64()
	return f
}

// bodyDistance measures between two trains by ternary search along the first:
// the distance from a moving point to a segment is convex.
func bodyDistance(tailA, headA, tailB, headB []float64) float64 {
	from := func(f float64) float64 {
		var along, square, toTail float64
		for a := range tailA {
			offset, step := tailA[a]+f*(headA[a]-tailA[a])-tailB[a], headB[a]-tailB[a]
			along, square, toTail = along+offset*step, square+step*step, toTail+offset*offset
		}
		g := min(max(along/max(square, 1e-300), 0), 1)
		return math.Sqrt(max(toTail-2*g*along+g*g*square, 0))
	}
	low, high := 0.0, 1.0
	for range 45 {
		if third := (high - low) / 3; from(low+third) < from(high-third) {
			high -= third
		} else {
			low += third
		}
	}
	return from(low)
}
