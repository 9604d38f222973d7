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
)

// Hit is a part of a line, and the point of its track nearest to the pointer.
type Hit struct {
	Part  Part
	ID    int
	Point camera.Vec
}

// Grain is the length that counts as one step of this network: 1, unless its tracks are few and far apart,
// as on a floor measured in millimetres.
func (s *Scene) Grain() float64 {
	size := s.Bounds.Max.Sub(s.Bounds.Min)
	return max(1, max(size[0], size[1], size[2])/(1.5*float64(len(s.Tracks))+4))
}

// Glyph is the size in pixels that tunnels and trains are proportioned to: one unit, until that gets too large or too small.
func (s *Scene) Glyph(scale float64) float64 { return max(min(scale, 64), min(scale*s.Grain(), 30)) }

// Pick finds what lies under a pixel, give or take slack. Where tracks meet, a selected one wins, then the nearest.
func (s *Scene) Pick(lens *camera.Lens, at camera.Pixel, slack float64, selected edit.Selection) Hit {
	// Never reach halfway to the next row, or no ground would be left to lay a track on.
	glyph := s.Glyph(lens.Scale)
	reach := max(min(glyph*0.14+slack, glyph*0.4), 2)
	best, bestScore := Hit{}, math.Inf(1)
	for i := range s.Tracks {
		track := &s.Tracks[i]
		from, to, visible := lens.Clip(track.Start, track.End, 40)
		if !visible {
			continue
		}
		near, far := track.Start.Mix(track.End, from), track.Start.Mix(track.End, to)
		a, b := lens.Project(near), lens.Project(far)
		fraction := at.NearestOn(a.Pixel, b.Pixel)
		miss := at.Sub(a.Mix(b.Pixel, fraction)).Len()
		// Perspective stretches the near half of a track.
		fraction = fraction * b.Zoom / (a.Zoom + fraction*(b.Zoom-a.Zoom))
		hit, limit := Hit{Body, track.ID, near.Mix(far, fraction)}, reach
		endReach := min(max(reach, glyph*0.42), a.Sub(b.Pixel).Len()/3)
		if from == 0 && at.Sub(a.Pixel).Len() < endReach {
			hit, limit = Hit{Departure, track.ID, track.Start}, endReach
		} else if to == 1 && at.Sub(b.Pixel).Len() < endReach {
			hit, limit = Hit{Arrival, track.ID, track.End}, endReach
		}
		if miss > limit {
			continue
		}
		score := miss + 2*math.Atan(lens.Project(hit.Point).Depth)
		if hit.Part != Body {
			score -= reach / 2
		}
		if selected[track.ID] {
			score -= reach
		}
		if score < bestScore {
			best, bestScore = hit, score
		}
	}
	return best
}

// Within selects the lines whose tracks enter the rectangle with two opposite corners.
func (s *Scene) Within(lens *camera.Lens, corner, opposite camera.Pixel) edit.Selection {
	// A camera that sees just the rectangle clips tracks to it.
	middle := corner.Mix(opposite, 0.5)
	window := camera.Camera{
		Centre: camera.Vec{middle.X, middle.Y}, Scale: 1,
		Size: camera.Pixel{X: math.Abs(corner.X - opposite.X), Y: math.Abs(corner.Y - opposite.Y)},
	}.Aim(camera.Flat).Lens()
	inside := edit.Selection{}
	for i := range s.Tracks {
		track := &s.Tracks[i]
		from, to, visible := lens.Clip(track.Start, track.End, 0)
		if !visible {
			continue
		}
		a, b := lens.Project(track.Start.Mix(track.End, from)), lens.Project(track.Start.Mix(track.End, to))
		if _, _, enters := window.Clip(camera.Vec{a.X, a.Y}, camera.Vec{b.X, b.Y}, 0); enters {
			inside[track.ID] = true
		}
	}
	return inside
}

// Outline is some points that enclose the tracks: their ends or, if those are many, the corners of their box.
func (s *Scene) Outline() (points []camera.Vec) {
	if len(s.Tracks) == 0 || len(s.Tracks) > 500 {
		corners := s.Bounds.Corners()
		return corners[:]
	}
	for i := range s.Tracks {
		points = append(points, s.Tracks[i].Start, s.Tracks[i].End)
	}
	return points
}

// BoundsOf is the box around the selected tracks.
func (s *Scene) BoundsOf(selected edit.Selection) (box camera.Box, found bool) {
	for i := range s.Tracks {
		if track := &s.Tracks[i]; selected[track.ID] {
			if !found {
				box, found = track.Box(), true
			}
			box = box.Include(track.Start).Include(track.End)
		}
	}
	return box, found
}
