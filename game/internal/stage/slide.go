package stage

import (
	"time"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/session"
)

// A flat view of a vast network takes too long to draw at every step of a pan or a zoom.
// The last frame slides instead, as a map's tiles do, until the camera rests.

const (
	leastSlidingSpans = 3000
	restTime          = 150 * time.Millisecond
	restFrames        = 3 // since on a slow machine one frame may outlast restTime
)

type slide struct {
	to     camera.Camera
	moved  time.Time
	rested int // frames
}

// slides follows the camera, and reports whether the last frame can stand for a picture.
func (st *Stage) slides(p session.Picture) bool {
	s := &st.slide
	s.rested++
	if p.Camera != s.to {
		*s = slide{to: p.Camera, moved: time.Now()}
	}
	vast := len(st.spans) >= leastSlidingSpans && !st.Scene.Airborne && !st.hasFloor()
	moving := s.rested < restFrames || time.Since(s.moved) < restTime
	if !vast || !moving || p.Camera == st.Camera {
		return false
	}
	p.Camera.Centre, p.Camera.Scale = st.Camera.Centre, st.Camera.Scale
	return st.sameBackdrop(p)
}

// Slide is how much the last frame must be magnified about its middle, and then moved, to suit the camera.
func (st *Stage) Slide() (zoom float64, by camera.Pixel) {
	if st.slide.to == st.Camera {
		return 1, camera.Pixel{}
	}
	middle := st.slide.to.Lens().Project(st.Camera.Centre)
	return st.slide.to.Scale / st.Camera.Scale, middle.Sub(st.Camera.Size.Times(0.5))
}
