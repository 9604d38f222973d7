package wording

import (
	"math"
	"strconv"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
)

// Approach says who comes how close, and when.
func Approach(s *scene.Scene, a protocol.Approach) string {
	distance, needed := Gap(a.Distance), Gap(a.Needed)
	pair := s.Tracks[a.I].Label + " and " + s.Tracks[a.J].Label
	when := " at t = " + strconv.FormatFloat(math.Round(a.Time*100)/100, 'f', -1, 64)
	switch {
	case !a.TooClose():
		return pair + ", " + distance + " apart" + when
	case distance == needed:
		return "✕ " + pair + ", just under " + needed + " apart" + when
	}
	return "✕ " + pair + ", " + distance + " apart" + when + "; they need " + needed
}

// Gap writes a distance to three or four digits.
func Gap(distance float64) string {
	if distance < 1e-9 {
		return "0"
	}
	scale := math.Pow(10, max(0, min(6, 3-math.Ceil(math.Log10(distance)))))
	return strconv.FormatFloat(math.Round(distance*scale)/scale, 'f', -1, 64)
}

// Limit names the line below which vehicles are too close.
func Limit(plan *edit.Plan) string {
	if distance, same := plan.Distance(); same && distance.Upright.Sign() == 0 {
		return "limit " + Number(distance.Across)
	}
	return "each pair's limit"
}
