package motion

import (
	"math"
	"math/big"
	"slices"

	"example.com/latticetrains/network"
)

// This file is the second opinion on a pass that floating point cannot decide, as
// when a leg is a billion radii long. It starts again from the lines, and works in
// rationals. Only the lengths of legs are rounded, to rootBits.
const rootBits = 320

type number = network.Number

// forever stands for an infinite time.
var forever = exactly(0x1p400)

func finite(t float64) number {
	if math.IsInf(t, 1) {
		return forever
	}
	return exactly(t)
}

func least(a, b number) number {
	if a.Cmp(b) < 0 {
		return a
	}
	return b
}

func most(a, b number) number { return least(a.Neg(), b.Neg()).Neg() }

type exactVector [3]number

func exactVectorOf(p network.Point) (v exactVector) {
	copy(v[:], p)
	return v
}

// plus returns a + k × b.
func (a exactVector) plus(k number, b exactVector) exactVector {
	for axis := range a {
		a[axis] = a[axis].Add(k.Mul(b[axis]))
	}
	return a
}

func (a exactVector) minus(b exactVector) exactVector { return a.plus(network.Int(-1), b) }

func (a exactVector) over(b exactVector) exactVector {
	return exactVector{a[0].Div(b[0]), a[1].Div(b[1]), a[2].Div(b[2])}
}

func (a exactVector) dot(b exactVector) number {
	return a[0].Mul(b[0]).Add(a[1].Mul(b[1])).Add(a[2].Mul(b[2]))
}

// exactTimes returns when the head of a line is at each of its points.
func (f *Fleet) exactTimes(index int) []number {
	if known, ok := f.timetables.Load(index); ok {
		return known.([]number)
	}
	line := f.net.Line(index)
	times := slices.Concat([]number{{}}, line.Times)
	for k := len(line.Times); k < line.Legs(); k++ {
		step := exactVectorOf(line.Point(k + 1)).minus(exactVectorOf(line.Point(k)))
		square := new(big.Float).SetPrec(rootBits).SetRat(step.dot(step).Rat())
		length, _ := square.Sqrt(square).Rat(nil)
		times = append(times, times[k].Add(network.FromRat(length).Div(line.Speed)))
	}
	f.timetables.Store(index, times)
	return times
}

// An exactPiece has its head at place + velocity × t from begin to end, in the time of the schedule.
type exactPiece struct {
	begin, end, passing number
	place, velocity     exactVector
}

func (t *Traffic) exactPiece(index, k int) exactPiece {
	line, times := t.net.Line(index), t.exactTimes(index)
	anchor := t.delays[index].Add(times[max(k, 0)])
	c := exactPiece{begin: anchor, end: forever, passing: line.Length.Div(line.Speed)}
	c.place = exactVectorOf(line.Point(max(k, 0)))
	if k < 0 {
		c.begin, c.end = forever.Neg(), anchor
	} else if k < line.Legs() {
		duration := times[k+1].Sub(times[k])
		if duration.Sign() > 0 {
			c.velocity = exactVectorOf(line.Point(k + 1)).minus(c.place).over(exactVector{duration, duration, duration})
		}
		if !line.OpenEnded {
			c.end = anchor.Add(duration)
		}
	}
	c.place = c.place.plus(anchor.Neg(), c.velocity)
	if climb := c.velocity[2]; line.Floor != nil && climb.Sign() != 0 {
		atFloor := line.Floor.Sub(c.place[2]).Div(climb)
		if climb.Sign() > 0 {
			c.begin = most(c.begin, atFloor)
		} else {
			c.end = least(c.end, atFloor)
		}
	}
	return c
}

// A corner is a point of each piece, named by when the head is there.
type corner struct{ a, b number }

func (p corner) towards(q corner, fraction number) corner {
	return corner{p.a.Add(q.a.Sub(p.a).Mul(fraction)), p.b.Add(q.b.Sub(p.b).Mul(fraction))}
}

