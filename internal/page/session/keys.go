package session

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/network"
)

// Cursor is the keyboard's place on the lattice.
type Cursor struct {
	At    camera.Vec
	Shown bool
}

// Arrow acts on an arrow key: it lengthens the track being laid, or moves the selection, or moves the cursor.
// With stretch it moves the selected line's arrival alone.
func (s *Session) Arrow(direction camera.Pixel, stretch bool) {
	// The two axes of the plane share out the four keys, however the view is turned.
	lens := s.Goal.Lens()
	across, up := s.Plane.Axes()
	slant := func(axis int) float64 { return math.Abs(lens.Stride(lens.Centre, axis).Direction().X) }
	if slant(up) > slant(across)+1e-6 {
		across, up = up, across
	}
	axis := up
	if direction.X != 0 {
		axis = across
	}
	s.push(camera.Unit(axis).Times(math.Copysign(1, lens.Stride(lens.Centre, axis).Dot(direction))), stretch)
}

// Rise is Arrow, square to the working plane. It leaves the 2D view, where that could not be seen.
func (s *Session) Rise(by float64, stretch bool) {
	if s.View == camera.Flat {
		s.View, s.Goal = camera.Perspective, s.Goal.Aim(camera.Perspective)
	}
	s.push(camera.Unit(s.Plane.Normal).Times(by), stretch)
}

func (s *Session) push(step camera.Vec, stretch bool) {
	laying, isLaying := s.gesture.(*lay)
	switch {
	case isLaying:
		s.Cursor.At = s.Cursor.At.Add(step)
		laying.reach(s, s.Cursor.At)
	case s.gesture != nil:
		return
	case len(s.Selected) > 0:
		s.pushSelection(step, stretch)
		return
	case s.wakeCursor():
	default:
		s.Cursor.At = s.Cursor.At.Add(step)
		s.Plane.Level = s.Cursor.At[s.Plane.Normal]
	}
	s.reveal(s.Cursor.At)
	s.Tell("Cursor at "+Words(s.Cursor.At, s.Deep()), false)
}

func (s *Session) pushSelection(step camera.Vec, stretch bool) {
	var done bool
	if stretch && s.Only() >= 0 {
		done = s.change(func(index int, _ network.Line) network.Line {
			track := &s.Scene.Tracks[index]
			line := track.Closed()
			line.To = s.Axes.Place(line.To, track.End.Add(step))
			return line
		})
	} else {
		// A key has no way to carry a track over another, so it hops to the next free place.
		const longestHop = 8
		hop := 1.0
		for hop < longestHop && len(s.Selected) < 100 && s.Plan.Move(s.Selected, s.Axes.Place(nil, step.Times(hop))).Check(s.Selected) != nil {
			hop++
		}
		done = s.apply(s.Plan.Move(s.Selected, s.Axes.Place(nil, step.Times(hop))), s.Selected)
	}
	if done {
		s.followSelection()
		s.describeSelection()
	}
}

// wakeCursor shows a hidden cursor, somewhere on the stage, and reports whether it was hidden.
func (s *Session) wakeCursor() bool {
	if s.Cursor.Shown {
		return false
	}
	s.Cursor.At[s.Plane.Normal] = s.Plane.Level
	if !s.Goal.Lens().Sees(s.Cursor.At, -30) {
		s.Cursor.At = s.Goal.Centre.Round()
		s.Cursor.At[s.Plane.Normal] = s.Plane.Level
	}
	s.Cursor.Shown = true
	return true
}

// Enter starts a track at the cursor, or finishes the one being laid.
func (s *Session) Enter() {
	if _, laying := s.gesture.(*lay); laying {
		laid := s.Sketch.Fault == nil
		s.finishGesture()
		if laid {
			s.describeSelection()
		}
		s.Selected = nil // so that the arrows go on moving the cursor
		s.Plane.Level = s.Cursor.At[s.Plane.Normal]
		return
	}
	s.CancelGesture()
	s.wakeCursor()
	s.Selected = nil
	laying := &lay{start: s.begin(Pointer{ID: -1}), from: s.Cursor.At}
	laying.dragged, s.gesture = true, laying
	laying.reach(s, s.Cursor.At)
	s.Tell("Laying a track from "+Words(s.Cursor.At, s.Deep())+". Arrows lead it, Enter ends it.", false)
}

// Escape takes back the most recent of a gesture, an explanation, a selection and the cursor.
// It reports whether there was any.
func (s *Session) Escape() bool {
	switch {
	case s.CancelGesture():
	case s.Explaining:
		s.Explaining = false
	case len(s.Selected) > 0:
		s.Selected = nil
	case s.Cursor.Shown:
		s.Cursor.Shown = false
	default:
		return false
	}
	return true
}

// SelectNext moves the selection through the lines, forward or back.
func (s *Session) SelectNext(by int) {
	s.CancelGesture()
	count := len(s.Plan.Lines)
	if count == 0 {
		return
	}
	index := s.Only()
	if index < 0 && by < 0 {
		index = 0
	}
	index = (index + by + count) % count
	s.Select(s.Plan.Lines[index].ID, false)
	s.describeSelection()
}

func (s *Session) SelectAll() {
	s.CancelGesture()
	s.Selected = s.Plan.All()
}

func (s *Session) describeSelection() {
	if index := s.Only(); index >= 0 {
		track := &s.Scene.Tracks[index]
		s.reveal(track.Start)
		s.Tell(Describe(track), false)
	}
}

// Steer pans the view by a key or, in an orbiting view and without pan, turns it.
func (s *Session) Steer(direction camera.Pixel, pan bool) {
	if s.View.Orbits() && !pan {
		s.Goal = s.Goal.Orbit(direction.Times(-30))
		return
	}
	s.Goal, s.Fitted = s.Goal.Pan(direction.Times(-70)), false
}
