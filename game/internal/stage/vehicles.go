package stage

import (
	"math"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
)

// silhouette is half the true size of a vehicle's ball at a spot, but never too small to see.
func (st *Stage) silhouette(t *scene.Track, at camera.Spot) camera.Pixel {
	const least = 2 // pixels
	half := st.lens.Silhouette(t.Girth).Times(at.Zoom)
	return camera.Pixel{X: max(least, half.X), Y: max(least, half.Y)}
}

// drawBall draws a vehicle with a radius and no length, at a time since its departure.
func (st *Stage) drawBall(t *shownTrack, time float64) {
	distance := max(0, min(t.Run, t.Travelled(time)))
	if !t.Present(time) || !t.shows(distance) {
		return
	}
	at, colour := st.spot(t, distance), st.tint(st.colourAt(t.Track, time), t, distance)
	half := st.silhouette(t.Track, at)
	st.trains.Depth = at.Depth - st.lead.train
	st.trains.Oval(at.Pixel, half, colour)
	if size := min(half.X, half.Y); size >= 5 && time >= 0 && time < t.Journey() && !t.faded {
		glass := colour.Mix(st.theme.Card, 0.85)
		st.trains.Chevron(at.Pixel, st.heading(t, distance), size*0.4, max(1.2, size*0.17), glass)
	}
}

// drawHose draws a train that bends or has a radius, as all that lies within a distance of a stretch of its track.
func (st *Stage) drawHose(t *shownTrack, travelled float64) {
	tail, head := travelled-t.TrainLength, travelled
	half := camera.Pixel{X: st.trainWidth() / 2, Y: st.trainWidth() / 2}
	if t.Wide() {
		half = st.silhouette(t.Track, camera.Spot{Zoom: 1})
	} else {
		// Such a train has no width in the model, so its round ends are drawn within its length.
		inset := min(1.7*half.X/st.Camera.Scale, t.TrainLength/2)
		tail, head = tail+inset, head-inset
	}
	from, to := max(tail, t.mouth), min(head, t.exit)
	if from > to {
		return
	}
	body := func(piece span) paint.Box {
		a, b := st.spot(t, piece.from), st.spot(t, piece.to)
		side := b.Sub(a.Pixel).Direction().Perpendicular()
		box := paint.Span(a.Pixel, b.Pixel, math.Hypot(half.X*side.X, half.Y*side.Y)*(a.Zoom+b.Zoom))
		return box.Capped(t.Wide() || piece.from > t.mouth, t.Wide() || piece.to < t.exit)
	}
	fine := st.adorned() && half.X >= 2.7 && !t.faded
	if fine && !st.woven && !t.Wide() {
		st.pieces(t, from, to, func(piece span, _ float64) { st.trains.Box(body(piece).Grown(1.2), st.theme.Ground) })
	}
	st.pieces(t, from, to, func(piece span, depth float64) {
		st.trains.Depth = depth - st.lead.train
		st.trains.Box(body(piece), st.tint(st.theme.Lines[t.Colour], t, (piece.from+piece.to)/2))
	})
	if fine {
		st.drawPanes(t, tail, head, min(half.X, half.Y)*0.6)
	}
}

// drawPanes is drawWindows for a hose, whose middle runs from a tail to a head.
func (st *Stage) drawPanes(t *shownTrack, tail, head, width float64) {
	gap := 2 * width / st.Camera.Scale
	count := max(1, min(st.windowCount(t), math.Floor((head-tail+gap)/gap)))
	if count > mostWindows {
		return
	}
	pitch := (head - tail + gap) / count
	glass := st.tint(st.theme.Lines[t.Colour].Mix(st.theme.Card, 0.8), t, max(tail, 0))
	for i := range int(count) {
		rear := tail + float64(i)*pitch
		from, to := max(rear, t.mouth), min(rear+max(0, pitch-gap), t.exit)
		if from > to {
			continue
		}
		st.pieces(t, from, to, func(piece span, depth float64) {
			a, b := st.spot(t, piece.from), st.spot(t, piece.to)
			st.trains.Depth = depth - st.lead.train - st.piece
			pane := paint.Span(a.Pixel, b.Pixel, width*a.Zoom)
			st.trains.Box(pane.Capped(piece.from > t.mouth, piece.to < t.exit), glass)
		})
	}
}

// drawTrainShadow helps the eye to place a train in space.
func (st *Stage) drawTrainShadow(t *shownTrack, travelled float64) {
	from, to := max(travelled-t.TrainLength, t.mouth), min(travelled, t.exit)
	if from > to {
		return
	}
	width, colour := max(st.trainWidth()*0.7, 1.6*t.Girth[0]*st.Camera.Scale), st.theme.Card.Mix(st.theme.Ink, 0.2)
	st.trains.Depth = math.MaxFloat64
	st.pieces(t, from, to, func(piece span, _ float64) {
		st.line(&st.trains, st.below(t.At(piece.from)), st.below(t.At(piece.to)), width, colour)
	})
}
