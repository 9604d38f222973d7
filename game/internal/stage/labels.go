package stage

import (
	"math"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
)

const (
	mostLabels   = 300 // tracks in view; beyond it only a selected line is named
	longestLabel = 24  // characters
)

// crowding records what covers each small square of the stage.
type crowding struct {
	columns, rows int
	cells         []cover
}

type cover uint8

const (
	free cover = iota
	rail
	solid
)

const cellSide = 4

func newCrowding(size camera.Pixel) *crowding {
	c := &crowding{columns: int(size.X/cellSide) + 1, rows: int(size.Y/cellSide) + 1}
	c.cells = make([]cover, c.columns*c.rows)
	return c
}

// raise covers a rectangle at least as much as given, and returns the most that covered it before.
func (c *crowding) raise(centre, half camera.Pixel, to cover) (before cover) {
	for row := max(0, int((centre.Y-half.Y)/cellSide)); row <= min(c.rows-1, int((centre.Y+half.Y)/cellSide)); row++ {
		for column := max(0, int((centre.X-half.X)/cellSide)); column <= min(c.columns-1, int((centre.X+half.X)/cellSide)); column++ {
			cell := &c.cells[row*c.columns+column]
			before, *cell = max(before, *cell), max(*cell, to)
		}
	}
	return before
}

// drawLabels names each line beside its departure. A label with no room is left out; selected lines choose first.
func (st *Stage) drawLabels() {
	crowd := newCrowding(st.Camera.Size)
	everyLine := len(st.shown) <= mostLabels && st.detailed()
	if everyLine {
		st.coverTracks(crowd)
	}
	for _, selected := range []bool{true, false} {
		for i := range st.shown {
			if t := &st.shown[i]; (everyLine || selected && len(st.Selected) == 1) && st.Selected[t.ID] == selected && !t.faded {
				st.drawLabel(t, crowd, selected || len(st.shown) <= 40 && (!st.Deep || st.glyph >= 20))
			}
		}
	}
}

func (st *Stage) coverTracks(crowd *crowding) {
	reach := st.glyph * trainWidth / 2
	for i := range st.shown {
		t := &st.shown[i]
		if t.faded {
			continue
		}
		a, b := st.spot(t, t.near).Pixel, st.spot(t, t.far).Pixel
		steps := b.Sub(a).Len()/(cellSide+reach) + 1
		for step := 0.0; step <= steps; step++ {
			crowd.raise(a.Mix(b, step/steps), camera.Pixel{X: reach, Y: reach}, rail)
		}
		if t.hasBadge {
			crowd.raise(t.badge, camera.Pixel{X: reach, Y: reach}, solid)
		}
		crowd.raise(b, camera.Pixel{X: reach, Y: reach}, solid)
	}
}

func (st *Stage) drawLabel(t *shownTrack, crowd *crowding, overRails bool) {
	text := []rune(t.Label)
	if len(text) > longestLabel {
		text = append(text[:longestLabel-1], '…')
	}
	radius := math.Round(math.Max(8, math.Min(12, st.glyph*st.slimming()*0.24)))
	label := st.Type.Label(string(text), math.Round(radius*1.15))
	half := camera.Pixel{X: pillHalfLength(label, radius), Y: radius}
	anchor, heading := st.spot(t, t.near).Pixel, st.heading(t)
	if t.hasBadge {
		anchor = t.badge
	} else if t.near > 0 {
		anchor = anchor.Add(heading.Times(110)) // the departure is off the stage
	}
	side, ahead := heading.Perpendicular(), heading.Times(0.8)
	for _, tolerated := range []cover{free, rail} {
		for _, away := range []camera.Pixel{heading.Times(-1), side.Times(-1), side, ahead.Sub(side), ahead.Add(side)} {
			gap := math.Max(7, st.glyph*st.slimming()*tunnelWidth/2) + cellSide
			at := anchor.Add(away.Times(gap + radius + math.Abs(away.X)*(half.X-radius)))
			inside := at.X > half.X && at.Y > half.Y && at.X < st.Camera.Size.X-half.X && at.Y < st.Camera.Size.Y-half.Y
			if inside && (tolerated == free || overRails) && crowd.raise(at, half.Sub(camera.Pixel{X: 2, Y: 2}), free) <= tolerated {
				crowd.raise(at, half, solid)
				st.drawPill(&st.labels, at, label, radius, st.theme.Lines[t.Colour], st.theme.OnLines[t.Colour])
				return
			}
		}
	}
}

func pillHalfLength(label paint.Label, radius float64) float64 {
	return math.Max(radius, label.Size.X/2+radius*0.4)
}

func (st *Stage) drawPill(list *paint.List, at camera.Pixel, label paint.Label, radius float64, fill, ink look.Colour) {
	list.Box(paint.Box{Centre: at, Heading: camera.Pixel{X: 1}, HalfLength: pillHalfLength(label, radius), HalfWidth: radius, Rear: radius, Front: radius}, fill)
	list.Text(label, at, ink)
}
