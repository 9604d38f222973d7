package scene

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
)

// Part is what a pointer can take hold of.
type Part int

const (
	Nothing Part = iota
	Body
	Departure
	Arrival
	Bend
	// Ghost is the middle of a leg, where a bend can be added.
	Ghost
)

// Hit is a part of a line, and the point of its track nearest to the pointer.
type Hit struct {
	Part  Part
	ID    int
	Point camera.Vec
	// Index counts the track's points for an end or a bend, and its legs for a ghost.
	Index int
}

// Grain is the length that counts as one step of this network: 1, unless its tracks are few and far apart,
// as on a floor measured in millimetres.
func (s *Scene) Grain() float64 {
	size := s.Bounds.Size()
	return max(1, max(size[0], size[1], size[2])/(1.5*float64(len(s.Tracks))+4))
}

// Glyph is the size in pixels that tunnels and trains are proportioned to: one unit, until that gets too large
// or too small. Where vehicles have a radius, it follows their true size.
func (s *Scene) Glyph(scale float64) float64 {
	const largest, largestGrain, perRadius = 64, 30, 2.6
	if s.Girth[0] > 0 {
		return max(min(scale*s.Girth[0]*perRadius, largest), min(scale*s.Grain(), largestGrain))
	}
	return max(min(scale, largest), min(scale*s.Grain(), largestGrain))
}

// Probe is a pointer over the stage.
type Probe struct {
	Lens     *camera.Lens
	At       camera.Pixel
	Slack    float64 // how far it may miss
	Selected edit.Selection
	Slab     Slab
	// Time and Delays place the vehicles. Without Delays, only tracks are found.
	Time   float64
	Delays []float64
}

// Pick finds what lies under a pointer. Where tracks meet, a selected one wins, then the nearest.
func (s *Scene) Pick(p Probe) Hit {
	// Never reach halfway to the next row, or no ground would be left to lay a track on.
	glyph := s.Glyph(p.Lens.Scale)
	search := picking{
		Probe: p, glyph: glyph, pitch: s.LanePitch(p.Lens.Scale),
		reach: max(min(glyph*0.14+p.Slack, glyph*0.4), 2), score: math.Inf(1),
	}
	for i := range s.Tracks {
		track := &s.Tracks[i]
		if !s.Swarm() || p.Selected[track.ID] {
			for leg := range len(track.Points) - 1 {
				search.tryLeg(track, leg)
			}
		}
		if track.Wide() && p.Delays != nil {
			search.tryVehicle(track, p.Time-p.Delays[i])
		}
	}
	return search.best
}

type picking struct {
	Probe
	glyph, pitch, reach float64
	best                Hit
	score               float64
}

func (p *picking) tryLeg(track *Track, leg int) {
	const margin = 40
	start, end := track.RailPoint(leg, p.pitch), track.RailPoint(leg+1, p.pitch)
	from, to, visible := p.Lens.Clip(start, end, margin)
	if !visible {
		return
	}
	near, far := start.Mix(end, from), start.Mix(end, to)
	a, b := p.Lens.Project(near), p.Lens.Project(far)
	fraction := p.At.NearestOn(a.Pixel, b.Pixel)
	miss := p.At.Sub(a.Mix(b.Pixel, fraction)).Len()
	// Perspective stretches the near half of a track.
	fraction = fraction * b.Zoom / (a.Zoom + fraction*(b.Zoom-a.Zoom))
	hit, limit := Hit{Part: Body, ID: track.ID, Point: near.Mix(far, fraction)}, p.reach
	endReach, last := max(p.reach, p.glyph*0.42), len(track.Points)-1
	if last == 1 {
		endReach = min(endReach, a.Sub(b.Pixel).Len()/3)
	}
	if leg == 0 && from == 0 && p.At.Sub(a.Pixel).Len() < endReach {
		hit, limit = Hit{Departure, track.ID, track.Start, 0}, endReach
	} else if leg == last-1 && to == 1 && p.At.Sub(b.Pixel).Len() < endReach {
		hit, limit = Hit{Arrival, track.ID, track.End, last}, endReach
	}
	if miss <= limit {
		p.offer(hit, miss)
	}
}

