package figure

import (
	"cmp"
	"maps"
	"math"
	"slices"
)

// backToFront lists the lines in the order of painting.
func (s *scene) backToFront(depth func(i int) float64) []int {
	order := make([]int, len(s.lines))
	for i := range order {
		order[i] = i
	}
	depths := make([]float64, len(order))
	for i := range depths {
		depths[i] = depth(i)
	}
	layer := func(i int) int {
		if s.lines[i].faded {
			return 0
		}
		return 1
	}
	slices.SortFunc(order, func(i, j int) int {
		return cmp.Or(layer(i)-layer(j), cmp.Compare(depths[j], depths[i]), i-j)
	})
	return order
}

func (s *scene) paintTracks(c canvas) {
	order := s.backToFront(func(i int) float64 { return s.lines[i].track.middle().depth })
	for turn, i := range order {
		l := &s.lines[i]
		if l.track.endOn() {
			continue
		}
		rail := pen{colour: l.colour, width: s.trackWidth(), blunt: true}
		whole := s.aboveGround(l)
		gaps, marks := s.meetings(i)
		for _, piece := range whole.without(append(gaps, s.laneGaps(i, order[:turn])...)) {
			c.stroke(rail, l.track.part(piece.from, piece.to).points()...)
		}
		if s.weight >= leastForMarks {
			s.paintDirection(c, i, append(marks, l.track.corners()...))
		}
	}
}

// aboveGround returns the track between its mouths. A mouth stops short of its
// lattice point, so that it never seems to join a track that passes there.
func (s *scene) aboveGround(l *line) stretch {
	length := l.track.length()
	whole := stretch{0, length}
	if s.weight < leastForMarks {
		return whole
	}
	if !l.wide {
		inset := min(s.mouthSize()+0.9*s.trackWidth(), length/3)
		whole = stretch{inset, length - inset}
	}
	if l.open {
		whole.to = length - min(2*s.trackWidth(), length/3)
	}
	return whole
}

// paintDirection ends an open-ended track in an arrowhead, and puts one on the
// longest stretch of any other that is free of marks.
func (s *scene) paintDirection(c canvas, i int, marks []float64) {
	l, size := &s.lines[i], 3.4*s.trackWidth()
	tip := l.track.length()
	if !l.open {
		free := s.longestFree(i, marks)
		if free.to-free.from < 1.3*size {
			return
		}
		tip = (free.from + free.to + size) / 2
	}
	base := l.track.along(tip - size).point
	ahead := l.track.along(tip).Sub(base).Direction().Times(size)
	wing := ahead.Perpendicular().Times(0.48)
	c.fill(l.colour, base.Add(ahead.Times(1.1)), base.Add(wing), base.Add(ahead.Times(0.2)), base.Sub(wing))
}

func (s *scene) longestFree(i int, marks []float64) (longest stretch) {
	l := &s.lines[i]
	whole := s.aboveGround(l)
	var taken []stretch
	for _, mark := range marks {
		taken = append(taken, stretch{mark, mark})
	}
	train, shown := s.train(i)
	switch {
	case shown && l.wide:
		reach := s.room(i).a.Len()
		taken = append(taken, stretch{train.first().at - reach, train.last().at + reach})
	case s.Time == nil && !s.toScale:
		whole.from += s.noseLength(l)
	}
	for _, free := range whole.without(taken) {
		if free.to-free.from > longest.to-longest.from-leastLength {
			longest = free
		}
	}
	return longest
}

// paintCrossings rings each true crossing, like an interchange on a transit map.
func (s *scene) paintCrossings(c canvas) {
	if s.weight >= leastForCrossings {
		faded := map[point]bool{}
		for pair, points := range s.crossings {
			for _, p := range points {
				before, seen := faded[p]
				faded[p] = (before || !seen) && (s.lines[pair[0]].faded || s.lines[pair[1]].faded)
			}
		}
		for _, p := range slices.SortedFunc(maps.Keys(faded), func(p, q point) int {
			return cmp.Or(cmp.Compare(p.Y, q.Y), cmp.Compare(p.X, q.X))
		}) {
			c.disc(fadedIf(faded[p], ink), p, 1.45*s.trackWidth())
			c.disc(paper, p, 0.95*s.trackWidth())
		}
	}
}

func (s *scene) paintCollisions(c canvas) {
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

// paintMouths draws an arch at each tunnel, open towards the track.
func (s *scene) paintMouths(c canvas) {
	if s.weight < leastForMarks && len(s.lines) > detailLimit {
		return
	}
	for i := range s.lines {
		l := &s.lines[i]
		dark := l.colour.towards(fadedIf(l.faded, ink), 0.62)
		if l.track.endOn() {
			if !l.wide {
				s.paintEndOn(c, l)
			}
			continue
		}
		whole := s.aboveGround(l)
		if !l.parks.AtStart() {
			paintArch(c, dark, l.track.along(whole.from).point, l.track.heading(whole.from).Times(-s.mouthSize()))
		}
		if !l.open && !l.parks.AtEnd() {
			paintArch(c, dark, l.track.along(whole.to).point, l.track.heading(whole.to).Times(s.mouthSize()))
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
	p, radius := l.track.first().point, s.mouthSize()
	c.disc(l.colour, p, radius)
	c.disc(paper, p, 0.74*radius)
	if l.track.last().depth <= l.track.first().depth {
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
