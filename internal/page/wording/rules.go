package wording

import (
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
