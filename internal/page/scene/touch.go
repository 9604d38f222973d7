package scene

import "example.com/latticetrains/internal/camera"

// row names a lattice row by its axis and by a point of it with that coordinate zeroed.
type row struct {
	axis    int
	through camera.Vec
}

func rowOf(point camera.Vec, axis int) row {
	point[axis] = 0
	return row{axis, point}
}

type rowIndex struct {
	parallel map[row][]int
	oblique  []int
}

// Touched reports whether a point lies on any track but the one given.
// A tunnel at such a point is drawn set back, so that it does not look like a crossing.
func (s *Scene) Touched(point camera.Vec, except int) bool {
	if s.rows == nil {
		s.rows = s.indexRows()
	}
	holds := func(candidates []int) bool {
		for _, i := range candidates {
			if i != except && s.Tracks[i].holds(point) {
				return true
			}
		}
		return false
	}
	for axis := range 3 {
		if holds(s.rows.parallel[rowOf(point, axis)]) {
			return true
		}
	}
	return holds(s.rows.oblique)
}

func (s *Scene) indexRows() *rowIndex {
	index := &rowIndex{parallel: map[row][]int{}}
	for i := range s.Tracks {
		if axis, ok := s.Tracks[i].ShownAxis(); ok {
			key := rowOf(s.Tracks[i].Start, axis)
			index.parallel[key] = append(index.parallel[key], i)
		} else {
			index.oblique = append(index.oblique, i)
		}
	}
	return index
}

// ShownAxis is the stage's axis that the track is drawn along, if there is just one.
func (t *Track) ShownAxis() (axis int, ok bool) {
	moving := 0
	for shown := range 3 {
		if t.Start[shown] != t.End[shown] {
			axis = shown
			moving++
		}
	}
	return axis, moving == 1
}

func (t *Track) holds(point camera.Vec) bool {
	along := t.End.Sub(t.Start)
	fraction := point.Sub(t.Start).Dot(along) / max(along.Dot(along), 1e-18)
	if fraction < 0 || fraction > 1 {
		return false
	}
	miss := t.Start.Mix(t.End, fraction).Sub(point)
	return miss.Dot(miss) < 1e-12
}
