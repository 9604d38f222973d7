package stage

import (
	"math"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/session"
)

// drawSketch draws what answers the pointer and the keys, over everything else.
func (st *Stage) drawSketch() {
	st.drawHover()
	st.drawRefusal()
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
	track, glow := &st.Scene.Tracks[index], st.theme.Accent.Fade(0.16)
	switch st.Hover.Part {
	case scene.Body:
		st.line(&st.marks, track.Start, track.End, math.Max(6, st.glyph*0.4), glow)
	case scene.Departure:
		st.marks.Disc(st.lens.Project(track.Start).Pixel, math.Max(7, st.glyph*0.52), glow)
	case scene.Arrival:
		st.marks.Disc(st.lens.Project(track.End).Pixel, math.Max(7, st.glyph*0.52), glow)
	}
}

// drawRefusal shows the tracks that a drag would make, and those in their way.
func (st *Stage) drawRefusal() {
	if st.Sketch.Refused == nil {
		return
	}
	width := math.Max(5, st.glyph*0.4)
	for id := range st.Sketch.Fault.Lines {
		if index := st.Scene.Plan.Index(id); index >= 0 && st.Sketch.Refused.Plan.Index(id) < 0 {
			st.line(&st.marks, st.Scene.Tracks[index].Start, st.Scene.Tracks[index].End, width, st.theme.Danger.Fade(0.18))
		}
	}
	for i := range st.Sketch.Refused.Tracks {
		track := &st.Sketch.Refused.Tracks[i]
		st.line(&st.marks, track.Start, track.End, width, st.theme.Danger.Fade(0.3))
		if from, to, visible := st.lens.Clip(track.Start, track.End, 20); visible && i < 50 {
			st.marks.Dots(st.lens.Project(track.Start.Mix(track.End, from)).Pixel, st.lens.Project(track.Start.Mix(track.End, to)).Pixel, width*0.3, st.theme.Danger)
		}
	}
}

func (st *Stage) drawGuides(through camera.Vec) {
	reach := 260 / st.Camera.Scale
	for axis := range 3 {
		offset := camera.Unit(axis).Times(reach)
		st.line(&st.marks, through.Sub(offset), through.Add(offset), 1, st.theme.Accent.Fade(0.5))
		st.marks.Text(st.Type.Label(st.axisName(axis), 13), st.lens.Project(through.Add(offset.Times(1.05))).Pixel, st.theme.Accent)
	}
}

func (st *Stage) drawCursor() {
	at := st.lens.Project(st.Cursor.At).Pixel
	for _, arm := range []camera.Pixel{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
		st.marks.Box(paint.Span(at.Add(arm.Times(5)), at.Add(arm.Times(15)), 3), st.theme.Accent)
	}
	st.drawPill(&st.marks, at.Add(camera.Pixel{X: 0, Y: -30}), st.Type.Label(session.Words(st.Cursor.At, st.Deep), 12), 10, st.theme.Accent, st.theme.Ground)
}