func (p *picking) tryVehicle(track *Track, time float64) {
	point := track.Position(time)
	at := p.Lens.Project(point)
	miss := at.Sub(p.At).Len()
	if track.Present(time) && miss <= max(track.Girth[0]*p.Lens.Scale*at.Zoom, 2*p.Slack) {
		p.offer(Hit{Part: Body, ID: track.ID, Point: point}, miss)
	}
}

func (p *picking) offer(hit Hit, miss float64) {
	score := miss + 2*math.Atan(p.Lens.Project(hit.Point).Depth)
	if hit.Part != Body {
		score -= p.reach / 2
	}
	if p.Selected[hit.ID] {
		score -= p.reach
	}
	if score < p.score && (p.Slab.Holds(hit.Point) || p.Selected[hit.ID]) {
		p.best, p.score = hit, score
	}
}

// Handles lists the bends of a track that are on the stage and far enough apart to take hold of,
// and the middles of its longer legs.
func (t *Track) Handles(lens *camera.Lens) (handles []Hit) {
	const leastGap, shortestGhostLeg = 13, 44 // pixels
	before := lens.Project(t.Start).Pixel
	kept := before
	for k := 1; k < len(t.Points); k++ {
		at, middle := lens.Project(t.Points[k]).Pixel, t.Points[k-1].Mix(t.Points[k], 0.5)
		if at.Sub(before).Len() >= shortestGhostLeg && lens.Sees(middle, 0) {
			handles = append(handles, Hit{Ghost, t.ID, middle, k - 1})
		}
		if k < len(t.Points)-1 && at.Sub(kept).Len() >= leastGap && lens.Sees(t.Points[k], 0) {
			handles, kept = append(handles, Hit{Bend, t.ID, t.Points[k], k}), at
		}
		before = at
	}
	return handles
}

// Within selects the lines whose tracks, or in a swarm whose drones, enter the rectangle from a pointer to a corner.
func (s *Scene) Within(p Probe, corner camera.Pixel) edit.Selection {
	// A camera that sees just the rectangle clips tracks to it.
	middle := corner.Mix(p.At, 0.5)
	window := camera.Camera{
		Centre: camera.Vec{middle.X, middle.Y}, Scale: 1,
		Size: camera.Pixel{X: math.Abs(corner.X - p.At.X), Y: math.Abs(corner.Y - p.At.Y)},
	}.Aim(camera.Flat).Lens()
	enters := func(start, end camera.Vec) bool {
		from, to, visible := p.Lens.Clip(start, end, 0)
		low, high, sliced := p.Slab.Clip(start, end)
		from, to = max(from, low), min(to, high)
		if !visible || !sliced || from > to {
			return false
		}
		a, b := p.Lens.Project(start.Mix(end, from)), p.Lens.Project(start.Mix(end, to))
		_, _, inside := window.Clip(camera.Vec{a.X, a.Y}, camera.Vec{b.X, b.Y}, 0)
		return inside
	}
	inside := edit.Selection{}
	for i := range s.Tracks {
		track := &s.Tracks[i]
		points := track.Points
		if s.Swarm() && p.Delays != nil {
			drone := track.Position(p.Time - p.Delays[i])
			points = []camera.Vec{drone, drone}
		}
		for k := 1; k < len(points); k++ {
			if enters(points[k-1], points[k]) {
				inside[track.ID] = true
				break
			}
		}
	}
	return inside
}

// Outline is some points of the tracks that give their extent or, if those are many, the corners of their box.
func (s *Scene) Outline() (points []camera.Vec) {
	const mostPoints = 3000 // a fit projects each several times, and opening a fleet fits more than once
	if len(s.Tracks) == 0 || len(s.Tracks) > 500 && !s.Airborne || len(s.Tracks) > mostPoints {
		corners := s.Bounds.Corners()
		return corners[:]
	}
	each := mostPoints / len(s.Tracks)
	for i := range s.Tracks {
		track := &s.Tracks[i]
		for k := 0; k < len(track.Points)-1; k += len(track.Points)/each + 1 {
			points = append(points, track.Points[k])
		}
		points = append(points, track.End)
	}
	return points
}

// BoundsOf is the box around the selected tracks.
func (s *Scene) BoundsOf(selected edit.Selection) (box camera.Box, found bool) {
	for i := range s.Tracks {
		if track := &s.Tracks[i]; selected[track.ID] {
			if !found {
				box, found = track.Bounds, true
			}
			box = box.Join(track.Bounds)
		}
	}
	return box, found
}
