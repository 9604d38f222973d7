package agree

import "example.com/latticetrains/network"

func difference(p, q network.Point) network.Point {
	d := make(network.Point, len(p))
	for axis := range p {
		d[axis] = p[axis].Sub(q[axis])
	}
	return d
}

func dot(u, v network.Point) (sum network.Number) {
	for axis := range u {
		sum = sum.Add(u[axis].Mul(v[axis]))
	}
	return sum
}

// along returns the point a fraction of the way along leg k.
func along(l network.Line, k int, fraction network.Number) network.Point {
	from, to := l.Leg(k)
	p := difference(to, from)
	for axis := range p {
		p[axis] = from[axis].Add(p[axis].Mul(fraction))
	}
	return p
}

// crossingLags returns, for each crossing, how much later b must leave for the two heads to meet there.
func crossingLags(a, b network.Line) (lags [][2]float64) {
	timesA, timesB := timetable(a), timetable(b)
	for k := range a.Legs() {
		for m := range b.Legs() {
			f, g := nearestFractions(a, k, b, m)
			gap := difference(along(a, k, f), along(b, m, g))
			if dot(gap, gap).Sign() == 0 && inside(a, k, f) && inside(b, m, g) {
				headA := timesA[k] + f.Float64()*(timesA[k+1]-timesA[k])
				headB := timesB[m] + g.Float64()*(timesB[m+1]-timesB[m])
				lags = append(lags, [2]float64{headA - headB, headA - headB})
			}
		}
	}
	return lags
}

// nearestFractions solves for two legs by least squares. For parallel legs it
// gives their ends, which is enough, as a bend is the end of some leg.
func nearestFractions(a network.Line, k int, b network.Line, m int) (f, g network.Number) {
	u, v := difference(a.Point(k+1), a.Point(k)), difference(b.Point(m+1), b.Point(m))
	w := difference(b.Point(m), a.Point(k))
	det := dot(u, u).Mul(dot(v, v)).Sub(dot(u, v).Mul(dot(u, v)))
	if det.Sign() == 0 {
		return network.Int(1), network.Int(1)
	}
	f = dot(u, w).Mul(dot(v, v)).Sub(dot(v, w).Mul(dot(u, v))).Div(det)
	g = dot(u, w).Mul(dot(u, v)).Sub(dot(v, w).Mul(dot(u, u))).Div(det)
	return f, g
}

// inside reports whether a fraction of leg k is on the track, and not one of its two ends.
func inside(l network.Line, k int, fraction network.Number) bool {
	begun := fraction.Sign() > 0 || fraction.Sign() == 0 && k > 0
	left := network.Int(1).Cmp(fraction)
	return begun && (l.OpenEnded || left > 0 || left == 0 && k < l.Legs()-1)
}
