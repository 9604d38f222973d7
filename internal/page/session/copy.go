package session

import (
	"slices"
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/scene"
)

func (s *Session) selection() *edit.Plan {
	return s.Plan.Remove(func(line *edit.Line) bool { return !s.Selected[line.ID] })
}

// Copy remembers the selected lines, and gives them as text for the clipboard.
func (s *Session) Copy() string {
	s.CancelGesture()
	s.copied = s.selection()
	return s.copied.Text()
}

// Paste adds the lines that were last copied, if the text is theirs.
func (s *Session) Paste(text string) bool {
	ours := s.copied != nil && strings.ReplaceAll(text, "\r", "") == s.copied.Text()
	if ours {
		s.addCopies(s.copied)
	}
	return ours
}

func (s *Session) Duplicate() {
	s.CancelGesture()
	s.addCopies(s.selection())
}

// addCopies puts lines in the nearest place on the working plane where they overlap nothing.
func (s *Session) addCopies(originals *edit.Plan) {
	s.CancelGesture()
	if len(originals.Lines) == 0 {
		return
	}
	offsets := s.placesFor(scene.New(originals, s.Axes))
	for i, offset := range offsets {
		plan, copies := s.Plan.AddCopies(originals, s.Axes.Place(nil, offset))
		if i == len(offsets)-1 || plan.Check(copies) == nil && !s.hides(originals, offset) {
			s.apply(plan, copies)
			return
		}
	}
}

// hides reports whether the first copy would lie exactly on a line. With a radius that is allowed, but never meant.
func (s *Session) hides(originals *edit.Plan, offset camera.Vec) bool {
	points := originals.Lines[0].Shape(s.Axes).Points
	return slices.ContainsFunc(s.Plan.Lines, func(line *edit.Line) bool {
		return slices.EqualFunc(points, line.Shape(s.Axes).Points, func(a, b camera.Vec) bool {
			return a.Add(offset).Sub(b).Len() < 1e-9
		})
	})
}

// placesFor lists offsets, nearest first. The last is clear of the whole network.
func (s *Session) placesFor(originals *scene.Scene) []camera.Vec {
	const farthestStep, mostTriedNearby = 6, 100
	across, up := s.Plane.Axes()
	offsets := []camera.Vec{{}}
	for step := 1.0; step <= farthestStep && len(originals.Tracks) < mostTriedNearby; step++ {
		right, down := camera.Unit(across).Times(step), camera.Unit(up).Times(-step)
		offsets = append(offsets, right, down, right.Times(-1), down.Times(-1), right.Add(down))
	}
	if axis, parallel := originals.Tracks[0].ShownAxis(); parallel && len(originals.Tracks) == 1 {
		// A copy that ran on from its original would be hard to see.
		offsets = slices.DeleteFunc(offsets, func(offset camera.Vec) bool { return offset[axis] != 0 })
	}
	beyond := s.Scene.Bounds.Max.Sub(originals.Bounds.Min).Add(camera.Vec{2, 2, 2}).Round()
	beyond[s.Plane.Normal] = 0
	return append(offsets, beyond)
}