// covered returns the polygon of the points that are covered together at some
// time in a window, and the sides that bound it. It lies where none is negative.
func covered(a, b exactPiece, begin, end number) (polygon []corner, sides []func(corner) number) {
	polygon = []corner{{a.begin, b.begin}, {a.end, b.begin}, {a.end, b.end}, {a.begin, b.end}}
	first := corner{most(a.begin, begin.Sub(a.passing)), most(b.begin, begin.Sub(b.passing))}
	last := corner{least(a.end, end), least(b.end, end)}
	sides = []func(corner) number{
		func(c corner) number { return c.a.Sub(first.a) },
		func(c corner) number { return c.b.Sub(first.b) },
		func(c corner) number { return last.a.Sub(c.a) },
		func(c corner) number { return last.b.Sub(c.b) },
		func(c corner) number { return c.a.Add(a.passing).Sub(c.b) },
		func(c corner) number { return c.b.Add(b.passing).Sub(c.a) },
	}
	for _, side := range sides {
		var kept []corner
		for k, p := range polygon {
			q := polygon[(k+1)%len(polygon)]
			heightP, heightQ := side(p), side(q)
			if heightP.Sign() >= 0 {
				kept = append(kept, p)
			}
			if heightP.Sign()*heightQ.Sign() < 0 {
				kept = append(kept, p.towards(q, heightP.Div(heightP.Sub(heightQ))))
			}
		}
		polygon = kept
	}
	return polygon, sides
}

// closestExactly is [pass.closest] for a pass of the pair in a window.
func (t *Traffic) closestExactly(p *pair, s *pass, window period) moment {
	a, b := t.exactPiece(p.a.line, s.a.index), t.exactPiece(p.b.line, s.b.index)
	radiusA, zRadiusA := t.net.Line(p.a.line).Radii()
	radiusB, zRadiusB := t.net.Line(p.b.line).Radii()
	needed := exactVector{radiusA.Add(radiusB), radiusA.Add(radiusB), zRadiusA.Add(zRadiusB)}
	gap, u, v := a.place.minus(b.place).over(needed), a.velocity.over(needed), b.velocity.over(needed)
	offset := func(c corner) exactVector { return gap.plus(c.a, u).plus(c.b.Neg(), v) }

	polygon, sides := covered(a, b, finite(window.begin), finite(window.end))
	var candidates []corner
	for k, p := range polygon {
		q := polygon[(k+1)%len(polygon)]
		start, fraction := offset(p), number{}
		if step := offset(q).minus(start); step.dot(step).Sign() > 0 {
			fraction = most(number{}, least(start.dot(step).Neg().Div(step.dot(step)), network.Int(1)))
		}
		candidates = append(candidates, p.towards(q, fraction))
	}
	if det := u.dot(u).Mul(v.dot(v)).Sub(u.dot(v).Mul(u.dot(v))); det.Sign() != 0 {
		nearest := corner{
			u.dot(v).Mul(v.dot(gap)).Sub(v.dot(v).Mul(u.dot(gap))).Div(det),
			u.dot(u).Mul(v.dot(gap)).Sub(u.dot(v).Mul(u.dot(gap))).Div(det),
		}
		if !slices.ContainsFunc(sides, func(side func(corner) number) bool { return side(nearest).Sign() < 0 }) {
			candidates = append(candidates, nearest)
		}
	}

	best := moment{time: s.during.begin, offset: vector{x: math.Inf(1)}}
	zero := exactly(s.clock.large).Add(exactly(s.clock.small)).Add(exactly(s.zero))
	for _, c := range candidates {
		time, o := most(c.a, c.b).Sub(zero).Float64(), offset(c)
		time = clamp(time, s.during.begin, s.during.end)
		best = best.orCloser(moment{time, vector{o[0].Float64(), o[1].Float64(), o[2].Float64()}})
	}
	return best
}
