package sim

import (
	"math"

	"example.com/latticetrains/network"
)

const (
	// roundoff bounds the relative error of a conversion or an operation, with
	// room to spare for the rounding of the bounds themselves.
	roundoff = 0x1p-50
	// underflow bounds the error of a result that is too small to represent. It is
	// large enough that its own roundoff is a normal float, which keeps arithmetic quick.
	underflow = 1e-280
	// wholeLimit is small enough that a sum of a few integers below it is exact.
	wholeLimit = 1 << 50
)

// An estimate is a real number known to lie within margin of value. The margin
// is 0 only for an integer below wholeLimit, so arithmetic on the lattice stays exact.
type estimate struct{ value, margin float64 }

func estimateOf(n network.Number) estimate {
	if i, ok := n.Int64(); ok {
		return rounded(float64(i), 0)
	}
	return rounded(n.Float64(), underflow)
}

// rounded adds the error of one operation to the error of its operands.
func rounded(value, margin float64) estimate {
	if margin == 0 && math.Abs(value) < wholeLimit {
		return estimate{value: value}
	}
	return estimate{value, margin + margin*roundoff + math.Abs(value)*roundoff + underflow}
}

func (a estimate) plus(b estimate) estimate  { return rounded(a.value+b.value, a.margin+b.margin) }
func (a estimate) minus(b estimate) estimate { return rounded(a.value-b.value, a.margin+b.margin) }

func (a estimate) times(b estimate) estimate {
	margin := 0.0
	if a.margin > 0 || b.margin > 0 {
		margin = math.Abs(a.value)*b.margin + (math.Abs(b.value)+b.margin)*a.margin + underflow
	}
	return rounded(a.value*b.value, margin)
}

func (a estimate) over(b estimate) estimate {
	if b == (estimate{value: 1}) {
		return a
	}
	value := a.value / b.value
	if math.Abs(b.value) <= 2*b.margin {
		return estimate{value, math.Inf(1)}
	}
	return rounded(value, (a.margin+math.Abs(value)*b.margin)/(math.Abs(b.value)-b.margin)+underflow)
}

// sign is never certain after an overflow, since NaN fails every comparison.
func (a estimate) sign() (sign int, certain bool) {
	switch {
	case a.value > a.margin:
		return 1, true
	case a.value < -a.margin:
		return -1, true
	}
	return 0, a == estimate{}
}

// sharp reports whether the value is good enough to show.
func (a estimate) sharp() bool { return a.margin <= 1e-11*math.Abs(a.value) }

// exact gives a rational number the methods of an estimate.
type exact struct{ network.Number }

func (a exact) minus(b exact) exact { return exact{a.Sub(b.Number)} }
func (a exact) times(b exact) exact { return exact{a.Mul(b.Number)} }
func (a exact) over(b exact) exact  { return exact{a.Div(b.Number)} }
func (a exact) sign() (int, bool)   { return a.Sign(), true }

// A scalar is an estimate or an exact number, so that one piece of geometry
// serves as both the quick filter and the final word.
type scalar[T any] interface {
	minus(T) T
	times(T) T
	over(T) T
	sign() (sign int, certain bool)
}
