package figure

import (
	"cmp"
	"maps"
	"math"
	"slices"
)

// A stretch is a part of a track, as distances on the paper from its start.
type stretch struct{ from, to float64 }

// backToFront lists the lines in the order of painting.
func (s *scene) backToFront(depth func(i int) float64) []int {
	order := make([]int, len(s.lines))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int {
		if a, b := s.lines[i].faded, s.lines[j].faded; a && !b {
			return -1
		} else if b && !a {
			return 1
		}
		return cmp.Or(cmp.Compare(depth(j), depth(i)), i-j)
	})
	return order
}

func (s *scene) paintTracks(c canvas) {
	for _, i := range s.backToFront(func(i int) float64 { return s.lines[i].track.depth(0.5) }) {
		l := &s.lines[i]
		if l.track.endOn() {
			continue
		}
		rail := pen{colour: l.colour, width: s.trackWidth(), blunt: true}
		whole := s.aboveGround(l)
		gaps, marks := s.meetings(i)
		at := whole.from
		for _, gap := range append(gaps, stretch{whole.to, whole.to}) {
			if end := min(gap.from, whole.to); end > at {
				c.stroke(rail, l.track.along(at), l.track.along(end))
			}
			at = max(at, gap.to)
		}
		if s.weight >= leastForMarks {
			s.paintDirection(c, l, whole, marks)
		}
	}
}

// aboveGround returns the track between its mouths. A mouth stops short of its
// lattice point, so that it never seems to join a track that passes there.
func (s *scene) aboveGround(l *line) stretch {
	length := l.track.length()
	if s.weight < leastForMarks {
		return stretch{0, length}
	}
	inset := min(s.mouthSize()+0.9*s.trackWidth(), length/3)
	if l.open {
		return stretch{inset, length - min(2*s.trackWidth(), length/3)}
	}
	return stretch{inset, length - inset}
}

// meetings returns, in order, the gaps where track i passes behind another, as
// in a knot diagram, and all the places where it seems to meet one.
func (s *scene) meetings(i int) (gaps []stretch, marks []float64) {
	if s.crossings == nil {
		return nil, nil
	}
	l := &s.lines[i]
	for j := range s.lines {
		other := &s.lines[j]
		f, g, sine, ok := l.track.meet(other.track)
		if !ok {
			continue
		}
		at := f * l.track.length()
		marks = append(marks, at)
		// Tracks that only a hidden axis keeps apart are equally deep.
		behind := cmp.Or(cmp.Compare(math.Round(l.track.depth(f)-other.track.depth(g)), 0), i-j) > 0
		if behind && !s.cross(i, j) && (l.faded || !other.faded) {
			half := 1.5 * s.trackWidth() / max(sine, 0.3)
			gaps = append(gaps, stretch{at - half, at + half})
		}
	}
	slices.SortFunc(gaps, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	slices.Sort(marks)
	return gaps, marks
}

// paintDirection ends an open-ended track in an arrowhead, and puts one on the
// longest free stretch of any other.
func (s *scene) paintDirection(c canvas, l *line, whole stretch, marks []float64) {
	size := 3.4 * s.trackWidth()
	tip := l.track.length()
	if !l.open {
		var free stretch
		at := whole.from
		if s.Time == nil && !s.toScale {
			at += s.noseLength(l)
		}
		for _, mark := range append(marks, whole.to) {
			if mark = min(mark, whole.to); mark-at > free.to-free.from-0.01 {
				free = stretch{at, mark}
			}
			at = max(at, mark)
		}
		if free.to-free.from < 1.3*size {
			return
		}
		tip = (free.from + free.to + size) / 2
	}
	base, wing := l.track.along(tip-size), l.track.heading().Perpendicular().Times(0.48*size)
	c.fill(l.colour, l.track.along(tip+0.1*size), base.Add(wing), l.track.along(tip-0.8*size), base.Sub(wing))
}

// paintCrossings rings each true crossing, like an interchange on a transit map.
func (s *scene) paintCrossings(c canvas) {
	if s.weight >= leastForCrossings {
		faded := map[point]bool{}
		for pair, p := range s.crossings {
			before, seen := faded[p]
			faded[p] = (before || !seen) && (s.lines[pair[0]].faded || s.lines[pair[1]].faded)
		}
		for _, p := range slices.SortedFunc(maps.Keys(faded), func(p, q point) int {
			return cmp.Or(cmp.Compare(p.Y, q.Y), cmp.Compare(p.X, q.X))
		}) {
			c.disc(fadedIf(faded[p], ink), p, 1.45*s.trackWidth())
			c.disc(paper, p, 0.95*s.trackWidth())
		}
	}
	for _, p := range s.collisions {
		paintBurst(c, p, s.burstSize())
	}
}

func (s *scene) burstSize() float64 { return max(1.75*s.trainWidth(), 2.4) }

// paintBurst marks a collision with a star, whose points show from under the trains.
func paintBurst(c canvas, centre point, radius float64) {
	var corners [16]point
	for k := range corners {
		sin, cos := math.Sincos(float64(k) * math.Pi / 8)
		corners[k] = centre.Add(point{X: cos, Y: sin}.Times(radius * (1 - 0.42*float64(k%2))))
	}
	c.fill(alarm, corners[:]...)
}

// paintMouths draws an arch at each end of a track, open towards the track.
func (s *scene) paintMouths(c canvas) {
	if s.weight < leastForMarks && len(s.lines) > detailLimit {
		return
	}
	for i := range s.lines {
		l := &s.lines[i]
		dark := l.colour.towards(fadedIf(l.faded, ink), 0.62)
		if l.track.endOn() {
			s.paintEndOn(c, l)
			continue
		}
		whole, heading := s.aboveGround(l), l.track.heading()
		paintArch(c, dark, l.track.along(whole.from), heading.Times(-s.mouthSize()))
		if !l.open {
			paintArch(c, dark, l.track.along(whole.to), heading.Times(s.mouthSize()))
		}
	}
}

func paintArch(c canvas, colour colour, sill, apex point) {
	var corners []point
	steps := int(clamp(3*apex.Len(), 4, 14))
	for k := range steps + 1 {
		sin, cos := math.Sincos(float64(k) * math.Pi / float64(steps))
		corners = append(corners, sill.Add(apex.Times(sin)).Add(apex.Perpendicular().Times(cos)))
	}
	c.fill(colour, corners...)
}

// paintEndOn uses the usual signs for a track seen from its end: a dot if it
// comes towards the viewer or runs along a hidden axis, and a cross if it leads away.
func (s *scene) paintEndOn(c canvas, l *line) {
	p, radius := l.track.from, s.mouthSize()
	c.disc(l.colour, p, radius)
	c.disc(paper, p, 0.74*radius)
	if l.track.toDepth <= l.track.fromDepth {
		c.disc(l.colour, p, 0.34*radius)
		return
	}
	for _, arm := range [...]point{{X: 0.55, Y: 0.55}, {X: 0.55, Y: -0.55}} {
		c.stroke(pen{colour: l.colour, width: 0.24 * radius}, p.Sub(arm.Times(radius)), p.Add(arm.Times(radius)))
	}
}

func fadedIf(faded bool, c colour) colour {
	if faded {
		return c.towards(paper, 0.8)
	}
	return c
}
