package formula

import "math/big"

// clamped schedules two dimensions with trains of length 3. It is the planar
// schedule on blocks of four rows, with the columns' corrections clamped so that
// a period of 16 is enough.
func clamped() Formula {
	return Formula{Name: "clamped", Bound: big.NewInt(15),
		Rule: congruences(func(l Line) []Congruence {
			x, y := l.From[0], l.From[1]
			if l.Axis == 0 {
				return []Congruence{{"σ(p₀ + p₁ − 2(p₁ mod 4) − 2)", l.Sign, []int64{x, y, -2 * mod(y, 4), -2}, 0, 16}}
			}
			terms := []int64{x, y, -min(max(2*mod(x, 4), 1), 5), 6}
			return []Congruence{{"σ(p₀ + p₁ − clamp(2(p₀ mod 4), 1, 5) + 6)", l.Sign, terms, 0, 16}}
		})}
}
