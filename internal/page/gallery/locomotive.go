package gallery

import (
	"math"

	"example.com/latticetrains/internal/camera"
)

// spot is a drone's place in a figure that stands in the plane y = 0. Neighbours are about one unit apart.
type spot struct {
	at     camera.Vec
	colour uint32 // 0xRRGGBB
}

// figure collects spots along strokes, and leaves out any that would crowd an earlier one.
type figure struct {
	spots  []spot
	colour uint32
}

const leastSpacing = 0.9

func (f *figure) dot(x, z float64) {
	at := camera.Vec{x, 0, z}
	for _, other := range f.spots {
		if other.at.Sub(at).Len() < leastSpacing {
			return
		}
	}
	f.spots = append(f.spots, spot{at, f.colour})
}

// stroke takes the x and z of each corner in turn.
func (f *figure) stroke(corners ...float64) {
	for ; len(corners) >= 4; corners = corners[2:] {
		x, z, dx, dz := corners[0], corners[1], corners[2]-corners[0], corners[3]-corners[1]
		steps := math.Floor(math.Hypot(dx, dz) + 0.05)
		for step := 0.0; step <= steps; step++ {
			f.dot(x+dx*step/steps, z+dz*step/steps)
		}
	}
}

func (f *figure) ring(x, z, radius float64, dots int) {
	for i := range dots {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(dots))
		f.dot(x+radius*sin, z+radius*cos)
	}
}

// locomotive is a steam engine of 200 spots, heading right.
func locomotive() []spot {
	const (
		orange, blue, green = 0xf58a1f, 0x2f86ff, 0x14b87a
		gold, pink, sky     = 0xf0c000, 0xf05fb0, 0x4cc3f0
	)
	f := &figure{colour: orange} // the wheels
	f.ring(4.5, 3.5, 3.5, 22)
	f.ring(13, 2.25, 2.25, 14)
	f.ring(19, 2.25, 2.25, 14)
	f.colour = gold // their hubs, the window and the lamp
	f.ring(4.5, 3.5, 1, 6)
	f.dot(13, 2.25)
	f.dot(19, 2.25)
	f.stroke(2.5, 11, 6.5, 11, 6.5, 14, 2.5, 14, 2.5, 11)
	f.dot(25.6, 9)
	f.colour = blue // the cab
	f.stroke(-1, 16, 10, 16)
	f.stroke(0, 15, 0, 6)
	f.stroke(9, 15, 9, 6)
	f.colour = green // the boiler
	f.stroke(10, 12, 23, 12, 24, 11, 24.3, 10, 24.3, 8, 24, 7, 23, 6, 10, 6)
	f.stroke(14, 7, 14, 11)
	f.stroke(19, 7, 19, 11)
	f.colour = pink // the funnel, the dome and the cowcatcher
	f.stroke(19, 13, 19, 14, 18, 17, 22, 17, 21, 14, 21, 13)
	f.stroke(12.5, 13, 13, 14, 14, 14, 14.5, 13)
	f.stroke(23.5, 5, 27, 1, 23, 1)
	f.colour = sky // the smoke
	f.ring(18.6, 19.6, 0.75, 4)
	f.ring(14.6, 21, 1.2, 7)
	f.ring(9.4, 21.6, 1.8, 11)
	f.ring(5, 21, 0.75, 4)
	return f.spots
}
