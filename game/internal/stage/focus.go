package stage

import (
	"math"
	"slices"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
)

// The caption's measures, in pixels.
const (
	captionText    = 12
	captionRow     = 22
	captionPadding = 9
	captionPill    = 9  // the radius of a line's label
	captionReach   = 46 // from the focus
	captionTop     = 60 // under the tools
	mostPasses     = 6
)

// drawFocus rings the place in focus, and says beside it who passes when.
func (st *Stage) drawFocus() {
	if st.Focus == nil || !st.lens.Sees(st.Focus.Point, 0) {
		return
	}
	at, colour := st.lens.Project(st.Focus.Point).Pixel, st.theme.Accent
	if st.Caption.Collides {
		colour = st.theme.Danger
	}
	ring, a, b := max(9, st.glyph*0.24), st.Focus.Lines[0], st.Focus.Lines[1]
	reach := ring + captionReach
	if st.Focus.Timed && st.Scene.Tracks[a].TrainLength+st.Scene.Tracks[b].TrainLength == 0 {
		from, to := st.lens.Project(st.position(a)), st.lens.Project(st.position(b))
		st.marks.Dots(from.Pixel, to.Pixel, 2, colour)
		ring, reach = 0, reach+min(from.Sub(at).Len()+st.silhouette(&st.Scene.Tracks[a], from).X, 2*captionReach)
	} else {
		st.marks.Rim(at, camera.Pixel{X: ring, Y: ring}, 2, colour)
	}

	half := st.captionSize().Times(0.5)
	middle := st.captionPlace(at, half, reach)
	st.marks.Stroke(at.Add(middle.Sub(at).Direction().Times(ring)), middle, 1.2, colour)
	card := paint.Box{Centre: middle, Heading: camera.Pixel{X: 1}, HalfLength: half.X, HalfWidth: half.Y}
	card.Rear, card.Front = captionPadding, captionPadding
	st.marks.Box(card.Grown(1.2), colour)
	st.marks.Box(card, st.theme.Card)
	st.drawCaption(middle.Sub(half).Add(camera.Pixel{X: captionPadding, Y: captionPadding/2 + captionRow/2}))
}

func (st *Stage) captionSize() camera.Pixel {
	passes := st.Caption.Passes[:min(len(st.Caption.Passes), mostPasses)]
	width := st.Type.Label(st.Caption.Title, captionText).Size.X
	for _, pass := range passes {
		pill := 2 * pillHalfLength(st.lineLabel(pass.Label, captionPill), captionPill)
		width = max(width, pill+captionPill/2+st.Type.Label(pass.Words, captionText).Size.X)
	}
	return camera.Pixel{X: width + 2*captionPadding, Y: float64(1+len(passes))*captionRow + captionPadding}
}

// captionPlace tries the four corners round the focus for one that stays on the stage, and hides least of its tracks.
func (st *Stage) captionPlace(at, half camera.Pixel, reach float64) (best camera.Pixel) {
	const inspector = 270 // pixels at the right, while something is selected
	least, top := math.Inf(1), float64(captionTop)
	if st.Focus.Timed {
		top *= 2 // and under the message about a collision
	}
	for _, corner := range []camera.Pixel{{X: 1, Y: -1}, {X: -1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}} {
		wanted := at.Add(camera.Pixel{X: corner.X * (half.X + reach*0.6), Y: corner.Y * (half.Y + reach*0.6)})
		middle := st.within(wanted, half.Add(camera.Pixel{X: 6, Y: 6}))
		cost := math.Abs(middle.X-wanted.X)/4 + 4*math.Abs(middle.Y-wanted.Y) + 4*max(0, top-middle.Y+half.Y)
		if len(st.Selected) > 0 {
			cost += max(0, middle.X+half.X+inspector-st.Camera.Size.X)
		}
		cost += st.brightUnder(middle, half) + 4*st.underViewControls(middle.Add(half))
		if cost < least {
			best, least = middle, cost
		}
	}
	return best
}

