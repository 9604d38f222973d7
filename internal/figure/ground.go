package figure

import (
	"math"

	"example.com/latticetrains/internal/camera"
)

const (
	tickLength   = 2.5
	keyBurstSize = 4
	keyRingSize  = 3
)

// The ground is the lattice and its axes.
type ground struct {
	floor   []point
	lattice []rod
	axes    []rod
	posts   []rod  // from the ends of tracks down to the floor
	burst   *point // the key's sample of a collision
	parking *point // and of a place to park
}

func (g ground) paint(c canvas) {
	c.fill(floor, g.floor...)
	for _, r := range g.lattice {
		c.stroke(pen{colour: lattice, width: 0.45}, r.from, r.to)
	}
	for _, r := range g.axes {
		c.stroke(pen{colour: rule, width: 0.6}, r.from, r.to)
	}
	for _, r := range g.posts {
		c.stroke(pen{colour: rule, width: 0.7, dotted: true}, r.from, r.to)
		c.disc(rule, r.to, 0.9)
	}
	if g.burst != nil {
		paintBurst(c, *g.burst, keyBurstSize)
	}
	if g.parking != nil {
		ring := oval{point{X: keyRingSize}, point{Y: keyRingSize}}
		c.stroke(pen{colour: muted, width: 0.6}, ring.outline(*g.parking)...)
	}
}

// flatGround frames everything placed so far, with numbers left and below.
func (p *sheet) flatGround() {
	g := &p.ground
	frame := p.bounds.grown(6)
	corner := point{X: frame.min.X, Y: frame.max.Y}
	right, top := frame.max, frame.min
	g.floor = []point{corner, right, {X: right.X, Y: top.Y}, top}
	p.bounds = frame
	p.flatAxis(g, p.view.across, rod{from: corner, to: right}, top.Sub(corner))
	p.flatAxis(g, p.view.upright, rod{from: corner, to: top}, right.Sub(corner))
}

// flatAxis numbers one edge of the frame, and rules lines from it to the far side.
func (p *sheet) flatAxis(g *ground, axis int, edge rod, over point) {
	stride, outward := p.view.stride(axis), over.Direction().Times(-1)
	from, to := edge.from.Dot(stride)/stride.Dot(stride), edge.to.Dot(stride)/stride.Dot(stride)
	place := func(t tick) point { return edge.at((t.at - from) / (to - from)) }
	for _, t := range p.latticeTicks(axis, min(from, to), max(from, to)) {
		g.lattice = append(g.lattice, rod{from: place(t), to: place(t).Add(over)})
	}
	g.axes = append(g.axes, edge)
	p.add(p.axisName(axis).beside(edge.to, edge.heading(), 4))
	for _, t := range p.numberedTicks(axis, min(from, to), max(from, to)) {
		p.number(g, t, place(t), outward)
	}
}

func (p *sheet) number(g *ground, t tick, at, outward point) {
	number := t.number().beside(at, outward, tickLength+2)
	if p.taken.isFree(number) {
		p.add(number)
		g.axes = append(g.axes, rod{from: at, to: at.Add(outward.Times(tickLength))})
	}
}

// solidGround stands the network in the corner of a room: a floor and two far walls.
func (p *sheet) solidGround() {
	g := &p.ground
	room := p.hall()
	near, far := room.Min, room.Max
	for axis := range 3 {
		if p.view.lens.Facing(axis) < 0 {
			near[axis], far[axis] = far[axis], near[axis]
		}
	}
	for _, corner := range [...]vec{far, moved(far, 0, near[0]), moved(near, 2, far[2]), moved(far, 1, near[1])} {
		g.floor = append(g.floor, p.view.point(corner))
	}
	outline := p.view.outline(room)
	p.bounds = p.bounds.with(outline.min, outline.max)
	for axis := range 3 {
		ticks := append(p.latticeTicks(axis, room.Min[axis], room.Max[axis]), tick{at: near[axis]}, tick{at: far[axis]})
		for _, t := range ticks {
			start := moved(far, axis, t.at)
			for _, other := range [...]int{(axis + 1) % 3, (axis + 2) % 3} {
				g.lattice = append(g.lattice, p.view.rod(segment{start, moved(start, other, near[other])}))
			}
		}
	}

	// Number the floor's two near edges, and the upright edge on the left.
	left := moved(far, 0, near[0])
	if other := moved(far, 1, near[1]); p.view.point(other).X < p.view.point(left).X {
		left = other
	}
	front := moved(near, 2, far[2])
	for axis, through := range [...]vec{front, front, left} {
		p.solidAxis(g, axis, room, through)
	}
	g.posts = p.posts(far[2])
}

// hall is the box with a little space all round.
func (s *scene) hall() camera.Box {
	room := s.box
	for axis := range 3 {
		margin := 10 / s.view.scale[axis]
		room.Min[axis] -= margin
		room.Max[axis] += margin
	}
	return room
}

func (p *sheet) solidAxis(g *ground, axis int, room camera.Box, through vec) {
	low, high := room.Min[axis], room.Max[axis]
	edge := p.view.rod(segment{moved(through, axis, low), moved(through, axis, high)})
	if edge.length() < 10 || p.Axes[axis] < 0 {
		return
	}
	outward := edge.heading().Perpendicular()
	if outward.Dot(edge.at(0.5).Sub(p.view.point(room.Centre()))) < 0 {
		outward = outward.Times(-1)
	}
	// A tick that continues its line of the floor is easier to follow.
	if axis < 2 {
		if along := p.view.stride(1 - axis).Direction(); math.Abs(along.Dot(outward)) > 0.3 {
			outward = along.Times(math.Copysign(1, along.Dot(outward)))
		}
	}
	g.axes = append(g.axes, edge)
	widest := 0.0
	for _, t := range p.numberedTicks(axis, low, high) {
		p.number(g, t, p.view.point(moved(through, axis, t.at)), outward)
		widest = max(widest, t.number().width())
	}
	// Far enough out there is always room.
	name := p.axisName(axis).beside(edge.at(0.5), outward, widest+13)
	for !p.taken.isFree(name) {
		name.centre = name.centre.Add(outward.Times(4))
	}
	p.add(name)
}

// posts tie the tracks of a small network to the floor, to show where they are.
func (s *scene) posts(level float64) (posts []rod) {
	if len(s.lines) > 8 {
		return nil
	}
	for _, l := range s.lines {
		upright := len(l.places) == 2 && moved(l.start(), 2, 0) == moved(l.end(), 2, 0)
		if l.faded || upright {
			continue
		}
		for _, end := range [...]vec{l.start(), l.end()} {
			posts = append(posts, s.view.rod(segment{end, moved(end, 2, level)}))
		}
	}
	return posts
}

func moved(v vec, axis int, to float64) vec {
	v[axis] = to
	return v
}
