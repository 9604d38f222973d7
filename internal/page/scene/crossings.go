package scene

import (
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/network"
)

// Beyond this many, marks at the crossings would cost a drag its smoothness and hide the tracks.
const mostCrossingsMarked = 4000

// Crossings lists the places where tracks cross, or nothing if they are too many to mark.
func (s *Scene) Crossings() []camera.Vec {
	if s.crossings == nil {
		lines := make([]network.Line, len(s.Tracks))
		for i := range lines {
			lines[i] = s.Tracks[i].Line.Line
		}
		s.crossings = s.CrossingsAmong(lines)
	}
	return s.crossings
}

// CrossingsAmong is Crossings for some of the lines, such as those of a large network that are in view.
func (s *Scene) CrossingsAmong(lines []network.Line) []camera.Vec {
	points := []camera.Vec{}
	net, err := network.New(lines)
	if err != nil {
		return points
	}
	for crossing := range net.Crossings() {
		if len(points) == mostCrossingsMarked {
			return points[:0]
		}
		points = append(points, s.Axes.Show(crossing.Point()))
	}
	return points
}

// Hold is a train's stay on one crossing, in time since its departure.
type Hold struct {
	Other      int
	Start, End float64
}

// Holds lists the stays of one line's train. It looks only at the tracks near that line.
func (s *Scene) Holds(index int) []Hold {
	holds, known := s.holds[index]
	if !known {
		if s.holds == nil {
			s.holds = map[int][]Hold{}
		}
		holds = s.findHolds(index)
		s.holds[index] = holds
	}
	return holds
}

func (s *Scene) findHolds(index int) (holds []Hold) {
	track := &s.Tracks[index]
	box := track.Box()
	for other := range s.Tracks {
		if other == index || !box.Meets(s.Tracks[other].Box()) {
			continue
		}
		pair, err := network.New([]network.Line{track.Line.Line, s.Tracks[other].Line.Line})
		if err != nil {
			continue
		}
		for crossing := range pair.Crossings() {
			along, _, _ := crossing.Distances()
			start := along.Float64() / track.Speed
			holds = append(holds, Hold{other, start, start + track.TrainLength/track.Speed})
		}
	}
	return holds
}
