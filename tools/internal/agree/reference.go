// Package agree holds the solver's answers on routes against z3, which is given
// forbidden intervals from a reference of its own. The reference is slow, and
// only meant for small networks near the origin.
package agree

import (
	"math"

	"example.com/latticetrains/network"
)

const (
	// forever is how long the reference keeps a vehicle parked or on an open-ended
	// track. No delay of a small network comes near horizon.
	forever, horizon = 1e5, 1e3
	// apart is the squared share of the distance that counts as touching.
	apart = 1 - 1e-11
)

// An interval forbids low < t[j] − t[i] < high.
type interval struct {
	i, j      int
	low, high float64
}

// intervals compares every leg with every other.
func intervals(lines []network.Line) []interval {
	var all []interval
	for j, b := range lines {
		for i, a := range lines[:j] {
			heads := crossingLags(a, b)
			if a.HasRadius() || b.HasRadius() {
				heads = nearLags(a, b)
			}
			for _, lag := range heads {
				all = append(all, interval{i, j, lag[0] - passing(b), lag[1] + passing(a)})
			}
		}
	}
	return all
}

func passing(l network.Line) float64 { return l.Length.Div(l.Speed).Float64() }

// timetable returns when the head is at each point.
func timetable(l network.Line) []float64 {
	times := []float64{0}
	for k := range l.Legs() {
		step := difference(l.Point(k+1), l.Point(k))
		time := times[k] + math.Sqrt(dot(step, step).Float64())/l.Speed.Float64()
		if len(l.Times) > 0 {
			time = l.Times[k].Float64()
		}
		times = append(times, time)
	}
	return times
}

func duration(l network.Line) float64 { return timetable(l)[l.Legs()] + passing(l) }

// A leg is at place + velocity × (t − anchor) from begin to end.
type leg struct {
	begin, end, anchor float64
	place, velocity    [3]float64
}

func floats(p network.Point) (xs [3]float64) {
	for axis, x := range p {
		xs[axis] = x.Float64()
	}
	return xs
}

// legs returns the motion of the head while it is in the way.
func legs(l network.Line) []leg {
	times := timetable(l)
	arrival := times[l.Legs()]
	var all []leg
	for k := range l.Legs() {
		g := leg{begin: times[k], end: times[k+1], anchor: times[k], place: floats(l.Point(k))}
		for axis, x := range floats(l.Point(k + 1)) {
			if g.begin < g.end {
				g.velocity[axis] = (x - g.place[axis]) / (g.end - g.begin)
			}
		}
		if l.OpenEnded {
			g.end = forever
		}
		all = append(all, g)
	}
	if l.Parks.AtStart() {
		all = append(all, leg{begin: -forever, place: floats(l.From)})
	}
	if l.Parks.AtEnd() {
		all = append(all, leg{begin: arrival, end: forever, place: floats(l.To)})
	}
	var kept []leg
	for _, g := range all {
		if l.Floor != nil {
			g = g.above(l.Floor.Float64())
		}
		const instant = 1e-12
		if g.end-g.begin+passing(l) > instant {
			kept = append(kept, g)
		}
	}
	return kept
}

func (g leg) above(floor float64) leg {
	switch rise, climb := floor-g.place[2], g.velocity[2]; {
	case climb > 0:
		g.begin = max(g.begin, g.anchor+rise/climb)
	case climb < 0:
		g.end = min(g.end, g.anchor+rise/climb)
	case rise > 0:
		g.end = g.begin
	}
	return g
}

// nearLags returns ranges of how much later b may leave for the two heads to come too close.
func nearLags(a, b network.Line) (lags [][2]float64) {
	radiusA, heightA := a.Radii()
	radiusB, heightB := b.Radii()
	across := radiusA.Add(radiusB).Float64()
	needed := [3]float64{across, across, heightA.Add(heightB).Float64()}
	legsB := legs(b)
	for _, p := range legs(a) {
		for _, q := range legsB {
			share := func(lag float64) float64 { return leastSquare(p, q, lag, needed) }
			low, high := p.begin-q.end, p.end-q.begin
			if worst := lowest(share, low, high); share(worst) < apart {
				lags = append(lags, [2]float64{edge(share, worst, low), edge(share, worst, high)})
			}
		}
	}
	return lags
}

// leastSquare returns the least squared share of the needed distance if q leaves
// lag after p. That is convex in the lag.
func leastSquare(p, q leg, lag float64, needed [3]float64) float64 {
	begin, end := max(p.begin, q.begin+lag), min(p.end, q.end+lag)
	var offset, rate [3]float64
	var closing, speed, square float64
	for axis, unit := range needed {
		onP := p.place[axis] + p.velocity[axis]*(begin-p.anchor)
		onQ := q.place[axis] + q.velocity[axis]*(begin-lag-q.anchor)
		offset[axis], rate[axis] = (onP-onQ)/unit, (p.velocity[axis]-q.velocity[axis])/unit
		closing -= offset[axis] * rate[axis]
		speed += rate[axis] * rate[axis]
	}
	wait := 0.0
	if speed > 0 {
		wait = max(min(closing/speed, end-begin), 0)
	}
	for axis := range needed {
		x := offset[axis] + wait*rate[axis]
		square += x * x
	}
	return square
}

// lowest finds the minimum of a convex function by ternary search.
func lowest(f func(float64) float64, low, high float64) float64 {
	for range 100 {
		if third := (high - low) / 3; f(low+third) < f(high-third) {
			high -= third
		} else {
			low += third
		}
	}
	return low
}

// edge bisects for the last lag that is too close, from one that is towards a limit.
func edge(share func(float64) float64, inside, limit float64) float64 {
	for range 60 {
		if middle := (inside + limit) / 2; share(middle) < apart {
			inside = middle
		} else {
			limit = middle
		}
	}
	return limit
}
