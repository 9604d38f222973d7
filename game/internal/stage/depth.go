package stage

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/scene"
)

// lead is how far in front of its own depth each thing is sorted: just enough to cover the pieces that it touches.
type lead struct{ node, arrow, train, tunnel float64 }

func (st *Stage) measureLead() lead {
	var slope float64
	for axis := range 3 {
		if facing := math.Abs(st.lens.Facing(axis)); facing < 0.99 {
			slope = max(slope, facing)
		}
	}
	slope *= st.piece
	l := lead{node: slope/2 + 0.02, arrow: slope + 0.04, train: slope + 0.05, tunnel: 1.5*slope + 0.07}
	if !st.View.Orbits() {
		// Here whole tracks hide behind one another, and their trains would never be seen.
		l.train += st.Scene.Bounds.Size().Len()
	}
	return l
}

// How far colours are mixed with the ground.
const (
	thickestFog = 0.62
	clearAir    = 0.12 // of which the nearest things have none
	dimming     = 0.86
)

// fog pales what is far away.
type fog struct{ nearest, perUnit float64 }

func (st *Stage) measureFog() fog {
	if !st.Scene.Solid() {
		return fog{}
	}
	nearest, farthest := math.Inf(1), math.Inf(-1)
	for _, corner := range st.Scene.Bounds.Corners() {
		depth := st.lens.Project(corner).Depth
		nearest, farthest = min(nearest, depth), max(farthest, depth)
	}
	return fog{nearest, thickestFog / max(farthest-nearest, 8*st.piece)}
}

// paleness is that of a line at a depth. Lines that the user has asked for are clear at any.
func (st *Stage) paleness(faded bool, depth float64) float64 {
	switch {
	case faded:
		return dimming
	case len(st.bright) > 0:
		return 0
	}
	return max(0, (depth-st.fog.nearest)*st.fog.perUnit-clearAir)
}

// tint is a colour as seen at a distance along a track.
func (st *Stage) tint(colour look.Colour, t *shownTrack, distance float64) look.Colour {
	if !t.faded && st.fog.perUnit == 0 {
		return colour
	}
	return colour.Mix(st.theme.Ground, st.paleness(t.faded, st.spot(t, distance).Depth))
}

// hasFloor is true in an orbiting view, and on the way from one to a flat view.
func (st *Stage) hasFloor() bool { return st.View.Orbits() || st.Camera.Aim(st.View) != st.Camera }

// hasShadows is false for a slice, whose own plane says how high it is.
func (st *Stage) hasShadows() bool {
	return st.hasFloor() && st.Scene.Solid() && st.Slab == scene.Slab{}
}

// below is where a point's shadow falls.
func (st *Stage) below(point camera.Vec) camera.Vec {
	point[2] = st.Room.Min[2]
	return point
}

// drawShadows drops the tracks onto the floor, and ties a few to their shadows.
func (st *Stage) drawShadows() {
	const mostShadows, mostPlumbed = 80, 12
	shadow := st.theme.Card.Mix(st.theme.Ink, 0.1)
	for i := range st.shown {
		t := &st.shown[i]
		if t.faded || st.unfaded > mostShadows && !st.singledOut(t.index) {
			continue
		}
		width := st.railWidth(1.1)
		if st.below(t.Start) == st.below(t.End) && !t.Bent() {
			width *= 2.2
		}
		for _, s := range t.spans {
			st.line(&st.ground, st.below(t.At(s.from)), st.below(t.At(s.to)), width, shadow)
		}
		if st.unfaded <= mostPlumbed || st.Selected[t.ID] && len(st.Selected) <= mostPlumbed {
			st.drawPlumb(t.At(t.near), st.theme.Muted.Fade(0.5))
			st.drawPlumb(t.At(t.far), st.theme.Muted.Fade(0.5))
		}
	}
	if st.Focus != nil {
		st.drawPlumb(st.Focus.Point, st.theme.Accent)
		st.ground.Disc(st.lens.Project(st.below(st.Focus.Point)).Pixel, 3, st.theme.Accent)
	}
}

func (st *Stage) drawPlumb(point camera.Vec, colour look.Colour) {
	const margin = 500
	if foot := st.below(point); point != foot && st.lens.Sees(point, margin) && st.lens.Sees(foot, margin) {
		st.ground.Dots(st.lens.Project(foot).Pixel, st.lens.Project(point).Pixel, 1.6, colour)
	}
}
