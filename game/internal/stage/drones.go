package stage

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/network/fleet"
)

const (
	trailSteps    = 8    // for each drone of a small fleet
	allTrailSteps = 2400 // for a whole one
	mostSorted    = 600  // drones that are drawn from back to front, with shadows
	mostBubbles   = 60   // drones that all show their true size
	plainGlow     = 4    // pixels: smaller drones of a large fleet have none, since theirs would merge into a haze
	plainBubble   = 9    // pixels: any that is this large shows it
	trailRadii    = 4    // how long a trail is, at a drone's mean speed
)

// colourAt is a vehicle's own light at a time since its departure, or else its line's colour.
func (st *Stage) colourAt(t *scene.Track, time float64) look.Colour {
	if len(t.Lights) == 0 {
		return st.theme.Lines[t.Colour]
	}
	light := fleet.LightAt(t.Lights, time)
	return st.theme.Legible(look.RGB(light.R, light.G, light.B))
}

// drawDrones draws each as a point of light with a short trail.
func (st *Stage) drawDrones() {
	count := len(st.Scene.Tracks)
	shadows := count <= mostSorted && st.hasShadows()
	for i := range st.Scene.Tracks {
		t, time := &st.Scene.Tracks[i], st.Time
		if st.Delays != nil {
			time -= st.Delays[i]
		} else {
			time = math.Inf(-1) // they wait on their pads for a schedule
		}
		point := t.Position(max(time, 0))
		at := st.lens.Project(point)
		if !t.Present(time) || !st.lens.Shows(at, clipMargin) {
			continue
		}
		faded := st.faded(i) || !st.Slab.Holds(point)
		clarity := 1 - st.paleness(faded, at.Depth)*0.9
		if shadows && !faded {
			st.drawDroneShadow(t, point)
		}
		st.trains.Depth, st.trains.Behind = at.Depth, faded
		colour := st.colourAt(t, time).Fade(clarity)
		half := st.silhouette(t, at)
		core := max(1.5, min(half.X*0.42, 2+half.X*0.16))
		if !faded {
			st.drawTrail(t, time, at.Pixel, core, colour)
		}
		if !faded && (count <= mostSorted || half.X >= plainGlow) {
			st.trains.Glow(at.Pixel, max(half.X*1.25, core*2.6), st.theme.Radiant(colour))
		}
		if !faded && (count <= mostBubbles || half.X >= plainBubble || st.singledOut(i)) {
			st.trains.Rim(at.Pixel, half, 1, colour.Fade(0.55))
		}
		st.trains.Disc(at.Pixel, core, st.theme.Core(colour))
	}
	if count <= mostSorted {
		st.trains.SortByDepth()
	}
}

func (st *Stage) drawDroneShadow(t *scene.Track, point camera.Vec) {
	foot := st.lens.Project(st.below(point))
	half := st.lens.Silhouette(camera.Vec{t.Girth[0], t.Girth[1], 0}).Times(0.5 * foot.Zoom)
	st.trains.Depth = math.MaxFloat64
	st.trains.Oval(foot.Pixel, camera.Pixel{X: max(half.X, 1.5), Y: max(half.Y, 0.8)}, st.theme.Ink.Fade(0.1))
}

// drawTrail fades and narrows along the way that a drone has just come.
func (st *Stage) drawTrail(t *scene.Track, time float64, head camera.Pixel, core float64, colour look.Colour) {
	const longest = 2.5 // in time
	lasting := min(longest, trailRadii*t.Girth[0]*t.Journey()/t.Run)
	if !(time > 0 && time-lasting < t.Journey()) {
		return
	}
	steps := float64(max(1, min(trailSteps, allTrailSteps/len(st.Scene.Tracks))))
	for step := steps; step > 0; step-- {
		rear, front := (step-1)/steps, step/steps // as shares of the trail, from its faint end
		tail := st.lens.Project(t.Position(time - lasting*(1-rear))).Pixel
		if steps == 1 && tail.Sub(head).Len() < 2*core {
			return // the light covers it
		}
		st.trains.Streak(tail, head, core*(1+rear+front)/2, colour.Fade(0.7*rear), colour.Fade(0.7*front))
		head = tail
	}
}