// underViewControls is how far a point lies inside the controls at the stage's lower right, in pixels.
func (st *Stage) underViewControls(at camera.Pixel) float64 {
	controls := camera.Pixel{X: 280, Y: 80}
	if st.Scene.Solid() {
		controls = camera.Pixel{X: 380, Y: 140} // with the plane's row
	}
	inside := at.Sub(st.Camera.Size.Sub(controls))
	return max(0, min(inside.X, inside.Y))
}

// brightUnder measures how much of the bright tracks a rectangle would hide, their labels at the ends most of all.
func (st *Stage) brightUnder(middle, half camera.Pixel) (hidden float64) {
	const samples, margin, end = 40, 30, 20
	for _, index := range st.Focus.Lines {
		t := &st.Scene.Tracks[index]
		for i := range samples + 1 {
			offset := st.lens.Project(t.At(t.Run * float64(i) / samples)).Sub(middle)
			outside := max(math.Abs(offset.X)-half.X, math.Abs(offset.Y)-half.Y)
			if i == 0 && outside < margin {
				hidden += end
			} else if outside < 0 {
				hidden++
			}
		}
	}
	return hidden
}

// drawCaption starts from the left end of the first row's middle.
func (st *Stage) drawCaption(at camera.Pixel) {
	ink := st.theme.Ink
	if st.Caption.Collides {
		ink = st.theme.Danger
	}
	title := st.Type.Label(st.Caption.Title, captionText)
	st.marks.Text(title, at.Add(camera.Pixel{X: title.Size.X / 2}), ink)
	for _, pass := range st.Caption.Passes[:min(len(st.Caption.Passes), mostPasses)] {
		at.Y += captionRow
		label, words := st.lineLabel(pass.Label, captionPill), st.Type.Label(pass.Words, captionText)
		pill := pillHalfLength(label, captionPill)
		st.drawLinePill(&st.marks, at.Add(camera.Pixel{X: pill}), label, captionPill, &st.Scene.Tracks[pass.Line])
		st.marks.Text(words, at.Add(camera.Pixel{X: 2*pill + captionPill/2 + words.Size.X/2}), st.theme.Muted)
	}
}

// drawTags names vehicles where they are now: the two of a moment in focus, and those singled out of a swarm.
func (st *Stage) drawTags() {
	var tagged []int
	if st.Focus != nil && st.Focus.Timed && st.Scene.Tracks[st.Focus.Lines[0]].TrainLength == 0 {
		tagged = st.Focus.Lines
	} else if st.Scene.Swarm() {
		for i := range st.shown {
			tagged = append(tagged, st.shown[i].index)
		}
		if index := st.Scene.Plan.Index(st.Hover.ID); index >= 0 && !slices.Contains(tagged, index) {
			tagged = append(tagged, index)
		}
	}
	var taken [][2]camera.Pixel // middles and half sizes
	for n, index := range tagged {
		t, at := &st.Scene.Tracks[index], st.lens.Project(st.position(index))
		if !st.lens.Shows(at, 0) {
			continue
		}
		label := st.lineLabel(t.Label, captionPill)
		half := camera.Pixel{X: pillHalfLength(label, captionPill), Y: captionPill}
		gap := st.silhouette(t, at).X + 5 + half.X
		other := st.lens.Project(st.position(tagged[(n+1)%len(tagged)]))
		if other.X > at.X || other.X == at.X && n == 1 {
			gap = -gap
		}
		middle := st.within(at.Add(camera.Pixel{X: gap}), half)
		overlaps := func(box [2]camera.Pixel) bool {
			return math.Abs(box[0].X-middle.X) < box[1].X+half.X && math.Abs(box[0].Y-middle.Y) < box[1].Y+half.Y
		}
		for slices.ContainsFunc(taken, overlaps) {
			middle.Y += captionPill
		}
		taken = append(taken, [2]camera.Pixel{middle, half})
		st.marks.Stroke(at.Pixel, middle, 1, st.theme.Muted.Fade(0.6))
		st.drawLinePill(&st.marks, middle, label, captionPill, t)
	}
}
