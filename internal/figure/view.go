package figure

import (
	"math"
	"slices"

	"example.com/latticetrains/internal/camera"
)

// Measures in points.
const (
	pageWidth     = 345 // of the text in LaTeX's article class
	plotWidth     = 290 // leaves room for short labels
	narrowestPlot = 160
	plotHeight    = 320
	usualUnit     = 36
)

// A view projects space on the paper.
type view struct {
	lens  *camera.Lens
	plain *camera.Lens // the same without perspective
	scale vec          // points for one unit along each axis
	// A flat view looks along one axis; the other two run across and upright.
	flat            bool
	across, upright int
}

func (v view) scaled(p vec) vec { return vec{p[0] * v.scale[0], p[1] * v.scale[1], p[2] * v.scale[2]} }

func (v view) spot(p vec) camera.Spot { return v.lens.Project(v.scaled(p)) }

func (v view) point(p vec) point { return v.spot(p).Pixel }

// stride returns the offset of one unit along an axis, before perspective.
func (v view) stride(axis int) point { return v.plain.Project(v.scaled(camera.Unit(axis))).Pixel }

func (v view) rod(s segment) rod {
	from, to := v.spot(s.from), v.spot(s.to)
	return rod{from.Pixel, to.Pixel, from.Depth, to.Depth}
}

func (v view) outline(box camera.Box) rect {
	r := rect{v.point(box.Min), v.point(box.Min)}
	for _, corner := range box.Corners() {
		r = r.with(v.point(corner))
	}
	return r
}

// fitView fits a box within a width on the paper, seen from the given angles.
func fitView(box camera.Box, width, yaw, pitch float64) view {
	lens := camera.Camera{Scale: 1, Yaw: yaw, Pitch: pitch}.Lens()
	v := view{lens: lens, plain: lens, scale: vec{1, 1, 1}, across: -1, upright: -1}
	for axis := range 3 {
		if stride := v.stride(axis); math.Abs(stride.X) == 1 {
			v.across = axis
		} else if math.Abs(stride.Y) == 1 {
			v.upright = axis
		}
	}
	v.flat = v.across >= 0 && v.upright >= 0

	const largestUnit = 1e15
	size := v.outline(box).size()
	unit, smallest := min(width/size.X, plotHeight/size.Y), 150.0
	if !v.flat {
		smallest = 280
	}
	if longer := max(size.X, size.Y); longer > 0 {
		unit = min(unit, max(usualUnit, smallest/longer), largestUnit)
	} else {
		unit = usualUnit
	}
	for axis, side := range box.Max.Sub(box.Min) {
		// A very long network would be a hairline; its ticks show the stretch.
		v.scale[axis] = unit
		if side > 0 && side*unit < 8 && unit < 1 {
			v.scale[axis] = max(unit, min(60/side, usualUnit/2))
		}
	}
	return v
}

// inPerspective sets the eye where the stage has it when the box fills the view.
func (v view) inPerspective(box camera.Box, perspective float64) view {
	if v.flat || perspective == 0 {
		return v
	}
	withEye := func(v view) view {
		eye, diagonal := v.plain.Camera, v.scaled(box.Max.Sub(box.Min)).Len()
		eye.Centre, eye.Size, eye.Perspective = v.scaled(box.Centre()), point{X: diagonal, Y: diagonal}, perspective
		v.lens = eye.Lens()
		return v
	}
	// What is near grows, so the whole must shrink.
	plain, grown := v.outline(box).size(), withEye(v).outline(box).size()
	if grown.X > 0 && grown.Y > 0 {
		v.scale = v.scale.Times(min(plain.X/grown.X, plain.Y/grown.Y, 1))
	}
	return withEye(v)
}

func (s *scene) chooseView(width float64) view {
	newView := func(yaw, pitch float64) view {
		return fitView(s.box, width, yaw, pitch).inPerspective(s.box, s.Perspective)
	}
	switch {
	case s.Flat:
		return newView(0, math.Pi/2)
	case !s.AutoAngle:
		return newView(s.Yaw, s.Pitch)
	}
	best := newView(0.47, 0.42)
	const mostLines, mostLegs = 80, 400 // for which it pays to try other angles
	if len(s.lines) > mostLines || s.legs > mostLegs {
		return best
	}
	landmarks := s.landmarks()
	least := s.clutter(best, landmarks)
	for _, yaw := range [...]float64{0.3, 0.36, 0.42, 0.5, 0.58, 0.66} {
		for _, pitch := range [...]float64{0.26, 0.32, 0.38, 0.46, 0.54} {
			v := newView(yaw, pitch)
			if clutter := s.clutter(v, landmarks); clutter < least {
				best, least = v, clutter
			}
		}
	}
	return best
}

// landmarks returns the ends of the tracks and some of the crossings.
func (s *scene) landmarks() (places []vec) {
	const mostLandmarks = 240
	for _, l := range s.lines {
		places = append(places, l.start(), l.end())
	}
	for c := range s.doc.Network.Crossings() {
		places = append(places, s.place(c.Point()))
		if len(places) >= mostLandmarks {
			break
		}
	}
	return places
}

// clutter measures how much tracks seem to run through landmarks. Those that
// truly do add the same to every view.
func (s *scene) clutter(v view, landmarks []vec) (sum float64) {
	const clear = 10 // points
	tracks := make([]trace, len(s.lines))
	for i, l := range s.lines {
		places := slices.Clone(l.places)
		if s.toScale {
			places[0] = l.waitingPlace().from
		}
		tracks[i] = v.trace(places...)
	}
	for _, landmark := range landmarks {
		p := v.point(landmark)
		for _, track := range tracks {
			if d := track.distanceTo(p); d < clear {
				sum += (clear - d) * (clear - d)
			}
		}
	}
	return sum
}
