// Package surd does exact arithmetic on sums of square roots of rationals,
// which is what times on oblique tracks are.
package surd

import (
	"math"
	"math/big"
	"slices"

	"example.com/latticetrains/network"
)

// Sum is a rational number plus multiples of irrational square roots. No two
// of the roots have a rational ratio, so they are linearly independent, and the
// sum is rational only if it has none. The zero value is 0.
type Sum struct {
	rational network.Number
	roots    []root
}

type root struct{ factor, square network.Number }

// Of returns x as a sum.
func Of(x network.Number) Sum { return Sum{rational: x} }

// Sqrt returns the square root of x, which must not be negative.
func Sqrt(x network.Number) Sum {
	if r, ok := rationalRoot(x); ok {
		return Of(r)
	}
	return Sum{roots: []root{{network.Int(1), x}}}
}

func rationalRoot(x network.Number) (network.Number, bool) {
	r := x.Rat()
	square := new(big.Int).Mul(r.Num(), r.Denom())
	whole := new(big.Int).Sqrt(square)
	if square.Cmp(new(big.Int).Mul(whole, whole)) != 0 {
		return network.Number{}, false
	}
	return network.FromRat(new(big.Rat).SetFrac(whole, r.Denom())), true
}

// Rational returns s and true if s is rational.
func (s Sum) Rational() (network.Number, bool) { return s.rational, len(s.roots) == 0 }

// Add returns s + t.
func (s Sum) Add(t Sum) Sum { return s.AddTimes(network.Int(1), t) }

// Sub returns s − t.
func (s Sum) Sub(t Sum) Sum { return s.AddTimes(network.Int(-1), t) }

// AddTimes returns s + k·t.
func (s Sum) AddTimes(k network.Number, t Sum) Sum {
	sum := Sum{s.rational.Add(k.Mul(t.rational)), slices.Clone(s.roots)}
	for _, r := range t.roots {
		sum.addRoot(root{k.Mul(r.factor), r.square})
	}
	sum.roots = slices.DeleteFunc(sum.roots, func(r root) bool { return r.factor.Sign() == 0 })
	return sum
}

func (s *Sum) addRoot(r root) {
	for i, other := range s.roots {
		if ratio, ok := rationalRoot(r.square.Div(other.square)); ok {
			s.roots[i].factor = other.factor.Add(r.factor.Mul(ratio))
			return
		}
	}
	s.roots = append(s.roots, r)
}

// Enclose returns low ≤ s ≤ high. Both are s if that is rational. Otherwise
// they are the two neighbouring decimals with the given number of places.
func (s Sum) Enclose(places int) (low, high network.Number) {
	if len(s.roots) == 0 {
		return s.rational, s.rational
	}
	// An irrational number is on no grid, so enough guard digits always settle it.
	for guard := 6; ; guard *= 2 {
		below := s.scaledBelow(power(places + guard))
		above := new(big.Int).Add(below, big.NewInt(int64(len(s.roots)+1)))
		if coarse := power(guard); below.Div(below, coarse).Cmp(above.Div(above, coarse)) == 0 {
			unit := power(places)
			above.Add(above, big.NewInt(1))
			low = network.FromRat(new(big.Rat).SetFrac(below, unit))
			return low, network.FromRat(new(big.Rat).SetFrac(above, unit))
		}
	}
}

// scaledBelow returns scale·s with each term rounded down.
func (s Sum) scaledBelow(scale *big.Int) *big.Int {
	r := s.rational.Rat()
	total := new(big.Int).Mul(r.Num(), scale)
	total.Div(total, r.Denom())
	for _, term := range s.roots {
		factor, square := term.factor.Rat(), term.square.Rat()
		num, den := new(big.Int).Mul(factor.Num(), scale), new(big.Int).Mul(factor.Denom(), factor.Denom())
		num.Mul(num, num).Mul(num, square.Num())
		num.Sqrt(num.Quo(num, den.Mul(den, square.Denom())))
		if factor.Sign() < 0 {
			num.Not(num) // −num − 1
		}
		total.Add(total, num)
	}
	return total
}

// Sign returns -1, 0 or +1 as s is negative, zero or positive.
func (s Sum) Sign() int {
	low, high := s.Enclose(0)
	return low.Add(high).Sign()
}

// Floor rounds x down to a number of decimal places.
func Floor(x network.Number, places int) network.Number {
	const mostInt64Places = 18
	unit := network.Int(int64(math.Pow10(min(places, mostInt64Places))))
	if places > mostInt64Places {
		unit = network.FromRat(new(big.Rat).SetInt(power(places)))
	}
	return x.Mul(unit).Floor().Div(unit)
}

// Ceil rounds x up to a number of decimal places.
func Ceil(x network.Number, places int) network.Number { return Floor(x.Neg(), places).Neg() }

func power(places int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(places)), nil)
}
