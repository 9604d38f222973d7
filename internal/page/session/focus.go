package session

import (
	"fmt"
	"math"
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

// dwell is how many seconds a pointer rests on a meeting before the rest is dimmed, or passing over would flicker.
const dwell = 0.14

// Focus is a place where some lines meet. The stage labels them and dims the rest.
type Focus struct {
	Lines []int
	Point camera.Vec
	// Timed is set if it is about two vehicles at the clock's time, and not about their tracks.
	Timed bool

	time     float64
	revision int
	caption  Caption
}

// attention is what the user has asked to see, and what the pointer rests on.
type attention struct {
	pinned, pointed *Focus
	rested          float64 // seconds
}

// Focus is nil if there is none. One that is about a moment ends when the clock or the schedule moves on.
func (s *Session) Focus() *Focus {
	a := &s.attention
	if f := a.pinned; f != nil && f.Timed && (f.time != s.Clock.Time || f.revision != s.Schedule.Revision) {
		a.pinned = nil
	}
	if a.pointed != nil && (a.rested >= dwell || s.Still) {
		return a.pointed
	}
	return a.pinned
}

// Bright lists the indices of the lines that are not dimmed, or nothing if none is.
func (s *Session) Bright() []int {
	if focus := s.Focus(); focus != nil {
		return focus.Lines
	}
	if !s.Isolating || len(s.Selected) == 0 {
		return s.Forcing()
	}
	var selected []int
	for i, line := range s.Scene.Plan.Lines {
		if s.Selected[line.ID] {
			selected = append(selected, i)
		}
	}
	return selected
}

// FocusPair pauses at a time, brings the vehicles of two lines into view, and describes them.
func (s *Session) FocusPair(i, j int, time float64) string {
	s.Seek(time)
	point := s.position(i).Mix(s.position(j), 0.5)
	if hold, found := s.holdNear(i, j); found && s.Scene.Tracks[i].TrainLength+s.Scene.Tracks[j].TrainLength > 0 {
		point = hold.Point
	}
	s.pinMoment(i, j, point)
	return s.Caption().String()
}

func (s *Session) pin(focus *Focus) {
	s.attention = attention{pinned: focus}
	s.reveal(focus.Point)
	if !s.Slab().Holds(focus.Point) {
		s.setLevel(math.Round(focus.Point[s.Plane.Normal]))
	}
}

// pinMoment also zooms in on two vehicles that would be specks.
func (s *Session) pinMoment(i, j int, point camera.Vec) {
	const speck, plain = 4, 14 // radii in pixels
	s.pin(&Focus{Lines: []int{i, j}, Point: point, Timed: true, time: s.Clock.Time, revision: s.Schedule.Revision})
	if girth := max(s.Scene.Tracks[i].Girth[0], s.Scene.Tracks[j].Girth[0]); girth > 0 && girth*s.Goal.Scale < speck {
		apart := s.position(i).Sub(s.position(j)).Len()
		s.Goal.Centre, s.Fitted = point, false
		s.Goal.Scale = max(s.Goal.Scale, min(plain/girth, s.Goal.Size.X/4/apart))
	}
}

// delay is that of the line at an index, or 0 while there is no schedule.
func (s *Session) delay(index int) float64 {
	if times := s.Schedule.Times(); times != nil {
		return times[index]
	}
	return 0
}

func (s *Session) position(index int) camera.Vec {
	return s.Scene.Tracks[index].Position(s.Clock.Time - s.delay(index))
}

// holdNear is the meeting of two lines that their vehicles are nearest to now.
func (s *Session) holdNear(i, j int) (nearest scene.Hold, found bool) {
	least := math.Inf(1)
	own, other := s.Clock.Time-s.delay(i), s.Clock.Time-s.delay(j)
	for _, hold := range s.Scene.HoldsWith(i, j) {
		gap := max(0, hold.Start-own, own-hold.End) + max(0, hold.OtherStart-other, other-hold.OtherEnd)
		if gap < least {
			nearest, least, found = hold, gap, true
		}
	}
	return nearest, found
}

// NextCollision pauses in the middle of the next collision, or of the first if none is left, brings it into view,
// and describes it.
func (s *Session) NextCollision() string {
	collisions := s.Schedule.Collisions()
	if len(collisions) == 0 {
		return "No collisions"
	}
	// Collisions at one time are taken in the order of the list, from the one in focus.
	next, first, passed := -1, 0, false
	earlier := func(a, b int) bool { return b < 0 || s.middleOf(collisions[a]) < s.middleOf(collisions[b]) }
	pinned := s.attention.pinned
	for i, c := range collisions {
		middle := s.middleOf(c)
		if (middle > s.Clock.Time || middle == s.Clock.Time && passed) && earlier(i, next) {
			next = i
		}
		if earlier(i, first) {
			first = i
		}
		passed = passed || pinned != nil && middle == s.Clock.Time && slices.Equal(pinned.Lines, []int{c.I, c.J})
	}
	if next < 0 {
		next = first
	}
	c := collisions[next]
	s.Seek(s.middleOf(c))
	point := network.Point(c.Point)
	s.pinMoment(c.I, c.J, s.Axes.Show(point))
	a, b := &s.Scene.Tracks[c.I], &s.Scene.Tracks[c.J]
	if a.Wide() || b.Wide() {
		place := Words(s.Axes.Show(point), s.Plan.Dim > 2)
		return fmt.Sprintf("%s and %s collide at %s, closest at time %s", a.Label, b.Label, place, short(s.Clock.Time))
	}
	return report.Collision(sim.Collision{Point: point, Start: c.Start, End: c.End}, a.Label, b.Label)
}

// middleOf is the time at which a collision is best seen. That of parked vehicles may lie beyond the clock's range.
func (s *Session) middleOf(c protocol.Collision) float64 { return max(0, min(s.Horizon(), c.At)) }

// NextMeeting moves the focus through the crossings and near passes of the selected line, or of all lines.
func (s *Session) NextMeeting() {
	var places []camera.Vec
	meetings := s.meetingsOf(s.Only())
	for _, meeting := range meetings {
		if !slices.Contains(places, meeting.Point) {
			places = append(places, meeting.Point)
		}
	}
	if len(places) == 0 {
		s.Tell("No crossing to show. In a large network, select a line first.", false)
		return
	}
	next := 0
	if pinned := s.attention.pinned; pinned != nil {
		next = (slices.Index(places, pinned.Point) + 1) % len(places)
	}
	s.pin(focusAt(places[next], meetings))
	s.Tell(s.Caption().String(), false)
}

// meetingsOf lists those of the line at an index, or with -1 those of all lines, unless they are too many.
func (s *Session) meetingsOf(index int) (meetings []scene.Meeting) {
	const mostLines = 400
	switch {
	case index >= 0:
		for _, hold := range s.Scene.Holds(index) {
			meetings = append(meetings, scene.Meeting{Lines: [2]int{index, hold.Other}, Point: hold.Point})
		}
	case len(s.Scene.Tracks) <= mostLines && !s.Scene.Swarm():
		meetings = s.Scene.Meetings()
	}
	return meetings
}

// meetingAt finds the crossing or near pass under a pointer. In a large network it looks only near the hit.
func (s *Session) meetingAt(p Pointer, hit scene.Hit) *Focus {
	const smallestGlyph = 7 // below it, one track cannot be told from the next
	lens, slab := s.Camera.Lens(), s.Slab()
	if s.Scene.Glyph(lens.Scale) < smallestGlyph || s.Scene.Swarm() {
		return nil
	}
	nearest, least := -1, min(5+p.slack(), s.Scene.Glyph(lens.Scale)/3)
	meetings := s.meetingsOf(-1)
	if len(meetings) == 0 && hit.Part != scene.Nothing {
		meetings = s.Scene.MeetingsNear(s.Scene.Plan.Index(hit.ID), hit.Point, 2*least/lens.Scale)
	}
	for i, meeting := range meetings {
		if miss := lens.Project(meeting.Point).Sub(p.At).Len(); miss < least && slab.Holds(meeting.Point) {
			nearest, least = i, miss
		}
	}
	if nearest < 0 {
		return nil
	}
	return focusAt(meetings[nearest].Point, meetings)
}

// focusAt gathers all the lines that meet at a point.
func focusAt(point camera.Vec, meetings []scene.Meeting) *Focus {
	focus := &Focus{Point: point}
	for _, meeting := range meetings {
		if meeting.Point == point {
			focus.Lines = append(focus.Lines, meeting.Lines[:]...)
		}
	}
	slices.Sort(focus.Lines)
	focus.Lines = slices.Compact(focus.Lines)
	return focus
}

// pointAt follows the meeting under the pointer, which may be nil.
func (a *attention) pointAt(focus *Focus) {
	if focus == nil || a.pointed == nil || focus.Point != a.pointed.Point {
		a.pointed, a.rested = focus, 0
	}
}
