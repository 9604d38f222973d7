package network

import (
	"iter"
	"math"
)

// A vector is a point or a direction that needs no allocation.
type vector [maxDim]Number

// difference returns p − q, of which neither may exceed maxDim coordinates.
func difference(p, q Point) (v vector) {
	for axis := range max(len(p), len(q)) {
		v[axis] = p.at(axis).Sub(q.at(axis))
	}
	return v
}

// firstAxis returns the first axis on which v is not 0, or -1.
func (v *vector) firstAxis() int {
	for axis := range v {
		if v[axis].Sign() != 0 {
			return axis
		}
	}
	return -1
}

// minus returns v − factor × w.
func (v vector) minus(factor Number, w *vector) vector {
	for axis := range w {
		if w[axis].Sign() != 0 {
			v[axis] = v[axis].Sub(factor.Mul(w[axis]))
		}
	}
	return v
}

// over returns v ÷ divisor.
func (v vector) over(divisor Number) vector {
	for axis := range v {
		if v[axis].Sign() != 0 {
			v[axis] = v[axis].Div(divisor)
		}
	}
	return v
}

// commonDenominator returns a factor that makes all coordinates integers of at
// most the given size, or 1 if there is none.
func commonDenominator(points iter.Seq[Point], limit float64) Number {
	common, largest := int64(1), 1.0
	for p := range points {
		for _, x := range p {
			multiple, fits := mul64(common, x.den()/gcd(common, x.den()))
			if !fits || x.large != nil {
				return Int(1)
			}
			common = multiple
			largest = max(largest, math.Abs(float64(x.num)/float64(x.den())))
		}
	}
	if largest*float64(common) > limit {
		return Int(1)
	}
	return Int(common)
}
