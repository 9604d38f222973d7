package sim

import (
	"iter"
	"math"
	"slices"

	"example.com/latticetrains/sim/internal/motion"
)

// An Approach is two trains at a moment when they are close.
type Approach struct {
	I, J     int // the two lines, with I < J
	Time     float64
	Point    []float64 // halfway between their nearest points
	Distance float64   // between those points, which lie on the tracks
	// Needed is the distance that their radii ask for in that direction, and Share
	// is Distance over Needed. They collide if it is below 1 − 10⁻⁹. Both are 0 if
	// neither line has a radius.
	Needed, Share float64
}

// Closest returns the closest approach between two times, which may be infinite.
// It is not ok if there is no pair to measure.
//
// If any line has a radius, that is the least Share among the pairs that have
// one, while both vehicles are present and neither is below its floor. Otherwise
// it is the least Distance between two trains on legs that cross.
func (s *Simulation) Closest(from, to float64) (closest Approach, ok bool) {
	return s.newGauge()(from, to)
}

// Approaches cuts the time between two finite times into equal parts, and yields
// the number and the closest approach of each part that has one. It is the series
// for a chart: unlike samples, it misses no moment.
func (s *Simulation) Approaches(from, to float64, parts int) iter.Seq2[int, Approach] {
	return func(yield func(int, Approach) bool) {
		gauge := s.newGauge()
		boundary := func(k int) float64 { return from + (to-from)*(float64(k)/float64(parts)) }
		for k := range parts {
			closest, ok := gauge(boundary(k), boundary(k+1))
			if ok && !yield(k, closest) {
				return
			}
		}
	}
}

// newGauge returns a function like Closest that is quicker from its second call on.
func (s *Simulation) newGauge() func(from, to float64) (Approach, bool) {
	if !s.hasRadius {
		return s.closestAtCrossings
	}
	gauge := s.traffic().NewGauge()
	return func(from, to float64) (Approach, bool) {
		closest, ok := gauge.Closest(from, to)
		if !ok {
			return Approach{}, false
		}
		return s.approachOf(closest), true
	}
}

func (s *Simulation) approachOf(a motion.Approach) Approach {
	point := slices.Clone(a.Point[:s.dim])
	return Approach{I: a.I, J: a.J, Time: a.Time, Point: point, Distance: a.Distance, Needed: a.Needed, Share: a.Share}
}

func (s *Simulation) closestAtCrossings(from, to float64) (closest Approach, ok bool) {
	closest.Distance = math.Inf(1)
	for i, j := range s.crossings() {
		together := s.aboveGround(i).and(s.aboveGround(j))
		during := together.and(period{from, to})
		if together.empty() || !(during.start <= during.end) || math.IsInf(during.start, 1) {
			continue
		}
		if math.IsInf(during.end, 1) {
			// Open-ended tracks cross at right angles, so past the crossing the trains only part.
			a, b := s.visits(i, j)
			during.end = max(during.start, a.tail, b.tail)
		}
		distance, nearest := s.clearance(i, j, during, closest.Distance)
		if distance < closest.Distance {
			closest, ok = s.approachAt(i, j, during, nearest), true
			closest.Distance = distance
		}
		if closest.Distance == 0 {
			break
		}
	}
	if !ok {
		return Approach{}, false
	}
	return closest, true
}

// approachAt describes the first time in a period at which tracks i and j are covered at a pair of points.
func (s *Simulation) approachAt(i, j int, during period, p pair) Approach {
	a, b := &s.tracks[i], &s.tracks[j]
	visitA, visitB := s.visits(i, j)
	approach := Approach{Time: max(during.start, visitA.head+p.u/a.speed.value, visitB.head+p.w/b.speed.value)}
	approach.I, approach.J = s.linesOf(i, j)
	for axis, from := range a.from {
		crossing := from + visitA.distance*a.heading(axis)
		approach.Point = append(approach.Point, crossing+(p.u*a.heading(axis)+p.w*b.heading(axis))/2)
	}
	return approach
}
