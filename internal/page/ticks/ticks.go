// Package ticks spaces the rows of the lattice, and the numbers along an axis, for a scale in pixels a unit.
package ticks

import (
	"iter"
	"math"
	"strconv"
	"strings"
)

const finest = 1e-4

// Rows is the distance between the rows that are drawn. They are whole, until a unit fills much of the stage.
func Rows(scale float64) float64 {
	const leastGap, largestUnit = 14, 180 // pixels
	if scale > largestUnit {
		return stepFor(largestUnit/5, scale, finest)
	}
	return stepFor(leastGap, scale, 1)
}

// stepFor is the least of 1, 2, 5, 10, 20 … times a power of ten that spans some pixels.
func stepFor(pixels, scale, power float64) float64 {
	for ; ; power *= 10 {
		for _, step := range []float64{power, 2 * power, 5 * power} {
			if step*scale >= pixels || power > 1e15 {
				return step
			}
		}
	}
}

// Step is the least round step that spans some pixels, and whose ticks all fall on rows.
func Step(rows, pixels, scale float64) float64 {
	step := stepFor(max(pixels, rows*scale*0.99), scale, finest)
	if math.Abs(math.Remainder(step/rows, 1)) > 0.01 {
		step *= 2 // rows 2 apart miss the ticks at 5
	}
	return step
}

// Room is the pixels that the longest numeral between two values needs.
func Room(low, high, rows float64) float64 {
	const gap, digit = 18, 7
	return gap + digit*float64(len(Numeral(max(math.Abs(low), math.Abs(high)), rows)))
}

// Between yields the multiples of step between two values, but never more than a stage could show.
func Between(low, high, step float64) iter.Seq[float64] {
	const most = 600
	return func(yield func(float64) bool) {
		first := math.Ceil(low / step)
		for i := 0.0; i < most && (first+i)*step <= high; i++ {
			if !yield((first + i) * step) {
				return
			}
		}
	}
}

// Numeral writes a multiple of a step.
func Numeral(x, step float64) string {
	if x == 0 {
		return "0"
	}
	places := max(0, int(math.Ceil(-math.Log10(step)-1e-9)))
	return strings.Replace(strconv.FormatFloat(x, 'f', places, 64), "-", "−", 1)
}
