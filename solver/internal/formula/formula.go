// Package formula holds the closed-form schedules of regular networks.
//
// Every formula gives a line a few congruences, built from its own departure
// point, axis and sign alone. The line's delay is their least solution.
// docs/mathematics.md has the proofs.
package formula

import (
	"math/big"
	"slices"
)

// Line is a unit-speed lattice line.
type Line struct {
	From []int64
	Axis int
	Sign int64
}

// Class is a kind of network.
type Class struct {
	Dim    int
	Length int64 // of the longest train
	// OneWay means that no axis has lines of both signs.
	OneWay bool
}

// Congruence says that a delay equals Sign·(the sum of Terms) + Offset, modulo Modulus.
type Congruence struct {
	Rule            string // the same in symbols, term for term
	Sign            int64
	Terms           []int64
	Offset, Modulus int64
}

// Value is the right-hand side.
func (c Congruence) Value() int64 {
	var sum int64
	for _, term := range c.Terms {
		sum += term
	}
	return c.Sign*sum + c.Offset
}

// Residue is the value reduced to 0 … Modulus-1.
func (c Congruence) Residue() int64 { return mod(c.Value(), c.Modulus) }

// Formula is one closed form, set up for one class.
type Formula struct {
	Name  string
	Bound *big.Int
	// Mirrored formulas expect every line to be positive: the caller first
	// reflects the axes whose lines are negative.
	Mirrored    bool
	Congruences func(Line) []Congruence
}

// For lists the formulas that apply to a class of two or more dimensions.
func For(c Class) []Formula {
	var all []Formula
	if c.OneWay {
		all = append(all, positive(c.Dim, c.Length))
	}
	if c.Dim == 2 && c.Length == 3 {
		all = append(all, clamped())
	}
	if c.Dim == 2 {
		return append(all, planar(c.Length))
	}
	if c.Dim == 3 && c.Length == 1 {
		all = append(all, spatial())
	}
	if c.Dim == 3 {
		all = append(all, tetrahedral(c.Length))
	}
	return append(all, binary(c.Dim, c.Length))
}

// Delay is the least non-negative solution of the line's congruences.
func (f Formula) Delay(l Line) *big.Int {
	all := f.Congruences(l)
	t, period := big.NewInt(all[0].Residue()), big.NewInt(all[0].Modulus)
	for _, c := range all[1:] {
		// Adding multiples of the period keeps the earlier congruences true.
		var common, inverse big.Int
		m := big.NewInt(c.Modulus)
		common.GCD(&inverse, nil, period, m)
		m.Quo(m, &common)
		steps := big.NewInt(c.Residue())
		steps.Sub(steps, t).Quo(steps, &common).Mul(steps, &inverse).Mod(steps, m)
		t.Add(t, steps.Mul(steps, period))
		period.Mul(period, m)
	}
	return t
}

// mod is never negative, unlike Go's remainder.
func mod(a, m int64) int64 {
	if a %= m; a < 0 {
		return a + m
	}
	return a
}

// A pattern has a sign for each axis.
type pattern []int64

func allPlus(dim int) pattern { return slices.Repeat(pattern{1}, dim) }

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
