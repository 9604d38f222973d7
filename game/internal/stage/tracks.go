package stage

import (
	"math"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
)

func (st *Stage) railWidth(zoom float64) float64 {
	return math.Max(trackWidth*st.glyph*zoom*st.thinning(), math.Min(1.5, 0.25+st.glyph*0.2))
}

func (st *Stage) drawTracks() {
	crossings := map[camera.Vec]bool{}
	for _, point := range st.crossings {
		crossings[point] = true
	}
	for _, faded := range []bool{true, false} {
		for i := range st.shown {
			if t := &st.shown[i]; t.faded == faded {
				st.drawRail(t, crossings)
			}
		}
	}
	if !st.detailed() {
		return
	}
	for i := range st.shown {
		if t := &st.shown[i]; !t.endOn {
			st.drawArrows(t, crossings)
			st.drawEnds(t)
		}
	}
}

func (st *Stage) drawRail(t *shownTrack, crossings map[camera.Vec]bool) {
	colour := st.theme.Lines[t.Colour].Mix(st.theme.Ground, 0.3)
	if st.glyph < smallestGlyph {
		colour = colour.Mix(st.theme.Ground, 0.3) // or the trains would be lost among the tracks
	}
	if t.endOn {
		at := st.spot(t, t.near)
		st.tracks.Depth = math.Min(at.Depth, st.spot(t, t.far).Depth) - st.lead.node
		st.tracks.Ring(at.Pixel, st.glyph*0.27, st.railWidth(0.8), st.tint(colour, t, t.near), st.theme.Ground)
		return
	}
	st.pieces(t, math.Max(t.near, t.mouth), math.Min(t.far, t.exit), func(from, to, depth float64) {
		a, b := st.spot(t, from), st.spot(t, to)
		rail := paint.Span(a.Pixel, b.Pixel, st.railWidth((a.Zoom+b.Zoom)/2))
		st.tracks.Depth = depth
		if st.woven && !t.faded {
			// A gap in the track behind shows that this one only passes in front. A true crossing has none.
			var short [2]float64
			for end, distance := range []float64{from, to} {
				if crossings[t.At(distance).Round()] {
					short[end] = -0.7 * rail.HalfLength
				}
			}
			st.tracks.Box(rail.Grown(st.glyph*0.05+0.8).Stretched(short[0], short[1]), st.theme.Ground)
		}
		st.tracks.Box(rail.Stretched(0.6, 0.6), st.tint(colour, t, (from+to)/2))
	})
}

// drawArrows marks the direction between lattice points and, where it can, clear of the crossings.
func (st *Stage) drawArrows(t *shownTrack, crossings map[camera.Vec]bool) {
	if !st.adorned() || st.thicket() && !st.Selected[t.ID] {
		return
	}
	// The last term is for a long track that is much foreshortened.
	stretch := t.Run / math.Max(1, math.Round(t.Run/max(5, 220/st.Camera.Scale, (t.far-t.near)/20)))
	for start := math.Floor(t.near/stretch) * stretch; start < t.far-stretch/2 || start < t.far && t.far < t.Run; start += stretch {
		middle := math.Floor(start+stretch/2-0.01) + 0.5
		distance := middle
		for _, shift := range []float64{0, 1, -1, 2, -2} {
			if d := middle + shift; d > 1 && d < t.Run-1 && !crossings[t.At(d-0.5).Round()] && !crossings[t.At(d+0.5).Round()] {
				distance = d
				break
			}
		}
		if distance > t.mouth && distance < t.exit {
			at := st.spot(t, distance)
			st.tracks.Depth = at.Depth - st.lead.arrow
			size := math.Max(3, st.glyph*0.125*at.Zoom)
			st.tracks.Chevron(at.Pixel, st.heading(t), size, st.railWidth(at.Zoom)*0.6, st.tint(st.theme.Lines[t.Colour], t, distance))
		}
	}
}

func (st *Stage) heading(t *shownTrack) camera.Pixel {
	return st.spot(t, t.far).Sub(st.spot(t, t.near).Pixel).Direction()
}

func (st *Stage) drawEnds(t *shownTrack) {
	heading := st.heading(t)
	if t.near == 0 {
		t.badge, t.hasBadge = st.drawTunnel(t, t.mouth, heading.Times(-1), t.mouth > 0), true
	}
	if t.far < t.Run {
		return
	}
	if !t.OpenEnded {
		st.drawTunnel(t, t.exit, heading, true)
		return
	}
	end := st.spot(t, t.Run)
	width := st.railWidth(end.Zoom)
	st.tracks.Depth = end.Depth
	for i := 1.0; i <= 3; i++ {
		st.tracks.Disc(end.Add(heading.Times(width*(1.7*i-0.4))), width/2, st.tint(st.theme.Lines[t.Colour], t, t.Run).Fade(0.85-0.2*i))
	}
}

// drawTunnel draws a hood that leads away from a mouth, and returns its middle.
func (st *Stage) drawTunnel(t *shownTrack, distance float64, inward camera.Pixel, short bool) camera.Pixel {
	mouth := st.spot(t, distance)
	size := st.glyph * mouth.Zoom * st.slimming()
	length := tunnelLength * size
	if short {
		length *= 0.7
	}
	hood := paint.Span(mouth.Pixel, mouth.Add(inward.Times(length)), tunnelWidth*size)
	st.tracks.Depth = mouth.Depth - st.lead.tunnel
	hood.Front = hood.HalfWidth
	st.tracks.Box(hood, st.tint(st.theme.Tunnel, t, distance))
	side := inward.Perpendicular().Times(hood.HalfWidth + size*0.02)
	st.tracks.Stroke(mouth.Sub(side), mouth.Add(side), math.Max(1.5, size*0.085), st.tint(st.theme.Lines[t.Colour], t, distance))
	return hood.Centre
}

func (st *Stage) drawCrossings() {
	if !st.adorned() {
		return
	}
	for _, point := range st.crossings {
		if st.lens.Sees(point, 10) && (st.woven || !st.Deep) {
			at := st.lens.Project(point)
			radius := math.Max(2.4, st.glyph*0.115*at.Zoom*st.thinning())
			st.tracks.Depth = at.Depth - st.lead.node
			st.tracks.Ring(at.Pixel, radius, radius*0.36, st.theme.Ink.Mix(st.theme.Ground, 0.2), st.theme.Card)
		}
	}
}

func (st *Stage) drawSelection() {
	if len(st.Selected) == 0 {
		return
	}
	glow := st.theme.Accent.Mix(st.theme.Ground, 0.76)
	for i := range st.shown {
		if t := &st.shown[i]; st.Selected[t.ID] {
			a, b := st.spot(t, t.near), st.spot(t, t.far)
			width := math.Max(6, st.glyph*0.56*(a.Zoom+b.Zoom)/2)
			st.ground.Stroke(a.Pixel, b.Pixel, width, glow)
			if st.detailed() {
				st.ground.Disc(a.Pixel, width*1.02, glow)
				st.ground.Disc(b.Pixel, width*0.84, glow)
			}
		}
	}
}
