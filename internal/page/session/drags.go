package session

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
)

// lay draws a new track from a point of the working plane.
type lay struct {
	start
	from, to camera.Vec
}

func (g *lay) drag(s *Session, p Pointer) {
	lens := s.Camera.Lens()
	to, found := s.alongBestAxis(g.from, p.At)
	if s.Tool == Polyline || p.Alt {
		to, found = lens.OnPlane(p.At, s.Plane.Normal, s.Plane.Level)
	}
	if found {
		g.reach(s, s.rounded(to, s.snapping()))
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
	s.draft(s.Plan.Add(s.newLine([]camera.Vec{g.from, to})))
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
	loose   bool // the line is a route off the lattice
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
	offset = s.rounded(offset, s.snapping() && !p.Alt && !g.loose)
	if !g.drafted || offset != g.offset {
		g.offset = offset
		s.draft(s.Plan.Move(moved, s.Axes.Place(nil, offset)), moved)
		s.followSelection()
	}
}

// pierce starts at a crossing. Dragged square to the working plane it lays a track through the crossing,
// as far on each side; dragged any other way it lays one from there.
type pierce struct {
	lay
	through          camera.Vec
	decided, upright bool
}

func (g *pierce) drag(s *Session, p Pointer) {
	const enoughToTell = 14 // pixels
	lens, normal := s.Camera.Lens(), s.Plane.Normal
	if !g.decided && p.At.Sub(g.pointer.At).Len() < enoughToTell {
		return
	}
	p.At = p.At.Add(lens.Project(g.through).Sub(g.pointer.At))
	if !g.decided {
		to, found := s.alongBestAxis(g.through, p.At)
		g.decided, g.upright = true, found && to[normal] != g.through[normal]
	}
	if !g.upright {
		g.lay.drag(s, p)
	} else if distance, ok := lens.Along(p.At, g.through, normal); ok {
		reach := camera.Unit(normal).Times(math.Round(distance))
		g.from = g.through.Sub(reach)
		g.reach(s, g.through.Add(reach))
		s.Sketch.Snap = g.through
	}
}
