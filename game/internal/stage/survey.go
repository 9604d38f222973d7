package stage

import (
	"math"
	"sort"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
)

// Proportions, in glyphs.
const (
	trackWidth   = 0.115
	trainWidth   = 0.34
	tunnelWidth  = 0.52
	tunnelLength = 0.42
)

// Detail gives way as a network gets large or far.
const (
	mostDetailed    = 1500 // tracks in view
	mostAdorned     = 400  // tracks in view that get arrows, windows, countdowns and crossings
	mostPieces      = 3000 // in view
	mostAdornedDeep = 30   // tracks in a 3D view that all get arrows and countdowns
	mostSingledOut  = 60   // bright or selected lines that get their tracks and labels in any crowd
	smallestGlyph   = 7
)

// clipMargin is how many pixels beyond the stage's edge a track is still drawn.
const clipMargin = 60

// shownTrack is a track that is at least partly on the stage. Its numbers are distances from the departure.
type shownTrack struct {
	*scene.Track
	index       int
	spans       []span  // the parts within the stage and the slice, in order
	near, far   float64 // where the first of them starts, and the last ends
	mouth, exit float64 // where the tunnels open
	faded       bool
	endOn       bool // it points at the viewer
	badge       camera.Pixel
	hasBadge    bool
}

// span is a straight stretch of one leg.
type span struct {
	leg      int
	from, to float64
}

func (st *Stage) detailed() bool { return len(st.shown) <= mostDetailed && st.glyph >= smallestGlyph }

func (st *Stage) adorned() bool { return len(st.shown) <= mostAdorned && st.glyph >= 10 }

// thicket is true where arrows and countdowns would hide the tracks behind them.
func (st *Stage) thicket() bool { return st.Deep && st.unfaded > mostAdornedDeep }

// slimming shrinks tunnels in 3D, where they stand in front of other tracks.
func (st *Stage) slimming() float64 {
	switch {
	case !st.Deep:
		return 1
	case len(st.Scene.Tracks) > mostAdornedDeep && st.View.Orbits():
		return 0.42
	}
	return 0.66
}

// thinning is the milder slimming of rails, trains and crossings.
func (st *Stage) thinning() float64 { return (1 + st.slimming()) / 2 }

func (st *Stage) faded(index int) bool { return len(st.bright) > 0 && !st.bright[index] }

// singledOut reports whether a line is one of a few that are bright or selected.
func (st *Stage) singledOut(index int) bool {
	return st.bright[index] && len(st.bright) <= mostSingledOut ||
		st.Selected[st.Scene.Tracks[index].ID] && len(st.Selected) <= mostSingledOut
}

// survey finds the tracks in view, and how finely they can be drawn.
func (st *Stage) survey() {
	st.shown, st.spans, st.unfaded = st.shown[:0], st.spans[:0], 0
	st.bright = map[int]bool{}
	for _, index := range st.Bright {
		st.bright[index] = true
	}
	st.piece = max(1, math.Floor(st.glyph/st.Camera.Scale))
	if st.Scene.Girth[0] > 0 {
		st.piece = st.glyph / st.Camera.Scale
	}
	var pieces float64
	swarm := st.Scene.Swarm()
	for i := range st.Scene.Tracks {
		if swarm && !st.singledOut(i) {
			continue
		}
		t := shownTrack{Track: &st.Scene.Tracks[i], index: i, faded: st.faded(i)}
		t.spans = st.clip(t.Track)
		if len(t.spans) == 0 {
			continue
		}
		t.near, t.far, t.exit = t.spans[0].from, t.spans[len(t.spans)-1].to, t.Run
		st.shown = append(st.shown, t)
		pieces += (t.far-t.near)/st.piece + float64(len(t.spans)+1)
		if !t.faded {
			st.unfaded++
		}
	}
	st.woven = st.Deep && !st.Scene.Airborne && st.detailed() && pieces <= mostPieces
	st.fog, st.lead = st.measureFog(), st.measureLead()
	if st.detailed() {
		for i := range st.shown {
			st.placeTunnels(&st.shown[i])
		}
	}
	st.meetings = st.findMeetings()
}

