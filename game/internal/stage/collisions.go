package stage

import (
	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/network"
)

// drawCollisions crosses out each place where vehicles collide at any time. In a swarm those would be a red cloud.
func (st *Stage) drawCollisions() {
	if st.Scene.Swarm() {
		return
	}
	size := max(3, st.glyph*0.17)
	for _, collision := range st.Collisions {
		point := st.Scene.Axes.Show(network.Point(collision.Point))
		if !st.lens.Sees(point, 20) || !st.Slab.Holds(point) || st.faded(collision.I) || st.faded(collision.J) {
			continue
		}
		at := st.lens.Project(point)
		st.tracks.Depth = at.Depth - st.lead.node - 0.01
		st.drawCross(&st.tracks, at.Pixel, size*at.Zoom, 0.16)
	}
}

func (st *Stage) drawCross(list *paint.List, at camera.Pixel, arm, glow float64) {
	list.Disc(at, arm*1.7, st.theme.Danger.Fade(glow))
	for _, slant := range []float64{-arm, arm} {
		reach := camera.Pixel{X: arm, Y: slant}
		list.Stroke(at.Sub(reach), at.Add(reach), max(1.5, arm*0.34), st.theme.Danger)
	}
}

// drawImpacts flares under the trains that are colliding now, and rings the balls.
func (st *Stage) drawImpacts() {
	for _, collision := range st.Collisions {
		over := st.Time > collision.End && !collision.Endless
		if st.Time < collision.Start || over || st.faded(collision.I) || st.faded(collision.J) {
			continue
		}
		a, b := &st.Scene.Tracks[collision.I], &st.Scene.Tracks[collision.J]
		if a.TrainLength+b.TrainLength == 0 {
			st.drawAlarm(collision.I)
			st.drawAlarm(collision.J)
			continue
		}
		point := st.Scene.Axes.Show(network.Point(collision.Point))
		touching := st.Time == collision.Start || st.Time == collision.End
		if !touching && st.lens.Sees(point, 40) && st.Slab.Holds(point) {
			at := st.lens.Project(point)
			st.trains.Depth = at.Depth + 0.6*st.piece
			list, arm := &st.trains, max(5, st.glyph*0.42*at.Zoom)
			if a.Wide() || b.Wide() {
				list, arm = &st.marks, arm*0.6 // wide trains would hide it
			}
			st.drawCross(list, at.Pixel, arm, 0.28)
		}
	}
}

func (st *Stage) drawAlarm(index int) {
	const margin = 2.5 // pixels
	point := st.position(index)
	if at := st.lens.Project(point); st.lens.Shows(at, clipMargin) && st.Slab.Holds(point) {
		half := st.silhouette(&st.Scene.Tracks[index], at).Add(camera.Pixel{X: margin, Y: margin})
		st.marks.Rim(at.Pixel, half, min(margin, half.X/4), st.theme.Danger)
	}
}

// position is where the head of a line's vehicle is now.
func (st *Stage) position(index int) camera.Vec {
	if st.Delays == nil {
		return st.Scene.Tracks[index].Start
	}
	return st.Scene.Tracks[index].Position(st.Time - st.Delays[index])
}
