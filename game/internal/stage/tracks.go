package stage

import (
	"math"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/scene"
)

func (st *Stage) railWidth(zoom float64) float64 {
	width := max(trackWidth*st.glyph*zoom*st.thinning(), min(1.5, 0.25+st.glyph*0.2))
	if st.Scene.Airborne {
		return min(width, 2*zoom)
	} else if st.Scene.Girth[0] > 0 {
		return max(width*0.8, min(width, 1.5)) // which leaves a gap between shared lanes
	}
	return width
}

func (st *Stage) drawTracks() {
	crossings := map[camera.Vec]bool{}
	for _, meeting := range st.meetings {
		crossings[meeting.Point] = true
	}
	st.drawSlicedAway()
	for _, faded := range []bool{true, false} {
		st.tracks.Behind = faded
		for i := range st.shown {
			if t := &st.shown[i]; t.faded == faded {
				st.drawRail(t, crossings)
			}
		}
		for i := 0; i < len(st.shown) && st.detailed(); i++ {
			if t := &st.shown[i]; t.faded == faded && !t.endOn {
				st.drawArrows(t, crossings)
				st.drawEnds(t)
			}
		}
	}
}

// drawSlicedAway leaves a trace of the whole model round a slice.
func (st *Stage) drawSlicedAway() {
	if st.Slab == (scene.Slab{}) || st.Scene.Swarm() || st.Scene.Legs > mostDetailed {
		return
	}
	for i := range st.Scene.Tracks {
		st.polyline(&st.ground, st.Scene.Tracks[i].Points, 1, st.theme.Muted.Fade(0.16))
	}
}

// polyline draws a path whose legs abut, so that a translucent colour is no darker at the bends.
func (st *Stage) polyline(list *paint.List, points []camera.Vec, width float64, colour look.Colour) {
	for k := 1; k < len(points); k++ {
		a, b := points[k-1], points[k]
		from, to, visible := st.lens.Clip(a, b, 20+width)
		if !visible {
			continue
		}
		leg := paint.Span(st.lens.Project(a.Mix(b, from)).Pixel, st.lens.Project(a.Mix(b, to)).Pixel, width)
		list.Box(leg.Capped(k == 1, k == len(points)-1), colour)
	}
}

// lineColour is a drone's light as it arrives, or else the line's colour in the theme.
func (st *Stage) lineColour(t *scene.Track) look.Colour { return st.colourAt(t, t.Journey()) }

func (st *Stage) drawRail(t *shownTrack, crossings map[camera.Vec]bool) {
	colour := st.lineColour(t.Track).Mix(st.theme.Ground, 0.3)
	if st.glyph < smallestGlyph || st.Scene.Airborne && !st.singledOut(t.index) {
		colour = colour.Mix(st.theme.Ground, 0.3) // or the vehicles would be lost among the tracks
	}
	if t.endOn {
		at := st.spot(t, t.near)
		st.tracks.Depth = min(at.Depth, st.spot(t, t.far).Depth) - st.lead.node
		st.tracks.Ring(at.Pixel, st.glyph*0.27, st.railWidth(0.8), st.tint(colour, t, t.near), st.theme.Ground)
		return
	}
	st.pieces(t, t.mouth, t.exit, func(piece span, depth float64) {
		a, b := st.railSpot(t, piece.from), st.railSpot(t, piece.to)
		rail := paint.Span(a.Pixel, b.Pixel, st.railWidth((a.Zoom+b.Zoom)/2)*t.RailShare(piece.leg))
		bendBefore := piece.leg > 0 && piece.from == t.Distances[piece.leg]
		bendAfter := piece.leg < len(t.Via) && piece.to == t.Distances[piece.leg+1]
		st.tracks.Depth = depth
		if st.woven && !t.faded && !t.Wide() {
			// A gap in the track behind shows that this one only passes in front. A true crossing has none.
			casing := rail.Grown(st.glyph*0.05 + 0.8)
			inset := func(distance float64, bend bool) float64 {
				if crossings[t.At(distance).Round()] {
					return -0.7 * rail.HalfLength
				} else if bend {
					return -min(rail.HalfLength, 2*casing.HalfWidth)
				}
				return 0
			}
			st.tracks.Box(casing.Stretched(inset(piece.from, bendBefore), inset(piece.to, bendAfter)), st.theme.Ground)
		}
		if t.Bent() {
			rail = rail.Capped(bendBefore, bendAfter)
		}
		st.tracks.Box(rail.Stretched(seam(bendBefore), seam(bendAfter)), st.tint(colour, t, (piece.from+piece.to)/2))
	})
}

