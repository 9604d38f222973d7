package stage

import (
	"time"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/session"
)

// A flat view of a vast network takes too long to draw at every step of a pan or a zoom. Its tracks are kept in a
// layer of their own, which slides over the lattice, trains and all, until the camera rests.

const (
	leastLayeredSpans = 3000
	restTime          = 150 * time.Millisecond
	restFrames        = 3 // since on a slow machine one frame may outlast restTime
)

type slide struct {
	active bool
	from   camera.Camera // what the layer was drawn with
	moved  time.Time
	rested int // frames
}

// Layered reports whether the tracks go in a layer.
func (st *Stage) Layered() bool {
	return len(st.spans) >= leastLayeredSpans && !st.woven && !st.Scene.Airborne && !st.hasFloor()
}

// canSlide reports whether a picture is the last one, at most panned and zoomed.
func (st *Stage) canSlide(p session.Picture) bool {
	p.Camera.Centre, p.Camera.Scale = st.Camera.Centre, st.Camera.Scale
	return st.Scene != nil && st.Layered() && st.sameBackdrop(p)
}

// follow notes whether the camera has moved in this frame, and reports whether the slide goes on.
func (s *slide) follow(moved bool) bool {
	if moved {
		s.moved, s.rested = time.Now(), 0
		return true
	}
	s.rested++
	return s.active && (s.rested < restFrames || time.Since(s.moved) < restTime)
}

// LayerPlace is how much the layer is magnified, and where its corner then lies, in device pixels.
func (st *Stage) LayerPlace() (zoom float64, corner camera.Pixel) {
	zoom = st.Camera.Scale / st.slide.from.Scale
	middle := st.lens.Project(st.slide.from.Centre).Pixel
	return zoom, middle.Sub(st.Camera.Size.Times(zoom / 2)).Times(st.ratio)
}
