package session

import (
	"fmt"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/network"
)

const handleRadius = 6 // pixels

// chosenPoint is one point of a line's track, which the keys and the inspector act on while that line is selected.
type chosenPoint struct{ id, index int }

// Point is the index of the chosen point on the track of the one selected line, or -1.
func (s *Session) Point() int {
	only := s.Only()
	if only < 0 || s.Scene.Tracks[only].ID != s.chosen.id || s.chosen.index >= len(s.Scene.Tracks[only].Points) {
		return -1
	}
	return s.chosen.index
}

// Bend is Point if that is a bend, and else -1.
func (s *Session) Bend() int {
	if k := s.Point(); k > 0 && k < len(s.Scene.Tracks[s.Only()].Points)-1 {
		return k
	}
	return -1
}

// Handles are those of the one selected line. A straight track has its ghost only for the tools that lay routes,
// because its middle is where it is taken hold of to move it.
func (s *Session) Handles() []scene.Hit {
	only := s.Only()
	if only < 0 || s.Locked || !s.Scene.Tracks[only].Bent() && !s.laysRoutes() {
		return nil
	}
	if _, drawing := s.gesture.(*stroke); drawing {
		return nil
	}
	return s.Scene.Tracks[only].Handles(s.Camera.Lens())
}

func (s *Session) handleAt(p Pointer) (nearest scene.Hit, found bool) {
	lens, least := s.Camera.Lens(), handleRadius+p.slack()
	for _, handle := range s.Handles() {
		if miss := lens.Project(handle.Point).Sub(p.At).Len(); miss < least {
			nearest, least, found = handle, miss, true
		}
	}
	return nearest, found
}

// ChooseNextPoint moves through the points of the selected line, forward or back.
func (s *Session) ChooseNextPoint(by int) {
	s.CancelGesture()
	if s.Only() < 0 {
		return
	}
	track, k := &s.Scene.Tracks[s.Only()], s.Point()
	count := len(track.Points)
	if k < 0 && by < 0 {
		k = count
	}
	k = (k + by + count) % count
	if s.Point() < 0 && track.Bent() {
		k += by // the first bend is more often wanted than an end
	}
	s.choose(k)
}

func (s *Session) choose(k int) {
	track := &s.Scene.Tracks[s.Only()]
	s.chosen = chosenPoint{track.ID, k}
	s.reveal(track.Points[k])
	s.Tell(PointName(track, k)+" at "+Words(track.Points[k], s.Deep()), false)
}

// PointName tells a track's point k from the others.
func PointName(track *scene.Track, k int) string {
	switch bends := len(track.Via); k {
	case 0:
		return "Departure"
	case bends + 1:
		return "Arrival"
	default:
		return fmt.Sprintf("Bend %d of %d", k, bends)
	}
}

// AddBend splits the leg after the chosen point, or else the longest, and chooses the new bend.
func (s *Session) AddBend() {
	s.CancelGesture()
	if s.Only() < 0 {
		return
	}
	track := &s.Scene.Tracks[s.Only()]
	leg := min(s.Point(), len(track.Points)-2)
	if leg < 0 {
		leg = longestLeg(track)
	}
	s.split(leg)
}

func longestLeg(track *scene.Track) (longest int) {
	length := func(leg int) float64 { return track.Distances[leg+1] - track.Distances[leg] }
	for leg := range len(track.Points) - 1 {
		if length(leg) > length(longest) {
			longest = leg
		}
	}
	return longest
}

func (s *Session) split(leg int) {
	track := &s.Scene.Tracks[s.Only()]
	if s.change(func(int, network.Line) network.Line { return withMiddle(track, leg) }) {
		s.choose(leg + 1)
	}
}

// withMiddle adds a bend that leaves the track where it is: half way along a leg or, on a lattice row,
// at the lattice point next to that.
func withMiddle(track *scene.Track, leg int) network.Line {
	line := track.Closed()
	from, to := line.Leg(leg)
	_, _, row := network.Line{From: from, To: to}.Axis()
	whole := row && track.OnLattice() && len(line.Times) == 0 && track.Distances[leg+1]-track.Distances[leg] > 1
	middle := edit.Sum(from, to)
	for axis := range middle {
		middle[axis] = middle[axis].Div(network.Int(2))
		if whole {
			middle[axis] = middle[axis].Floor()
		}
	}
	return edit.WithBend(line, leg, middle)
}

