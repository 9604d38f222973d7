package formula

import (
	"fmt"
	"math/big"
)

// nested schedules any dimension with a delay that is linear in the length.
// Round k separates the lines on axis k from later axes of the same sign and
// from earlier axes of the other. Each period is a multiple of the last, so a
// round can keep what the earlier ones achieved.
func nested(dim int, length int64) Formula {
	growth := big.NewInt(3)
	if length <= 2 {
		growth = big.NewInt(2)
	}
	rule := make(rounds, dim)
	kept, period := big.NewInt(1), big.NewInt(2*length)
	for k := range rule {
		rule[k] = round{k, cut(dim, k), kept, period, new(big.Int).Rsh(period, 1)}
		kept, period = period, new(big.Int).Mul(period, growth)
	}
	return Formula{Name: "nested", Bound: new(big.Int).Sub(kept, big.NewInt(1)), Rule: rule}
}

type rounds []round

type round struct {
	axis               int
	signs              pattern
	kept, period, half *big.Int // kept is the last round's period
}

// target is the value that the delay should follow closely, modulo the period.
func (r round) target(l Line) *big.Int {
	f := big.NewInt(r.signs.phase(l))
	if l.Axis == r.axis {
		f.Add(f, r.half)
	}
	return f
}

// advance moves t to the first time from the target on that keeps its residue.
func (r round) advance(t, target *big.Int) {
	t.Sub(t, target)
	t.Mod(t, r.kept)
	t.Add(t, target)
	t.Mod(t, r.period)
}

func (rule rounds) Delay(l Line) *big.Int {
	t := new(big.Int)
	for _, r := range rule {
		r.advance(t, r.target(l))
	}
	return t
}

func (rule rounds) Working(l Line) []string {
	steps := []string{"Start with t = 0. Round k sets t to (f + (t − f) mod w) mod m, " +
		"where f = g + m/2 if a = k, and otherwise f = g."}
	t := new(big.Int)
	for k, r := range rule {
		target := r.target(l)
		r.advance(t, target)
		steps = append(steps, fmt.Sprintf("Round %d: w = %s, m = %s, %s, f = %s, so t = %s.",
			k, r.kept, r.period, phaseWorking(l, k), signed(target), t))
	}
	return append(steps, fmt.Sprintf("After the last round, t is %s.", t))
}
