package figure

import (
	"math"
	"slices"

	"example.com/latticetrains/sim"
)

// Below these weights a mark would be a speck, and is left out.
const (
	leastForMarks     = 0.1
	leastForCrossings = 0.2
)

// Measures in points.
func (s *scene) trackWidth() float64 { return max(2.2*s.weight, min(6*s.weight, 0.5)) }
func (s *scene) trainWidth() float64 { return max(8*s.weight, 2.2*s.trackWidth()) }
func (s *scene) mouthSize() float64  { return 0.62 * s.trainWidth() }

// chooseWeight keeps tracks clear of each other, and thinner than the vehicles on them.
func (s *scene) chooseWeight() float64 {
	const (
		ampleSpacing, ampleRadius = 28, 5 // points
		leastForVehicles, least   = 0.35, 0.005
	)
	weight := s.spacing() / ampleSpacing
	for i := range s.lines {
		if l := &s.lines[i]; l.wide {
			weight = min(weight, max(s.oval(l, l.start()).a.Len()/ampleRadius, leastForVehicles))
		}
	}
	return clamp(weight, least, 1)
}

// spacing estimates the distance on the paper between neighbouring tracks.
func (s *scene) spacing() float64 {
	total := 1e-9
	for _, l := range s.lines {
		total += min(l.track.length(), 2*plotWidth) // a longer one mostly repeats itself
	}
	size := s.view.outline(s.box).grown(15).size()
	spacing := 2 * size.X * size.Y / total // exact for a square grid
	if !s.view.flat {
		spacing *= 0.55 // a cube leaves its corners empty, and the eye needs to see into it
	}
	if len(s.lines) < 2 || !s.detailed() {
		return spacing
	}
	// The tracks may bunch up, so ask how much room the departures have, too.
	nearest := make([]float64, len(s.lines))
	for i, l := range s.lines {
		nearest[i] = math.Inf(1)
		for _, other := range s.lines {
			d := l.track.first().Sub(other.track.first().point).Len()
			if s.view.flat {
				d = 1.25 * other.track.distanceTo(l.track.first().point)
			}
			if d > 0.5 {
				nearest[i] = min(nearest[i], d)
			}
		}
	}
	slices.Sort(nearest)
	return min(spacing, max(nearest[len(nearest)/2], 9.5))
}

// shade pales the lines that are not highlighted, and those far from the viewer.
func (s *scene) shade() {
	near, far := math.Inf(1), math.Inf(-1)
	for _, l := range s.lines {
		near, far = min(near, l.track.middle().depth), max(far, l.track.middle().depth)
	}
	far = max(far, near+plotWidth/3) // a little depth deserves only a little haze
	haze := 0.4 + 0.3*(1-s.weight)
	for i := range s.lines {
		if l := &s.lines[i]; l.faded {
			l.colour = l.colour.towards(rule, 0.6).towards(paper, 0.65)
		} else if !s.view.flat {
			steps := math.Round(8 * (l.track.middle().depth - near) / (far - near))
			l.colour = l.colour.towards(paper, haze*steps/8)
		}
	}
}

func (s *scene) findCrossings() {
	s.crossings = nil
	if !s.detailed() || s.weight < leastForMarks {
		return
	}
	s.crossings = map[[2]int][]point{}
	for c := range s.doc.Network.Crossings() {
		pair := [2]int{c.I, c.J}
		s.crossings[pair] = append(s.crossings[pair], s.view.point(s.place(c.Point())))
	}
}

// crossAt reports whether two tracks truly cross where they seem to.
func (s *scene) crossAt(i, j int, at point) bool {
	near := func(p point) bool { return p.Sub(at).Len() < s.trackWidth() }
	return slices.ContainsFunc(s.crossings[[2]int{min(i, j), max(i, j)}], near)
}

func (s *scene) underWay(c sim.Collision, time float64) bool {
	// Two that are too close as they stand have collided since before time 0.
	standing := c.Start == 0 && s.lines[c.I].parks.AtStart() && s.lines[c.J].parks.AtStart()
	return (c.Start < time || standing) && (time < c.End || c.Endless)
}

// collisionPoint follows vehicles with a radius, which may move while they are too close.
func (s *scene) collisionPoint(c sim.Collision) point {
	if s.Time != nil && (s.lines[c.I].wide || s.lines[c.J].wide) {
		one, oneShows := s.train(c.I)
		other, otherShows := s.train(c.J)
		if oneShows && otherShows {
			return one.midwayTo(other)
		}
	}
	return s.view.point(s.place(c.Point))
}

// findCollisions finds those under way at the time shown, or else all that the
// delays lead to. Of marks that would cover each other, it keeps one.
func (s *scene) findCollisions() {
	if s.Time == nil && s.doc.Delays == nil {
		return
	}
	s.collisions = nil
	const starPitch = 4 // points
	marked := map[point]bool{}
	for c := range s.sim.Collisions() {
		if s.Time != nil && c.Start > max(*s.Time, 0) {
			break
		}
		if s.Time != nil && !s.underWay(c, *s.Time) {
			continue
		}
		p := s.collisionPoint(c)
		cell := point{X: math.Round(p.X / starPitch), Y: math.Round(p.Y / starPitch)}
		if !marked[cell] {
			marked[cell] = true
			s.collisions = append(s.collisions, p)
		}
	}
}
