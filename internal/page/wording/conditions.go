package wording

import (
	"math"
	"slices"
	"strconv"

	"example.com/latticetrains/internal/page/scene"
)

// Conditions says what each crossing among some lines asks of their delays, unless that is too much to read.
func Conditions(s *scene.Scene, lines []int) (conditions []string) {
	const mostLines, mostConditions = 10, 16
	if len(lines) > mostLines {
		return nil
	}
	for _, i := range lines {
		for _, hold := range s.Holds(i) {
			j := hold.Other
			if j < i || !slices.Contains(lines, j) {
				continue
			}
			others := s.Holds(j)
			other := others[slices.IndexFunc(others, func(h scene.Hold) bool { return h.Other == i })]
			a, b := s.Tracks[i].Label, s.Tracks[j].Label
			conditions = append(conditions, after(b, a, hold.End-other.Start)+", or "+after(a, b, other.End-hold.Start))
		}
	}
	if len(conditions) > mostConditions {
		return nil
	}
	return conditions
}

func after(later, earlier string, gap float64) string {
	text, size := later+" ≥ "+earlier, math.Round(math.Abs(gap)*1000)/1000
	switch {
	case size == 0:
		return text
	case gap < 0:
		text += " − "
	default:
		text += " + "
	}
	if math.Abs(size-math.Abs(gap)) > 1e-9 {
		text += "about "
	}
	return text + strconv.FormatFloat(size, 'f', -1, 64)
}
