// Package formula holds the closed-form schedules of regular networks.
//
// Every formula gives a line a few congruences, built from its own departure
// point, axis and sign alone. The line's delay is their least solution.
// docs/mathematics.md has the proofs.
package formula

import "math/big"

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

// Congruence says that a delay equals the sum of Terms modulo Modulus.
type Congruence struct {
	Rule    string // the sum in symbols
	Terms   []int64
	Modulus int64
}

// Residue is the sum reduced to 0 … Modulus-1.
func (c Congruence) Residue() int64 {
	var sum int64
	for _, term := range c.Terms {
		sum += term
	}
	return mod(sum, c.Modulus)
}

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
	return (a%m + m) % m
}

// signedTerms lists sign(i)·p[i] for each axis i, and then offset.
func signedTerms(p []int64, sign func(axis int) int64, offset int64) []int64 {
	terms := make([]int64, 0, len(p)+1)
	for i, x := range p {
		terms = append(terms, sign(i)*x)
	}
	return append(terms, offset)
}

func everywhere(sign int64) func(int) int64 {
	return func(int) int64 { return sign }
}
