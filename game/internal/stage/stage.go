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

// Change is what must be painted anew.
type Change struct {
	Tracks, Backdrop, Front bool
	// Freeze adds the trains to the layer of tracks, which is about to slide.
	Freeze bool
}

// Compose brings the lists up to date.
func (st *Stage) Compose(p session.Picture, theme look.Theme, ratio float64) Change {
	st.Type.Prepare(ratio)
	restyled := theme != st.theme || st.Type.Generation != st.generation
	moved, slid := p.Camera != st.Camera, st.slide.active
	st.slide.active = !restyled && st.canSlide(p) && st.slide.follow(moved)

	change := Change{Backdrop: moved, Freeze: st.slide.active && !slid}
	if !st.slide.active {
		change.Tracks = restyled || slid || !st.sameBackdrop(p)
		change.Backdrop = change.Tracks
		change.Front = change.Tracks || !st.sameFront(p)
	}
	st.Picture, st.theme, st.ratio, st.generation = p, theme, ratio, st.Type.Generation
	if change.Backdrop {
		st.composeBackdrop()
	}
	if change.Front {
		st.composeFront()
	}
	return change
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
	if st.slide.active {
		st.composeGround()
		return
	}
	st.slide.from = st.Camera
	st.tracks.Reset()
	st.labels.Reset()
	st.survey()
	st.composeGround()
	st.drawTracks()
	st.drawMeetings()
	st.drawCollisions()
	st.drawLabels()
	if st.woven {
		st.tracks.SortByDepth()
	}
}

func (st *Stage) composeGround() {
	st.ground.Reset()
	if st.hasFloor() {
		st.drawFloor()
	} else {
		st.drawLattice()
	}
	st.drawHalos()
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

// PaintGround queues what lies under the tracks. Both can be kept from frame to frame.
func (st *Stage) PaintGround(p *paint.Painter) { p.Add(&st.ground) }

// PaintTracks queues the tracks, unless trains are woven among them.
func (st *Stage) PaintTracks(p *paint.Painter) {
	if !st.woven {
		p.Add(&st.tracks)
	}
}

// PaintTrains queues the vehicles and the labels.
func (st *Stage) PaintTrains(p *paint.Painter) {
	if st.woven {
		p.Merge(&st.tracks, &st.trains)
	} else {
		p.Add(&st.trains)
	}
	p.Add(&st.labels)
}

// PaintFront queues all that goes over the backdrop.
func (st *Stage) PaintFront(p *paint.Painter) {
	if !st.slide.active {
		st.PaintTrains(p)
		p.Add(&st.marks)
	}
}
