package stage

import (
	"math"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/scene"
)

const (
	mostLabels   = 300 // tracks in view; beyond it only the lines that are singled out are named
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
	low, high := centre.Sub(half).Times(1.0/cellSide), centre.Add(half).Times(1.0/cellSide)
	for row := max(0, int(low.Y)); row <= min(c.rows-1, int(high.Y)); row++ {
		for column := max(0, int(low.X)); column <= min(c.columns-1, int(high.X)); column++ {
			cell := &c.cells[row*c.columns+column]
			before, *cell = max(before, *cell), max(*cell, to)
		}
	}
	return before
}

// drawLabels names each line beside its departure. A label with no room is left out, unless its line is singled out.
// Those choose first. The drones of a swarm carry their own.
func (st *Stage) drawLabels() {
	const mostOverRails = 40
	everyLine := st.unfaded <= mostLabels && st.detailed()
	if st.Scene.Swarm() || !everyLine && len(st.Selected)+len(st.bright) == 0 {
		return
	}
	crowd := newCrowding(st.Camera.Size)
	if everyLine {
		st.coverTracks(crowd)
	}
	tolerated := free
	if st.unfaded <= mostOverRails && (!st.Deep || st.glyph >= 20) {
		tolerated = rail
	}
	for _, first := range []bool{true, false} {
		for i := range st.shown {
			t := &st.shown[i]
			switch named := st.bright[t.index] || st.Selected[t.ID] && len(st.Selected) == 1; {
			case t.faded || first != (named && st.singledOut(t.index)):
			case first:
				st.drawLabel(t, crowd, solid)
			case everyLine && !st.piercesSlice(t):
				st.drawLabel(t, crowd, tolerated)
			}
		}
	}
}

// piercesSlice reports whether all that is seen of a track is a stub, whose label would hide the layer.
func (st *Stage) piercesSlice(t *shownTrack) bool {
	return st.Slab != scene.Slab{} && t.At(t.near)[st.Slab.Axis] != t.At(t.far)[st.Slab.Axis] && !t.Bent()
}

func (st *Stage) coverTracks(crowd *crowding) {
	reach := st.glyph * trainWidth / 2
	half := camera.Pixel{X: reach, Y: reach}
	for i := range st.shown {
		t := &st.shown[i]
		if t.faded {
			continue
		}
		for _, s := range t.spans {
			a, b := st.spot(t, s.from).Pixel, st.spot(t, s.to).Pixel
			steps := b.Sub(a).Len()/(cellSide+reach) + 1
			for step := 0.0; step <= steps; step++ {
				crowd.raise(a.Mix(b, step/steps), half, rail)
			}
		}
		if t.hasBadge {
			crowd.raise(t.badge, half, solid)
		}
		crowd.raise(st.spot(t, t.far).Pixel, half, solid)
	}
}

// drawLabel takes the freest of some places round the departure, if that is covered no more than is tolerated.
func (st *Stage) drawLabel(t *shownTrack, crowd *crowding, tolerated cover) {
	const offStage = 110 // pixels along the track, when its departure is not shown
	radius := math.Round(max(8, min(12, st.glyph*st.slimming()*0.24)))
	label := st.lineLabel(t.Label, radius)
	half := camera.Pixel{X: pillHalfLength(label, radius), Y: radius}
	distance := t.near
	if t.near > 0 {
		distance = min(t.near+offStage/st.Camera.Scale, (t.near+t.far)/2)
	}
	anchor, heading := st.spot(t, distance).Pixel, st.heading(t, distance)
	if t.hasBadge {
		anchor = t.badge
	}
	gap := max(7, st.glyph*st.slimming()*tunnelWidth/2) + cellSide
	if t.Parks.AtStart() {
		gap = max(gap, t.Girth[0]*st.Camera.Scale+cellSide)
	}
	side, ahead := heading.Perpendicular(), heading.Times(0.8)
	best, least := anchor, tolerated+1
	for _, away := range []camera.Pixel{heading.Times(-1), side.Times(-1), side, ahead.Sub(side), ahead.Add(side)} {
		wanted := anchor.Add(away.Times(gap + radius + math.Abs(away.X)*(half.X-radius)))
		at := st.within(wanted, half)
		covered := crowd.raise(at, half.Sub(camera.Pixel{X: 2, Y: 2}), free)
		if at != wanted {
			covered = solid
		}
		if covered < least {
			best, least = at, covered
		}
	}
	if least <= tolerated {
		crowd.raise(best, half, solid)
		st.drawLinePill(&st.labels, best, label, radius, t.Track)
	}
}

// lineLabel is a line's name for a pill of some radius. A long one ends in an ellipsis.
func (st *Stage) lineLabel(name string, radius float64) paint.Label {
	if text := []rune(name); len(text) > longestLabel {
		name = string(text[:longestLabel-1]) + "…"
	}
	return st.Type.Label(name, math.Round(radius*1.15))
}

func pillHalfLength(label paint.Label, radius float64) float64 {
	return max(radius, label.Size.X/2+radius*0.4)
}

func (st *Stage) drawLinePill(list *paint.List, at camera.Pixel, label paint.Label, radius float64, t *scene.Track) {
	fill, ink := st.lineColour(t), st.theme.OnLines[t.Colour]
	if len(t.Lights) > 0 {
		ink = look.InkOn(fill)
	}
	st.drawPill(list, at, label, radius, fill, ink)
}

func (st *Stage) drawPill(list *paint.List, at camera.Pixel, label paint.Label, radius float64, fill, ink look.Colour) {
	reach := camera.Pixel{X: pillHalfLength(label, radius) - radius}
	list.Stroke(at.Sub(reach), at.Add(reach), 2*radius, fill)
	list.Text(label, at, ink)
}
