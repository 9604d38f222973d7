package formula

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"
)

// binary schedules any dimension and any length. One modulus separates lines
// of equal sign. Lines of opposite sign are separated by the modulus of a bit
// in which the numbers of their axes differ. Its bound beats the nested one
// only for eight dimensions and length 3.
func binary(dim int, length int64) Formula {
	width := bits.Len(uint(dim - 1))
	floors := append(slices.Repeat([]int64{2 * length}, width), int64(dim)*length)
	moduli, period := cheapestCoprime(floors)
	// Each axis has the same congruences but for the line's own numbers.
	type shape struct {
		rule            string
		signs           pattern
		offset, modulus int64
	}
	shapes := make([][]shape, dim)
	for a := range shapes {
		shapes[a] = []shape{{fmt.Sprintf("σ(%s) + ℓa", allPlus(dim)), allPlus(dim), length * int64(a), moduli[width]}}
		for b := range width {
			signs := make(pattern, dim)
			for axis := range signs {
				signs[axis] = int64(1 - 2*((axis^a)>>b&1))
			}
			rule := fmt.Sprintf("σ(%s) + ℓ·bit%s(a)", signs, subscript(b))
			shapes[a] = append(shapes[a], shape{rule, signs, length * int64(a>>b&1), moduli[b]})
		}
	}
	return Formula{Name: "binary", Bound: period.Sub(period, big.NewInt(1)),
		Rule: congruences(func(l Line) []Congruence {
			all := make([]Congruence, 0, width+1)
			for _, s := range shapes[l.Axis] {
				all = append(all, Congruence{s.rule, l.Sign, s.signs.times(l.From), s.offset, s.modulus})
			}
			return all
		})}
}
