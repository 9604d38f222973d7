package formula

import (
	"fmt"
	"math/big"
	"strings"
)

// congruences is a rule whose delay is the least solution of a few congruences
// with coprime moduli.
type congruences func(Line) []Congruence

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

func (rule congruences) Delay(l Line) *big.Int {
	all := rule(l)
	t, period := big.NewInt(all[0].Residue()), big.NewInt(all[0].Modulus)
	for _, c := range all[1:] {
		// Adding multiples of the period keeps the earlier congruences true.
		m := big.NewInt(c.Modulus)
		steps := big.NewInt(c.Residue())
		steps.Sub(steps, t)
		steps.Mul(steps, new(big.Int).ModInverse(period, m))
		steps.Mod(steps, m)
		t.Add(t, steps.Mul(steps, period))
		period.Mul(period, m)
	}
	return t
}

func (rule congruences) Working(l Line) (steps []string) {
	for _, c := range rule(l) {
		steps = append(steps, fmt.Sprintf("t ≡ %s (mod %d)", c.Rule, c.Modulus), c.worked())
	}
	return append(steps, fmt.Sprintf("The least such t ≥ 0 is %s.", rule.Delay(l)))
}

// worked is the congruence with the line's own numbers.
func (c Congruence) worked() string {
	sum := strings.ReplaceAll(Join(c.Terms, " + "), "+ −", "− ")
	if c.Sign < 0 {
		sum = "−(" + sum + ")"
	}
	if c.Offset != 0 {
		sum += fmt.Sprintf(" + %d", c.Offset)
	}
	if c.Value() != c.Residue() {
		sum += " ≡ " + signed(c.Value())
	}
	return fmt.Sprintf("t ≡ %s ≡ %d (mod %d)", sum, c.Residue(), c.Modulus)
}
