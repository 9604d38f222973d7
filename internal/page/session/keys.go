package session

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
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
		s.turnTo(camera.Perspective)
	}
	s.push(camera.Unit(s.Plane.Normal).Times(by), stretch)
}

func (s *Session) push(step camera.Vec, stretch bool) {
	const fineStep = 0.25
	if !s.snapping() {
		step = step.Times(fineStep)
	}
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
	shifted := func(point network.Point) network.Point { return edit.Sum(point, s.Axes.Place(nil, step)) }
	var done bool
	switch k := s.Point(); {
	case stretch && s.Only() >= 0:
		done = s.movePoint(s.Scene.Tracks[s.Only()].Legs(), shifted)
	case k >= 0:
		if s.movePoint(k, shifted) {
			s.choose(k)
		}
	default:
		done = s.apply(s.hopped(step), s.Selected)
	}
	if done {
		s.followSelection()
		s.describeSelection()
	}
}

// hopped moves the selection to the next free place, since a key has no way to carry a track over another.
func (s *Session) hopped(step camera.Vec) *edit.Plan {
	const longestHop, mostLines = 8, 100
	for hop := 1.0; ; hop++ {
		plan := s.Plan.Move(s.Selected, s.Axes.Place(nil, step.Times(hop)))
		if hop == longestHop || len(s.Selected) >= mostLines || plan.Check(s.Selected) == nil {
			return plan
		}
	}
}

// wakeCursor shows a hidden cursor, somewhere on the stage, and reports whether it was hidden.
func (s *Session) wakeCursor() bool {
	if s.Cursor.Shown {
		return false
	}
	if laid := s.Laid(); len(laid) > 0 {
		s.Cursor.At = laid[len(laid)-1]
	} else if s.snapping() {
		s.Cursor.At = s.Cursor.At.Round()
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
	if s.laysRoutes() {
		s.enterPoint()
		return
	}
	s.wakeCursor()
	s.Cursor.At, s.Selected = s.Cursor.At.Round(), nil
	laying := &lay{start: s.begin(Pointer{ID: -1}), from: s.Cursor.At}
	laying.dragged, s.gesture = true, laying
	laying.reach(s, s.Cursor.At)
	s.Tell("Laying a track from "+Words(s.Cursor.At, s.Deep())+". Arrows lead it, Enter ends it.", false)
}

// enterPoint puts a point of a route at the cursor. It finishes a route that is being laid with a pointer.
func (s *Session) enterPoint() {
	if !s.Cursor.Shown && s.FinishRoute() {
		return
	}
	s.wakeCursor()
	s.place(s.Cursor.At)
	if laid := s.Laid(); len(laid) > 0 && laid[len(laid)-1] == s.Cursor.At {
		s.Tell("A point at "+Words(s.Cursor.At, s.Deep())+". Enter here again finishes the route.", false)
	}
}

// Escape ends the most recent of a gesture, a route, a focus, an explanation, a selection and the cursor.
// It reports whether there was any.
func (s *Session) Escape() bool {
	switch {
	case s.CancelGesture():
	case s.FinishRoute():
	case s.attention.pinned != nil && s.Focus() != nil:
		s.attention = attention{}
	case s.Explaining:
		s.Explaining = false
	case s.Point() >= 0:
		s.chosen = chosenPoint{}
	case len(s.Selected) > 0:
		s.Selected, s.Isolating = nil, false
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
