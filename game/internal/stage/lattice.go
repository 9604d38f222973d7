package stage

import (
	"iter"
	"math"
	"strconv"
	"strings"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/network"
)

const rulerText = 11

// stepFor is the least of 1, 2, 5, 10, 20 … units that spans some pixels.
func stepFor(pixels, scale float64) float64 {
	for power := 1.0; ; power *= 10 {
		for _, step := range []float64{power, 2 * power, 5 * power} {
			if step*scale >= pixels || power > 1e15 {
				return step
			}
		}
	}
}

// multiples yields the multiples of step between two values, but never more than a stage could show.
func multiples(low, high, step float64) iter.Seq[float64] {
	return func(yield func(float64) bool) {
		first := math.Ceil(low / step)
		for i := 0.0; i < 600 && (first+i)*step <= high && yield((first+i)*step); i++ {
		}
	}
}

func numeral(x float64) string {
	return strings.Replace(strconv.FormatInt(int64(x), 10), "-", "−", 1)
}

// rulerStep leaves room for the longest numeral between two values.
func rulerStep(low, high, scale float64) float64 {
	return stepFor(18+7*float64(len(numeral(math.Max(math.Abs(low), math.Abs(high))))), scale)
}

func (st *Stage) axisName(shown int) string { return network.AxisName(st.Scene.Axes[shown]) }

// drawLattice fills a flat view with the lattice, and numbers it along the left and bottom edges.
func (st *Stage) drawLattice() {
	size, scale, centre := st.Camera.Size, st.Camera.Scale, st.Camera.Centre
	across, up := st.Plane.Axes()
	x := func(value float64) float64 { return size.X/2 + (value-centre[across])*scale }
	y := func(value float64) float64 { return size.Y/2 - (value-centre[up])*scale }
	left, right := centre[across]-size.X/2/scale, centre[across]+size.X/2/scale
	bottom, top := centre[up]-size.Y/2/scale, centre[up]+size.Y/2/scale

	step := stepFor(14, scale)
	hair := math.Max(1, math.Floor(st.ratio)) / st.ratio
	crisp := func(at float64) float64 { return math.Round((at-hair/2)*st.ratio)/st.ratio + hair/2 }
	for value := range multiples(left, right, step) {
		at := crisp(x(value))
		st.ground.Box(paint.Span(camera.Pixel{X: at}, camera.Pixel{X: at, Y: size.Y}, hair), st.latticeColour(value))
	}
	for value := range multiples(bottom, top, step) {
		at := crisp(y(value))
		st.ground.Box(paint.Span(camera.Pixel{Y: at}, camera.Pixel{X: size.X, Y: at}, hair), st.latticeColour(value))
	}

	for value := range multiples(left+44/scale, right-56/scale, rulerStep(left, right, scale)) {
		st.drawNumeral(st.Type.Label(numeral(value), rulerText), camera.Pixel{X: x(value), Y: size.Y - 11}, st.theme.Muted)
	}
	for value := range multiples(bottom+30/scale, top-34/scale, stepFor(25, scale)) {
		label := st.Type.Label(numeral(value), rulerText)
		st.drawNumeral(label, camera.Pixel{X: 6 + label.Size.X/2, Y: y(value)}, st.theme.Muted)
	}
	st.drawNumeral(st.Type.Label(st.axisName(across)+" →", 13), camera.Pixel{X: size.X - 22, Y: size.Y - 12}, st.theme.Ink)
	st.drawNumeral(st.Type.Label(st.axisName(up)+" ↑", 13), camera.Pixel{X: 17, Y: 14}, st.theme.Ink)
}

func (st *Stage) latticeColour(value float64) look.Colour {
	if value == 0 {
		return st.theme.Lattice.Mix(st.theme.Muted, 0.3)
	}
	return st.theme.Lattice
}

// drawNumeral clears the lattice from behind a text.
func (st *Stage) drawNumeral(label paint.Label, at camera.Pixel, colour look.Colour) {
	st.ground.Box(paint.Box{Centre: at, Heading: camera.Pixel{X: 1}, HalfLength: label.Size.X/2 + 2, HalfWidth: label.Size.Y / 2}, st.theme.Ground)
	st.ground.Text(label, at, colour)
}
