package camera

import "math"

// View names a way of looking at the network. The names are saved in links.
type View string

const (
	Flat        View = "2d"
	Perspective View = "perspective"
	Isometric   View = "isometric"
	Top         View = "top"
	Front       View = "front"
	Side        View = "side"
)

// Known reports whether v is one of the views above.
func (v View) Known() bool {
	return v.Orbits() || v == Flat || v == Top || v == Front || v == Side
}

// Orbits reports whether the user can turn the view.
func (v View) Orbits() bool { return v == Perspective || v == Isometric }

// Normal is the axis that a fixed view looks along, and the upright axis of an orbiting one.
func (v View) Normal() int {
	switch v {
	case Front:
		return 1
	case Side:
		return 0
	}
	return 2
}

// Aim turns the camera to where the view starts.
func (c Camera) Aim(v View) Camera {
	c.Yaw, c.Pitch, c.Perspective = 0, math.Pi/2, 0
	switch v {
	case Perspective:
		c.Yaw, c.Pitch, c.Perspective = 0.47, 0.52, 1
	case Isometric:
		c.Yaw, c.Pitch = math.Pi/4, math.Atan(1/math.Sqrt2)
	case Front:
		c.Pitch = 0
	case Side:
		c.Yaw, c.Pitch = math.Pi/2, 0
	}
	return c
}
