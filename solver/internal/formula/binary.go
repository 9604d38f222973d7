package formula

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"
)

// binary schedules any dimension and any length. One modulus separates lines
// of equal sign. Lines of opposite sign are separated by the modulus of a bit
// in which the numbers of their axes differ.
func binary(dim int, length int64) Formula {
	width := bits.Len(uint(dim - 1))
	floors := append(slices.Repeat([]int64{2 * length}, width), int64(dim)*length)
	moduli, period := cheapestCoprime(floors, product)
	rules := make([]string, width)
	for b := range rules {
		rules[b] = fmt.Sprintf("σΣ±p + ℓ·bit%d(a), with + on the axes that share bit %d with a", b, b)
	}
	return Formula{Name: "binary", Bound: period.Sub(period, big.NewInt(1)),
		Congruences: func(l Line) []Congruence {
			all := []Congruence{{"σΣp + ℓa", signedTerms(l.From, everywhere(l.Sign), length*int64(l.Axis)), moduli[width]}}
			for b, rule := range rules {
				sign := func(axis int) int64 { return l.Sign * int64(1-2*((axis^l.Axis)>>b&1)) }
				all = append(all, Congruence{rule, signedTerms(l.From, sign, length*int64(l.Axis>>b&1)), moduli[b]})
			}
			return all
		}}
}
