package solver

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/formula"
)

// Working works out line i's delay with its own numbers, one plain-text step
// at a time. It returns nil if there is no such line.
func (f *ClosedForm) Working(i int) []string {
	if i < 0 || i >= len(f.groups) {
		return nil
	}
	g, line := f.groups[i], f.net.Line(i)
	if g == nil {
		return []string{fmt.Sprintf("%s crosses no other track, so t = 0.", line.Label)}
	}
	local := g.local(i, g.formula)
	steps := []string{
		fmt.Sprintf("The %s formula gives the delay t, with ℓ = %d on the axes %s.", g.formula.Name, g.class.Length, g.axisNames()),
		fmt.Sprintf("%s departs from p = (%s) along %s, so its axis is a = %d and its sign σ = %s.",
			line.Label, joinIntegers(local.From, ", "), network.AxisName(g.axes[local.Axis]), local.Axis, signName(local.Sign)),
	}
	for _, c := range g.formula.Congruences(local) {
		steps = append(steps, fmt.Sprintf("t ≡ %s (mod %d)", c.Rule, c.Modulus), workedSum(c))
	}
	delay := g.formula.Delay(local)
	steps = append(steps, fmt.Sprintf("The least such t ≥ 0 is %s.", delay))
	if line.Speed.Cmp(network.Int(1)) != 0 {
		steps = append(steps, fmt.Sprintf("At speed %s, that is a delay of %s.", line.Speed, stepsToTime(f.net, delay)))
	}
	return steps
}

func (g *group) axisNames() string {
	names := make([]string, len(g.axes))
	for k, axis := range g.axes {
		names[k] = network.AxisName(axis)
		if g.formula.Mirrored && g.signs[k] < 0 {
			names[k] += " (mirrored)"
		}
	}
	return strings.Join(names, ", ")
}

func workedSum(c formula.Congruence) string {
	sum := strings.ReplaceAll(joinIntegers(c.Terms, " + "), "+ −", "− ")
	if c.Sign < 0 {
		sum = "−(" + sum + ")"
	}
	if c.Offset != 0 {
		sum += fmt.Sprintf(" + %d", c.Offset)
	}
	if c.Value() != c.Residue() {
		sum += " ≡ " + joinIntegers([]int64{c.Value()}, "")
	}
	return fmt.Sprintf("t ≡ %s ≡ %d (mod %d)", sum, c.Residue(), c.Modulus)
}

func signName(sign int64) string {
	if sign < 0 {
		return "−1"
	}
	return "+1"
}

func joinIntegers(numbers []int64, separator string) string {
	words := make([]string, len(numbers))
	for i, n := range numbers {
		words[i] = strings.Replace(strconv.FormatInt(n, 10), "-", "−", 1)
	}
	return strings.Join(words, separator)
}
