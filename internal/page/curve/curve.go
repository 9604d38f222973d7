// Package curve turns what a hand draws into a smooth track of few legs.
package curve

import (
	"math"

	"example.com/latticetrains/internal/camera"
)

// In pixels.
const (
	spacing   = 3   // between the samples of a stroke
	tremor    = 11  // the standard deviation of the smoothing, along the stroke
	tolerance = 0.7 // how far the legs may stray from the curve
)

// FromStroke smooths the path of a pointer, and keeps its two ends. pixel is the length of one on the stage.
func FromStroke(stroke []camera.Vec, pixel float64) []camera.Vec {
	return simplified(smoothed(resampled(stroke, spacing*pixel), tremor/float64(spacing)), tolerance*pixel)
}

// Through is a smooth curve that passes through each of some points. No point may repeat the one before it.
func Through(points []camera.Vec, pixel float64) []camera.Vec {
	const samples = 24
	curve := []camera.Vec{points[0]}
	for k := 1; k < len(points); k++ {
		a, d := points[k-1], points[k]
		handle := d.Sub(a).Len() / 3
		b, c := a.Add(tangent(points, k-1).Times(handle)), d.Sub(tangent(points, k).Times(handle))
		span := make([]camera.Vec, samples+1)
		for i := range span {
			t := float64(i) / samples
			middle := b.Mix(c, t)
			span[i] = a.Mix(b, t).Mix(middle, t).Mix(middle.Mix(c.Mix(d, t), t), t)
		}
		span[samples] = d
		curve = append(curve, simplified(span, tolerance*pixel)[1:]...)
	}
	return curve
}

// tangent halves the angle between the legs at a point.
func tangent(points []camera.Vec, k int) camera.Vec {
	in, out := points[k].Sub(points[max(k-1, 0)]), points[min(k+1, len(points)-1)].Sub(points[k])
	return in.Direction().Add(out.Direction()).Direction()
}

// resampled spaces points evenly, so that the hand's speed has no effect.
func resampled(stroke []camera.Vec, step float64) []camera.Vec {
	even, ahead := []camera.Vec{stroke[0]}, step
	for k := 1; k < len(stroke); k++ {
		length := stroke[k].Sub(stroke[k-1]).Len()
		for ; ahead < length; ahead += step {
			even = append(even, stroke[k-1].Mix(stroke[k], ahead/length))
		}
		ahead -= length
	}
	return append(even, stroke[len(stroke)-1])
}

// smoothed is a Gaussian blur. Its window narrows towards the ends, which so stay in place.
func smoothed(points []camera.Vec, deviation float64) []camera.Vec {
	weights := make([]float64, int(3*deviation)+1)
	for i := range weights {
		weights[i] = math.Exp(-float64(i*i) / (2 * deviation * deviation))
	}
	smooth := make([]camera.Vec, len(points))
	for k, point := range points {
		pull, total := camera.Vec{}, weights[0]
		for i := 1; i <= min(len(weights)-1, k, len(points)-1-k); i++ {
			pull = pull.Add(points[k-i].Sub(point).Add(points[k+i].Sub(point)).Times(weights[i]))
			total += 2 * weights[i]
		}
		smooth[k] = point.Add(pull.Times(1 / total))
	}
	return smooth
}

// simplified drops points by the rule of Ramer, Douglas and Peucker.
func simplified(points []camera.Vec, tolerance float64) []camera.Vec {
	first, last := points[0], points[len(points)-1]
	farthest, worst := 0, tolerance
	for k, point := range points {
		if miss := point.Sub(point.NearestOn(first, last)).Len(); miss > worst {
			farthest, worst = k, miss
		}
	}
	if farthest == 0 {
		return []camera.Vec{first, last}
	}
	return append(simplified(points[:farthest+1], tolerance), simplified(points[farthest:], tolerance)[1:]...)
}
