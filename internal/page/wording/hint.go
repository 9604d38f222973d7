package wording

import (
	"cmp"
	"strings"

	"example.com/latticetrains/internal/page/scene"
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
	case s.Dragging() && s.Only() >= 0 && !s.Looking():
		return session.Describe(&s.Scene.Tracks[s.Only()])
	case s.Dragging():
		return ""
	}
	return cmp.Or(pointHint(s, touch), toolHint(s, touch), sceneHint(s, touch))
}

func press(touch bool) string {
	if touch {
		return "Tap"
	}
	return "Click"
}

// pointHint is about the cursor, or about what the pointer is on.
func pointHint(s *session.Session, touch bool) string {
	switch laying := len(s.Laid()) > 0; {
	case laying && s.Cursor.Shown:
		return "Enter adds a point; Enter again there finishes, and Backspace takes one back"
	case laying:
		return press(touch) + " for the next point, or on the last one to finish"
	case s.Cursor.Shown && len(s.Selected) == 0:
		return "Enter starts a track here; ] selects a line"
	case s.Sketch.Target == session.OnCrossing:
		return "Drag straight off the plane from this crossing to lay a track through it"
	case s.Hover.Part == scene.Ghost:
		return "Drag to add a bend"
	case s.Hover.Part == scene.Bend:
		return "Drag to move the bend, or double-click to remove it"
	case s.Bend() >= 0 && !touch:
		return "Arrow keys move this bend, and Delete removes it"
	case len(s.Forcing()) > 0 && len(s.Schedule.Culprits()) > 0:
		return "The lines marked in red have no schedule"
	case s.Explaining:
		return "The bright lines force the delay"
	}
	return ""
}

func toolHint(s *session.Session, touch bool) string {
	switch orbits := s.View.Orbits(); {
	case s.Tool == session.Hand && !orbits:
		return "Drag to pan"
	case s.Tool == session.Box && s.Scene.Swarm():
		return "Drag a box round the drones to select"
	case s.Tool == session.Box:
		return "Drag a box round the tracks to select"
	case s.Tool == session.Polyline:
		return press(touch) + " point by point, or drag for a straight track"
	case s.Tool == session.Pen:
		return "Draw freehand, or " + strings.ToLower(press(touch)) + " the points of a curve"
	case orbits && len(s.Selected) > 0:
		return "Drag the selection along the plane, or its round handle off the plane"
	case orbits && s.Tool == session.Draw:
		return "Drag on the blue plane to lay a track along any axis, or beside it to turn the view"
	}
	return ""
}

func sceneHint(s *session.Session, touch bool) string {
	switch orbits := s.View.Orbits(); {
	case len(s.Plan.Lines) == 0 && orbits:
		return "Choose a drawing tool to lay the first track"
	case len(s.Plan.Lines) == 0:
		return "Drag from one point to another to lay the first track"
	case s.Schedule.Mode == schedule.Own:
		return "Change the delays until nothing collides, with the longest as short as you can"
	case s.Schedule.Mode == schedule.Formula && len(s.Selected) == 0:
		return "Select a line to see its delay worked out"
	case orbits && s.Scene.Swarm():
		return "Drag to turn the view. " + press(touch) + " a drone to see its route"
	case s.Scene.Airborne && len(s.Selected) == 0 && !orbits:
		return press(touch) + " a drone to select its route"
	case orbits && touch:
		return "Drag to turn the view. Tap a crossing to see who passes when"
	case orbits:
		return "Drag to turn the view. Point at a crossing to see who passes when"
	case s.Only() >= 0 && s.Scene.Tracks[s.Only()].Bent():
		return "Drag a bend to move it, or a + to add one"
	case len(s.Selected) > 0:
		return "Drag the track to move it, or an end to resize it"
	case !s.CanUndo() && s.Schedule.Mode == schedule.Least && s.Scene.Girth[0] > 0:
		return "Vehicles wait so that all keep their distance. Drag a route, or select it to bend it"
	case !s.CanUndo() && s.Schedule.Mode == schedule.Least:
		return "Trains wait in their tunnels so that none collide. Drag a track, or empty ground to lay one"
	case touch && s.CanUndo():
		return "Two fingers pan and zoom"
	}
	return "Drag a track to move it, or empty ground to lay a new one"
}
