package edit

import (
	"slices"

	"example.com/latticetrains/network"
)

// Points lists a track's departure, bends and arrival.
func Points(line network.Line) []network.Point {
	return slices.Concat([]network.Point{line.From}, line.Via, []network.Point{line.To})
}

// Through gives a line a track through two or more points, and keeps everything else.
func Through(line network.Line, points []network.Point) network.Line {
	last := len(points) - 1
	line.From, line.Via, line.To = points[0], nil, points[last]
	if last > 1 {
		line.Via = points[1:last:last]
	}
	return line
}

// mapped replaces each point of a track.
func mapped(line network.Line, replace func(network.Point) network.Point) network.Line {
	points := Points(line)
	for k, point := range points {
		points[k] = replace(point)
	}
	return Through(line, points)
}

// WithPoint moves point k of a track.
func WithPoint(line network.Line, k int, point network.Point) network.Line {
	points := Points(line)
	points[k] = point
	return Through(line, points)
}

// WithBend splits a leg at a point. A timed vehicle gets there when half of that leg's time is gone.
func WithBend(line network.Line, leg int, point network.Point) network.Line {
	if len(line.Times) > 0 {
		halfway := timeAt(line, leg).Add(timeAt(line, leg+1)).Div(network.Int(2))
		line.Times = slices.Insert(slices.Clone(line.Times), leg, halfway)
	}
	return Through(line, slices.Insert(Points(line), leg+1, point))
}

// WithoutBend joins the two legs that meet at point k.
func WithoutBend(line network.Line, k int) network.Line {
	if len(line.Times) > 0 {
		line.Times = slices.Delete(slices.Clone(line.Times), k-1, k)
	}
	return Through(line, slices.Delete(Points(line), k, k+1))
}

// Reversed runs a line backwards. Each leg takes as long as before, and the vehicle parks in the same places.
func Reversed(line network.Line) network.Line {
	if legs := len(line.Times); legs > 0 {
		times := make([]network.Number, legs)
		for k := range times {
			times[k] = timeAt(line, legs).Sub(timeAt(line, legs-1-k))
		}
		line.Times = times
	}
	if line.Parks.AtStart() != line.Parks.AtEnd() {
		line.Parks ^= network.ParksBoth
	}
	points := Points(line)
	slices.Reverse(points)
	return Through(line, points)
}

// timeAt is when a timed vehicle reaches point k.
func timeAt(line network.Line, k int) network.Number {
	if k == 0 {
		return network.Number{}
	}
	return line.Times[k-1]
}
