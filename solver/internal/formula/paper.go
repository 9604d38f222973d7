package formula

import "math/big"

// positive is the paper's schedule for positive lines in any dimension.
func positive(dim int, length int64) Formula {
	m := int64(dim) * length
	return Formula{Name: "positive", Bound: big.NewInt(m - 1), Mirrored: true,
		Congruences: func(l Line) []Congruence {
			return []Congruence{{"Σp + ℓa", signedTerms(l.From, everywhere(1), length*int64(l.Axis)), m}}
		}}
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
		Congruences: func(l Line) []Congruence {
			rule, offset := "σ(Σp − 2(p₁ mod ℓ) − ℓ + 1)", 1-length
			if l.Axis == 1 {
				rule, offset = "σ(Σp − 2(p₀ mod ℓ) + 2ℓ − 1)", 2*length-1
			}
			terms := signedTerms(l.From, everywhere(l.Sign), -2*l.Sign*mod(l.From[1-l.Axis], length))
			return []Congruence{{rule, append(terms, l.Sign*offset), m}}
		}}
}

// spatial is the paper's schedule for three dimensions and length 1.
func spatial() Formula {
	return Formula{Name: "spatial", Bound: big.NewInt(5),
		Congruences: func(l Line) []Congruence {
			return []Congruence{
				{"σ(Σp + a)", signedTerms(l.From, everywhere(l.Sign), l.Sign*int64(l.Axis)), 3},
				{"Σp + (σ + 1)/2", signedTerms(l.From, everywhere(1), (l.Sign+1)/2), 2},
			}
		}}
}
