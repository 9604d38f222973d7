package scene

import (
	"math"
	"sort"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/palette"
	"example.com/latticetrains/network"
)

// zAxis is the network's axis along which a vehicle may have a radius of its own.
const zAxis = 2

// Track is a line as it is drawn. An open-ended track is cut off past everything that it could cross.
type Track struct {
	*edit.Line
	*edit.Shape
	Start, End         camera.Vec
	Run                float64 // the drawn length, in all of the network's dimensions
	TrainLength, Speed float64
	// Girth is the vehicle's radius along each shown axis.
	Girth  camera.Vec
	Colour int

	lanes *lanes // nil unless it shares a stretch with another track
}

func newTrack(line *edit.Line, axes Axes) Track {
	t := Track{
		Line: line, TrainLength: line.Length.Float64(), Speed: line.Speed.Float64(),
		Colour: palette.Index(line.Label, line.ID-1),
	}
	if len(line.Lights) > 0 { // the stage labels a drone in its last light, and the panels come as near as they can
		last := line.Lights[len(line.Lights)-1]
		if index, found := palette.Nearest(last.R, last.G, last.B); found {
			t.Colour = index
		}
	}
	if t.Speed == 0 {
		t.Speed = 1
	}
	t.follow(line.Shape(axes))
	if line.HasRadius() {
		radius, zRadius := line.Radii()
		for shown, axis := range axes {
			t.Girth[shown] = radius.Float64()
			if axis == zAxis {
				t.Girth[shown] = zRadius.Float64()
			}
		}
	}
	return t
}

func (t *Track) follow(shape *edit.Shape) {
	last := len(shape.Points) - 1
	t.Shape, t.Start, t.End, t.Run = shape, shape.Points[0], shape.Points[last], shape.Distances[last]
}

// extend draws an open-ended track to a little beyond a range on each of the network's axes.
func (t *Track) extend(low, high []float64, overshoot float64) {
	const shortest = 3
	axis, sign, _ := t.Axis()
	room := high[axis] - t.From[axis].Float64()
	if sign < 0 {
		room = t.From[axis].Float64() - low[axis]
	}
	run := max(math.Ceil(room)+overshoot, shortest)
	points := []camera.Vec{t.Start, t.At(0).Mix(t.End, run/max(t.Run, shortestLeg))}
	t.follow(&edit.Shape{Points: points, Distances: []float64{0, run}, Bounds: camera.Around(points)})
}

// shortestLeg keeps a pause, or a drag through a track of no length, from dividing by 0.
const shortestLeg = 1e-12

// Wide reports whether the vehicle has a radius.
func (t *Track) Wide() bool { return t.Girth[0] > 0 }

// LegAt is the leg that holds a distance from the departure. A bend belongs to the leg that it ends.
func (t *Track) LegAt(distance float64) int { return legOf(t.Distances, distance) }

func legOf(marks []float64, value float64) int {
	if len(marks) == 2 {
		return 0
	}
	return sort.SearchFloat64s(marks[1:len(marks)-1], value)
}

// shareOf is how far through a leg a value lies.
func shareOf(marks []float64, leg int, value float64) float64 {
	return (value - marks[leg]) / max(marks[leg+1]-marks[leg], shortestLeg)
}

// At is the point at a distance from the departure.
func (t *Track) At(distance float64) camera.Vec {
	leg := t.LegAt(distance)
	return t.Points[leg].Mix(t.Points[leg+1], shareOf(t.Distances, leg, distance))
}

// Travelled is how far the head has come at a time since its departure. It runs on past both ends.
func (t *Track) Travelled(time float64) float64 {
	switch {
	case t.Moments == nil:
		return time * t.Speed
	case time < 0:
		return time
	case time > t.Journey():
		return t.Run + time - t.Journey()
	}
	leg := legOf(t.Moments, time)
	return t.Distances[leg] + (t.Distances[leg+1]-t.Distances[leg])*shareOf(t.Moments, leg, time)
}

// Position is where the head is at a time since its departure, or the end at which it is waiting or has arrived.
func (t *Track) Position(time float64) camera.Vec {
	if t.Moments == nil {
		return t.At(max(0, min(t.Run, time*t.Speed)))
	}
	leg := legOf(t.Moments, time)
	return t.Points[leg].Mix(t.Points[leg+1], max(0, min(1, shareOf(t.Moments, leg, time))))
}

// Present reports whether any of the vehicle is out of its tunnels at a time since its departure.
func (t *Track) Present(time float64) bool {
	return (time >= 0 || t.Parks.AtStart()) && (time <= t.Journey() || t.Parks.AtEnd())
}

// Journey is the time from the head's leaving until the tail's arrival.
func (t *Track) Journey() float64 {
	if t.Moments != nil {
		return t.Moments[len(t.Moments)-1]
	}
	return (t.Run + t.TrainLength) / t.Speed
}

// Reach is the box that the vehicle stays within.
func (t *Track) Reach() camera.Box { return t.Bounds.Grown(t.Girth) }

// passes reports whether the track comes within a distance of a point.
func (t *Track) passes(point camera.Vec, distance float64) bool {
	if !t.Bounds.Grown(camera.Vec{distance, distance, distance}).Meets(camera.Box{Min: point, Max: point}) {
		return false
	}
	for k := 1; k < len(t.Points); k++ {
		if point.NearestOn(t.Points[k-1], t.Points[k]).Sub(point).Len() <= distance {
			return true
		}
	}
	return false
}

// Closed is the line with its track ending where the drawing does.
func (t *Track) Closed() network.Line {
	line := t.Line.Line
	if line.OpenEnded {
		axis, sign, _ := line.Axis()
		line.OpenEnded, line.To = false, edit.Padded(line.From, 0)
		line.To[axis] = line.From[axis].Add(network.Int(int64(sign) * int64(t.Run)))
	}
	return line
}

// OnLattice reports whether every point of the track has whole coordinates.
func (t *Track) OnLattice() bool {
	for _, point := range t.Points {
		if point != point.Round() {
			return false
		}
	}
	return true
}

// Loose reports whether the track is a route off the lattice, which a drag should not pull onto it.
func (t *Track) Loose() bool { return (t.Bent() || t.Wide()) && !t.OnLattice() }

// ShownAxis is the stage's axis that a straight track is drawn along, if there is just one.
func (t *Track) ShownAxis() (axis int, ok bool) {
	axis, ok = axisOf(t.Start, t.End)
	return axis, ok && len(t.Points) == 2
}

func axisOf(a, b camera.Vec) (axis int, ok bool) {
	moving := 0
	for shown := range a {
		if a[shown] != b[shown] {
			axis = shown
			moving++
		}
	}
	return axis, moving == 1
}
