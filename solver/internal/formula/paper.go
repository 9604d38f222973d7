package formula

import "math/big"

// positive is the paper's schedule for positive lines in any dimension.
func positive(dim int, length int64) Formula {
	m, plus := int64(dim)*length, allPlus(dim)
	rule := plus.String() + " + ℓa"
	return Formula{Name: "positive", Bound: big.NewInt(m - 1), Mirrored: true,
		Rule: congruences(func(l Line) []Congruence {
			return []Congruence{{rule, 1, plus.times(l.From, length*int64(l.Axis)), 0, m}}
		})}
}

// planar is the paper's schedule for two dimensions.
func planar(length int64) Formula {
	m := 6 * length
	switch length {
	case 1:
		m = 2
	case 2:
		m = 8
	}
	return Formula{Name: "planar", Bound: big.NewInt(m - 1),
		Rule: congruences(func(l Line) []Congruence {
			x, y := l.From[0], l.From[1]
			if l.Axis == 0 {
				terms := []int64{x, y, -2 * mod(y, length), -length, 1}
				return []Congruence{{"σ(p₀ + p₁ − 2(p₁ mod ℓ) − ℓ + 1)", l.Sign, terms, 0, m}}
			}
			terms := []int64{x, y, -2 * mod(x, length), 2 * length, -1}
			return []Congruence{{"σ(p₀ + p₁ − 2(p₀ mod ℓ) + 2ℓ − 1)", l.Sign, terms, 0, m}}
		})}
}

// spatial is the paper's schedule for three dimensions and length 1.
func spatial() Formula {
	plus := allPlus(3)
	return Formula{Name: "spatial", Bound: big.NewInt(5),
		Rule: congruences(func(l Line) []Congruence {
			return []Congruence{
				{"σ(p₀ + p₁ + p₂ + a)", l.Sign, plus.times(l.From, int64(l.Axis)), 0, 3},
				{"p₀ + p₁ + p₂ + (σ + 1)/2", 1, plus.times(l.From, (l.Sign+1)/2), 0, 2},
			}
		})}
}
