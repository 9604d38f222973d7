package sim

import (
	"math/big"
	"slices"

	"example.com/latticetrains/network"
)

// A rootSum is a rational number plus multiples of square roots, as the time
// along oblique legs is.
type rootSum struct {
	rational network.Number
	roots    []root
}

// A root is multiple × √square, with a positive square.
type root struct{ multiple, square network.Number }

func (a rootSum) minus(b rootSum) rootSum {
	difference := rootSum{a.rational.Sub(b.rational), slices.Clone(a.roots)}
	for _, r := range b.roots {
		difference.roots = append(difference.roots, root{r.multiple.Neg(), r.square})
	}
	return difference
}

// sign is exact. Irrational roots of which no two have a rational ratio are
// independent over the rationals, so once it is reduced to those, a sum with any
// root is not 0, and enough digits will show its sign.
func (a rootSum) sign() int {
	const firstBits = 128
	if len(a.roots) == 0 {
		return a.rational.Sign()
	}
	if sign, certain := a.signAt(firstBits); certain {
		return sign
	}
	a = a.reduced()
	if len(a.roots) == 0 {
		return a.rational.Sign()
	}
	for bits := uint(2 * firstBits); ; bits *= 2 {
		if sign, certain := a.signAt(bits); certain {
			return sign
		}
	}
}

// signAt adds the terms in units of 2 to the power of -bits. Each is off by less than one.
func (a rootSum) signAt(bits uint) (sign int, certain bool) {
	scaled := func(x network.Number, bits uint) *big.Int {
		r := x.Rat()
		n := new(big.Int).Lsh(r.Num(), bits)
		return n.Quo(n, r.Denom())
	}
	sum := scaled(a.rational, bits)
	for _, r := range a.roots {
		term := scaled(r.multiple.Mul(r.multiple).Mul(r.square), 2*bits)
		term.Sqrt(term)
		if r.multiple.Sign() < 0 {
			term.Neg(term)
		}
		sum.Add(sum, term)
	}
	return sum.Sign(), sum.CmpAbs(big.NewInt(int64(len(a.roots)+1))) > 0
}

// reduced gathers the roots that are rational multiples of each other, or of 1.
func (a rootSum) reduced() rootSum {
	kinds := []root{{a.rational, network.Int(1)}}
	for _, r := range a.roots {
		kinds = gather(kinds, r)
	}
	vanishes := func(r root) bool { return r.multiple.Sign() == 0 }
	return rootSum{kinds[0].multiple, slices.DeleteFunc(kinds[1:], vanishes)}
}

func gather(kinds []root, r root) []root {
	for k, kind := range kinds {
		if ratio, ok := rationalRoot(r.square.Div(kind.square)); ok {
			kinds[k].multiple = kind.multiple.Add(r.multiple.Mul(ratio))
			return kinds
		}
	}
	return append(kinds, r)
}

func rationalRoot(square network.Number) (network.Number, bool) {
	r := square.Rat()
	root := network.FromRat(new(big.Rat).SetFrac(new(big.Int).Sqrt(r.Num()), new(big.Int).Sqrt(r.Denom())))
	return root, root.Mul(root).Cmp(square) == 0
}
