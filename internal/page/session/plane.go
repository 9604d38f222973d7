package session

import (
	"math"

	"example.com/latticetrains/internal/camera"
)

// Plane is the working plane: new tracks start on it, and dragged ones move parallel to it.
type Plane struct {
	Normal int
	Level  float64
}

// Axes are the two shown axes that lie in the plane.
func (p Plane) Axes() (across, up int) {
	return [3]int{1, 0, 0}[p.Normal], [3]int{2, 2, 1}[p.Normal]
}

// SetPlane turns the working plane to face an axis, through the selection or else the network's near edge.
func (s *Session) SetPlane(normal int) {
	box, found := s.Scene.BoundsOf(s.Selected)
	if !found {
		box = s.Scene.Bounds
	}
	s.Plane = Plane{normal, math.Round(box.Min[normal])}
	s.Cursor.At[normal] = s.Plane.Level
}

// FacePlane is SetPlane for the user: a view that cannot be turned follows the plane, or would see it edge on.
func (s *Session) FacePlane(normal int) {
	if s.View.Orbits() {
		s.SetPlane(normal)
	} else {
		s.SetView([...]camera.View{camera.Side, camera.Front, camera.Top}[normal])
	}
}

func (s *Session) RaisePlane(by float64) {
	s.Plane.Level += by
	s.Cursor.At[s.Plane.Normal] = s.Plane.Level
}

// followSelection takes the working plane to a selection that lies flat on one of its levels.
func (s *Session) followSelection() {
	normal := s.Plane.Normal
	if box, found := s.Scene.BoundsOf(s.Selected); found && box.Min[normal] == box.Max[normal] {
		s.RaisePlane(math.Round(box.Min[normal]) - s.Plane.Level)
	}
}

// Card is the part of the working plane that an orbiting view draws. A drag beside it turns the view.
func (s *Session) Card() camera.Box {
	const border, smallest = 1, 6
	box := s.Scene.Bounds
	if s.gesture != nil {
		box = s.gesture.origin().bounds
	}
	for axis := range 3 {
		low, high := math.Floor(box.Min[axis])-border, math.Ceil(box.Max[axis])+border
		short := math.Floor(max(0, smallest-(high-low)) / 2)
		box.Min[axis], box.Max[axis] = low-short, high+short
	}
	box.Min[s.Plane.Normal], box.Max[s.Plane.Normal] = s.Plane.Level, s.Plane.Level
	return box
}

// ground is the lattice point of the working plane under a pixel, if a track can start there.
func (s *Session) ground(at camera.Pixel) (camera.Vec, bool) {
	point, ok := s.Camera.Lens().OnPlane(at, s.Plane.Normal, s.Plane.Level)
	point = point.Round()
	return point, ok && (!s.View.Orbits() || s.Card().Meets(camera.Box{Min: point, Max: point}))
}

// Handle is the grip that lifts the selection off the working plane, and the point that it stands on.
type Handle struct {
	Foot camera.Vec
	Grip camera.Pixel
}

// LiftHandle exists in an orbiting view, while something is selected.
func (s *Session) LiftHandle() (Handle, bool) {
	const stem = 46
	if !s.View.Orbits() || s.Locked || len(s.Selected) == 0 {
		return Handle{}, false
	}
	box, _ := s.Scene.BoundsOf(s.Selected)
	lens, foot := s.Camera.Lens(), box.Centre()
	stride := lens.Stride(foot, s.Plane.Normal)
	grip := lens.Project(foot).Add(stride.Direction().Times(stem))
	return Handle{foot, grip}, stride.Len() > lens.Scale/5
}
