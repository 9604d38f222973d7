// Package tickstest makes small problems of shapes that no geometry need give,
// and solves them by trying every schedule.
package tickstest

import (
	"math/rand/v2"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
)

// Top is the largest delay that [Least] tries. Every line of a [Random] problem has it as its limit, or less.
const Top = 7

// Random has windows, tails, missing ends and several conflicts for a pair.
func Random(seed uint64) *ticks.Problem {
	random := rand.New(rand.NewPCG(seed, 0))
	windows, scale := make([]ticks.Window, 3+random.IntN(4)), 1+random.Int64N(2)
	for i := range windows {
		windows[i].Latest = Top
		if random.IntN(4) == 0 {
			earliest := random.Int64N(3)
			windows[i] = ticks.Window{Earliest: earliest, Latest: earliest + random.Int64N(5), Tail: random.Int64N(4)}
		}
	}
	var conflicts []ticks.Conflict
	for j := range int32(len(windows)) {
		for i := range j {
			for range random.IntN(3) {
				low := random.Int64N(8) - 5
				c := ticks.Conflict{I: i, J: j, Low: low, High: low + 2 + random.Int64N(3)}
				switch random.IntN(16) {
				case 0:
					c.Low = -ticks.Far
				case 1:
					c.High = ticks.Far
				}
				conflicts = append(conflicts, c)
			}
		}
	}
	return ticks.New(ticks.NewTerms(windows, scale), conflicts, &effort.Pace{})
}

// Safe reports whether a schedule keeps every window and conflict.
func Safe(p *ticks.Problem, delays []int64) bool {
	for line, t := range delays {
		if w := p.Window(int32(line)); t < w.Earliest || t > w.Latest {
			return false
		}
	}
	return !slices.ContainsFunc(p.Conflicts, func(c ticks.Conflict) bool {
		return int(c.J) < len(delays) && c.Low < delays[c.J]-delays[c.I] && delays[c.J]-delays[c.I] < c.High
	})
}

// Least is the least cost of a schedule with delays up to Top, or ticks.Far if there is none.
func Least(p *ticks.Problem) int64 {
	least := int64(ticks.Far)
	var extend func(delays []int64, cost int64)
	extend = func(delays []int64, cost int64) {
		switch {
		case cost >= least || !Safe(p, delays):
		case len(delays) == p.Lines:
			least = cost
		default:
			for t := range int64(Top + 1) {
				extend(append(delays, t), max(cost, p.Scale*t+p.Window(int32(len(delays))).Tail))
			}
		}
	}
	extend(nil, 0)
	return least
}
