package camera

import "math"

// Vec is a place or a direction on the three axes that the stage shows.
type Vec [3]float64

// Unit is the vector of length one along a shown axis.
func Unit(axis int) Vec {
	var v Vec
	v[axis] = 1
	return v
}

func (v Vec) Add(w Vec) Vec            { return Vec{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }
func (v Vec) Sub(w Vec) Vec            { return Vec{v[0] - w[0], v[1] - w[1], v[2] - w[2]} }
func (v Vec) Times(k float64) Vec      { return Vec{v[0] * k, v[1] * k, v[2] * k} }
func (v Vec) Dot(w Vec) float64        { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }
func (v Vec) Len() float64             { return math.Sqrt(v.Dot(v)) }
func (v Vec) Mix(w Vec, t float64) Vec { return v.Add(w.Sub(v).Times(t)) }

// Direction has length one, unless v is 0.
func (v Vec) Direction() Vec {
	if v == (Vec{}) {
		return v
	}
	return v.Times(1 / v.Len())
}

// NearestOn is the point of the segment from a to b that is closest to v.
func (v Vec) NearestOn(a, b Vec) Vec {
	along := b.Sub(a)
	if along == (Vec{}) {
		return a
	}
	return a.Mix(b, max(0, min(1, v.Sub(a).Dot(along)/along.Dot(along))))
}

// Round is the nearest lattice point.
func (v Vec) Round() Vec { return Vec{math.Round(v[0]), math.Round(v[1]), math.Round(v[2])} }

// Pixel is a place or an offset on the stage, in CSS pixels from its top left corner.
type Pixel struct{ X, Y float64 }

func (p Pixel) Add(q Pixel) Pixel            { return Pixel{p.X + q.X, p.Y + q.Y} }
func (p Pixel) Sub(q Pixel) Pixel            { return Pixel{p.X - q.X, p.Y - q.Y} }
func (p Pixel) Times(k float64) Pixel        { return Pixel{p.X * k, p.Y * k} }
func (p Pixel) Dot(q Pixel) float64          { return p.X*q.X + p.Y*q.Y }
func (p Pixel) Len() float64                 { return math.Sqrt(p.Dot(p)) }
func (p Pixel) Mix(q Pixel, t float64) Pixel { return p.Add(q.Sub(p).Times(t)) }
func (p Pixel) Perpendicular() Pixel         { return Pixel{-p.Y, p.X} }

// Direction has length one. An offset too short to point anywhere points right.
func (p Pixel) Direction() Pixel {
	if length := p.Len(); length > 1e-9 {
		return p.Times(1 / length)
	}
	return Pixel{X: 1}
}

// NearestOn gives the fraction of the way from a to b at which that segment is closest to p.
func (p Pixel) NearestOn(a, b Pixel) float64 {
	along := b.Sub(a)
	return max(0, min(1, p.Sub(a).Dot(along)/max(along.Dot(along), 1e-9)))
}

// Box is an axis-parallel box.
type Box struct{ Min, Max Vec }

// Include grows the box to hold v.
func (b Box) Include(v Vec) Box {
	for axis, x := range v {
		if x < b.Min[axis] {
			b.Min[axis] = x
		}
		if x > b.Max[axis] {
			b.Max[axis] = x
		}
	}
	return b
}

func (b Box) Centre() Vec { return b.Min.Mix(b.Max, 0.5) }

// Meets reports whether the boxes share a point.
func (b Box) Meets(c Box) bool {
	return b.Min[0] <= c.Max[0] && c.Min[0] <= b.Max[0] &&
		b.Min[1] <= c.Max[1] && c.Min[1] <= b.Max[1] &&
		b.Min[2] <= c.Max[2] && c.Min[2] <= b.Max[2]
}

func (b Box) Corners() (corners [8]Vec) {
	for i := range corners {
		corners[i] = b.Min
		for axis := range 3 {
			if i>>axis&1 == 1 {
				corners[i][axis] = b.Max[axis]
			}
		}
	}
	return corners
}

// Around is the least box that holds one or more points.
func Around(points []Vec) Box {
	box := Box{points[0], points[0]}
	for _, point := range points {
		box = box.Include(point)
	}
	return box
}

// Grown is larger by a margin on each side.
func (b Box) Grown(margin Vec) Box { return Box{b.Min.Sub(margin), b.Max.Add(margin)} }

// Join is the least box that holds two.
func (b Box) Join(c Box) Box { return b.Include(c.Min).Include(c.Max) }

// Size is the length of each side.
func (b Box) Size() Vec { return b.Max.Sub(b.Min) }