// clip finds the spans of a track. They share one array, since a large network is clipped at every step of a pan.
func (st *Stage) clip(t *scene.Track) []span {
	first, margin := len(st.spans), clipMargin+t.Girth[0]*st.Camera.Scale
	sliced := st.Slab != scene.Slab{} && !st.Selected[t.ID]
	for leg := range len(t.Points) - 1 {
		a, b := t.Points[leg], t.Points[leg+1]
		from, to, visible := st.lens.Clip(a, b, margin)
		if visible && sliced {
			low, high, inside := st.Slab.Clip(a, b)
			from, to = max(from, low), min(to, high)
			visible = inside && from <= to
		}
		start, end := t.Distances[leg], t.Distances[leg+1]
		if visible && (start < end || t.Run == 0) {
			st.spans = append(st.spans, span{leg, start + from*(end-start), end - (1-to)*(end-start)})
		}
	}
	return st.spans[first:len(st.spans):len(st.spans)]
}

func (st *Stage) findMeetings() []scene.Meeting {
	switch {
	case !st.adorned() && !st.woven:
		return nil
	case len(st.Scene.Tracks) <= mostAdorned && len(st.bright) == 0 && !st.Scene.Swarm():
		return st.Scene.Meetings()
	}
	var lines []int
	for i := range st.shown {
		if !st.shown[i].faded {
			lines = append(lines, st.shown[i].index)
		}
	}
	return st.Scene.MeetingsAmong(lines)
}

// placeTunnels sets a tunnel back from another track that it would stand on.
func (st *Stage) placeTunnels(t *shownTrack) {
	if t.Wide() {
		return
	}
	across := st.spot(t, t.near).Sub(st.spot(t, t.far).Pixel).Len()
	t.endOn = !t.Bent() && across < 0.08*st.Camera.Scale*min(t.far-t.near, 1)
	setback := min((tunnelLength*0.7+0.15)*st.glyph/st.Camera.Scale, t.Run*0.42)
	if st.Scene.Touched(t.Start, t.index) {
		t.mouth = setback
	}
	if !t.OpenEnded && st.Scene.Touched(t.End, t.index) {
		t.exit = t.Run - setback
	}
}

// spot is a true point of a track, where its vehicle runs.
func (st *Stage) spot(t *shownTrack, distance float64) camera.Spot {
	return st.lens.Project(t.At(distance))
}

// railSpot is a point of a track's rail, which on a shared stretch is drawn aside.
func (st *Stage) railSpot(t *shownTrack, distance float64) camera.Spot {
	return st.lens.Project(t.RailAt(distance, st.pitch))
}

// heading is the direction of travel on the stage, at a distance along a track.
func (st *Stage) heading(t *shownTrack, distance float64) camera.Pixel {
	s := t.spans[min(t.spanAt(distance), len(t.spans)-1)]
	return st.spot(t, s.to).Sub(st.spot(t, s.from).Pixel).Direction()
}

// spanAt is the first span that reaches a distance.
func (t *shownTrack) spanAt(distance float64) int {
	return sort.Search(len(t.spans), func(i int) bool { return t.spans[i].to >= distance })
}

func (t *shownTrack) shows(distance float64) bool {
	i := t.spanAt(distance)
	return i < len(t.spans) && t.spans[i].from <= distance
}

// pieces cuts what is shown of a stretch of track at its bends and, if the picture is woven, into short pieces.
// It gives each its depth.
func (st *Stage) pieces(t *shownTrack, from, to float64, draw func(piece span, depth float64)) {
	for _, s := range t.spans[t.spanAt(from):] {
		if s.from > to {
			return
		}
		s.from, s.to = max(s.from, from), min(s.to, to)
		if !st.woven {
			draw(s, 0)
			continue
		}
		for start := math.Floor(s.from/st.piece) * st.piece; start <= s.to; start += st.piece {
			piece := span{s.leg, max(s.from, start), min(s.to, start+st.piece)}
			if piece.from < piece.to || from == to {
				draw(piece, st.spot(t, start+st.piece/2).Depth)
			}
		}
	}
}
