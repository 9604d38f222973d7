package figure

import (
	"math"
	"slices"

	"example.com/latticetrains/network"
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

func trackLength(l network.Line) (length float64) {
	for a, from := range l.From {
		length = math.Hypot(length, l.To[a].Sub(from).Float64())
	}
	return length
}

// spacing estimates the distance on the paper between neighbouring tracks.
func (s *scene) spacing() float64 {
	total := 1e-9
	for _, l := range s.lines {
		total += l.track.length()
	}
	size := s.view.outline(s.box).grown(15).size()
	spacing := 2 * size.X * size.Y / total // exact for a square grid
	if !s.view.flat {
		spacing *= 0.55 // a cube leaves its corners empty, and the eye needs to see into it
	}
	if len(s.lines) < 2 || len(s.lines) > detailLimit {
		return spacing
	}
	// The tracks may bunch up, so ask how much room the departures have, too.
	nearest := make([]float64, len(s.lines))
	for i, l := range s.lines {
		nearest[i] = math.Inf(1)
		for _, other := range s.lines {
			d := l.track.from.Sub(other.track.from).Len()
			if s.view.flat {
				d = 1.25 * other.track.distanceTo(l.track.from)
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
		near, far = min(near, l.track.depth(0.5)), max(far, l.track.depth(0.5))
	}
	far = max(far, near+plotWidth/3) // a little depth deserves only a little haze
	haze := 0.4 + 0.3*(1-s.weight)
	for i := range s.lines {
		if l := &s.lines[i]; l.faded {
			l.colour = l.colour.towards(rule, 0.6).towards(paper, 0.65)
		} else if !s.view.flat {
			steps := math.Round(8 * (l.track.depth(0.5) - near) / (far - near))
			l.colour = l.colour.towards(paper, haze*steps/8)
		}
	}
}

func (s *scene) findCrossings() {
	s.crossings = nil
	if len(s.lines) > detailLimit || s.weight < leastForMarks {
		return
	}
	s.crossings = map[[2]int]point{}
	for c := range s.doc.Network.Crossings() {
		s.crossings[[2]int{c.I, c.J}] = s.view.point(s.place(c.Point()))
	}
}

func (s *scene) cross(i, j int) bool {
	_, ok := s.crossings[[2]int{min(i, j), max(i, j)}]
	return ok
}

// findCollisions finds those under way at the time shown, or else all that the
// delays lead to. Of marks that would cover each other, it keeps one.
func (s *scene) findCollisions() {
	if s.Time == nil && s.doc.Delays == nil {
		return
	}
	s.collisions = nil
	marked := map[point]bool{}
	for c := range s.sim.Collisions() {
		if s.Time != nil && c.Start >= *s.Time {
			break
		}
		if s.Time != nil && c.End <= *s.Time {
			continue
		}
		p := s.view.point(s.place(c.Point))
		if cell := (point{X: math.Round(p.X / 4), Y: math.Round(p.Y / 4)}); !marked[cell] {
			marked[cell] = true
			s.collisions = append(s.collisions, p)
		}
	}
}
