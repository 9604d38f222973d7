package figure

import (
	"iter"
	"sort"
)

// A trace is a polyline as it appears on the paper. It has at least two stations.
type trace []station

type station struct {
	point
	depth float64 // larger is farther away
	at    float64 // the distance on the paper from the start of the track
}

func (v view) trace(places ...vec) trace {
	t := make(trace, len(places))
	for k, place := range places {
		spot := v.spot(place)
		t[k] = station{point: spot.Pixel, depth: spot.Depth}
		if k > 0 {
			t[k].at = t[k-1].at + t[k].Sub(t[k-1].point).Len()
		}
	}
	return t
}

func (t trace) first() station  { return t[0] }
func (t trace) last() station   { return t[len(t)-1] }
func (t trace) length() float64 { return t.last().at - t.first().at }
func (t trace) middle() station { return t.along(t.first().at + t.length()/2) }

// endOn reports whether the trace points at the viewer, or is too short to show.
func (t trace) endOn() bool { return t.length() < leastLength }

func (t trace) leg(k int) rod { return rod{t[k].point, t[k+1].point, t[k].depth, t[k+1].depth} }

// legs yields each leg after the distance at which it starts.
func (t trace) legs() iter.Seq2[float64, rod] {
	return func(yield func(float64, rod) bool) {
		for k := range len(t) - 1 {
			if !yield(t[k].at, t.leg(k)) {
				return
			}
		}
	}
}

// legAt finds the leg at a distance, or the nearest one. It passes over those that do not show.
func (t trace) legAt(distance float64) int {
	distance = max(distance, t.first().at)
	k := sort.Search(len(t)-2, func(k int) bool { return t[k+1].at > distance })
	for k > 0 && t[k+1].at == t[k].at {
		k--
	}
	return k
}

func (t trace) heading(distance float64) point { return t.leg(t.legAt(distance)).heading() }

// along returns the station at a distance. Beyond an end, it goes straight on.
func (t trace) along(distance float64) station {
	k := t.legAt(distance)
	leg, share := t.leg(k), 0.0
	if length := t[k+1].at - t[k].at; length > 0 {
		share = (distance - t[k].at) / length
	}
	return station{leg.at(share), leg.depth(share), distance}
}

func (t trace) part(from, to float64) trace {
	bends := t[t.legAt(from)+1 : max(t.legAt(from), t.legAt(to))+1]
	part := append(trace{t.along(from)}, bends...)
	return append(part, t.along(to))
}

func (t trace) nearest(p point) point {
	best := t.first().point
	for _, leg := range t.legs() {
		if q := leg.nearest(p); q.Sub(p).Len() < best.Sub(p).Len() {
			best = q
		}
	}
	return best
}

func (t trace) distanceTo(p point) float64 { return t.nearest(p).Sub(p).Len() }

// midwayTo returns the point halfway between two traces where they are closest.
func (t trace) midwayTo(other trace) point {
	for m := range t.meetings(other) {
		return m.own.point
	}
	best := rod{from: t.first().point, to: other.first().point}
	for _, pair := range [...][2]trace{{t, other}, {other, t}} {
		for _, s := range pair[0] {
			if gap := (rod{from: s.point, to: pair[1].nearest(s.point)}); gap.length() < best.length() {
				best = gap
			}
		}
	}
	return best.at(0.5)
}

// points leaves out the bends that are too slight to see, by Douglas and Peucker's method.
func (t trace) points() []point {
	const batch = 64 // legs; on a zigzag the method takes quadratic time
	points := []point{t.first().point}
	for from := 0; from < len(t)-1; from += batch {
		points = t[from:min(from+batch+1, len(t))].appendBends(points)
	}
	return points
}

func (t trace) appendBends(points []point) []point {
	const unseen = 0.04 // points
	chord := rod{from: t.first().point, to: t.last().point}
	farthest, most := 0, unseen
	for k := 1; k < len(t)-1; k++ {
		if distance := chord.distanceTo(t[k].point); distance > most {
			farthest, most = k, distance
		}
	}
	if farthest == 0 {
		return append(points, chord.to)
	}
	return t[farthest:].appendBends(t[:farthest+1].appendBends(points))
}

// corners returns the distances at which the trace turns sharply.
func (t trace) corners() (distances []float64) {
	const sharp = 0.85 // the cosine of about 30°
	for k := 1; k < len(t)-1; k++ {
		if t[k].at > t[k-1].at && t.leg(k-1).heading().Dot(t.heading(t[k].at)) < sharp {
			distances = append(distances, t[k].at)
		}
	}
	return distances
}

// A meeting is a place where two traces seem to cross.
type meeting struct {
	own, other station
	sine       float64 // of the angle between them
}

func (t trace) meetings(other trace) iter.Seq[meeting] {
	return func(yield func(meeting) bool) {
		for start, leg := range t.legs() {
			for otherStart, otherLeg := range other.legs() {
				f, g, sine, ok := leg.meet(otherLeg)
				if !ok {
					continue
				}
				own := station{leg.at(f), leg.depth(f), start + f*leg.length()}
				theirs := station{own.point, otherLeg.depth(g), otherStart + g*otherLeg.length()}
				if !yield(meeting{own, theirs, sine}) {
					return
				}
			}
		}
	}
}

// reach returns how far along one trace it takes to clear a band round the other.
func (m meeting) reach(halfWidth float64) float64 {
	const leastSine = 0.3
	return halfWidth / max(m.sine, leastSine)
}
