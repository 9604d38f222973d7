// Package stage decides what the picture of a session looks like.
package stage

import (
	"maps"
	"slices"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/session"
)

// Stage keeps the picture as lists. Those of the backdrop change only with an edit or the camera.
type Stage struct {
	Type *paint.Type

	session.Picture
	generation int // of the labels in the lists
	theme      look.Theme
	ratio      float64
	lens       *camera.Lens
	glyph      float64 // the pixel size that everything is proportioned to
	pitch      float64 // between shared lanes
	// woven is set when tracks and trains are cut into pieces and sorted by depth.
	woven   bool
	piece   float64 // the length of one
	fog     fog
	slide   slide
	lead    lead
	shown   []shownTrack
	spans   []span // of all that are shown
	unfaded int    // how many of them are
	bright  map[int]bool
	// meetings is empty when they would be too small or too many to mark.
	meetings []scene.Meeting

	ground, tracks, labels paint.List
	trains, marks          paint.List
}

// Compose brings the lists up to date, and tells which of the backdrop and the front have changed.
func (st *Stage) Compose(p session.Picture, theme look.Theme, ratio float64) (backdrop, front bool) {
	st.Type.Prepare(ratio)
	restyled := theme != st.theme || st.Type.Generation != st.generation
	sliding := st.slides(p)
	if sliding && !restyled {
		return false, false
	}
	backdrop = restyled || !st.sameBackdrop(p)
	front = backdrop || !st.sameFront(p)
	st.Picture, st.theme, st.ratio, st.generation = p, theme, ratio, st.Type.Generation
	if backdrop {
		st.composeBackdrop()
	}
	if front {
		st.composeFront()
	}
	return backdrop, front
}

func (st *Stage) sameBackdrop(p session.Picture) bool {
	return p.Setting == st.Setting && maps.Equal(p.Selected, st.Selected) &&
		slices.Equal(p.Bright, st.Bright) && slices.Equal(p.Culprits, st.Culprits)
}

func (st *Stage) sameFront(p session.Picture) bool {
	return p.Moment == st.Moment && slices.Equal(p.Laid, st.Laid) && slices.Equal(p.Handles, st.Handles)
}

func (st *Stage) composeBackdrop() {
	st.lens, st.glyph = st.Camera.Lens(), st.Scene.Glyph(st.Camera.Scale)
	st.pitch = st.Scene.LanePitch(st.Camera.Scale)
	st.ground.Reset()
	st.tracks.Reset()
	st.labels.Reset()
	st.survey()
	if st.hasFloor() {
		st.drawFloor()
	} else {
		st.drawLattice()
	}
	st.drawHalos()
	st.drawTracks()
	st.drawMeetings()
	st.drawCollisions()
	st.drawLabels()
	if st.woven {
		st.tracks.SortByDepth()
	}
}

func (st *Stage) composeFront() {
	st.trains.Reset()
	st.marks.Reset()
	st.drawImpacts()
	if st.Scene.Airborne {
		st.drawDrones()
	} else {
		st.drawTrains()
	}
	st.drawSketch()
	st.drawTags()
	st.drawFocus()
	if st.woven {
		st.trains.SortByDepth()
	}
}

// PaintBackdrop queues what can be kept from frame to frame.
func (st *Stage) PaintBackdrop(p *paint.Painter) {
	p.Add(&st.ground)
	if !st.woven {
		p.Add(&st.tracks)
	}
}

// PaintFront queues the rest.
func (st *Stage) PaintFront(p *paint.Painter) {
	if st.woven {
		p.Merge(&st.tracks, &st.trains)
	} else {
		p.Add(&st.trains)
	}
	p.Add(&st.labels)
	p.Add(&st.marks)
}
