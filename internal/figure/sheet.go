package figure

import "math"

// A sheet keeps account of the room on the paper, so that texts give way.
type sheet struct {
	*scene
	bounds     rect // around everything placed so far
	texts      []text
	leaders    []rod // from labels that stand back to their lines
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
		p.markLine(i)
	}
	for _, at := range s.collisions {
		p.taken.markRod(rod{from: at, to: at}, s.burstSize())
	}
	p.bounds = p.bounds.grown(s.mouthSize())
	return p
}

func (p *sheet) markLine(i int) {
	l := &p.lines[i]
	p.taken.markTrace(l.track, p.trackWidth()/2)
	whole, mouth := p.aboveGround(l), p.mouthSize()
	for _, sill := range [...]float64{whole.from, whole.to} {
		p.taken.markTrace(l.track.part(sill-mouth, sill+mouth), mouth)
	}
	for _, place := range l.parkingPlaces() {
		p.taken.markOval(p.oval(l, place), p.view.point(place))
	}
	train, shown := p.train(i)
	switch {
	case shown && l.wide:
		p.taken.markTrace(train, p.room(i).b.Len())
		p.taken.markOval(p.room(i), train.first().point)
		p.taken.markOval(p.room(i), train.last().point)
	case shown:
		p.taken.markTrace(train, p.trainWidth()/2)
	}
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
			if column < 0 || column >= o.columns || row < 0 || row >= o.rows {
				continue
			}
			goOn := f(&o.cells[row*o.columns+column])
			if !goOn {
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

func (o occupancy) markTrace(t trace, radius float64) {
	points := t.points()
	for k, to := range points[1:] {
		o.markRod(rod{from: points[k], to: to}, radius)
	}
}

func (o occupancy) markOval(room oval, centre point) {
	for _, edge := range room.outline(centre) {
		o.markRod(rod{from: centre, to: edge}, 1)
	}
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
