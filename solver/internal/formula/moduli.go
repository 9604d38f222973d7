package formula

import (
	"math/big"
	"slices"
)

// cheapestCoprime returns increasing, pairwise coprime numbers, each at least
// its floor, whose product is least, and that product.
func cheapestCoprime(floors []int64) (best []int64, least *big.Int) {
	chosen := make([]int64, len(floors))
	var choose func(i int, from int64)
	choose = func(i int, from int64) {
		if i == len(floors) {
			best, least = slices.Clone(chosen), product(chosen)
			return
		}
		for m := max(from, floors[i]); ; m++ {
			for j := i; j < len(floors); j++ {
				chosen[j] = max(m+int64(j-i), floors[j])
			}
			if least != nil && product(chosen).Cmp(least) >= 0 {
				return
			}
			if !slices.ContainsFunc(chosen[:i], func(other int64) bool { return gcd(m, other) != 1 }) {
				choose(i+1, m+1)
			}
		}
	}
	choose(0, 1)
	return best, least
}

func product(numbers []int64) *big.Int {
	p := big.NewInt(1)
	for _, n := range numbers {
		p.Mul(p, big.NewInt(n))
	}
	return p
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
