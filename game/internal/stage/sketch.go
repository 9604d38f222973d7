package stage

import (
	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/session"
)

// drawSketch draws what answers the pointer and the keys, over everything else.
func (st *Stage) drawSketch() {
	st.drawHover()
	st.drawRefusal()
	st.drawHandles()
	st.drawLaid()
	if st.Sketch.Guides {
		st.drawGuides(st.Sketch.Snap)
	}
	if st.Sketch.Snapped {
		st.marks.Disc(st.lens.Project(st.Sketch.Snap).Pixel, 4, st.theme.Accent.Fade(0.75))
	}
	if st.Sketch.Boxing {
		a, c := st.Sketch.Corners[0], st.Sketch.Corners[1]
		corners := [4]camera.Pixel{a, {X: c.X, Y: a.Y}, c, {X: a.X, Y: c.Y}}
		st.marks.Quad(corners, st.theme.Accent.Fade(0.08))
		for i, corner := range corners {
			st.marks.Stroke(corner, corners[(i+1)%4], 1.2, st.theme.Accent)
		}
	}
	if st.Cursor.Shown {
		st.drawCursor()
	}
	if handle := st.Lift; st.HasLift && !st.Sketch.Guides && !st.Sketch.Boxing {
		foot := st.lens.Project(handle.Foot).Pixel
		upward := handle.Grip.Sub(foot).Direction()
		st.marks.Dots(foot, handle.Grip, 2, st.theme.Accent)
		st.marks.Ring(handle.Grip, 13, 1.5, st.theme.Ground, st.theme.Accent)
		st.marks.Chevron(handle.Grip.Add(upward.Times(4.2)), upward, 3.6, 1.8, st.theme.Ground)
		st.marks.Chevron(handle.Grip.Sub(upward.Times(4.2)), upward.Times(-1), 3.6, 1.8, st.theme.Ground)
	}
}

func (st *Stage) drawHover() {
	index := st.Scene.Plan.Index(st.Hover.ID)
	if index < 0 {
		return
	}
	switch glow := st.theme.Accent.Fade(0.16); {
	case st.Hover.Part == scene.Body && st.Scene.Swarm():
		st.polyline(&st.marks, st.Scene.Tracks[index].Points, 1.5, st.theme.Accent.Fade(0.7))
	case st.Hover.Part == scene.Body:
		st.polyline(&st.marks, st.Scene.Tracks[index].Points, max(6, st.glyph*0.4*st.slimming()), glow)
	case st.Hover.Part == scene.Departure || st.Hover.Part == scene.Arrival:
		st.marks.Disc(st.lens.Project(st.Hover.Point).Pixel, max(7, st.glyph*0.52*st.slimming()), glow)
	default:
		st.marks.Disc(st.lens.Project(st.Hover.Point).Pixel, 2*handleRadius, glow)
	}
}

const handleRadius = 5.5 // pixels

// drawHandles draws a grip at each bend of the selected line, and a ghost with a plus between them.
func (st *Stage) drawHandles() {
	accent := st.theme.Accent
	for _, handle := range st.Handles {
		at := st.lens.Project(handle.Point).Pixel
		if handle.Part == scene.Bend {
			st.marks.Ring(at, handleRadius, 2, accent, st.theme.Card)
			continue
		}
		st.marks.Disc(at, handleRadius+0.5, st.theme.Card.Fade(0.85))
		for _, arm := range []camera.Pixel{{X: 2.6}, {Y: 2.6}} {
			st.marks.Stroke(at.Sub(arm), at.Add(arm), 1.4, accent.Fade(0.85))
		}
	}
	for id := range st.Selected {
		if st.Point < 0 {
			break
		}
		point := st.Scene.Tracks[st.Scene.Plan.Index(id)].Points[st.Point]
		st.marks.Ring(st.lens.Project(point).Pixel, handleRadius+3, 2, st.theme.Card, accent)
	}
}

// drawLaid draws the points of the route that is being laid, and the leg that the next would add.
func (st *Stage) drawLaid() {
	if len(st.Laid) == 0 {
		return
	}
	last, next := st.Laid[len(st.Laid)-1], st.Sketch.Snap
	if st.Cursor.Shown {
		next = st.Cursor.At
	}
	if st.Cursor.Shown || st.Sketch.Snapped {
		st.dotted(last, next, 3, st.theme.Accent)
	}
	for _, point := range st.Laid {
		st.marks.Ring(st.lens.Project(point).Pixel, handleRadius, 2, st.theme.Accent, st.theme.Card)
	}
	st.marks.Ring(st.lens.Project(last).Pixel, handleRadius+3, 2, st.theme.Card, st.theme.Accent)
}

func (st *Stage) dotted(a, b camera.Vec, width float64, colour look.Colour) {
	if from, to, visible := st.lens.Clip(a, b, 20); visible {
		st.marks.Dots(st.lens.Project(a.Mix(b, from)).Pixel, st.lens.Project(a.Mix(b, to)).Pixel, width, colour)
	}
}

// drawRefusal shows the tracks that a drag would make, and those in their way.
func (st *Stage) drawRefusal() {
	const mostDottedLegs = 100
	refused := st.Sketch.Refused
	if refused == nil {
		return
	}
	width := max(5, st.glyph*0.4)
	for id := range st.Sketch.Fault.Lines {
		if index := st.Scene.Plan.Index(id); index >= 0 && refused.Plan.Index(id) < 0 {
			st.polyline(&st.marks, st.Scene.Tracks[index].Points, width, st.theme.Danger.Fade(0.18))
		}
	}
	for i := range refused.Tracks {
		points := refused.Tracks[i].Points
		st.polyline(&st.marks, points, width, st.theme.Danger.Fade(0.3))
		for k := 1; k < len(points) && refused.Legs <= mostDottedLegs; k++ {
			st.dotted(points[k-1], points[k], width*0.3, st.theme.Danger)
		}
	}
}

func (st *Stage) drawGuides(through camera.Vec) {
	reach := 260 / st.Camera.Scale
	for axis := range 3 {
		offset := camera.Unit(axis).Times(reach)
		st.line(&st.marks, through.Sub(offset), through.Add(offset), 1, st.theme.Accent.Fade(0.5))
		beyond := st.lens.Project(through.Add(offset.Times(1.05))).Pixel
		st.marks.Text(st.Type.Label(st.axisName(axis), 13), beyond, st.theme.Accent)
	}
}

func (st *Stage) drawCursor() {
	at := st.lens.Project(st.Cursor.At).Pixel
	for _, arm := range []camera.Pixel{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
		st.marks.Box(paint.Span(at.Add(arm.Times(5)), at.Add(arm.Times(15)), 3), st.theme.Accent)
	}
	label := st.Type.Label(session.Words(st.Cursor.At, st.Deep), 12)
	st.drawPill(&st.marks, at.Add(camera.Pixel{Y: -30}), label, 10, st.theme.Accent, st.theme.Ground)
}
