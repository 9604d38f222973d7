package figure

import "math"

// A sheet keeps account of the room on the paper, so that texts give way.
type sheet struct {
	*scene
	bounds     rect // around everything placed so far
	texts      []text
	ground     ground
	taken      occupancy
	unlabelled []int // the few lines whose labels found no room
}

func newSheet(s *scene) *sheet {
	p := &sheet{scene: s, bounds: s.view.outline(s.box)}
	p.taken = newOccupancy(p.bounds.grown(420))
	for i, l := range s.lines {
		if l.faded || len(s.lines) > detailLimit && len(s.Highlight) == 0 {
			continue
		}
		p.taken.markRod(l.track, s.trackWidth()/2)
		mouth := min(2*s.mouthSize()/l.track.length(), 1)
		p.taken.markRod(l.track.part(0, mouth), s.mouthSize())
		p.taken.markRod(l.track.part(1-mouth, 1), s.mouthSize())
		if train, ok := s.train(i); ok {
			p.taken.markRod(train, s.trainWidth()/2)
		}
	}
	for _, at := range s.collisions {
		p.taken.markRod(rod{from: at, to: at}, s.burstSize())
	}
	p.bounds = p.bounds.grown(s.mouthSize())
	return p
}

// layOut projects the scene and places its texts. If they stick out of the page,
// it tries again with the tracks drawn smaller.
func layOut(s *scene) *sheet {
	for width := float64(plotWidth); ; {
		s.project(width)
		p := newSheet(s)
		p.placeLabels(width < 0.75*plotWidth)
		if s.view.flat {
			p.flatGround()
		} else {
			p.solidGround()
		}
		p.placeKey()
		p.bounds = p.bounds.grown(4)
		excess := p.bounds.size().X - pageWidth
		if excess <= 0 || width == narrowestPlot {
			return p
		}
		width = max(min(s.view.outline(s.box).size().X, width)-max(excess, 8), narrowestPlot)
	}
}

func (p *sheet) add(t text) {
	corners := t.corners()
	p.taken.markText(t)
	p.texts, p.bounds = append(p.texts, t), p.bounds.with(corners[:]...)
}

// addIfFree adds the text unless it would cover something.
func (p *sheet) addIfFree(t text) bool {
	free := p.taken.isFree(t)
	if free {
		p.add(t)
	}
	return free
}

// An occupancy tells which square points of the paper are taken.
type occupancy struct {
	corner        point
	columns, rows int
	cells         []bool
}

func newOccupancy(area rect) occupancy {
	columns, rows := int(area.size().X)+1, int(area.size().Y)+1
	return occupancy{area.min, columns, rows, make([]bool, columns*rows)}
}

// visit calls f on the cells of a band along a rod, until it returns false.
func (o occupancy) visit(r rod, radius float64, f func(cell *bool) bool) bool {
	const stride = 0.7 // short enough to miss no cell at any angle
	side := r.heading().Perpendicular()
	steps, lanes := max(math.Ceil(r.length()/stride), 1), max(math.Ceil(radius/stride), 1)
	for step := 0.0; step <= steps; step++ {
		for lane := -lanes; lane <= lanes; lane++ {
			p := r.at(step / steps).Add(side.Times(radius * lane / lanes)).Sub(o.corner)
			column, row := int(p.X), int(p.Y)
			if 0 <= column && column < o.columns && 0 <= row && row < o.rows && !f(&o.cells[row*o.columns+column]) {
				return false
			}
		}
	}
	return true
}

func take(cell *bool) bool {
	*cell = true
	return true
}

func (o occupancy) markRod(r rod, radius float64) {
	if r.endOn() {
		r.from.X, r.to.X = r.from.X-radius, r.to.X+radius
	}
	o.visit(r, radius, take)
}

// spine returns the middle line of a text, made longer at each end.
func (t text) spine(longer float64) rod {
	half := t.baseline().Times(t.width()/2 + longer)
	return rod{from: t.centre.Sub(half), to: t.centre.Add(half)}
}

func (o occupancy) markText(t text) { o.visit(t.spine(0.3*t.size), 0.48*t.size, take) }

func (o occupancy) isFree(t text) bool {
	return o.visit(t.spine(0), 0.48*t.size, func(cell *bool) bool { return !*cell })
}
