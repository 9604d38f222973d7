package motion

import "math"

// A vector is a struct and not an array, so that it stays in registers.
type vector struct{ x, y, z float64 }

func vectorOf(p []float64) vector {
	if len(p) == 2 {
		return vector{p[0], p[1], 0}
	}
	return vector{p[0], p[1], p[2]}
}

func (a vector) plus(b vector) vector   { return vector{a.x + b.x, a.y + b.y, a.z + b.z} }
func (a vector) minus(b vector) vector  { return vector{a.x - b.x, a.y - b.y, a.z - b.z} }
func (a vector) times(k float64) vector { return vector{a.x * k, a.y * k, a.z * k} }
func (a vector) scaled(b vector) vector { return vector{a.x * b.x, a.y * b.y, a.z * b.z} }
func (a vector) dot(b vector) float64   { return a.x*b.x + a.y*b.y + a.z*b.z }
func (a vector) square() float64        { return a.dot(a) }
func (a vector) length() float64        { return math.Sqrt(a.square()) }
func (a vector) abs() vector            { return a.upper(a.times(-1)) }

func (a vector) lower(b vector) vector { return vector{min(a.x, b.x), min(a.y, b.y), min(a.z, b.z)} }
func (a vector) upper(b vector) vector { return vector{max(a.x, b.x), max(a.y, b.y), max(a.z, b.z)} }

func (a vector) cross(b vector) vector {
	return vector{a.y*b.z - a.z*b.y, a.z*b.x - a.x*b.z, a.x*b.y - a.y*b.x}
}

func clamp(x, low, high float64) float64 { return min(max(x, low), high) }

// nearestStep returns the k from 0 to most for which start + k × step is shortest.
func nearestStep(start, step vector, most float64) float64 {
	square := step.square()
	if square == 0 {
		return 0
	}
	return clamp(-start.dot(step)/square, 0, most)
}

// A segment is the points from start to start + step.
type segment struct{ start, step vector }

func (s segment) at(fraction float64) vector { return s.start.plus(s.step.times(fraction)) }

func (s segment) nearestTo(p vector) vector { return s.at(nearestStep(s.start.minus(p), s.step, 1)) }

// nearestOnLines returns the multiples of its step at which each of two endless
// lines comes nearest to the other. They are 0 for parallel lines.
func nearestOnLines(a, b segment) (alongA, alongB float64) {
	normal := a.step.cross(b.step)
	square := normal.square()
	if square == 0 {
		return 0, 0
	}
	gap := b.start.minus(a.start)
	return gap.cross(b.step).dot(normal) / square, gap.cross(a.step).dot(normal) / square
}

// nearestPoints returns a point of each segment, as close together as any.
func nearestPoints(a, b segment) (onA, onB vector) {
	along, _ := nearestOnLines(a, b)
	onA = a.at(clamp(along, 0, 1))
	onB = b.nearestTo(onA)
	// If that stopped at an end of b, another point of a may be nearer to it.
	return a.nearestTo(onB), onB
}
