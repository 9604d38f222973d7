package solver

import (
	"fmt"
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
		fmt.Sprintf("The %s formula gives the delay t, with ℓ = %d on the axes %s.",
			g.formula.Name, g.class.Length, g.axisNames()),
		fmt.Sprintf("%s departs from p = (%s) along %s, so its axis is a = %d and its sign σ = %s.",
			line.Label, formula.Join(local.From, ", "), network.AxisName(g.axes[local.Axis]),
			local.Axis, signName(local.Sign)),
	}
	steps = append(steps, g.formula.Working(local)...)
	if line.Speed.Cmp(network.Int(1)) != 0 {
		steps = append(steps, fmt.Sprintf("At speed %s, that is a delay of %s.", line.Speed, f.Delays[i]))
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

func signName(sign int64) string {
	if sign < 0 {
		return "−1"
	}
	return "+1"
}
