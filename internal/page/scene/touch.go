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

type leg struct {
	track    int
	from, to camera.Vec
}

type rowIndex struct {
	parallel map[row][]leg
	oblique  []leg
}

// Touched reports whether a point lies on any track with no radius but the one given.
// A tunnel at such a point is drawn set back, so that it does not look like a crossing.
func (s *Scene) Touched(point camera.Vec, except int) bool {
	if s.rows == nil {
		s.rows = s.indexRows()
	}
	holds := func(candidates []leg) bool {
		for _, l := range candidates {
			if l.track != except && l.holds(point) {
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
	const mostOblique = 5000 // each is tried for each tunnel
	index := &rowIndex{parallel: map[row][]leg{}}
	for i := range s.Tracks {
		points := s.Tracks[i].Points
		for k := 1; k < len(points) && !s.Tracks[i].Wide(); k++ {
			l := leg{i, points[k-1], points[k]}
			if axis, ok := axisOf(l.from, l.to); ok {
				key := rowOf(l.from, axis)
				index.parallel[key] = append(index.parallel[key], l)
			} else if len(index.oblique) < mostOblique {
				index.oblique = append(index.oblique, l)
			}
		}
	}
	return index
}

func (l leg) holds(point camera.Vec) bool {
	miss := point.NearestOn(l.from, l.to).Sub(point)
	return miss.Dot(miss) < 1e-12
}
