// Package camera maps the lattice to the stage's pixels and back.
package camera

import "math"

const (
	minScale = 1e-11 // shows the largest coordinates on a phone
	maxScale = 20_000
)

// Camera looks at Centre from the direction given by Yaw and Pitch.
// With Yaw 0 and Pitch π/2 it looks straight down: x runs right and y up.
type Camera struct {
	Centre      Vec
	Scale       float64 // pixels for one unit at the centre
	Yaw, Pitch  float64
	Perspective float64 // 0 is orthographic and 1 is full; between them while the view changes
	Size        Pixel
}

// Pan moves the picture by an offset.
func (c Camera) Pan(by Pixel) Camera {
	lens := c.Lens()
	c.Centre = c.Centre.Sub(lens.right.Times(by.X / c.Scale)).Add(lens.up.Times(by.Y / c.Scale))
	return c
}

// Zoom magnifies the picture and keeps the pixel at in place.
func (c Camera) Zoom(factor float64, at Pixel) Camera {
	offset := at.Sub(c.Size.Times(0.5))
	c = c.Pan(offset.Times(-1))
	c.Scale = max(minScale, min(maxScale, c.Scale*factor))
	return c.Pan(offset)
}

// Orbit turns about the centre, as if the pointer had dragged the near side of the network.
func (c Camera) Orbit(by Pixel) Camera {
	const radiansPerPixel = 0.007
	c.Yaw = math.Remainder(c.Yaw-by.X*radiansPerPixel, 2*math.Pi)
	c.Pitch = max(-math.Pi/2, min(math.Pi/2, c.Pitch+by.Y*radiansPerPixel))
	return c
}

// Fit centres on a box and zooms until it fills the stage less a margin, up to a largest scale.
func (c Camera) Fit(box Box, margin Pixel, largest float64) Camera {
	corners := box.Corners()
	return c.FitPoints(corners[:], margin, largest)
}

// FitPoints is Fit for one or more points, which in a slanting view may take far less room than their box.
func (c Camera) FitPoints(points []Vec, margin Pixel, largest float64) Camera {
	c.Centre = around(points, func(v Vec) Vec { return v }).Centre()
	c = c.zoomToHold(points, margin, largest)
	// Seen at a slant, the picture's middle is not that of the points.
	for round := 0; round < 3 && c.Pitch != math.Pi/2; round++ {
		lens := c.Lens()
		middle := around(points, func(v Vec) Vec { at := lens.Project(v); return Vec{at.X, at.Y} }).Centre()
		c = c.Pan(c.Size.Times(0.5).Sub(Pixel{middle[0], middle[1]})).zoomToHold(points, margin, largest)
	}
	return c
}

func around(points []Vec, place func(Vec) Vec) Box {
	box := Box{place(points[0]), place(points[0])}
	for _, point := range points {
		box = box.Include(place(point))
	}
	return box
}

func (c Camera) zoomToHold(points []Vec, margin Pixel, largest float64) Camera {
	lens := c.Lens()
	room := Pixel{max(c.Size.X/2-margin.X, c.Size.X/5), max(c.Size.Y/2-margin.Y, c.Size.Y/5)}
	c.Scale = min(largest, maxScale)
	for _, point := range points {
		offset := point.Sub(c.Centre)
		nearness := -offset.Dot(lens.away) * lens.convergence
		need := max(math.Abs(offset.Dot(lens.right))/room.X, math.Abs(offset.Dot(lens.up))/room.Y) + nearness
		if need*c.Scale > 1 {
			c.Scale = max(minScale, 1/need)
		}
	}
	return c
}

// Towards is the camera a fraction t of the way to another.
func (c Camera) Towards(goal Camera, t float64) Camera {
	c.Centre = c.Centre.Mix(goal.Centre, t)
	c.Scale *= math.Pow(goal.Scale/c.Scale, t)
	c.Yaw += math.Remainder(goal.Yaw-c.Yaw, 2*math.Pi) * t
	c.Pitch += (goal.Pitch - c.Pitch) * t
	c.Perspective += (goal.Perspective - c.Perspective) * t
	return c
}
