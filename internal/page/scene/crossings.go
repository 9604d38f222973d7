package scene

import (
	"example.com/latticetrains/internal/page/camera"
	"example.com/latticetrains/network"
)

// Beyond these sizes, marks at the crossings would cost a drag its smoothness and hide the tracks.
const (
	mostLinesMarked     = 1200
	mostCrossingsMarked = 4000
)

// Crossings lists the places where tracks cross, or nothing for a network too large to mark them.
func (s *Scene) Crossings() []camera.Vec {
	if s.crossings != nil || len(s.Tracks) > mostLinesMarked {
		return s.crossings
	}
	s.crossings = []camera.Vec{}
	net, err := s.Plan.Network()
	if err != nil {
		return nil
	}
	for crossing := range net.Crossings() {
		if len(s.crossings) == mostCrossingsMarked {
			s.crossings = s.crossings[:0]
			break
		}
		s.crossings = append(s.crossings, s.Axes.Show(crossing.Point()))
	}
	return s.crossings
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
