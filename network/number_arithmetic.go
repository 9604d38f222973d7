package network

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// Add returns x + y.
func (x Number) Add(y Number) Number {
	if x.large == nil && y.large == nil {
		if sum, ok := addSmall(x, y); ok {
			return sum
		}
	}
	return adopt(new(big.Rat).Add(x.rat(), y.rat()))
}

func addSmall(x, y Number) (Number, bool) {
	if x.denLessOne|y.denLessOne == 0 {
		sum, ok := add64(x.num, y.num)
		return Number{num: sum}, ok
	}
	shared := gcd(x.den(), y.den())
	left, okLeft := mul64(x.num, y.den()/shared)
	right, okRight := mul64(y.num, x.den()/shared)
	num, okNum := add64(left, right)
	if !okLeft || !okRight || !okNum {
		return Number{}, false
	}
	g := gcd(num, shared) // no other factor can cancel
	den, ok := mul64(x.den()/shared, y.den()/g)
	return Number{num: num / g, denLessOne: den - 1}, ok
}

// Sub returns x − y.
func (x Number) Sub(y Number) Number { return x.Add(y.Neg()) }

// Mul returns x × y.
func (x Number) Mul(y Number) Number {
	if x.large == nil && y.large == nil {
		if product, ok := mulSmall(x, y); ok {
			return product
		}
	}
	return adopt(new(big.Rat).Mul(x.rat(), y.rat()))
}

func mulSmall(x, y Number) (Number, bool) {
	if x.denLessOne|y.denLessOne == 0 {
		product, ok := mul64(x.num, y.num)
		return Number{num: product}, ok
	}
	g, h := gcd(x.num, y.den()), gcd(y.num, x.den())
	num, okNum := mul64(x.num/g, y.num/h)
	den, okDen := mul64(x.den()/h, y.den()/g)
	return Number{num: num, denLessOne: den - 1}, okNum && okDen
}

// Div returns x ÷ y. It panics if y is 0.
func (x Number) Div(y Number) Number {
	switch {
	case y.large != nil:
		return adopt(new(big.Rat).Quo(x.rat(), y.large))
	case y.num == 0:
		panic("network: division by zero")
	case y.num == 1 && y.denLessOne == 0:
		return x
	}
	return x.Mul(Number{num: y.den() * int64(y.Sign()), denLessOne: abs(y.num) - 1})
}

// Neg returns −x.
func (x Number) Neg() Number {
	if x.large != nil {
		return Number{large: new(big.Rat).Neg(x.large)}
	}
	return Number{num: -x.num, denLessOne: x.denLessOne}
}

func (x Number) abs() Number {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// Floor returns the greatest integer that is at most x.
func (x Number) Floor() Number {
	if x.large != nil {
		floor := new(big.Int).Div(x.large.Num(), x.large.Denom())
		return adopt(new(big.Rat).SetInt(floor))
	}
	floor := x.num / x.den()
	if x.num%x.den() < 0 {
		floor--
	}
	return Number{num: floor}
}

// Cmp returns -1, 0 or +1 as x is less than, equal to or greater than y.
func (x Number) Cmp(y Number) int {
	if x.large != nil || y.large != nil {
		return x.rat().Cmp(y.rat())
	}
	if x.denLessOne == y.denLessOne || (x.num < 0) != (y.num < 0) {
		return cmp.Compare(x.num, y.num)
	}
	leftHigh, leftLow := bits.Mul64(uint64(abs(x.num)), uint64(y.den()))
	rightHigh, rightLow := bits.Mul64(uint64(abs(y.num)), uint64(x.den()))
	order := cmp.Or(cmp.Compare(leftHigh, rightHigh), cmp.Compare(leftLow, rightLow))
	if x.num < 0 {
		return -order
	}
	return order
}

func abs(n int64) int64 { return max(n, -n) }

func add64(a, b int64) (sum int64, ok bool) {
	sum = a + b
	return sum, (sum > a) == (b > 0) && sum != math.MinInt64
}

func mul64(a, b int64) (product int64, ok bool) {
	high, low := bits.Mul64(uint64(abs(a)), uint64(abs(b)))
	return a * b, high == 0 && low <= math.MaxInt64
}

// gcd returns the greatest common divisor of n and a positive den.
func gcd(n, den int64) int64 {
	if den == 1 {
		return 1
	}
	a, b := uint64(abs(n))%uint64(den), uint64(den)
	if a == 0 {
		return den
	}
	twos := bits.TrailingZeros64(a | b)
	b >>= bits.TrailingZeros64(b)
	for a != 0 {
		a >>= bits.TrailingZeros64(a)
		a, b = max(a, b)-min(a, b), min(a, b)
	}
	return int64(b << twos)
}
