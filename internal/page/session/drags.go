package session

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/network"
)

// lay draws a new track from a point of the working plane.
type lay struct {
	start
	from, to camera.Vec
}

func (g *lay) drag(s *Session, p Pointer) {
	lens := s.Camera.Lens()
	to, found := s.alongBestAxis(g.from, p.At)
	if s.Tool == Oblique || p.Alt {
		to, found = lens.OnPlane(p.At, s.Plane.Normal, s.Plane.Level)
	}
	if found {
		g.reach(s, to.Round())
	}
}

func (g *lay) reach(s *Session, to camera.Vec) {
	s.Sketch.Snap, s.Sketch.Snapped, s.Sketch.Guides = g.from, true, s.View.Orbits()
	if g.drafted && to == g.to {
		return
	}
	g.to = to
	if to == g.from {
		s.draft(s.Plan, nil)
		return
	}
	// On the axes that are not shown, a new track joins the first line.
	var base network.Point
	if len(s.Plan.Lines) > 0 {
		base = s.Plan.Lines[0].From
	}
	from := s.Axes.Place(edit.Padded(base, 2), g.from)
	s.draft(s.Plan.Add(network.Line{Length: s.TrainLength, Speed: network.Int(1), From: from, To: s.Axes.Place(from, to)}))
}

// alongBestAxis finds the point nearest to a pixel on the axis-parallel rows through from.
func (s *Session) alongBestAxis(from camera.Vec, at camera.Pixel) (to camera.Vec, found bool) {
	lens, leastMiss := s.Camera.Lens(), math.Inf(1)
	for axis := range 3 {
		if !s.View.Orbits() && axis == s.Plane.Normal {
			continue
		}
		distance, ok := lens.Along(at, from, axis)
		point := from.Add(camera.Unit(axis).Times(distance))
		if miss := lens.Project(point).Sub(at).Len(); ok && miss < leastMiss {
			to, found, leastMiss = point, true, miss
		}
	}
	return to, found
}

// move shifts the selection parallel to the working plane or, with lift, square to it.
type move struct {
	start
	grabbed camera.Vec
	id      int // the line under the pointer, or 0
	lift    bool
	offset  camera.Vec
}

func (g *move) drag(s *Session, p Pointer) {
	moved := g.before.selected
	if g.id != 0 && !moved[g.id] {
		moved = edit.Selection{g.id: true}
	}
	lens, normal := s.Camera.Lens(), s.Plane.Normal
	var offset camera.Vec
	if g.lift || p.Shift && s.View.Orbits() {
		now, ok := lens.Along(p.At, g.grabbed, normal)
		then, _ := lens.Along(g.pointer.At, g.grabbed, normal)
		if !ok {
			return
		}
		offset[normal] = now - then
	} else {
		now, ok := lens.OnPlane(p.At, normal, g.grabbed[normal])
		then, _ := lens.OnPlane(g.pointer.At, normal, g.grabbed[normal])
		if !ok {
			return
		}
		offset = now.Sub(then)
	}
	if offset = offset.Round(); !g.drafted || offset != g.offset {
		g.offset = offset
		s.draft(s.Plan.Move(moved, s.Axes.Place(nil, offset)), moved)
		s.followSelection()
	}
}

// pierce starts at a crossing. Dragged square to the working plane it lays a track through the crossing,
// as far on each side; dragged any other way it is a move.
type pierce struct {
	move
	laying  *lay
	decided bool
}

func (g *pierce) drag(s *Session, p Pointer) {
	const enoughToTell = 14 // pixels
	lens, normal := s.Camera.Lens(), s.Plane.Normal
	at := p.At.Add(lens.Project(g.grabbed).Sub(g.pointer.At))
	if !g.decided {
		if p.At.Sub(g.pointer.At).Len() < enoughToTell {
			return
		}
		g.decided = true
		if to, found := s.alongBestAxis(g.grabbed, at); found && to[normal] != g.grabbed[normal] {
			g.laying = &lay{}
		}
	}
	if g.laying == nil {
		g.move.drag(s, p)
	} else if distance, ok := lens.Along(at, g.grabbed, normal); ok {
		reach := camera.Unit(normal).Times(math.Round(distance))
		g.laying.from = g.grabbed.Sub(reach)
		g.laying.reach(s, g.grabbed.Add(reach))
		g.laying.drafted, s.Sketch.Snap = true, g.grabbed
	}
}

// resize drags one end of a track: along its axis, or over the working plane if it is or becomes oblique.
type resize struct {
	start
	hit   scene.Hit
	track scene.Track
	to    camera.Vec
}

func (g *resize) drag(s *Session, p Pointer) {
	lens, end := s.Camera.Lens(), g.hit.Point
	at := p.At.Add(lens.Project(end).Sub(g.pointer.At))
	axis, parallel := g.track.ShownAxis()
	free := !parallel || s.Tool == Oblique || p.Alt
	to, ok := lens.OnPlane(at, s.Plane.Normal, end[s.Plane.Normal])
	if free {
		to = to.Round()
		to[s.Plane.Normal] = end[s.Plane.Normal]
	} else {
		var distance float64
		distance, ok = lens.Along(at, end, axis)
		to = end
		to[axis] = math.Round(end[axis] + distance)
	}
	if !ok || g.drafted && to == g.to {
		return
	}
	line := g.resized(s.Axes, to, free)
	if s.Axes.Show(line.From) == s.Axes.Show(line.To) {
		return
	}
	g.to = to
	only := edit.Selection{g.hit.ID: true}
	s.draft(s.Plan.Change(only, func(int, network.Line) network.Line { return line }), only)
}

func (g *resize) resized(axes scene.Axes, to camera.Vec, free bool) network.Line {
	line := g.track.Line.Line
	switch {
	case to == g.hit.Point:
	case g.hit.Part == scene.Arrival:
		line = g.track.Closed()
		line.To = axes.Place(line.To, to)
	case line.OpenEnded && !free:
		from := axes.Place(line.From, to)
		line.From, line.To = from, edit.Sum(from, edit.Difference(line.To, line.From))
	default:
		line = g.track.Closed()
		line.From = axes.Place(line.From, to)
	}
	return line
}
