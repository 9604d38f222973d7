package edit

import (
	"slices"

	"example.com/latticetrains/network"
)

// Add appends lines under the first free default labels, and selects them.
func (p *Plan) Add(lines ...network.Line) (*Plan, Selection) {
	taken := make(map[string]bool, len(p.Lines))
	for _, line := range p.Lines {
		taken[line.Label] = true
	}
	next, added, candidate := *p, Selection{}, 0
	next.Lines = slices.Clone(p.Lines)
	for _, line := range lines {
		for taken[network.DefaultLabel(candidate)] {
			candidate++
		}
		line.Label = network.DefaultLabel(candidate)
		candidate++
		next.Lines = append(next.Lines, &Line{Line: even(line), ID: next.nextID})
		added[next.nextID] = true
		next.nextID++
	}
	return next.squared(), added
}

// Change rewrites the selected lines.
func (p *Plan) Change(selected Selection, rewrite func(index int, line network.Line) network.Line) *Plan {
	next := *p
	next.Lines = slices.Clone(p.Lines)
	for i, line := range p.Lines {
		if selected[line.ID] {
			next.Lines[i] = line.with(even(rewrite(i, line.Line)))
		}
	}
	return next.squared()
}

// Move shifts the selected lines.
func (p *Plan) Move(selected Selection, by network.Point) *Plan {
	return p.Change(selected, func(_ int, line network.Line) network.Line { return shifted(line, by) })
}

// AddCopies adds the lines of another plan, shifted, and selects them.
func (p *Plan) AddCopies(originals *Plan, by network.Point) (*Plan, Selection) {
	copies := make([]network.Line, len(originals.Lines))
	for i, line := range originals.Lines {
		copies[i] = shifted(line.Line, by)
	}
	next, added := p.Add(copies...)
	for i, line := range originals.Lines {
		next.Lines[len(p.Lines)+i].Lights = line.Lights
	}
	return next, added
}

// Remove drops the lines for which drop is true.
func (p *Plan) Remove(drop func(*Line) bool) *Plan {
	next := *p
	next.Lines = slices.DeleteFunc(slices.Clone(p.Lines), drop)
	return next.WithOwnDelays(next.OwnDelays())
}

// squared gives every point as many coordinates as the longest has. The plan must not be shared yet.
func (p *Plan) squared() *Plan {
	for _, line := range p.Lines {
		p.Dim = max(p.Dim, len(line.From))
	}
	pad := func(point network.Point) network.Point { return Padded(point, p.Dim) }
	for i, line := range p.Lines {
		if len(line.From) < p.Dim {
			p.Lines[i] = line.with(mapped(line.Line, pad))
		}
	}
	return p
}

// even gives all points of a line the same number of coordinates.
func even(line network.Line) network.Line {
	least, most := len(line.From), len(line.From)
	for k := range line.Legs() {
		least, most = min(least, len(line.Point(k+1))), max(most, len(line.Point(k+1)))
	}
	if least == most {
		return line
	}
	return mapped(line, func(point network.Point) network.Point { return Padded(point, most) })
}

func shifted(line network.Line, by network.Point) network.Line {
	return mapped(line, func(point network.Point) network.Point { return Sum(point, by) })
}

// Padded copies a point, with zeros up to at least dim coordinates.
func Padded(point network.Point, dim int) network.Point {
	padded := make(network.Point, max(dim, len(point)))
	copy(padded, point)
	return padded
}

// Sum adds two points, which may differ in dimension.
func Sum(a, b network.Point) network.Point {
	sum := Padded(a, len(b))
	for axis, x := range b {
		sum[axis] = sum[axis].Add(x)
	}
	return sum
}

// Difference is a − b.
func Difference(a, b network.Point) network.Point {
	difference := Padded(a, len(b))
	for axis, x := range b {
		difference[axis] = difference[axis].Sub(x)
	}
	return difference
}
