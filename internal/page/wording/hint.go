package wording

import (
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
)

// Hint is the one thing most worth knowing now.
func Hint(s *session.Session, touch bool) string {
	switch {
	case s.Sketch.Fault != nil:
		return s.Sketch.Fault.Reason
	case s.Cursor.Shown && s.Dragging():
		return "Arrow keys lead the track, and Enter ends it"
	case s.Dragging() && s.Only() >= 0:
		return session.Describe(&s.Scene.Tracks[s.Only()])
	case s.Dragging():
		return ""
	case s.Cursor.Shown && len(s.Selected) == 0:
		return "Enter starts a track here; ] selects a line"
	case s.Sketch.Target == session.OnCrossing:
		return "Drag straight off the plane from this crossing to lay a track through it"
	case s.Explaining:
		return "The bright lines force the delay"
	case s.Tool == session.Hand:
		return "Drag to pan"
	case s.Tool == session.Box:
		return "Drag a box round the tracks to select"
	case s.Tool == session.Oblique:
		return "Drag between any two points to lay an oblique track"
	case len(s.Plan.Lines) == 0 && !s.View.Orbits():
		return "Drag from one point to another to lay the first track"
	case s.View.Orbits() && len(s.Selected) > 0:
		return "Drag the track along the plane, or its round handle off the plane"
	case s.Schedule.Mode == schedule.Own:
		return "Change the delays until nothing collides, with the longest as short as you can"
	case s.Schedule.Mode == schedule.Formula && len(s.Selected) == 0:
		return "Select a line to see its delay worked out"
	case s.View.Orbits():
		return "Drag on the plane to lay a track along any axis, or beside it to turn the view"
	case len(s.Selected) > 0:
		return "Drag the track to move it, or a tunnel to resize it"
	case !s.CanUndo() && s.Schedule.Mode == schedule.Least:
		return "Trains wait in their tunnels so that none collide. Drag a track, or empty ground to lay one"
	case touch && s.CanUndo():
		return "Two fingers pan and zoom"
	}
	return "Drag a track to move it, or empty ground to lay a new one"
}
