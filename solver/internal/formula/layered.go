package formula

import (
	"fmt"
	"math/big"
)

// A layer separates the same pairs of lines as a round of the nested formula.
// In each period it has one window for the lines on its own axis, and one of
// the given width for all others.
type layer struct{ period, width, offset int64 }

// layersFor has, by length, layers that leave every line a common time. They
// were found by search, and the tests check them over a whole period.
var layersFor = map[int64][]layer{
	3: {{8, 3, 0}, {10, 5, 1}, {20, 9, 0}},
	4: {{10, 3, 0}, {12, 5, 0}, {30, 17, 0}},
	5: {{16, 6, 0}, {20, 10, 1}, {40, 20, 0}},
}

// layered schedules three dimensions with trains of a length in layersFor.
func layered(length int64) Formula {
	rule := layers{length: length, each: layersFor[length], period: 1}
	for k, y := range rule.each {
		rule.period *= y.period / gcd(rule.period, y.period)
		rule.signs = append(rule.signs, cut(len(rule.each), k))
	}
	return Formula{Name: "layered", Bound: big.NewInt(rule.period - 1), Rule: rule}
}

type layers struct {
	length, period int64
	each           []layer
	signs          []pattern
}

// window is the range of remainders that layer k allows a line on an axis.
func (rule layers) window(k, axis int) (first, last int64) {
	y := rule.each[k]
	if axis == k {
		return y.width - 1 + rule.length, y.period - rule.length
	}
	return 0, y.width - 1
}

func (y layer) remainder(t, phase int64) int64 { return mod(t-phase-y.offset, y.period) }

func (rule layers) allows(t int64, axis int, phases []int64) bool {
	for k, y := range rule.each {
		first, last := rule.window(k, axis)
		r := y.remainder(t, phases[k])
		if r < first || r > last {
			return false
		}
	}
	return true
}

// least is the first time that all layers allow, or the period if there is none.
func (rule layers) least(axis int, phases []int64) int64 {
	var t int64
	for t < rule.period && !rule.allows(t, axis, phases) {
		t++
	}
	return t
}

func (rule layers) Delay(l Line) *big.Int {
	phases := make([]int64, len(rule.each))
	for k, signs := range rule.signs {
		phases[k] = signs.phase(l)
	}
	return big.NewInt(rule.least(l.Axis, phases))
}

func (rule layers) Working(l Line) (steps []string) {
	t := rule.Delay(l).Int64()
	var remainders []int64
	for k, y := range rule.each {
		first, last := rule.window(k, l.Axis)
		shifted := "t − g"
		if y.offset != 0 {
			shifted += fmt.Sprintf(" − %d", y.offset)
		}
		steps = append(steps, fmt.Sprintf("Layer %d: %s, and (%s) mod %d must lie in %d … %d.",
			k, phaseWorking(l, k), shifted, y.period, first, last))
		remainders = append(remainders, y.remainder(t, rule.signs[k].phase(l)))
	}
	return append(steps, fmt.Sprintf("The least such t ≥ 0, with the remainders %s, is %d.", Join(remainders, ", "), t))
}