// seam is the pixels by which a piece with no cap overlaps the next, so that no hairline shows between them.
func seam(capped bool) float64 {
	if capped {
		return 0
	}
	return 0.6
}

// drawArrows marks the direction between lattice points and, where it can, clear of the crossings.
func (st *Stage) drawArrows(t *shownTrack, crossings map[camera.Vec]bool) {
	const pixelsApart, mostArrows = 220, 20
	if !st.adorned() || st.thicket() && !st.Selected[t.ID] || t.Run*st.Camera.Scale < st.glyph/2 {
		return
	}
	unit := min(1, st.piece)
	// The last term is for a long track that is much foreshortened.
	apart := max(5*unit, pixelsApart/st.Camera.Scale, (t.far-t.near)/mostArrows)
	stretch := t.Run / max(1, math.Round(t.Run/apart))
	for start := math.Floor(t.near/stretch) * stretch; start < t.far; start += stretch {
		distance := arrowPlace(t, start+stretch/2, unit, crossings)
		if distance <= t.mouth || distance >= t.exit || !t.shows(distance) {
			continue
		}
		at, share := st.railSpot(t, distance), t.RailShare(t.LegAt(distance))
		st.tracks.Depth = at.Depth - st.lead.arrow
		size := max(3, st.railWidth(at.Zoom)*1.09*share/st.thinning())
		colour := st.tint(st.lineColour(t.Track), t, distance)
		st.tracks.Chevron(at.Pixel, st.heading(t, distance), size, max(1, st.railWidth(at.Zoom)*0.6*share), colour)
	}
}

func arrowPlace(t *shownTrack, near, unit float64, crossings map[camera.Vec]bool) float64 {
	middle := (math.Floor(near/unit-0.01) + 0.5) * unit
	for _, shift := range []float64{0, 1, -1, 2, -2} {
		d := middle + shift*unit
		leg := t.LegAt(d)
		straight := min(d-t.Distances[leg], t.Distances[leg+1]-d) > unit/3
		crossed := crossings[t.At(d-0.5).Round()] || crossings[t.At(d+0.5).Round()]
		if straight && !crossed && d > unit && d < t.Run-unit {
			return d
		}
	}
	return middle
}

func (st *Stage) drawEnds(t *shownTrack) {
	switch {
	case t.near > 0:
	case t.Parks.AtStart() || st.Scene.Airborne:
		t.badge, t.hasBadge = st.drawPad(t, 0), true
	default:
		t.badge, t.hasBadge = st.drawTunnel(t, t.mouth, st.heading(t, t.mouth).Times(-1), t.mouth > 0), true
	}
	switch {
	case t.far < t.Run:
	case t.OpenEnded:
		end := st.railSpot(t, t.Run)
		width, colour := st.railWidth(end.Zoom), st.tint(st.lineColour(t.Track), t, t.Run)
		st.tracks.Depth = end.Depth
		for i := 1.0; i <= 3; i++ {
			st.tracks.Disc(end.Add(st.heading(t, t.Run).Times(width*(1.7*i-0.4))), width/2, colour.Fade(0.85-0.2*i))
		}
	case t.Parks.AtEnd() || st.Scene.Airborne:
		st.drawPad(t, t.Run)
	default:
		st.drawTunnel(t, t.exit, st.heading(t, t.exit), true)
	}
}

