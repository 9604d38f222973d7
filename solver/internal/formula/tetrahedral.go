package formula

import "math/big"

// tetrahedral schedules three dimensions with trains of any length. Each of
// the four corners of a tetrahedron has a modulus, and separates the lines
// that head towards it.
func tetrahedral(length int64) Formula {
	corners := []pattern{{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}
	var rules []string
	for _, corner := range corners {
		rules = append(rules, corner.String()+" + ℓa")
	}
	moduli, period := tetrahedralModuli(length)
	return Formula{Name: "tetrahedral", Bound: period.Sub(period, big.NewInt(1)),
		Congruences: func(l Line) []Congruence {
			all := make([]Congruence, 0, 2)
			for i, corner := range corners {
				if corner[l.Axis] == l.Sign {
					all = append(all, Congruence{rules[i], 1, corner.times(l.From, length*int64(l.Axis)), 0, moduli[i]})
				}
			}
			return all
		}}
}

// tetrahedralModuli returns four moduli of at least 3ℓ, and the largest least
// common multiple of two of them. They are coprime, or share just a factor 2:
// a line's two sums always have the same parity.
func tetrahedralModuli(length int64) (moduli []int64, period *big.Int) {
	twoLargest := func(m []int64) *big.Int { return product(m[2:]) }
	m, half := 3*length, (3*length+1)/2
	moduli, period = cheapestCoprime([]int64{m, m, m, m}, twoLargest)
	halves, shared := cheapestCoprime([]int64{half, half, half, half}, twoLargest)
	if shared.Lsh(shared, 1).Cmp(period) >= 0 {
		return moduli, period
	}
	for i, h := range halves {
		moduli[i] = 2 * h
	}
	return moduli, shared
}
