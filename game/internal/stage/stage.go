// Package stage decides what the picture of a session looks like.
package stage

import (
	"maps"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/session"
)

// Stage keeps the picture as lists. Those of the backdrop change only with an edit or the camera.
type Stage struct {
	Type *paint.Type

	*session.Session
	theme look.Theme
	ratio float64
	lens  *camera.Lens
	glyph float64 // the pixel size that everything is proportioned to
	// woven is set when tracks and trains are cut into pieces and sorted by depth.
	woven bool
	piece float64 // the length of one
	fog   fog
	lead  lead
	shown []shownTrack
	// crossings is empty when they would be too small or too many to mark.
	crossings []camera.Vec

	ground, tracks, labels paint.List
	trains, marks          paint.List
	lastBackdrop           backdropKey
	lastSelected           edit.Selection
	lastFront              frontKey
}

type backdropKey struct {
	scene      *scene.Scene
	camera     camera.Camera
	view       camera.View
	plane      session.Plane
	card       camera.Box
	theme      look.Theme
	revision   int
	generation int
	explaining bool
}

type frontKey struct {
	time   float64
	hover  scene.Hit
	sketch session.Sketch
	cursor session.Cursor
}

// Compose brings the lists up to date, and tells which of the backdrop and the front have changed.
func (st *Stage) Compose(s *session.Session, theme look.Theme, ratio float64) (backdrop, front bool) {
	st.Type.Prepare(ratio)
	st.Session, st.theme, st.ratio = s, theme, ratio
	key := backdropKey{s.Scene, s.Camera, s.View, s.Plane, s.Card(), theme, s.Schedule.Revision, st.Type.Generation, s.Explaining}
	if backdrop = key != st.lastBackdrop || !maps.Equal(s.Selected, st.lastSelected); backdrop {
		st.lastBackdrop, st.lastSelected = key, s.Selected
		st.composeBackdrop()
	}
	moment := frontKey{s.Clock.Time, s.Hover, s.Sketch, s.Cursor}
	if front = backdrop || moment != st.lastFront; front {
		st.lastFront = moment
		st.composeFront()
	}
	return backdrop, front
}

func (st *Stage) composeBackdrop() {
	st.lens, st.glyph = st.Camera.Lens(), st.Scene.Glyph(st.Camera.Scale)
	st.ground.Reset()
	st.tracks.Reset()
	st.labels.Reset()
	st.survey()
	if st.View.Orbits() || st.Camera.Aim(st.View) != st.Camera {
		st.drawCard()
	} else {
		st.drawLattice()
	}
	st.drawSelection()
	st.drawTracks()
	st.drawCrossings()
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
	st.drawTrains()
	st.drawSketch()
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
