package wording

import (
	"slices"
	"strings"

	"example.com/latticetrains/internal/page/edit"
)

// Rules sums up the distance and the step, for the button that changes them.
func Rules(plan *edit.Plan) string {
	var parts []string
	if distance, _ := plan.Distance(); distance.Across.Sign() > 0 {
		parts = append(parts, "distance "+distance.Across.String())
	}
	if step := plan.Goal.Step; step.Sign() > 0 {
		parts = append(parts, "step "+step.String())
	}
	if len(parts) == 0 {
		return "Rules"
	}
	return strings.TrimSuffix(Sentence(strings.Join(parts, ", ")), ".")
}

// Objective names what the search makes least.
func Objective(goal edit.Goal) string {
	if goal.Finish {
		return "finish"
	}
	return "delay"
}

// NoFormula says why no closed form applies.
func NoFormula(plan *edit.Plan) string {
	if slices.ContainsFunc(plan.Lines, func(line *edit.Line) bool { return line.IsRoute() }) {
		return "No closed form applies. None is proved for bends, widths or limits on a delay."
	}
	return "No closed form applies. It needs one speed, and axis-parallel tracks that leave from lattice points."
}
