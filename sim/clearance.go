package sim

import "math"

// angle returns the cosine and the sine of the angle between two crossing tracks.
func angle(a, b *track) (cos, sin float64) {
	if !a.oblique() && !b.oblique() && a.axis != b.axis {
		return 0, 1
	}
	for c := range a.from {
		cos += a.heading(c) * b.heading(c)
	}
	// Unlike √(1 − cos²), this keeps its precision for nearly parallel tracks.
	for c := range a.from {
		across := b.heading(c) - cos*a.heading(c)
		sin += across * across
	}
	return cos, math.Sqrt(sin)
}

// A pair is a point u on one track and a point w on the other, each as a signed
// distance from the crossing.
type pair struct{ u, w float64 }

func (p pair) towards(q pair, fraction float64) pair {
	return pair{p.u + fraction*(q.u-p.u), p.w + fraction*(q.w-p.w)}
}

// clearance returns the least distance between trains i and j during a period in
// which both are above ground, or else some value that is at least limit. It also
// returns the points of the two that come that close.
//
// The pairs of points that the two trains cover at one and the same moment form
// a convex polygon: a rectangle, for what each covers during the period, cut by a
// strip, for the two visits to overlap. The nearest pair is the crossing itself
// or lies on the polygon's edge.
func (s *Simulation) clearance(i, j int, during period, limit float64) (least float64, nearest pair) {
	a, b := &s.tracks[i], &s.tracks[j]
	visitA, visitB := s.visits(i, j)
	lowU, highU := a.covered(visitA, during)
	lowW, highW := b.covered(visitB, during)
	cos, sin := angle(a, b)
	gap := max(lowU, -highU, lowW, -highW)
	if gap*sin >= limit {
		return limit, nearest
	}
	if gap <= 0 && visitA.head <= visitB.tail && visitB.head <= visitA.tail {
		return 0, nearest
	}

	lag := func(p pair) float64 { return p.u/a.speed.value - p.w/b.speed.value }
	var buffers [2][8]pair
	polygon := append(buffers[0][:0], pair{lowU, lowW}, pair{highU, lowW}, pair{highU, highW}, pair{lowU, highW})
	polygon = clip(buffers[1][:0], polygon, func(p pair) float64 { return visitB.tail - visitA.head - lag(p) })
	polygon = clip(buffers[0][:0], polygon, func(p pair) float64 { return visitA.tail - visitB.head + lag(p) })

	least = limit
	for k, p := range polygon {
		q := polygon[(k+1)%len(polygon)]
		distance, f := distanceToOrigin(p.u-p.w*cos, p.w*sin, q.u-q.w*cos, q.w*sin)
		if distance < least {
			least, nearest = distance, p.towards(q, f)
		}
	}
	return least, nearest
}

// covered returns the stretch of track that the train is on at some time during
// a period, measured from the crossing of the visit.
func (t *track) covered(v visit, during period) (low, high float64) {
	return max((during.start-v.tail)*t.speed.value, -v.distance),
		min((during.end-v.head)*t.speed.value, t.run()-v.distance)
}

// clip appends to kept the part of a convex polygon where height is not negative.
func clip(kept, polygon []pair, height func(pair) float64) []pair {
	for k, p := range polygon {
		q := polygon[(k+1)%len(polygon)]
		heightP, heightQ := height(p), height(q)
		if heightP >= 0 {
			kept = append(kept, p)
		}
		if heightP*heightQ < 0 {
			f := heightP / (heightP - heightQ)
			kept = append(kept, p.towards(q, f))
		}
	}
	return kept
}

// distanceToOrigin measures from the segment between (x0, y0) and (x1, y1). Its
// nearest point lies the fraction f along it.
func distanceToOrigin(x0, y0, x1, y1 float64) (distance, f float64) {
	dx, dy := x1-x0, y1-y0
	if square := dx*dx + dy*dy; square > 0 {
		f = min(max(-(x0*dx+y0*dy)/square, 0), 1)
	}
	return math.Hypot(x0+f*dx, y0+f*dy), f
}
