package conflict

import (
	"math"
	"math/big"

	"example.com/latticetrains/network"
)

const (
	// roundoff bounds the relative error of the few operations behind a float.
	roundoff = 0x1p-48
	// underflow bounds what is lost when a track or a fraction of it is too short for a float.
	underflow = 1e-100
)

// A span is a range of floats. It is empty unless low < high.
type span struct{ low, high float64 }

var nothing = span{math.Inf(1), math.Inf(-1)}

func (s span) empty() bool        { return !(s.low < s.high) }
func (s span) union(t span) span  { return span{min(s.low, t.low), max(s.high, t.high)} }
func (s span) within(t span) span { return span{max(s.low, t.low), min(s.high, t.high)} }
func (s span) touches(t span) bool {
	return s.low <= t.high && t.low <= s.high
}

// finite is the size of x, or 0 if it is infinite.
func finite(x float64) float64 {
	if math.IsInf(x, 0) {
		return 0
	}
	return math.Abs(x)
}

// times returns so many units exactly, or 0 for an infinite count. The count is whole.
func times(count float64, unit network.Number) network.Number {
	if math.Abs(count) < 1<<62 {
		return network.Int(int64(count)).Mul(unit)
	}
	if math.IsInf(count, 0) {
		return network.Number{}
	}
	return network.FromRat(new(big.Rat).SetFloat64(count)).Mul(unit)
}

func multipleOf(x, unit network.Number) bool {
	count := x.Div(unit)
	return count.Cmp(count.Floor()) == 0
}

func abs(x network.Number) network.Number {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// commonMeasure is Euclid's algorithm, for a positive y. It gives up, with some
// positive number below finest, once the answer must be one.
func commonMeasure(x, y, finest network.Number) network.Number {
	for {
		rest := x.Sub(y.Mul(x.Div(y).Floor()))
		if rest.Sign() == 0 || y.Cmp(finest) < 0 {
			return y
		}
		x, y = y, rest
	}
}

// A total adds floats without letting their roundings pile up.
type total struct{ sum, lost float64 }

func (t *total) add(x float64) {
	x += t.lost
	sum := t.sum + x
	t.sum, t.lost = sum, x-(sum-t.sum)
}
