package stage

import (
	"math"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/ticks"
)

// drawFloor draws the floor of an orbiting view with the three axes, and the working plane while that is in use.
func (st *Stage) drawFloor() {
	floor := st.Room
	floor.Max[2] = floor.Min[2]
	level, edge := session.Plane{Normal: 2, Level: floor.Min[2]}, st.theme.Lattice.Mix(st.theme.Muted, 0.45)
	corners := st.drawRectangle(floor, level, st.theme.Card, st.latticeColour, edge)
	st.drawAxes(floor, corners)
	if st.hasShadows() {
		st.drawShadows()
	}
	if !st.HasSheet {
		return
	}
	accent := st.theme.Accent
	rows := func(float64) look.Colour { return accent.Fade(0.13) }
	st.drawRectangle(st.Sheet, st.Plane, accent.Fade(0.045), rows, accent.Fade(0.6))
}

// drawRectangle draws a part of a plane with its lattice, and returns its corners in order.
func (st *Stage) drawRectangle(
	box camera.Box, plane session.Plane, fill look.Colour, rows func(float64) look.Colour, edge look.Colour,
) [4]camera.Vec {
	const farthestCorner, mostRows = 20_000, 150
	across, up := plane.Axes()
	corners := [4]camera.Vec{box.Min, box.Min, box.Max, box.Min}
	corners[1][across], corners[3][up] = box.Max[across], box.Max[up]
	var outline [4]camera.Pixel
	inFront := true
	for i, corner := range corners {
		outline[i] = st.lens.Project(corner).Pixel
		inFront = inFront && st.lens.Sees(corner, farthestCorner)
	}
	if inFront {
		st.ground.Quad(outline, fill)
	}
	step := ticks.Rows(st.Camera.Scale)
	for _, axis := range [2]int{across, up} {
		// Zoomed in on a vast network, only the rows near the middle can be seen.
		centre, reach := st.Camera.Centre[axis], mostRows*step
		for value := range ticks.Between(max(box.Min[axis], centre-reach), min(box.Max[axis], centre+reach), step) {
			a, b := box.Min, box.Max
			a[axis], b[axis] = value, value
			st.line(&st.ground, a, b, 1, rows(value))
		}
	}
	for i, corner := range corners {
		st.line(&st.ground, corner, corners[(i+1)%4], 1.4, edge)
	}
	return corners
}

// line draws the visible part of a segment of space.
func (st *Stage) line(list *paint.List, a, b camera.Vec, width float64, colour look.Colour) {
	if from, to, visible := st.lens.Clip(a, b, 20+width); visible {
		list.Stroke(st.lens.Project(a.Mix(b, from)).Pixel, st.lens.Project(a.Mix(b, to)).Pixel, width, colour)
	}
}

// drawAxes numbers the two near edges of the floor, and a post at its leftmost corner.
func (st *Stage) drawAxes(floor camera.Box, corners [4]camera.Vec) {
	nearest, leftmost := corners[0], corners[0]
	for _, corner := range corners {
		if st.lens.Project(corner).Depth < st.lens.Project(nearest).Depth {
			nearest = corner
		}
		if st.lens.Project(corner).X < st.lens.Project(leftmost).X {
			leftmost = corner
		}
	}
	middle, inset := st.lens.Project(floor.Centre()).Pixel, min(0.5, ticks.Rows(st.Camera.Scale)/2)
	for axis := range 2 {
		if beside, drawn := st.drawRuler(nearest, axis, floor.Min[axis]+inset, floor.Max[axis]-inset, middle); drawn {
			st.drawAxisName(axis, beside)
		}
	}

	foot, top := leftmost, leftmost
	top[2] = st.Room.Max[2]
	st.line(&st.ground, foot, top, 1.4, st.theme.Lattice.Mix(st.theme.Muted, 0.45))
	if _, drawn := st.drawRuler(leftmost, 2, foot[2], top[2], middle); drawn && st.lens.Sees(top, 0) {
		st.drawAxisName(2, st.lens.Project(top).Add(camera.Pixel{X: 11}))
	}
}

// drawRuler numbers an axis through a point, on the side away from the middle. It returns a place for the name.
func (st *Stage) drawRuler(through camera.Vec, axis int, low, high float64, middle camera.Pixel) (camera.Pixel, bool) {
	through[axis] = (low + high) / 2
	stride, centre := st.lens.Stride(through, axis), st.lens.Project(through).Pixel
	if stride.Len() < st.Camera.Scale/6 || !st.lens.Sees(through, 2000) {
		return centre, false
	}
	outward := stride.Direction().Perpendicular()
	if outward.Dot(centre.Sub(middle)) < 0 {
		outward = outward.Times(-1)
	}
	sideways, downwards := math.Abs(outward.X), math.Abs(outward.Y)
	var widest float64
	rows := ticks.Rows(st.Camera.Scale)
	step := ticks.Step(rows, ticks.Room(low, high, rows), stride.Len()*1.2)
	for value := range ticks.Between(low, high, step) {
		through[axis] = value
		label, at := st.Type.Label(ticks.Numeral(value, step), rulerText), st.lens.Project(through).Pixel
		beside := at.Add(outward.Times(10 + sideways*label.Size.X/2 + downwards*3))
		if st.lens.Sees(through, 0) && st.within(beside, label.Size.Times(0.5)) == beside {
			widest = max(widest, label.Size.X)
			st.ground.Stroke(at, at.Add(outward.Times(3)), 1, st.theme.Muted)
			st.ground.Text(label, beside, st.theme.Muted)
		}
	}
	return centre.Add(outward.Times(26 + sideways*(widest-6) + downwards*6)), widest > 0
}

// drawAxisName moves a name that the stage's edge would cut, and leaves out one that is far beyond it.
func (st *Stage) drawAxisName(axis int, at camera.Pixel) {
	const farthest = 30
	label := st.Type.Label(st.axisName(axis), 14)
	if inside := st.within(at, label.Size.Times(0.6)); inside.Sub(at).Len() < farthest {
		st.ground.Text(label, inside, st.theme.Ink)
	}
}

// within is the nearest middle for a rectangle that leaves all of it on the stage.
func (st *Stage) within(at, half camera.Pixel) camera.Pixel {
	size := st.Camera.Size
	return camera.Pixel{X: max(half.X, min(size.X-half.X, at.X)), Y: max(half.Y, min(size.Y-half.Y, at.Y))}
}
