package stage

import (
	"math"
	"strconv"

	"example.com/latticetrains/game/internal/paint"
)

const mostWindows = 200 // on one train

// drawTrains draws the faded ones first. Without a schedule, only those that park can be placed.
func (st *Stage) drawTrains() {
	for _, faded := range []bool{true, false} {
		st.trains.Behind = faded
		for i := 0; i < len(st.shown) && (!faded || len(st.bright) > 0); i++ {
			if t := &st.shown[i]; t.faded == faded {
				st.drawVehicle(t)
			}
		}
	}
}

func (st *Stage) drawVehicle(t *shownTrack) {
	const mostShadows = 40
	time := -1.0
	if st.Delays != nil {
		time = st.Time - st.Delays[t.index]
	}
	switch {
	case t.TrainLength == 0:
		st.drawBall(t, time)
	case time < 0:
	case t.Bent() || t.Wide():
		st.drawHose(t, time*t.Speed)
	default:
		st.drawTrain(t, time*t.Speed)
	}
	if t.faded || st.Delays == nil {
		return
	}
	if time >= 0 && st.woven && st.unfaded <= mostShadows && st.hasShadows() {
		st.drawTrainShadow(t, t.Travelled(time))
	}
	if time < 0 && st.adorned() && t.hasBadge && (!st.thicket() || st.Selected[t.ID] || st.Hover.ID == t.ID) {
		st.drawCountdown(t, -time, st.Delays[t.index])
	}
}

// trainWidth is that of a train with no radius, in pixels.
func (st *Stage) trainWidth() float64 {
	return max(trainWidth*st.glyph, min(3, 1+st.glyph*0.4)) * st.thinning()
}

func (st *Stage) windowCount(t *shownTrack) float64 {
	return max(1, math.Round(t.TrainLength*min(1, 2*st.Camera.Scale/st.glyph)))
}

// drawTrain draws a train with no radius on a straight track.
func (st *Stage) drawTrain(t *shownTrack, travelled float64) {
	width := st.trainWidth()
	// A train has no width in the model. Its ends are drawn in, so that trains that only touch do not overlap.
	inset := math.Min(0.42*width/st.Camera.Scale, t.TrainLength/4)
	tail, head := travelled-t.TrainLength+inset, travelled-inset
	from, to := math.Max(tail, math.Max(t.near, t.mouth)), math.Min(head, math.Min(t.far, t.exit))
	if from >= to {
		return
	}
	colour := st.theme.Lines[t.Colour]
	if t.endOn {
		at := st.spot(t, from)
		st.trains.Depth = math.Min(st.spot(t, t.near).Depth, st.spot(t, t.far).Depth) - st.lead.train
		st.trains.Disc(at.Pixel, width*0.62, st.tint(colour, t, from))
		return
	}
	fine := st.adorned() && st.glyph >= 16
	// A piece shorter than the train is wide could not be rounded, so it joins its neighbour.
	stub := width / st.Camera.Scale
	st.pieces(t, from, to, func(piece span, depth float64) {
		a, b := piece.from, piece.to
		if b-a < stub && (a > from || b < to) {
			if a == from {
				b = math.Min(to, a+stub)
			} else if b == to {
				a = math.Max(from, b-stub)
			}
		}
		st.trains.Depth = depth - st.lead.train
		st.drawCar(t, car{a, b, tail, head, width, fine && !t.faded})
	})
}

// car is the piece of a train between two distances.
type car struct {
	from, to, tail, head float64
	width                float64
	fine                 bool
}

func (st *Stage) drawCar(t *shownTrack, c car) {
	a, b := st.spot(t, c.from), st.spot(t, c.to)
	body := paint.Span(a.Pixel, b.Pixel, c.width*(a.Zoom+b.Zoom)/2)
	seam := [2]float64{0.5, 0.5}
	if c.from == c.tail {
		body.Rear, seam[0] = body.HalfWidth*0.55, 0
	}
	if c.to == c.head {
		body.Front, seam[1] = body.HalfWidth, 0
	}
	if c.from == c.tail && c.to == c.head {
		body.HalfLength = math.Max(body.HalfLength, body.HalfWidth) // still seen from afar
	}
	colour := st.tint(st.theme.Lines[t.Colour], t, (c.from+c.to)/2)
	if c.fine && !st.woven {
		st.trains.Box(body.Grown(1.2), st.theme.Ground)
	}
	st.trains.Box(body.Stretched(seam[0], seam[1]), colour)
	if c.fine {
		st.drawWindows(t, c, body)
	}
}

// drawWindows puts one window in each unit of length, so that the length can be counted.
func (st *Stage) drawWindows(t *shownTrack, c car, body paint.Box) {
	count := st.windowCount(t)
	if count > mostWindows || t.TrainLength*st.Camera.Scale < c.width {
		return
	}
	margin := math.Min(0.3*c.width/st.Camera.Scale, (c.head-c.tail)/6)
	pitch := (c.head - c.tail - 2.6*margin) / count
	glass := st.tint(st.theme.Lines[t.Colour].Mix(st.theme.Card, 0.8), t, c.from)
	st.trains.Depth -= 0.001
	for i := math.Max(0, math.Floor((c.from-c.tail-margin)/pitch)); i < count; i++ {
		start := c.tail + margin + i*pitch
		if start >= c.to {
			break
		}
		rear, front := start+pitch*0.12, start+pitch*0.88
		from, to := math.Max(rear, c.from), math.Min(front, c.to)
		if from >= to {
			continue
		}
		window := paint.Span(st.spot(t, from).Pixel, st.spot(t, to).Pixel, body.HalfWidth*0.62)
		seam := [2]float64{1, 1}
		if from == rear {
			window.Rear, seam[0] = window.HalfWidth, 0
		}
		if to == front {
			window.Front, seam[1] = window.HalfWidth, 0
		}
		st.trains.Box(window.Stretched(seam[0], seam[1]), glass)
	}
}

func (st *Stage) drawCountdown(t *shownTrack, wait, delay float64) {
	text := "…"
	if wait < 10 && delay != math.Floor(delay) {
		text = strconv.FormatFloat(max(wait, 0.1), 'f', 1, 64)
	} else if wait < 1000 {
		text = strconv.Itoa(int(math.Ceil(wait - 1e-9)))
	}
	radius := math.Max(7, math.Min(12, st.glyph*st.slimming()*0.22))
	label := st.Type.Label(text, math.Round(radius*1.25))
	if !t.Parks.AtStart() {
		st.drawPill(&st.marks, t.badge, label, radius, st.theme.Tunnel, st.theme.Ground)
	} else if t.Girth[0]*st.Camera.Scale >= label.Size.X/2 {
		st.marks.Text(label, t.badge, st.theme.OnLines[t.Colour]) // on the vehicle that stands there
	}
}
