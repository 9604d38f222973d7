package scene

import (
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
)

// Beyond these, marks at the meetings would cost a drag its smoothness and hide the tracks.
const (
	mostMeetings  = 4000
	mostWideLines = 60
	mostWideLegs  = 2000
)

// Meeting is a crossing or, if one of the two lines has a radius, a near pass.
type Meeting struct {
	Lines [2]int
	Point camera.Vec
}

// Meetings lists all of the scene's, or nothing if they are too many to mark.
func (s *Scene) Meetings() []Meeting {
	if s.meetings == nil {
		all := make([]int, len(s.Tracks))
		for i := range all {
			all[i] = i
		}
		s.meetings = append([]Meeting{}, s.MeetingsAmong(all)...)
	}
	return s.meetings
}

// MeetingsAmong is Meetings for some of the lines, such as those of a large network that are in view.
func (s *Scene) MeetingsAmong(indices []int) []Meeting {
	if s.Girth[0] == 0 {
		return s.crossingsAmong(indices)
	}
	var legs int
	for _, i := range indices {
		legs += len(s.Tracks[i].Points) - 1
	}
	if len(indices) > mostWideLines || legs > mostWideLegs {
		return nil
	}
	var meetings []Meeting
	for n, i := range indices {
		for _, j := range indices[:n] {
			for _, hold := range s.HoldsWith(j, i) {
				meetings = append(meetings, Meeting{[2]int{j, i}, hold.Point})
			}
		}
	}
	return meetings
}

// MeetingsNear lists one line's meetings with the first few others that come within a distance of a point.
func (s *Scene) MeetingsNear(index int, point camera.Vec, distance float64) (meetings []Meeting) {
	const mostOthers = 12
	distance += s.Tracks[index].Girth.Len()
	tried := 0
	for other := 0; other < len(s.Tracks) && tried < mostOthers; other++ {
		if t := &s.Tracks[other]; other == index || !t.passes(point, distance+t.Girth.Len()) {
			continue
		}
		tried++
		for _, hold := range s.HoldsWith(index, other) {
			meetings = append(meetings, Meeting{[2]int{index, other}, hold.Point})
		}
	}
	return meetings
}

// crossingsAmong uses the network's index, which is far quicker than trying each pair.
func (s *Scene) crossingsAmong(indices []int) (meetings []Meeting) {
	lines := make([]network.Line, len(indices))
	for n, i := range indices {
		lines[n] = s.Tracks[i].Line.Line
	}
	net, err := network.New(lines)
	if err != nil {
		return nil
	}
	for crossing := range net.Crossings() {
		if len(meetings) == mostMeetings {
			return nil
		}
		pair := [2]int{indices[crossing.I], indices[crossing.J]}
		meetings = append(meetings, Meeting{pair, s.Axes.Show(crossing.Point())})
	}
	return meetings
}

// Hold is a vehicle's stay in one meeting, and the other's, each in time since its own departure.
// An end is infinite where the vehicle parks there.
type Hold struct {
	Other                int
	Start, End           float64
	OtherStart, OtherEnd float64
	Point                camera.Vec
}

// Holds lists the stays of one line's vehicle.
func (s *Scene) Holds(index int) []Hold {
	holds, known := s.holds[index]
	if known {
		return holds
	}
	for other := range s.Tracks {
		holds = append(holds, s.HoldsWith(index, other)...)
	}
	if s.holds == nil {
		s.holds = map[int][]Hold{}
	}
	s.holds[index] = holds
	return holds
}

// HoldsWith lists the stays of one line's vehicle in its meetings with another.
func (s *Scene) HoldsWith(index, other int) (holds []Hold) {
	if other == index || !s.Tracks[index].Reach().Meets(s.Tracks[other].Reach()) {
		return nil
	}
	for _, stay := range s.stays.of(s.Tracks[min(index, other)].Line, s.Tracks[max(index, other)].Line) {
		own, others := stay.A, stay.B
		if other < index {
			own, others = others, own
		}
		hold := Hold{Other: other, Start: own[0], End: own[1], OtherStart: others[0], OtherEnd: others[1]}
		for shown, axis := range s.Axes {
			if axis < len(stay.Point) {
				hold.Point[shown] = stay.Point[axis]
			}
		}
		holds = append(holds, hold)
	}
	return holds
}

// stayCache remembers the conflict model's word on pairs of lines, for this scene and from the one before it.
type stayCache struct {
	known, earlier map[[2]*edit.Line][]conflict.Stay
}

func (c *stayCache) of(a, b *edit.Line) []conflict.Stay {
	pair := [2]*edit.Line{a, b}
	stays, found := c.known[pair]
	if found {
		return stays
	}
	stays, found = c.earlier[pair]
	if !found {
		stays = conflict.Stays(a.Line, b.Line)
	}
	if c.known == nil {
		c.known = map[[2]*edit.Line][]conflict.Stay{}
	}
	c.known[pair] = stays
	return stays
}

func (c *stayCache) latest() map[[2]*edit.Line][]conflict.Stay {
	if c.known == nil {
		return c.earlier
	}
	return c.known
}
