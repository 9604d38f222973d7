package scene

import (
	"cmp"
	"math"
	"slices"

	"example.com/latticetrains/internal/camera"
)

// Tracks that share a stretch are drawn side by side, as on a transit map. Their vehicles stay in the true place.

const (
	mostLaneLegs = 20_000 // beyond it the tracks are too fine to tell apart anyway
	fullLanes    = 4      // more than these are drawn narrower, in the same room
	lanePitch    = 0.14   // in glyphs
)

// lanes is how one track is drawn aside, in units of the pitch.
type lanes struct {
	shifts []camera.Vec // for each point
	widths []float64    // for each leg
}

// LanePitch is the distance between neighbouring lanes at a scale.
func (s *Scene) LanePitch(scale float64) float64 { return lanePitch * s.Glyph(scale) / scale }

// RailPoint is point k as its rail is drawn.
func (t *Track) RailPoint(k int, pitch float64) camera.Vec {
	if t.lanes == nil {
		return t.Points[k]
	}
	return t.Points[k].Add(t.lanes.shifts[k].Times(pitch))
}

// RailAt is At for the rail as it is drawn.
func (t *Track) RailAt(distance, pitch float64) camera.Vec {
	leg := t.LegAt(distance)
	return t.RailPoint(leg, pitch).Mix(t.RailPoint(leg+1, pitch), shareOf(t.Distances, leg, distance))
}

// RailShare is the share of the usual width that a leg's rail has room for.
func (t *Track) RailShare(leg int) float64 {
	if t.lanes == nil {
		return 1
	}
	return t.lanes.widths[leg]
}

// road is an endless straight line, rounded so that the legs on it agree.
type road struct{ direction, foot camera.Vec }

// stretch is some consecutive legs of one track on one road.
type stretch struct {
	track, first, last int
	low, high          float64
	lane               int
}

func (s *Scene) assignLanes() {
	if s.Girth[0] == 0 || s.Airborne || s.Legs > mostLaneLegs {
		return
	}
	offsets := make([][]camera.Vec, len(s.Tracks))
	for on, stretches := range s.roads() {
		side := sideOf(on.direction)
		for _, group := range overlapping(stretches) {
			count := float64(numberLanes(group))
			share := min(1, fullLanes/count)
			for _, part := range group {
				track := &s.Tracks[part.track]
				if track.lanes == nil {
					legs := len(track.Points) - 1
					track.lanes = &lanes{widths: slices.Repeat([]float64{1}, legs)}
					offsets[part.track] = make([]camera.Vec, legs)
				}
				for leg := part.first; leg <= part.last; leg++ {
					offsets[part.track][leg] = side.Times((float64(part.lane) - (count-1)/2) * share)
					track.lanes.widths[leg] = share
				}
			}
		}
	}
	for i, offset := range offsets {
		if offset != nil {
			s.Tracks[i].mitre(offset)
		}
	}
}

func (s *Scene) roads() map[road][]stretch {
	roads := map[road][]stretch{}
	for i := range s.Tracks {
		points := s.Tracks[i].Points
		var on road
		for leg := range len(points) - 1 {
			from, to := points[leg].Sub(s.Bounds.Min), points[leg+1].Sub(s.Bounds.Min)
			before := on
			if from != to {
				on = roadThrough(from, to)
			}
			if on == (road{}) {
				continue
			}
			a, b := from.Dot(on.direction), to.Dot(on.direction)
			if on != before {
				roads[on] = append(roads[on], stretch{track: i, first: leg, low: a, high: a})
			}
			part := &roads[on][len(roads[on])-1]
			part.last, part.low, part.high = leg, min(part.low, b), max(part.high, b)
		}
	}
	return roads
}

func roadThrough(a, b camera.Vec) road {
	const perUnit = 1e4
	if slices.Compare(a[:], b[:]) > 0 {
		a, b = b, a
	}
	direction := b.Sub(a).Direction()
	foot := a.Sub(direction.Times(a.Dot(direction)))
	return road{direction.Times(perUnit).Round().Times(1 / perUnit), foot.Times(perUnit).Round()}
}

// sideOf is level, and square to a direction.
func sideOf(direction camera.Vec) camera.Vec {
	if direction[0] == 0 && direction[1] == 0 {
		return camera.Unit(0)
	}
	return camera.Vec{-direction[1], direction[0]}.Direction()
}

// overlapping splits a road's stretches into groups of two or more that overlap, each in order along the road.
func overlapping(stretches []stretch) (groups [][]stretch) {
	slices.SortStableFunc(stretches, func(a, b stretch) int { return cmp.Compare(a.low, b.low) })
	for len(stretches) > 0 {
		count, reach := 1, stretches[0].high
		for ; count < len(stretches) && stretches[count].low < reach; count++ {
			reach = max(reach, stretches[count].high)
		}
		if count > 1 {
			groups = append(groups, stretches[:count])
		}
		stretches = stretches[count:]
	}
	return groups
}

// numberLanes gives each stretch the first lane that is free, and returns how many are needed.
func numberLanes(group []stretch) int {
	var ends []float64
	for i := range group {
		part := &group[i]
		part.lane = slices.IndexFunc(ends, func(end float64) bool { return end < part.low })
		if part.lane < 0 {
			part.lane, ends = len(ends), append(ends, 0)
		}
		ends[part.lane] = part.high
	}
	return len(ends)
}

// mitre shifts each point to where its two legs meet, once they are moved aside by their offsets.
func (t *Track) mitre(offsets []camera.Vec) {
	const leastSine = 0.3 // at a sharper or a flatter bend they would meet far away
	last := len(offsets)
	t.lanes.shifts = make([]camera.Vec, last+1)
	t.lanes.shifts[0], t.lanes.shifts[last] = offsets[0], offsets[last-1]
	var in camera.Vec
	for k := 1; k < last; k++ {
		if t.Points[k] != t.Points[k-1] { // a pause keeps the direction
			in = t.Points[k].Sub(t.Points[k-1]).Direction()
		}
		out := t.Points[k+1].Sub(t.Points[k]).Direction()
		cosine, gap := in.Dot(out), offsets[k].Sub(offsets[k-1])
		if math.Sqrt(1-min(1, cosine*cosine)) < leastSine || out == (camera.Vec{}) {
			t.lanes.shifts[k] = offsets[k-1].Mix(offsets[k], 0.5)
			continue
		}
		onward := (gap.Dot(in) - cosine*gap.Dot(out)) / (1 - cosine*cosine)
		t.lanes.shifts[k] = offsets[k-1].Add(in.Times(onward))
	}
}
