package formula

import "slices"

// A pattern has a sign for each axis.
type pattern []int64

func allPlus(dim int) pattern { return slices.Repeat(pattern{1}, dim) }

// cut is negative on the axes below k, and positive on the rest.
func cut(dim, k int) pattern {
	signs := allPlus(dim)
	for axis := range k {
		signs[axis] = -1
	}
	return signs
}

// phase is σ·sₐ·(s·p), which each step along the line's track raises by 1.
func (s pattern) phase(l Line) int64 {
	var sum int64
	for axis, sign := range s {
		sum += sign * l.From[axis]
	}
	return l.Sign * s[l.Axis] * sum
}

// times lists the coordinates of p with the pattern's signs, and then more terms.
func (s pattern) times(p []int64, more ...int64) []int64 {
	terms := make([]int64, 0, len(s)+len(more))
	for axis, sign := range s {
		terms = append(terms, sign*p[axis])
	}
	return append(terms, more...)
}

// String writes the sum of the signed coordinates, such as "p₀ − p₁".
func (s pattern) String() string {
	var sum string
	for axis, sign := range s {
		switch {
		case sign < 0 && axis == 0:
			sum += "−"
		case sign < 0:
			sum += " − "
		case axis > 0:
			sum += " + "
		}
		sum += "p" + subscript(axis)
	}
	return sum
}

func subscript(digit int) string { return string(rune('₀' + digit)) }
