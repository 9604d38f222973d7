package figure

import "math"

// leastLength is the shortest that shows on the paper, in points.
const leastLength = 0.01

// A rect is an upright rectangle on the paper.
type rect struct{ min, max point }

func (r rect) with(points ...point) rect {
	for _, p := range points {
		r.min = point{X: min(r.min.X, p.X), Y: min(r.min.Y, p.Y)}
		r.max = point{X: max(r.max.X, p.X), Y: max(r.max.Y, p.Y)}
	}
	return r
}

func (r rect) grown(by float64) rect {
	return rect{r.min.Sub(point{X: by, Y: by}), r.max.Add(point{X: by, Y: by})}
}

func (r rect) size() point { return r.max.Sub(r.min) }

func cross(p, q point) float64 { return p.X*q.Y - p.Y*q.X }

// A segment is a straight piece in space.
type segment struct{ from, to vec }

func (s segment) length() float64  { return s.to.Sub(s.from).Len() }
func (s segment) at(f float64) vec { return s.from.Mix(s.to, f) }

// nearest returns how far along s the point nearest to v lies, from 0 to 1.
func (s segment) nearest(v vec) float64 {
	step := s.to.Sub(s.from)
	if step.Dot(step) == 0 {
		return 0
	}
	return clamp(v.Sub(s.from).Dot(step)/step.Dot(step), 0, 1)
}

func (s segment) distanceTo(v vec) float64 { return s.at(s.nearest(v)).Sub(v).Len() }

// distance returns the least distance between two segments.
func (s segment) distance(t segment) float64 {
	u, v, w := s.to.Sub(s.from), t.to.Sub(t.from), t.from.Sub(s.from)
	f := 0.0
	if det := u.Dot(u)*v.Dot(v) - u.Dot(v)*u.Dot(v); det > 0 {
		f = clamp((u.Dot(w)*v.Dot(v)-v.Dot(w)*u.Dot(v))/det, 0, 1)
	}
	return s.distanceTo(t.at(t.nearest(s.at(f))))
}

// A rod is a segment as it appears on the paper.
type rod struct {
	from, to           point
	fromDepth, toDepth float64 // larger is farther away
}

func (r rod) length() float64         { return r.to.Sub(r.from).Len() }
func (r rod) heading() point          { return r.to.Sub(r.from).Direction() }
func (r rod) at(f float64) point      { return r.from.Mix(r.to, f) }
func (r rod) depth(f float64) float64 { return r.fromDepth + f*(r.toDepth-r.fromDepth) }

// endOn reports whether the rod points at the viewer, or is too short to show.
func (r rod) endOn() bool { return r.length() < leastLength }

func (r rod) nearest(p point) point      { return r.at(p.NearestOn(r.from, r.to)) }
func (r rod) distanceTo(p point) float64 { return r.nearest(p).Sub(p).Len() }

// meet returns the fractions of r and q at which they seem to cross, and the
// sine of the angle between them.
func (r rod) meet(q rod) (f, g, sine float64, ok bool) {
	u, v, w := r.to.Sub(r.from), q.to.Sub(q.from), q.from.Sub(r.from)
	det := cross(u, v)
	f, g = cross(w, v)/det, cross(w, u)/det
	const edge = 1e-6
	if !(edge < f && f < 1-edge && edge < g && g < 1-edge) {
		return 0, 0, 0, false
	}
	sine = math.Abs(det) / (u.Len() * v.Len())
	return f, g, sine, sine > edge
}

func clamp(x, low, high float64) float64 { return max(low, min(x, high)) }
