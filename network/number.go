package network

import (
	"math"
	"math/big"
)

// A Number is an exact rational. The zero value is 0. Numbers are immutable;
// compare them with [Number.Cmp]. Arithmetic does not allocate while
// numerators and denominators fit in an int64, and never overflows.
type Number struct {
	_ [0]func() // forbids ==, which would compare large numbers by address

	// Lowest terms. num is never math.MinInt64, so it can always be negated.
	num, denLessOne int64
	large           *big.Rat // set only when the value does not fit above
}

// Int returns n as a Number.
func Int(n int64) Number {
	if n == math.MinInt64 {
		return Number{large: new(big.Rat).SetInt64(n)}
	}
	return Number{num: n}
}

// Frac returns num/den. It panics if den is 0.
func Frac(num, den int64) Number {
	if den == 0 {
		panic("network: division by zero")
	}
	if num == math.MinInt64 || den == math.MinInt64 {
		return adopt(big.NewRat(num, den))
	}
	if den < 0 {
		num, den = -num, -den
	}
	g := gcd(num, den)
	return Number{num: num / g, denLessOne: den/g - 1}
}

// FromRat returns the value of r, which it does not keep.
func FromRat(r *big.Rat) Number {
	x := adopt(r)
	if x.large != nil {
		x.large = new(big.Rat).Set(r)
	}
	return x
}

// adopt wraps a rational that nobody will change.
func adopt(r *big.Rat) Number {
	num := r.Num()
	if !num.IsInt64() || num.Int64() == math.MinInt64 {
		return Number{large: r}
	}
	if r.IsInt() {
		return Number{num: num.Int64()}
	}
	if den := r.Denom(); den.IsInt64() {
		return Number{num: num.Int64(), denLessOne: den.Int64() - 1}
	}
	return Number{large: r}
}

func (x Number) den() int64 { return x.denLessOne + 1 }

// rat returns x for reading only.
func (x Number) rat() *big.Rat {
	if x.large != nil {
		return x.large
	}
	return x.Rat()
}

// Rat returns x as a new [big.Rat].
func (x Number) Rat() *big.Rat {
	if x.large != nil {
		return new(big.Rat).Set(x.large)
	}
	r := new(big.Rat).SetInt64(x.num)
	r.Denom().SetInt64(x.den()) // already in lowest terms
	return r
}

// Int64 returns x and true if x is an integer that fits in an int64.
func (x Number) Int64() (int64, bool) {
	if x.large == nil && x.denLessOne == 0 {
		return x.num, true
	}
	if x.large != nil && x.large.IsInt() && x.large.Num().IsInt64() {
		return math.MinInt64, true
	}
	return 0, false
}

func (x Number) isWhole() bool {
	_, ok := x.Int64()
	return ok
}

// Float64 returns the float64 nearest to x.
func (x Number) Float64() float64 {
	const exact = 1 << 53
	if x.large == nil && (x.denLessOne == 0 || abs(x.num) <= exact && x.den() <= exact) {
		return float64(x.num) / float64(x.den())
	}
	f, _ := x.rat().Float64()
	return f
}

// Sign returns -1, 0 or +1 as x is negative, zero or positive.
func (x Number) Sign() int {
	switch {
	case x.large != nil:
		return x.large.Sign()
	case x.num < 0:
		return -1
	case x.num > 0:
		return 1
	}
	return 0
}

func (x Number) equal(y Number) bool {
	if x.large == nil || y.large == nil {
		return x.num == y.num && x.denLessOne == y.denLessOne && x.large == y.large
	}
	return x.large.Cmp(y.large) == 0
}

// hash is the same for equal numbers, on every platform.
func (x Number) hash() uint64 {
	if x.large == nil {
		return uint64(x.num) + uint64(x.denLessOne)<<32
	}
	return uint64(uint32(x.large.Num().Bits()[0])) + uint64(x.large.Denom().BitLen())<<32
}
