package session

import (
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
)

// Picture is all that the stage draws from.
type Picture struct {
	Setting
	Moment
	Selected   edit.Selection
	Forcing    []int
	Delays     []float64 // nil while there is no schedule to play
	Collisions []protocol.Collision
}

// Setting is the part of a picture that changes only with an edit, an answer or the camera.
type Setting struct {
	Scene                    *scene.Scene
	Camera                   camera.Camera
	View                     camera.View
	Plane                    Plane
	Card                     camera.Box
	Deep, Locked, Explaining bool
	Revision                 int
}

// Moment is the part that may change in every frame.
type Moment struct {
	Time    float64
	Hover   scene.Hit
	Sketch  Sketch
	Cursor  Cursor
	Lift    Handle
	HasLift bool
}

func (s *Session) Picture() Picture {
	lift, hasLift := s.LiftHandle()
	return Picture{
		Setting{s.Scene, s.Camera, s.View, s.Plane, s.Card(), s.Deep(), s.Locked, s.Explaining, s.Schedule.Revision},
		Moment{s.Clock.Time, s.Hover, s.Sketch, s.Cursor, lift, hasLift},
		s.Selected, s.Forcing(), s.Schedule.Times(), s.Schedule.Collisions(),
	}
}