// drawPad outlines the room that a vehicle takes where it parks, and returns its middle. In the air it is a dot.
func (st *Stage) drawPad(t *shownTrack, distance float64) camera.Pixel {
	at, colour := st.spot(t, distance), st.tint(st.lineColour(t.Track), t, distance)
	st.tracks.Depth = at.Depth
	if !st.Scene.Airborne {
		half := st.silhouette(t.Track, at)
		st.tracks.Oval(at.Pixel, half, colour.Fade(0.1))
		st.tracks.Rim(at.Pixel, half, 1.5, colour.Fade(0.8))
	}
	st.tracks.Disc(at.Pixel, st.railWidth(at.Zoom)*1.1, colour)
	return at.Pixel
}

// drawTunnel draws a hood that leads away from a mouth, and returns its middle.
func (st *Stage) drawTunnel(t *shownTrack, distance float64, inward camera.Pixel, short bool) camera.Pixel {
	mouth := st.railSpot(t, distance)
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
	colour := st.tint(st.lineColour(t.Track), t, distance)
	st.tracks.Stroke(mouth.Sub(side), mouth.Add(side), max(1.5, size*0.085), colour)
	return hood.Centre
}

// drawMeetings marks a crossing with a ring, and a near pass with a fainter one.
func (st *Stage) drawMeetings() {
	if !st.adorned() || st.Deep && !st.woven && !st.Scene.Airborne {
		return
	}
	for _, meeting := range st.meetings {
		if !st.lens.Sees(meeting.Point, 10) || !st.Slab.Holds(meeting.Point) {
			continue
		}
		at := st.lens.Project(meeting.Point)
		radius := max(2.4, st.glyph*0.115*at.Zoom*st.thinning())
		colour := st.theme.Ink.Mix(st.theme.Ground, 0.2+st.paleness(false, at.Depth))
		st.tracks.Depth = at.Depth - st.lead.node
		if st.Scene.Tracks[meeting.Lines[0]].Wide() || st.Scene.Tracks[meeting.Lines[1]].Wide() {
			radius = max(2.4, st.railWidth(at.Zoom)*0.8)
			st.tracks.Ring(at.Pixel, radius, radius*0.4, colour.Mix(st.theme.Ground, 0.25), st.theme.Card)
		} else {
			st.tracks.Ring(at.Pixel, radius, radius*0.36, colour, st.theme.Card)
		}
	}
}

// drawHalos lays a band under the selected tracks, and a red one under those that have no schedule.
func (st *Stage) drawHalos() {
	culprits := map[int]bool{}
	for _, index := range st.Culprits {
		culprits[index] = true
	}
	for i := 0; i < len(st.shown) && len(st.Selected)+len(culprits) > 0; i++ {
		if t := &st.shown[i]; st.Selected[t.ID] {
			st.drawHalo(t, st.theme.Accent.Mix(st.theme.Ground, 0.78))
		} else if culprits[t.index] {
			st.drawHalo(t, st.theme.Danger.Mix(st.theme.Ground, 0.84))
		}
	}
}

// drawHalo is as wide as a vehicle with a radius, and so shows the room that it sweeps.
func (st *Stage) drawHalo(t *shownTrack, colour look.Colour) {
	width := max(6, st.glyph*0.56*st.slimming())
	if st.Scene.Airborne {
		width = 4 * st.railWidth(1)
	} else if t.Wide() {
		width = max(3*st.railWidth(1), 2*t.Girth[0]*st.Camera.Scale)
	}
	for _, s := range t.spans {
		a, b := st.spot(t, s.from), st.spot(t, s.to)
		st.ground.Stroke(a.Pixel, b.Pixel, width*(a.Zoom+b.Zoom)/2, colour)
	}
	if st.detailed() && !t.Wide() {
		a, b := st.spot(t, t.near), st.spot(t, t.far)
		st.ground.Disc(a.Pixel, width*a.Zoom*1.02, colour)
		st.ground.Disc(b.Pixel, width*b.Zoom*0.84, colour)
	}
}
