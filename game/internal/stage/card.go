package stage

import (
	"math"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
)

// drawCard draws the working plane of an orbiting view, with the three axes and the tracks' shadows.
func (st *Stage) drawCard() {
	card := st.Card
	across, up := st.Plane.Axes()
	corners := [4]camera.Vec{card.Min, card.Min, card.Max, card.Min}
	corners[1][across], corners[3][up] = card.Max[across], card.Max[up]
	var outline [4]camera.Pixel
	inFront := true
	for i, corner := range corners {
		outline[i] = st.lens.Project(corner).Pixel
		inFront = inFront && st.lens.Sees(corner, 20_000)
	}
	if inFront {
		st.ground.Quad(outline, st.theme.Card)
	}
	step := stepFor(14, st.Camera.Scale)
	for _, axes := range [2][2]int{{across, up}, {up, across}} {
		// Zoomed in on a vast network, only the rows near the middle can be seen.
		centre, reach := st.Camera.Centre[axes[0]], 150*step
		for value := range multiples(math.Max(card.Min[axes[0]], centre-reach), math.Min(card.Max[axes[0]], centre+reach), step) {
			a, b := card.Min, card.Max
			a[axes[0]], b[axes[0]] = value, value
			st.line(&st.ground, a, b, 1, st.latticeColour(value))
		}
	}
	for i, corner := range corners {
		st.line(&st.ground, corner, corners[(i+1)%4], 1.4, st.theme.Lattice.Mix(st.theme.Muted, 0.45))
	}
	st.drawAxes(card, corners)
	if st.woven {
		st.drawShadows()
	}
}

// line draws the visible part of a segment of space.
func (st *Stage) line(list *paint.List, a, b camera.Vec, width float64, colour look.Colour) {
	if from, to, visible := st.lens.Clip(a, b, 20); visible {
		list.Stroke(st.lens.Project(a.Mix(b, from)).Pixel, st.lens.Project(a.Mix(b, to)).Pixel, width, colour)
	}
}

// drawAxes numbers the two near edges of the card, and a post at its leftmost corner.
func (st *Stage) drawAxes(card camera.Box, corners [4]camera.Vec) {
	nearest, leftmost := corners[0], corners[0]
	for _, corner := range corners {
		if st.lens.Project(corner).Depth < st.lens.Project(nearest).Depth {
			nearest = corner
		}
		if st.lens.Project(corner).X < st.lens.Project(leftmost).X {
			leftmost = corner
		}
	}
	middle := st.lens.Project(card.Centre()).Pixel
	across, up := st.Plane.Axes()
	st.drawRuler(nearest, across, card.Min[across]+1, card.Max[across]-1, middle)
	st.drawRuler(nearest, up, card.Min[up]+1, card.Max[up]-1, middle)

	normal, bounds := st.Plane.Normal, st.Scene.Bounds
	foot, top := leftmost, leftmost
	foot[normal], top[normal] = math.Min(bounds.Min[normal], st.Plane.Level), math.Max(bounds.Max[normal], st.Plane.Level+2)
	st.line(&st.ground, foot, top, 1.4, st.theme.Lattice.Mix(st.theme.Muted, 0.45))
	st.drawRuler(leftmost, normal, foot[normal], top[normal], middle)
}

// drawRuler numbers an axis through a point, on the side away from the middle.
func (st *Stage) drawRuler(through camera.Vec, axis int, low, high float64, middle camera.Pixel) {
	through[axis] = (low + high) / 2
	stride, centre := st.lens.Stride(through, axis), st.lens.Project(through).Pixel
	if stride.Len() < st.Camera.Scale/6 || !st.lens.Sees(through, 2000) {
		return
	}
	outward := stride.Direction().Perpendicular()
	if outward.Dot(centre.Sub(middle)) < 0 {
		outward = outward.Times(-1)
	}
	var widest float64
	for value := range multiples(low, high, rulerStep(low, high, stride.Len()*1.2)) {
		if through[axis] = value; st.lens.Sees(through, 0) {
			label, at := st.Type.Label(numeral(value), rulerText), st.lens.Project(through).Pixel
			widest = math.Max(widest, label.Size.X)
			st.ground.Stroke(at, at.Add(outward.Times(3)), 1, st.theme.Muted)
			st.ground.Text(label, at.Add(outward.Times(10+math.Abs(outward.X)*label.Size.X/2+math.Abs(outward.Y)*3)), st.theme.Muted)
		}
	}
	st.ground.Text(st.Type.Label(st.axisName(axis), 14), centre.Add(outward.Times(26+math.Abs(outward.X)*(widest-6)+math.Abs(outward.Y)*6)), st.theme.Ink)
}

// drawShadows drops the tracks onto the working plane, and ties the selected ones to their shadows.
func (st *Stage) drawShadows() {
	shadow := st.theme.Card.Mix(st.theme.Ink, 0.09)
	for i := range st.shown {
		t := &st.shown[i]
		if t.faded || len(st.shown) > 80 && !st.Selected[t.ID] {
			continue
		}
		a, b := t.Start, t.End
		a[st.Plane.Normal], b[st.Plane.Normal] = st.Plane.Level, st.Plane.Level
		width := st.railWidth(1.1)
		if a == b {
			width *= 2.2
		}
		st.line(&st.ground, a, b, width, shadow)
		if len(st.shown) <= 12 || st.Selected[t.ID] && len(st.Selected) <= 12 {
			st.drawPlumb(t.Start, a)
			st.drawPlumb(t.End, b)
		}
	}
}

func (st *Stage) drawPlumb(point, foot camera.Vec) {
	if point != foot && st.lens.Sees(point, 500) && st.lens.Sees(foot, 500) {
		st.ground.Dots(st.lens.Project(foot).Pixel, st.lens.Project(point).Pixel, 1.6, st.theme.Muted.Fade(0.55))
	}
}
