package edit

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/network"
)

// Shape is a line's track in floating point, on three of the network's axes.
type Shape struct {
	Points []camera.Vec
	// Distances says how far along the track each point lies, in all of the network's dimensions.
	Distances []float64
	// Moments says when the head reaches each point. It is nil for a line that runs at one speed.
	Moments []float64
	Bounds  camera.Box

	axes [3]int
}

// Shape is kept with the line, so that an edit costs nothing for the points of the other lines.
func (l *Line) Shape(axes [3]int) *Shape {
	if l.shape == nil || l.shape.axes != axes {
		l.shape = newShape(&l.Line, axes)
	}
	return l.shape
}

func newShape(line *network.Line, axes [3]int) *Shape {
	count := len(line.Via) + 2
	s := &Shape{Points: make([]camera.Vec, count), Distances: make([]float64, count), axes: axes}
	before := coordinates(line.From)
	for k := range count {
		point := line.To
		if k == 0 {
			point = line.From
		} else if k < count-1 {
			point = line.Via[k-1]
		}
		here := coordinates(point)
		s.Points[k] = camera.Vec{here[axes[0]], here[axes[1]], here[axes[2]]}
		s.Distances[k] = s.Distances[max(k-1, 0)] + distance(&before, &here)
		before = here
	}
	s.Bounds = camera.Around(s.Points)
	if len(line.Times) == count-1 {
		s.Moments = make([]float64, count)
		for k, time := range line.Times {
			s.Moments[k+1] = time.Float64()
		}
	}
	return s
}

// mostAxes is the most that a network has. A typed point may have more, until it is refused.
const mostAxes = 8

func coordinates(point network.Point) (floats [mostAxes]float64) {
	for axis, x := range point[:min(len(point), mostAxes)] {
		floats[axis] = x.Float64()
	}
	return floats
}

func distance(a, b *[mostAxes]float64) float64 {
	var square float64
	for axis, x := range a {
		square += (x - b[axis]) * (x - b[axis])
	}
	return math.Sqrt(square)
}
