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
	Selected edit.Selection
	// Bright lists the lines that are not dimmed, if any is, and Culprits those that have no schedule.
	Bright, Culprits []int
	Delays           []float64 // nil while there is no schedule to play
	Collisions       []protocol.Collision
	Caption          Caption
	Handles          []scene.Hit
	Laid             []camera.Vec
}

// Setting is the part of a picture that changes only with an edit, an answer, the focus or the camera.
type Setting struct {
	Scene  *scene.Scene
	Camera camera.Camera
	View   camera.View
	Deep   bool
	Room   camera.Box
	Plane  Plane
	// Sheet is the working plane's extent, while HasSheet.
	Sheet    camera.Box
	HasSheet bool
	Slab     scene.Slab
	Focus    *Focus
	Revision int
}

// Moment is the part that may change in every frame.
type Moment struct {
	Time    float64
	Hover   scene.Hit
	Sketch  Sketch
	Cursor  Cursor
	Lift    Handle
	HasLift bool
	// Point is the chosen point of the selected line, or -1.
	Point int
}

func (s *Session) Picture() Picture {
	lift, hasLift := s.LiftHandle()
	drawing := !s.Locked && (s.Tool.Draws() || s.Cursor.Shown)
	return Picture{
		Setting: Setting{
			Scene: s.Scene, Camera: s.Camera, View: s.View, Deep: s.Deep(), Room: s.Room, Plane: s.Plane,
			Sheet: s.Sheet(), HasSheet: drawing || s.Slicing, Slab: s.Slab(),
			Focus: s.Focus(), Revision: s.Schedule.Revision,
		},
		Moment: Moment{
			Time: s.Clock.Time, Hover: s.Hover, Sketch: s.Sketch, Cursor: s.Cursor,
			Lift: lift, HasLift: hasLift, Point: s.Point(),
		},
		Selected: s.Selected, Bright: s.Bright(), Culprits: s.Schedule.Culprits(),
		Delays: s.Schedule.Times(), Collisions: s.Schedule.Collisions(),
		Caption: s.Caption(), Handles: s.Handles(), Laid: s.Laid(),
	}
}
