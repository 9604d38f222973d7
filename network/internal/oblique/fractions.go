package oblique

import "math"

// Fractions returns how far along two tracks their straight lines meet, given
// that they do. Each list has the coordinates of one end and then of the other,
// which must be integers within ±[MaxWhole]. Each result is then out by less
// than 2⁻⁵⁰ of itself. For parallel tracks both are 0.
func Fractions(first, second []float64) (s, t float64) {
	dim := len(first) / 2
	a := 0
	for first[a] == first[dim+a] {
		a++
	}
	ua, va, wa := first[dim+a]-first[a], second[dim+a]-second[a], second[a]-first[a]
	for b := range dim {
		if b == a {
			continue
		}
		ub, vb, wb := first[dim+b]-first[b], second[dim+b]-second[b], second[b]-first[b]
		if det := determinant(ua, ub, va, vb); det != 0 {
			return math.Abs(determinant(wa, wb, va, vb) / det), math.Abs(determinant(wa, wb, ua, ub) / det)
		}
	}
	return 0, 0
}

// determinant returns ad − bc within 2⁻⁵² of itself however much cancels, by Kahan's method.
func determinant(a, b, c, d float64) float64 {
	const exact = 1 << 53
	ad, bc := float64(a*d), float64(b*c) // the conversions forbid fusing
	if math.Abs(ad) < exact && math.Abs(bc) < exact {
		return ad - bc
	}
	return math.FMA(a, d, -bc) - math.FMA(b, c, -bc)
}
