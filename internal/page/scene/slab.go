package scene

import "example.com/latticetrains/internal/camera"

// Slab is the space between two levels of an axis. The zero value is all of space.
type Slab struct {
	Axis      int
	Low, High float64
}

// Slice is the slab round a level that holds one layer of the lattice, and any vehicle that the level cuts.
func (s *Scene) Slice(axis int, level float64) Slab {
	half := max(0.5, s.Girth[axis])
	return Slab{axis, level - half, level + half}
}

func (s Slab) Holds(point camera.Vec) bool {
	return s == Slab{} || s.Low <= point[s.Axis] && point[s.Axis] <= s.High
}

// Clip gives the fractions of the way from a to b between which the segment is in the slab.
func (s Slab) Clip(a, b camera.Vec) (from, to float64, inside bool) {
	rise := b[s.Axis] - a[s.Axis]
	if s == (Slab{}) || rise == 0 {
		return 0, 1, s.Holds(a)
	}
	low, high := (s.Low-a[s.Axis])/rise, (s.High-a[s.Axis])/rise
	from, to = max(0, min(low, high)), min(1, max(low, high))
	return from, to, from < to
}
