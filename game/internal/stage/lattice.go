package stage

import (
	"math"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/ticks"
	"example.com/latticetrains/network"
)

const rulerText = 11

func (st *Stage) axisName(shown int) string { return network.AxisName(st.Scene.Axes[shown]) }

// drawLattice fills a flat view with the lattice, and numbers it along the left and bottom edges.
func (st *Stage) drawLattice() {
	size, scale, centre := st.Camera.Size, st.Camera.Scale, st.Camera.Centre
	across, up := st.Plane.Axes()
	x := func(value float64) float64 { return size.X/2 + (value-centre[across])*scale }
	y := func(value float64) float64 { return size.Y/2 - (value-centre[up])*scale }
	left, right := centre[across]-size.X/2/scale, centre[across]+size.X/2/scale
	bottom, top := centre[up]-size.Y/2/scale, centre[up]+size.Y/2/scale

	rows := ticks.Rows(scale)
	hair := math.Max(1, math.Floor(st.ratio)) / st.ratio
	crisp := func(at float64) float64 { return math.Round((at-hair/2)*st.ratio)/st.ratio + hair/2 }
	for value := range ticks.Between(left, right, rows) {
		at := crisp(x(value))
		st.ground.Box(paint.Span(camera.Pixel{X: at}, camera.Pixel{X: at, Y: size.Y}, hair), st.latticeColour(value))
	}
	for value := range ticks.Between(bottom, top, rows) {
		at := crisp(y(value))
		st.ground.Box(paint.Span(camera.Pixel{Y: at}, camera.Pixel{X: size.X, Y: at}, hair), st.latticeColour(value))
	}

	step := ticks.Step(rows, ticks.Room(left, right, rows), scale)
	for value := range ticks.Between(left+44/scale, right-56/scale, step) {
		label := st.Type.Label(ticks.Numeral(value, step), rulerText)
		st.drawNumeral(label, camera.Pixel{X: x(value), Y: size.Y - 11}, st.theme.Muted)
	}
	step = ticks.Step(rows, 25, scale)
	for value := range ticks.Between(bottom+30/scale, top-34/scale, step) {
		label := st.Type.Label(ticks.Numeral(value, step), rulerText)
		st.drawNumeral(label, camera.Pixel{X: 6 + label.Size.X/2, Y: y(value)}, st.theme.Muted)
	}
	st.drawNumeral(st.Type.Label(st.axisName(across)+" →", 13), size.Sub(camera.Pixel{X: 22, Y: 12}), st.theme.Ink)
	st.drawNumeral(st.Type.Label(st.axisName(up)+" ↑", 13), camera.Pixel{X: 17, Y: 14}, st.theme.Ink)
}

func (st *Stage) latticeColour(value float64) look.Colour {
	if value == 0 {
		return st.theme.Lattice.Mix(st.theme.Muted, 0.3)
	}
	if math.Abs(math.Remainder(value, 1)) > 1e-6 {
		return st.theme.Lattice.Fade(0.5)
	}
	return st.theme.Lattice
}

// drawNumeral clears the lattice from behind a text.
func (st *Stage) drawNumeral(label paint.Label, at camera.Pixel, colour look.Colour) {
	reach := camera.Pixel{X: label.Size.X/2 + 2}
	st.ground.Box(paint.Span(at.Sub(reach), at.Add(reach), label.Size.Y), st.theme.Ground)
	st.ground.Text(label, at, colour)
}
