// Package scene lays a plan out on three axes in floating point, for drawing and pointing.
// Nothing here decides whether a schedule is safe.
package scene

import (
	"math"
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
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

// Place copies a point and moves it to a place on the shown axes. It adds no coordinate that would be 0.
func (a Axes) Place(point network.Point, v camera.Vec) network.Point {
	point = edit.Padded(point, 0)
	for shown, axis := range a {
		if axis >= len(point) && v[shown] != 0 {
			point = edit.Padded(point, axis+1)
		}
		if axis < len(point) && point[axis].Float64() != v[shown] {
			point[axis] = decimal(v[shown])
		}
	}
	return point
}

// decimal rounds to millionths, which sheds the noise of floating point.
func decimal(x float64) network.Number {
	const perUnit = 1_000_000
	whole, fraction := math.Modf(x)
	return network.Int(int64(whole)).Add(network.Frac(int64(math.Round(fraction*perUnit)), perUnit))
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

// Scene is a plan's tracks, in the plan's order.
type Scene struct {
	Plan   *edit.Plan
	Axes   Axes
	Tracks []Track
	Bounds camera.Box
	// Legs counts the straight parts of all tracks.
	Legs int
	// Girth is the largest radius along each shown axis.
	Girth camera.Vec
	// Airborne is set if every vehicle is a drone: a ball with no length, that has a light or flies in space.
	Airborne bool

	rows     *rowIndex
	meetings []Meeting
	holds    map[int][]Hold
	stays    stayCache
}

func New(plan *edit.Plan, axes Axes) *Scene {
	s := &Scene{Plan: plan, Axes: axes, Tracks: make([]Track, len(plan.Lines))}
	var balls, lit int
	for i, line := range plan.Lines {
		s.Tracks[i] = newTrack(line, axes)
	}
	s.extendOpenEnds()
	for i := range s.Tracks {
		track := &s.Tracks[i]
		if i == 0 {
			s.Bounds = track.Bounds
		}
		s.Bounds = s.Bounds.Join(track.Bounds)
		s.Legs += len(track.Points) - 1
		if track.Wide() {
			s.Girth = camera.Box{Max: s.Girth}.Include(track.Girth).Max
		}
		if track.Wide() && track.TrainLength == 0 {
			balls++
			lit += len(track.Lights)
		}
	}
	s.Airborne = balls == len(s.Tracks) && (lit > 0 || s.Solid())
	s.assignLanes()
	return s
}

// Next is New for the plan that an edit has made. It keeps what is known of the pairs of lines that are unchanged.
func (s *Scene) Next(plan *edit.Plan, axes Axes) *Scene {
	next := New(plan, axes)
	if s != nil {
		next.stays.earlier = s.stays.latest()
	}
	return next
}

// Solid reports whether the tracks extend along the third shown axis.
func (s *Scene) Solid() bool { return s.Bounds.Min[2] != s.Bounds.Max[2] }

// Swarm reports whether the drones' tracks are too many to tell apart, so that only the drones are drawn and picked.
func (s *Scene) Swarm() bool {
	const mostTracks, mostLegs = 60, 4000
	return s.Airborne && (len(s.Tracks) > mostTracks || s.Legs > mostLegs)
}

func (s *Scene) extendOpenEnds() {
	if !slices.ContainsFunc(s.Plan.Lines, func(line *edit.Line) bool { return line.OpenEnded }) {
		return
	}
	low, high := extent(s.Plan)
	overshoot := 2.0
	if depth := s.Axes[2]; depth < s.Plan.Dim && low[depth] != high[depth] {
		overshoot = 1 // in space, long loose ends would hide the rest
	}
	var girth float64
	for i := range s.Tracks {
		girth = max(girth, s.Tracks[i].Girth[0], s.Tracks[i].Girth[2])
	}
	for i := range s.Tracks {
		if s.Tracks[i].OpenEnded {
			s.Tracks[i].extend(low, high, overshoot+math.Ceil(2*girth))
		}
	}
}

// extent bounds the plan's finite points on each axis. Every crossing lies within it.
func extent(plan *edit.Plan) (low, high []float64) {
	low, high = slices.Repeat([]float64{math.Inf(1)}, plan.Dim), slices.Repeat([]float64{math.Inf(-1)}, plan.Dim)
	include := func(point network.Point) {
		for axis, x := range point {
			low[axis], high[axis] = min(low[axis], x.Float64()), max(high[axis], x.Float64())
		}
	}
	for _, line := range plan.Lines {
		include(line.From)
		for _, bend := range line.Via {
			include(bend)
		}
		if !line.OpenEnded {
			include(line.To)
		}
	}
	return low, high
}
