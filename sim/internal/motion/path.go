package motion

import (
	"math"

	"example.com/latticetrains/network"
)

// A path is a part of a journey in which the vehicle is in the way without a
// break. Only a floor makes more than one.
type path struct {
	*Journey
	line            int
	radius, zRadius float64
	topSpeed        float64
	head            period // when the head is on it; parking makes it endless
	// first and last are its pieces. Piece k is leg k; -1 is parking at the start,
	// and the one after the last leg is parking at the end.
	first, last int
}

func appendPaths(paths []path, index int, line *network.Line, journey *Journey) []path {
	radius, zRadius := line.Radii()
	whole := path{
		Journey: journey, line: index, radius: radius.Float64(), zRadius: zRadius.Float64(),
		head: period{0, journey.Duration()}, last: journey.legs() - 1,
	}
	for k := range journey.legs() {
		whole.topSpeed = max(whole.topSpeed, whole.piece(k).velocity.length())
	}
	if line.Parks.AtStart() {
		whole.first, whole.head.begin = -1, math.Inf(-1)
	}
	if line.Parks.AtEnd() {
		whole.last, whole.head.end = journey.legs(), math.Inf(1)
	}
	if line.Floor == nil {
		return whole.appendIfLasting(paths)
	}
	return whole.appendAboveFloor(paths, line)
}

func (p path) appendIfLasting(paths []path) []path {
	if present := p.present(); present.begin < present.end {
		return append(paths, p)
	}
	return paths
}

// appendAboveFloor appends the parts of p that are not below the line's floor.
func (p path) appendAboveFloor(paths []path, line *network.Line) []path {
	const z = 2
	floor, part := *line.Floor, p
	above := line.From[z].Cmp(floor) >= 0
	for k := range p.legs() {
		from, to := line.Leg(k)
		endsAbove := to[z].Cmp(floor) >= 0
		if p.onward != nil && p.onward[z] != 0 {
			endsAbove = p.onward[z] > 0
		}
		if endsAbove == above {
			continue
		}
		fraction := floor.Sub(from[z]).Div(to[z].Sub(from[z])).Float64()
		time := (1-fraction)*p.times[k] + fraction*p.times[k+1]
		if above {
			part.last, part.head.end = k, time
			paths = part.appendIfLasting(paths)
		} else {
			part = p
			part.first, part.head.begin = k, time
		}
		above = endsAbove
	}
	if above {
		return part.appendIfLasting(paths)
	}
	return paths
}

// present returns when any of the vehicle is on the path.
func (p *path) present() period { return period{p.head.begin, p.head.end + p.Passing} }

// pieceAt returns the piece that the head is on at time t, or the nearest.
func (p *path) pieceAt(t float64) int { return min(max(p.reached(t), p.first), p.last) }

// headOn returns when the head is on piece k.
func (p *path) headOn(k int) period {
	on := p.head
	if k > p.first {
		on.begin = p.times[k]
	}
	if k < p.last {
		on.end = p.times[k+1]
	}
	return on
}

// A piece is steady motion along a straight line, or standing still.
type piece struct {
	index           int     // in its path
	head            period  // when the head is on it
	passing         float64 // how much later the tail is
	anchor          float64 // a time at which the head is at place
	place, velocity vector
}

func (p *path) piece(k int) piece {
	point := max(k, 0)
	c := piece{index: k, head: p.headOn(k), passing: p.Passing, anchor: p.times[point], place: vectorOf(p.point(point))}
	switch {
	case k < 0 || k == p.legs():
	case p.onward != nil:
		c.velocity = vectorOf(p.onward)
	case p.times[k+1] > p.times[k]:
		c.velocity = vectorOf(p.point(k + 1)).minus(c.place).times(1 / (p.times[k+1] - p.times[k]))
	}
	return c
}

// at returns where the head is at a finite time t, if it keeps its motion.
func (c *piece) at(t float64) vector { return c.place.plus(c.velocity.times(t - c.anchor)) }

// headAt and tailAt return the ends of the part of the vehicle that is on the piece.
func (c *piece) headAt(t float64) vector { return c.at(min(t, c.head.end)) }
func (c *piece) tailAt(t float64) vector { return c.at(max(t-c.passing, c.head.begin)) }

func (c *piece) body(t float64) segment {
	tail := c.tailAt(t)
	return segment{tail, c.headAt(t).minus(tail)}
}
