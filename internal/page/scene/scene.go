// Package scene lays a plan out on three axes in floating point, for drawing and pointing.
// Nothing here decides whether a schedule is safe.
package scene

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/network"
)

// Axes are the network's axes that the stage shows as its x, y and z.
type Axes [3]int

// Show drops a point's other coordinates.
func (a Axes) Show(point network.Point) (v camera.Vec) {
	for shown, axis := range a {
		if axis < len(point) {
			v[shown] = point[axis].Float64()
		}
	}
	return v
}

// Place copies a point and moves it to a lattice point on the shown axes. It adds no coordinate that would be 0.
func (a Axes) Place(point network.Point, v camera.Vec) network.Point {
	point = edit.Padded(point, 0)
	for shown, axis := range a {
		if axis >= len(point) && v[shown] != 0 {
			point = edit.Padded(point, axis+1)
		}
		if axis < len(point) && point[axis].Float64() != v[shown] {
			point[axis] = network.Int(int64(math.Round(v[shown])))
		}
	}
	return point
}

// AxesFor shows first the axes along which a network extends, and reports whether two are enough.
func AxesFor(spanned []int) (axes Axes, flat bool) {
	var used [8]bool
	for _, axis := range spanned[:min(len(spanned), 3)] {
		used[axis] = true
	}
	for axis, missing := 0, 2-len(spanned); missing > 0; axis++ {
		if !used[axis] {
			used[axis] = true
			missing--
		}
	}
	var order []int
	for _, wanted := range []bool{true, false} {
		for axis := range used {
			if used[axis] == wanted {
				order = append(order, axis)
			}
		}
	}
	return Axes(order[:3]), len(spanned) <= 2
}

// Track is a line as it is drawn. An open-ended track is cut off past everything that it could cross.
type Track struct {
	*edit.Line
	Start, End         camera.Vec
	Run                float64 // the drawn length, in all of the network's dimensions
	TrainLength, Speed float64
	Colour             int
}

// At is the point at a distance from the departure.
func (t *Track) At(distance float64) camera.Vec { return t.Start.Mix(t.End, distance/t.Run) }

func (t *Track) Box() camera.Box { return camera.Box{Min: t.Start, Max: t.Start}.Include(t.End) }

// Journey is the time from the head's leaving until the tail's arrival.
func (t *Track) Journey() float64 { return (t.Run + t.TrainLength) / t.Speed }

// Closed is the line with its track ending where the drawing does.
func (t *Track) Closed() network.Line {
	line := t.Line.Line
	if axis, sign, _ := line.Axis(); line.OpenEnded {
		line.OpenEnded, line.To = false, edit.Padded(line.From, 0)
		line.To[axis] = line.From[axis].Add(network.Int(int64(sign) * int64(t.Run)))
	}
	return line
}

// Scene is a plan's tracks, in the plan's order.
type Scene struct {
	Plan   *edit.Plan
	Axes   Axes
	Tracks []Track
	Bounds camera.Box

	rows      *rowIndex
	crossings []camera.Vec
	holds     map[int][]Hold
}

func New(plan *edit.Plan, axes Axes) *Scene {
	s := &Scene{Plan: plan, Axes: axes, Tracks: make([]Track, len(plan.Lines))}
	low, high := extent(plan)
	overshoot := 2.0
	if depth := axes[2]; depth < plan.Dim && low[depth] != high[depth] {
		overshoot = 1 // in space, long loose ends would hide the rest
	}
	for i, line := range plan.Lines {
		track := &s.Tracks[i]
		*track = Track{
			Line: line, Start: axes.Show(line.From), End: axes.Show(line.To), Run: distance(line.From, line.To),
			TrainLength: line.Length.Float64(), Speed: line.Speed.Float64(), Colour: colourOf(line),
		}
		if line.OpenEnded {
			track.extend(low, high, overshoot)
		}
		if i == 0 {
			s.Bounds = track.Box()
		}
		s.Bounds = s.Bounds.Include(track.Start).Include(track.End)
	}
	return s
}

func (t *Track) extend(low, high []float64, overshoot float64) {
	const shortest = 3
	axis, sign, _ := t.Axis()
	room := high[axis] - t.From[axis].Float64()
	if sign < 0 {
		room = t.From[axis].Float64() - low[axis]
	}
	run := max(math.Ceil(room)+overshoot, shortest)
	t.End, t.Run = t.Start.Mix(t.End, run/t.Run), run
}

// extent bounds the plan's finite points on each axis. Every crossing lies within it.
func extent(plan *edit.Plan) (low, high []float64) {
	low, high = make([]float64, plan.Dim), make([]float64, plan.Dim)
	for axis := range low {
		low[axis], high[axis] = math.Inf(1), math.Inf(-1)
		for _, line := range plan.Lines {
			from, to := line.From[axis].Float64(), line.To[axis].Float64()
			if line.OpenEnded {
				to = from
			}
			low[axis], high[axis] = min(low[axis], from, to), max(high[axis], from, to)
		}
	}
	return low, high
}

// distance is never quite 0, because a drag may pass through a track of no length.
func distance(a, b network.Point) float64 {
	var square float64
	for axis := range a {
		offset := a[axis].Float64() - b[axis].Float64()
		square += offset * offset
	}
	return max(math.Sqrt(square), 1e-12)
}

// colourOf gives out the colours in turn. A letter always has the same one, so that it lasts through deletions and links.
func colourOf(line *edit.Line) int {
	if label := line.Label; len(label) == 1 && label >= "A" && label <= "Z" {
		return int(label[0]-'A') % look.Colours
	}
	return (line.ID - 1) % look.Colours
}
