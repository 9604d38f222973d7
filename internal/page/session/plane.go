package session

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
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

// RaisePlane is for the user, who picks a level in order to see it, or else to draw on it.
func (s *Session) RaisePlane(by float64) {
	s.Slicing = s.Slicing || !s.wholeWanted && s.Scene.Solid() && !(s.View.Orbits() && s.Tool.Draws())
	s.setLevel(s.Plane.Level + by)
}

func (s *Session) setLevel(level float64) { s.Plane.Level, s.Cursor.At[s.Plane.Normal] = level, level }

// ToggleSlice switches between the whole model and the layer at the working plane.
func (s *Session) ToggleSlice() { s.Slicing, s.wholeWanted = !s.Slicing, s.Slicing }

// Slab is the part of space that is drawn in full, and that can be pointed at.
func (s *Session) Slab() scene.Slab {
	if !s.Slicing || !s.Deep() {
		return scene.Slab{}
	}
	return s.Scene.Slice(s.Plane.Normal, s.Plane.Level)
}

// followSelection takes the working plane to a selection that lies flat on one of its levels.
func (s *Session) followSelection() {
	normal := s.Plane.Normal
	if box, found := s.Scene.BoundsOf(s.Selected); found && box.Min[normal] == box.Max[normal] {
		s.setLevel(math.Round(box.Min[normal]))
	}
}

// roomFor is the box that a network stands in. Its bottom is the floor.
func roomFor(tracks *scene.Scene) camera.Box {
	const borderShare = 0.04
	box := tracks.Bounds
	border := max(0.5, math.Floor(borderShare*max(box.Size()[0], box.Size()[1], box.Size()[2])))
	room := camera.Box{Min: wholeBelow(box.Min), Max: wholeBelow(box.Max.Times(-1)).Times(-1)}
	if !tracks.Solid() && tracks.Girth[0] == 0 {
		room = withSpace(room) // a flat drawing has been turned in order to build on it
	} else {
		room = room.Grown(camera.Vec{border, border})
	}
	// Drones stand on the floor. Tracks in space hang above it, so that the lowest cast shadows too.
	room.Min[2] = math.Floor(box.Min[2])
	room.Max[2] = max(math.Ceil(box.Max[2]), room.Min[2]+2)
	if tracks.Solid() && !tracks.Airborne {
		room.Min[2] -= border
	}
	return room
}

func wholeBelow(v camera.Vec) camera.Vec {
	return camera.Vec{math.Floor(v[0]), math.Floor(v[1]), math.Floor(v[2])}
}

// withSpace adds room to draw in round a box of whole numbers.
func withSpace(box camera.Box) camera.Box {
	const smallest = 6
	var space camera.Vec
	for axis, side := range box.Size() {
		space[axis] = max(1, math.Floor((smallest-side)/2))
	}
	return box.Grown(space)
}

// Sheet is the part of the working plane that an orbiting view draws on. A drag beside it turns the view.
func (s *Session) Sheet() camera.Box {
	bounds := s.Scene.Bounds
	if s.gesture != nil {
		bounds = s.gesture.origin().bounds
	}
	sheet := s.Room
	if s.Tool.Draws() || s.Cursor.Shown {
		sheet = sheet.Join(withSpace(camera.Box{Min: bounds.Min.Round(), Max: bounds.Max.Round()}))
	}
	sheet.Min[s.Plane.Normal], sheet.Max[s.Plane.Normal] = s.Plane.Level, s.Plane.Level
	return sheet
}

// ground is the point of the working plane under a pixel, if a track can start there.
func (s *Session) ground(at camera.Pixel) (camera.Vec, bool) {
	point, ok := s.Camera.Lens().OnPlane(at, s.Plane.Normal, s.Plane.Level)
	nearest := camera.Box{Min: point.Round(), Max: point.Round()}
	return point, ok && (!s.View.Orbits() || s.Sheet().Meets(nearest))
}

// Handle is the grip that lifts the selection off the working plane, and the point that it stands on.
type Handle struct {
	Foot camera.Vec
	Grip camera.Pixel
}

const liftRadius = 11 // pixels

// LiftHandle exists in an orbiting view, while something is selected. It stands on the chosen point, if there is one.
func (s *Session) LiftHandle() (Handle, bool) {
	const stem = 46
	if !s.View.Orbits() || s.Locked || len(s.Selected) == 0 {
		return Handle{}, false
	}
	box, _ := s.Scene.BoundsOf(s.Selected)
	lens, foot := s.Camera.Lens(), box.Centre()
	if only := s.Only(); s.Point() >= 0 {
		foot = s.Scene.Tracks[only].Points[s.Point()]
	} else if only >= 0 {
		foot = s.Scene.Tracks[only].At(s.Scene.Tracks[only].Run / 2)
	}
	stride := lens.Stride(foot, s.Plane.Normal)
	grip := lens.Project(foot).Add(stride.Direction().Times(stem))
	return Handle{foot, grip}, stride.Len() > lens.Scale/5
}
