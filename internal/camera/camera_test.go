package camera

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func anyCamera(t *rapid.T) Camera {
	view := rapid.SampledFrom([]View{Flat, Perspective, Isometric, Front, Side}).Draw(t, "view")
	c := Camera{Scale: rapid.Float64Range(5, 60).Draw(t, "scale"), Size: Pixel{900, 600}}.Aim(view)
	if view.Orbits() {
		c = c.Orbit(Pixel{rapid.Float64Range(-400, 400).Draw(t, "turn"), rapid.Float64Range(-30, 100).Draw(t, "tilt")})
	}
	return c
}

func anyVec(t *rapid.T, reach float64) (v Vec) {
	for axis := range v {
		v[axis] = rapid.Float64Range(-reach, reach).Draw(t, "coordinate")
	}
	return v
}

func TestPointingUndoesProjection(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lens, point, axis := anyCamera(t).Lens(), anyVec(t, 4), rapid.IntRange(0, 2).Draw(t, "axis")
		at := lens.Project(point).Pixel
		if found, ok := lens.OnPlane(at, axis, point[axis]); ok && found.Sub(point).Len() > 1e-6 {
			t.Fatalf("%v was found on its plane at %v", point, found)
		}
		if distance, ok := lens.Along(at, point.Sub(Unit(axis).Times(3)), axis); ok && math.Abs(distance-3) > 1e-6 {
			t.Fatalf("a point 3 along its axis was found at %v", distance)
		}
	})
}

func TestFitShowsEveryCorner(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		first := anyVec(t, 1e6)
		box := Box{first, first}.Include(anyVec(t, 1e6))
		lens := anyCamera(t).Fit(box, Pixel{20, 20}, 80).Lens()
		for _, corner := range box.Corners() {
			if !lens.Sees(corner, -19) {
				t.Fatalf("%v is drawn at %v", corner, lens.Project(corner))
			}
		}
	})
}
