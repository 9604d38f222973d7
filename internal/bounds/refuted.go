package bounds

import (
	"fmt"
	"slices"
)

// refuted has, for each class, the question of largest delay that CaDiCaL has
// found unsatisfiable. The tests ask them again.
var refuted = []Question{
	{Dim: 2, Length: 1, Delay: 0},
	{Dim: 2, Length: 2, Delay: 6},
	{Dim: 2, Length: 3, Delay: 14},
	{Dim: 2, Length: 4, Delay: 22},
	{Dim: 2, Length: 5, Delay: 28},
	{Dim: 2, Length: 6, Delay: 34},
	{Dim: 3, Length: 1, Delay: 4},
	{Dim: 3, Length: 2, Delay: 10},
	{Dim: 3, Length: 3, Delay: 17, Reach: 4},
}

// RuleBound is a lower bound on the row's class from refuting rules, for which
// no network need be in hand. The reason says how to confirm it.
func (r Row) RuleBound() (bound int, reason string) {
	if r.Positive {
		return r.Dim*r.Length - 1, "counting"
	}
	at := slices.IndexFunc(refuted, func(q Question) bool { return q.Dim == r.Dim && q.Length == r.Length })
	q := refuted[at]
	command := fmt.Sprintf("trains rules %d --dim %d --length %d", q.Delay, q.Dim, q.Length)
	if q.Reach != 0 {
		command += fmt.Sprintf(" --reach %d", q.Reach)
	}
	return q.Delay + 1, command
}

// Closed reports whether the bound from rules meets the upper bound.
func (r Row) Closed() bool {
	bound, _ := r.RuleBound()
	upper, _ := r.Upper.Int64()
	return int64(bound) == upper
}
