// Package host is what the stage needs from the page around it.
package host

import (
	"image"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/session"
)

type Host interface {
	// BeginFrame lets time pass, and says what to draw.
	BeginFrame() Frame
	// EndFrame follows each frame that reaches the screen.
	EndFrame()
	// Slide magnifies what is on the screen about its middle, and moves it by some CSS pixels.
	Slide(zoom float64, by camera.Pixel)
	// Rasterise draws a text that the stage's font cannot, at a size in device pixels.
	Rasterise(text string, size int) *image.Alpha
}

type Frame struct {
	// Session is nil in a frame that must draw nothing.
	Session *session.Session
	// NewContext marks such a frame, the first since a lost WebGL context came back.
	NewContext bool
	Theme      look.Theme
	// Ratio is the number of device pixels in a CSS pixel.
	Ratio float64
	// Photograph, if set, receives a copy of this frame.
	Photograph func(*image.RGBA)
}
