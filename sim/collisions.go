package sim

import (
	"cmp"
	"iter"
	"math"
	"math/big"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim/internal/motion"
)

// A Collision is two trains on one crossing at the same time or, if either has
// a radius, an unbroken period in which they are too close. A pair may have several.
type Collision struct {
	I, J int // the two lines, with I < J
	// Point is the crossing or, with a radius, Closest.Point in a few decimals.
	Point network.Point
	// They collide between these times. Start is 0 for vehicles that are too close
	// before any leaves.
	Start, End float64
	// Endless is set if they never part. End is then a time after which no vehicle
	// changes its motion.
	Endless bool
	// Closest is the worst moment. On a crossing it is Start, with a Distance of 0.
	Closest Approach
}

// Collisions yields every collision, earliest first, and by lines among those
// that start together. A schedule with none may still be [Simulation.OutOfLimits].
func (s *Simulation) Collisions() iter.Seq[Collision] {
	return func(yield func(Collision) bool) {
		var encounters []motion.Encounter
		var settled float64
		if s.hasRadius {
			encounters, settled = s.traffic().Encounters(), s.traffic().Settled()
		}
		// yieldBefore yields the encounters that come before a collision on a crossing.
		yieldBefore := func(c Collision) bool {
			for ; len(encounters) > 0; encounters = encounters[1:] {
				e := encounters[0]
				if cmp.Or(cmp.Compare(e.Start, c.Start), e.I-c.I, e.J-c.J) > 0 {
					break
				}
				if !yield(s.collisionOf(e, settled)) {
					return false
				}
			}
			return true
		}
		more := s.inOrder(s.clashes(), func(c clash) bool {
			collision := s.collisionOn(c)
			return yieldBefore(collision) && yield(collision)
		})
		if more {
			yieldBefore(Collision{I: math.MaxInt32, Start: math.Inf(1)})
		}
	}
}

// clashes returns the collisions on crossings, in no order.
func (s *Simulation) clashes() []clash {
	// Counting first is cheap, and halves the memory when millions collide.
	count := 0
	for i, j := range s.crossings() {
		if s.collide(i, j) {
			count++
		}
	}
	if count == 0 {
		return nil
	}
	clashes := make([]clash, 0, count)
	for i, j := range s.crossings() {
		if s.collide(i, j) {
			a, b := s.visits(i, j)
			start, end := max(a.head, b.head), min(a.tail, b.tail)
			clashes = append(clashes, clash{int32(min(i, j)), int32(max(i, j)), start, max(start, end)})
		}
	}
	return clashes
}

func (s *Simulation) collisionOn(c clash) Collision {
	i, j := s.linesOf(int(c.i), int(c.j))
	point := s.crossingPoint(int(c.i), int(c.j))
	closest := Approach{I: i, J: j, Time: c.start, Point: make([]float64, len(point))}
	for axis, x := range point {
		closest.Point[axis] = x.Float64()
	}
	return Collision{I: i, J: j, Point: point, Start: c.start, End: c.end, Closest: closest}
}

func (s *Simulation) collisionOf(e motion.Encounter, settled float64) Collision {
	c := Collision{I: e.I, J: e.J, Start: e.Start, End: e.End, Closest: s.approachOf(e.Approach)}
	if math.IsInf(e.End, 1) {
		c.Endless, c.End = true, max(e.Time, settled)
	}
	radius := s.net.Line(e.I).Radius.Add(s.net.Line(e.J).Radius).Float64()
	for _, x := range c.Closest.Point {
		c.Point = append(c.Point, decimal(x, radius))
	}
	return c
}

// decimal rounds a coordinate to as many places as matter beside a distance.
func decimal(x, distance float64) network.Number {
	const digits, mostPlaces = 4, 18
	places := min(max(digits-math.Floor(math.Log10(distance)), 0), mostPlaces)
	unit := math.Pow10(int(places))
	if scaled := math.Round(x * unit); math.Abs(scaled) < wholeLimit {
		return network.Frac(int64(scaled), int64(unit))
	}
	if math.IsInf(x, 0) || math.IsNaN(x) {
		return network.Number{}
	}
	return network.FromRat(new(big.Rat).SetFloat64(x))
}
