package camera

import "math"

// nearest is the least perspective divisor that is drawn; anything closer is behind the eye or nearly so.
const nearest = 0.3

// Lens is a camera with its trigonometry done, for projecting many points.
type Lens struct {
	Camera
	right, up, away Vec
	convergence     float64 // 1 / the eye's distance in pixels
}

func (c Camera) Lens() *Lens {
	sinYaw, cosYaw := sincos(c.Yaw)
	sinPitch, cosPitch := sincos(c.Pitch)
	return &Lens{
		Camera:      c,
		right:       Vec{cosYaw, sinYaw, 0},
		up:          Vec{-sinYaw * sinPitch, cosYaw * sinPitch, cosPitch},
		away:        Vec{-sinYaw * cosPitch, cosYaw * cosPitch, -sinPitch},
		convergence: c.Perspective / (2.4 * max(min(c.Size.X, c.Size.Y), 1)),
	}
}

// sincos is exact at right angles, so that a distant third coordinate cannot shift a flat view.
func sincos(angle float64) (sin, cos float64) {
	sin, cos = math.Sincos(angle)
	if math.Abs(sin*cos) < 1e-12 {
		return math.Round(sin), math.Round(cos)
	}
	return sin, cos
}

// Spot is a projected point.
type Spot struct {
	Pixel
	Depth float64 // in units behind the camera's centre
	Zoom  float64 // how much perspective magnifies things here
}

// view gives the orthographic offset in pixels, the depth, and the perspective divisor.
func (l *Lens) view(v Vec) (x, y, depth, divisor float64) {
	dx, dy, dz := v[0]-l.Centre[0], v[1]-l.Centre[1], v[2]-l.Centre[2]
	x = (dx*l.right[0] + dy*l.right[1]) * l.Scale
	y = (dx*l.up[0] + dy*l.up[1] + dz*l.up[2]) * l.Scale
	depth = dx*l.away[0] + dy*l.away[1] + dz*l.away[2]
	return x, y, depth, 1 + depth*l.Scale*l.convergence
}

func (l *Lens) Project(v Vec) Spot {
	x, y, depth, divisor := l.view(v)
	if divisor < nearest {
		divisor = nearest
	}
	zoom := 1 / divisor
	return Spot{Pixel{l.Size.X/2 + x*zoom, l.Size.Y/2 - y*zoom}, depth, zoom}
}

// Clip gives the fractions of the way from a to b between which the segment is within margin pixels of the stage.
func (l *Lens) Clip(a, b Vec, margin float64) (from, to float64, visible bool) {
	ax, ay, _, aw := l.view(a)
	bx, by, _, bw := l.view(b)
	halfX, halfY := l.Size.X/2+margin, l.Size.Y/2+margin
	insideA := [...]float64{aw - nearest, halfX*aw - ax, halfX*aw + ax, halfY*aw - ay, halfY*aw + ay}
	insideB := [...]float64{bw - nearest, halfX*bw - bx, halfX*bw + bx, halfY*bw - by, halfY*bw + by}
	from, to = 0, 1
	for side := range insideA {
		switch p, q := insideA[side], insideB[side]; {
		case p < 0 && q < 0:
			return 0, 0, false
		case p < 0:
			from = max(from, p/(p-q))
		case q < 0:
			to = min(to, p/(p-q))
		}
	}
	return from, to, from <= to
}

// Sees reports whether a point is within margin pixels of the stage.
func (l *Lens) Sees(v Vec, margin float64) bool {
	_, _, visible := l.Clip(v, v, margin)
	return visible
}

// Facing is how squarely the camera looks along an axis, from -1 (against it) to 1.
func (l *Lens) Facing(axis int) float64 { return l.away[axis] }

func (l *Lens) ray(p Pixel) (origin, direction Vec) {
	offset := l.right.Times(p.X - l.Size.X/2).Add(l.up.Times(l.Size.Y/2 - p.Y))
	return l.Centre.Add(offset.Times(1 / l.Scale)), l.away.Add(offset.Times(l.convergence))
}

// OnPlane finds the point under a pixel on the plane where the normal axis equals level.
// It fails when the plane is seen edge on, or lies behind the eye.
func (l *Lens) OnPlane(p Pixel, normal int, level float64) (Vec, bool) {
	origin, direction := l.ray(p)
	if math.Abs(direction[normal]) < 0.05 {
		return Vec{}, false
	}
	depth := (level - origin[normal]) / direction[normal]
	point := origin.Add(direction.Times(depth))
	point[normal] = level
	return point, 1+depth*l.Scale*l.convergence >= nearest
}

// Along finds how far from start, along an axis, the point nearest to a pixel lies.
// It fails when the axis points at the viewer.
func (l *Lens) Along(p Pixel, start Vec, axis int) (float64, bool) {
	origin, direction := l.ray(p)
	direction = direction.Times(1 / direction.Len())
	cosine := direction[axis]
	if 1-cosine*cosine < 0.01 {
		return 0, false
	}
	offset := origin.Sub(start)
	return (offset[axis] - cosine*offset.Dot(direction)) / (1 - cosine*cosine), true
}

// Stride is the offset on the stage of one unit along an axis, starting at a point.
func (l *Lens) Stride(from Vec, axis int) Pixel {
	return l.Project(from.Add(Unit(axis))).Sub(l.Project(from).Pixel)
}

// Silhouette is half the width and half the height, in pixels at the camera's centre, of an ellipsoid with these radii.
func (l *Lens) Silhouette(radii Vec) Pixel {
	along := func(direction Vec) float64 {
		return Vec{direction[0] * radii[0], direction[1] * radii[1], direction[2] * radii[2]}.Len() * l.Scale
	}
	return Pixel{along(l.right), along(l.up)}
}

// Shows is Sees for a point that is already projected.
func (l *Lens) Shows(at Spot, margin float64) bool {
	across := -margin <= at.X && at.X <= l.Size.X+margin
	down := -margin <= at.Y && at.Y <= l.Size.Y+margin
	return at.Zoom < 1/nearest && across && down
}
