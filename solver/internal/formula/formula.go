// Package formula holds the closed-form schedules of regular networks.
//
// Every formula gives a line its delay from its own departure point, axis and
// sign alone. docs/mathematics.md has the proofs.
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

// Formula is one closed form, set up for one class.
type Formula struct {
	Name  string
	Bound *big.Int
	// Mirrored formulas expect every line to be positive: the caller first
	// reflects the axes whose lines are negative.
	Mirrored bool
	Rule
}

// A Rule gives every line a delay.
type Rule interface {
	Delay(Line) *big.Int
	// Working derives the delay in plain-text steps. The last ends in the delay.
	Working(Line) []string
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
	if c.Dim == 3 && layersFor[c.Length] != nil {
		all = append(all, layered(c.Length))
	}
	return append(all, nested(c.Dim, c.Length), binary(c.Dim, c.Length))
}

// mod is never negative, unlike Go's remainder.
func mod(a, m int64) int64 {
	a %= m
	if a < 0 {
		return a + m
	}
	return a
}