// RemoveBend takes the chosen bend out of its track, and reports whether one is chosen.
func (s *Session) RemoveBend() bool {
	s.CancelGesture()
	k := s.Bend()
	if k < 0 {
		return false
	}
	if s.change(func(_ int, line network.Line) network.Line { return edit.WithoutBend(line, k) }) {
		// A neighbour stays chosen, so that a second press does not delete the line.
		s.chosen.index, s.Hover = min(k, max(1, len(s.Scene.Tracks[s.Only()].Via))), scene.Hit{}
		s.Tell("Removed the bend", false)
	}
	return true
}

// movePoint puts point k of the selected line's track somewhere else.
func (s *Session) movePoint(k int, to func(network.Point) network.Point) bool {
	return s.Only() >= 0 && s.change(func(index int, _ network.Line) network.Line {
		track := &s.Scene.Tracks[index]
		return withPoint(track, k, to(track.Closed().Point(k)))
	})
}

// withPoint keeps a track open-ended if its departure moves, and gives it an arrival if that does.
func withPoint(track *scene.Track, k int, point network.Point) network.Line {
	if line := track.Line.Line; line.OpenEnded && k == 0 {
		line.From, line.To = point, edit.Sum(point, edit.Difference(line.To, line.From))
		return line
	}
	return edit.WithPoint(track.Closed(), k, point)
}

// reshape drags one point of a track. The end of an axis-parallel track moves along it, and any other point
// over the working plane or, with lift, square to it.
type reshape struct {
	start
	hit   scene.Hit
	track scene.Track
	lift  bool
	to    camera.Vec
}

func (g *reshape) drag(s *Session, p Pointer) {
	to, free, ok := g.aim(s, p)
	if !ok || g.drafted && to == g.to {
		return
	}
	line, k := g.reshaped(s.Axes, to, free)
	if !line.Bent() && !line.HasRadius() && s.Axes.Show(line.From) == s.Axes.Show(line.To) {
		return
	}
	g.to = to
	only := edit.Selection{g.hit.ID: true}
	if line.Bent() {
		s.chosen = chosenPoint{g.hit.ID, k}
	}
	s.draft(s.Plan.Change(only, func(int, network.Line) network.Line { return line }), only)
}

// aim is where the pointer takes the point, and whether that may leave the track's axis.
func (g *reshape) aim(s *Session, p Pointer) (to camera.Vec, free, ok bool) {
	lens, from, normal := s.Camera.Lens(), g.hit.Point, s.Plane.Normal
	at := p.At.Add(lens.Project(from).Sub(g.pointer.At))
	curved := g.track.Bent() || g.hit.Part == scene.Ghost
	onLattice := s.snapping() && !(curved && p.Alt) && !g.track.Loose()

	axis, parallel := g.track.ShownAxis()
	free = !parallel || curved || s.laysRoutes() || p.Alt
	if g.lift || p.Shift && s.View.Orbits() {
		axis, free = normal, true
	} else if free {
		to, ok = lens.OnPlane(at, normal, from[normal])
		to = s.rounded(to, onLattice)
		if g.hit.Part != scene.Ghost {
			to[normal] = from[normal]
		}
		return to, free, ok
	}
	distance, ok := lens.Along(at, from, axis)
	to = from
	to[axis] = s.rounded(from.Add(camera.Unit(axis).Times(distance)), onLattice)[axis]
	return to, free, ok
}

// reshaped also gives the index that the dragged point has in the result.
func (g *reshape) reshaped(axes scene.Axes, to camera.Vec, free bool) (network.Line, int) {
	line, k := g.track.Closed(), g.hit.Index
	switch {
	case g.hit.Part == scene.Ghost:
		line, k = withMiddle(&g.track, k), k+1
	case to == g.hit.Point:
		return g.track.Line.Line, k
	case !free:
		return withPoint(&g.track, k, axes.Place(line.Point(k), to)), k
	}
	return edit.WithPoint(line, k, axes.Place(line.Point(k), to)), k
}
