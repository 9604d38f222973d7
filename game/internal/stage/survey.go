package stage

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/network"
)

// Proportions, in glyphs.
const (
	trackWidth   = 0.115
	trainWidth   = 0.34
	tunnelWidth  = 0.52
	tunnelLength = 0.42
)

// Detail gives way as a network gets large or far.
const (
	mostDetailed    = 1500 // tracks in view
	mostAdorned     = 400  // tracks in view that get arrows, windows, countdowns and crossings
	mostPieces      = 3000 // in view
	mostAdornedDeep = 30   // tracks in a 3D view that all get arrows and countdowns
	smallestGlyph   = 7
)

// shownTrack is a track that is at least partly on the stage. Its numbers are distances from the departure.
type shownTrack struct {
	*scene.Track
	index       int
	near, far   float64 // the part within the stage
	mouth, exit float64 // where the tunnels open
	faded       bool
	endOn       bool // it points at the viewer
	badge       camera.Pixel
	hasBadge    bool
}

func (st *Stage) detailed() bool { return len(st.shown) <= mostDetailed && st.glyph >= smallestGlyph }

// slimming shrinks tunnels in 3D, where they stand in front of other tracks.
func (st *Stage) slimming() float64 {
	if st.Deep {
		return 0.66
	}
	return 1
}

// thinning is the milder slimming of rails, trains and crossings.
func (st *Stage) thinning() float64 { return (1 + st.slimming()) / 2 }

// survey finds the tracks in view, and how finely they can be drawn.
func (st *Stage) survey() {
	st.shown = st.shown[:0]
	forcing := map[int]bool{}
	for _, index := range st.Forcing {
		forcing[index] = true
	}
	var pieces float64
	st.piece = math.Max(1, math.Floor(st.glyph/st.Camera.Scale))
	for i := range st.Scene.Tracks {
		track := &st.Scene.Tracks[i]
		if from, to, visible := st.lens.Clip(track.Start, track.End, 60); visible {
			near, far := from*track.Run, to*track.Run
			st.shown = append(st.shown, shownTrack{Track: track, index: i, near: near, far: far, exit: track.Run, faded: len(forcing) > 0 && !forcing[i]})
			pieces += (far-near)/st.piece + 2
		}
	}
	st.woven = st.Deep && st.detailed() && pieces <= mostPieces
	st.fog, st.lead = st.measureFog(), st.measureLead()
	if st.detailed() {
		for i := range st.shown {
			st.placeTunnels(&st.shown[i])
		}
	}
	st.crossings = st.findCrossings()
}

func (st *Stage) adorned() bool { return len(st.shown) <= mostAdorned && st.glyph >= 10 }

// thicket is true where arrows and countdowns would hide the tracks behind them.
func (st *Stage) thicket() bool { return st.Deep && len(st.shown) > mostAdornedDeep }

func (st *Stage) findCrossings() []camera.Vec {
	switch {
	case !st.adorned() && !st.woven:
		return nil
	case len(st.Scene.Tracks) <= mostAdorned && !st.Explaining:
		return st.Scene.Crossings()
	}
	var lines []network.Line
	for i := range st.shown {
		if !st.shown[i].faded {
			lines = append(lines, st.shown[i].Line.Line)
		}
	}
	return st.Scene.CrossingsAmong(lines)
}

// placeTunnels sets a tunnel back from another track that it would stand on.
func (st *Stage) placeTunnels(t *shownTrack) {
	t.endOn = st.spot(t, t.near).Sub(st.spot(t, t.far).Pixel).Len() < 0.08*st.Camera.Scale*min(t.far-t.near, 1)
	setback := min((tunnelLength*0.7+0.15)*st.glyph/st.Camera.Scale, t.Run*0.42)
	if st.Scene.Touched(t.Start, t.index) {
		t.mouth = setback
	}
	if !t.OpenEnded && st.Scene.Touched(t.End, t.index) {
		t.exit = t.Run - setback
	}
}

func (st *Stage) spot(t *shownTrack, distance float64) camera.Spot {
	return st.lens.Project(t.At(distance))
}

// lead is how far in front of its own depth each thing is sorted: just enough to cover the pieces that it touches.
type lead struct{ node, arrow, train, tunnel float64 }

func (st *Stage) measureLead() lead {
	var slope float64
	for axis := range 3 {
		if facing := math.Abs(st.lens.Facing(axis)); facing < 0.99 {
			slope = math.Max(slope, facing)
		}
	}
	slope *= st.piece
	l := lead{node: slope/2 + 0.02, arrow: slope + 0.04, train: slope + 0.05, tunnel: 1.5*slope + 0.07}
	if !st.View.Orbits() {
		// Here whole tracks hide behind one another, and their trains would never be seen.
		l.train += st.Scene.Bounds.Max.Sub(st.Scene.Bounds.Min).Len()
	}
	return l
}

// fog pales what is far away, and what lies behind the working plane.
type fog struct {
	nearest, perUnit float64
	behind           float64 // the sign of the plane's far side, or 0
}

func (st *Stage) measureFog() (f fog) {
	if !st.Deep {
		return f
	}
	nearest, farthest := math.Inf(1), math.Inf(-1)
	for _, corner := range st.Scene.Bounds.Corners() {
		depth := st.lens.Project(corner).Depth
		nearest, farthest = min(nearest, depth), max(farthest, depth)
	}
	const thickest = 0.36
	f = fog{nearest: nearest, perUnit: thickest / max(farthest-nearest, 8*st.piece)}
	if st.View.Orbits() && !st.Locked {
		f.behind = math.Copysign(1, st.lens.Facing(st.Plane.Normal))
	}
	return f
}

// tint is a colour as seen at a distance along a track.
func (st *Stage) tint(colour look.Colour, t *shownTrack, distance float64) look.Colour {
	if t.faded {
		return colour.Mix(st.theme.Ground, 0.85)
	}
	if st.fog.perUnit == 0 {
		return colour
	}
	point := t.At(distance)
	paleness := max(0, (st.lens.Project(point).Depth-st.fog.nearest)*st.fog.perUnit-0.08)
	if (point[st.Plane.Normal]-st.Plane.Level)*st.fog.behind > 0.01 {
		paleness += 0.22
	}
	return colour.Mix(st.theme.Ground, paleness)
}

// pieces cuts a stretch of track into pieces, if the picture is woven, and gives each piece its depth.
func (st *Stage) pieces(t *shownTrack, from, to float64, draw func(from, to, depth float64)) {
	if !st.woven {
		draw(from, to, 0)
		return
	}
	for start := math.Floor(from/st.piece) * st.piece; start < to; start += st.piece {
		draw(math.Max(from, start), math.Min(to, start+st.piece), st.spot(t, start+st.piece/2).Depth)
	}
}
