package formula

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// checkCrossing fails if two lines through q, each from the given distance, can collide there.
func checkCrossing(t *testing.T, f Formula, c Class, q []int64, distance func() int64) {
	lines := directions(c.Dim, f)
	period := f.Bound.Int64() + 1
	arrivals := make([]int64, len(lines))
	for j, l := range lines {
		steps := distance()
		arrivals[j] = f.Delay(departing(l, q, steps)).Int64() + steps
		for i, other := range lines[:j] {
			gap := mod(arrivals[j]-arrivals[i], period)
			if other.Axis != l.Axis && min(gap, period-gap) < c.Length {
				t.Fatalf("%s for %+v: %+v and %+v pass %v only %d apart", f.Name, c, other, l, q, gap)
			}
		}
	}
}

// A head's time at a point, modulo the period, does not depend on where it departed.
func TestNestedOverAWholePeriod(t *testing.T) {
	for _, c := range []Class{{Dim: 3, Length: 1}, {Dim: 3, Length: 2}, {Dim: 4, Length: 1}} {
		f := nested(c.Dim, c.Length)
		period := f.Bound.Int64() + 1
		eachPoint(c.Dim, period, func(q []int64) {
			checkCrossing(t, f, c, q, func() int64 { return 1 })
			for _, l := range directions(c.Dim, f) {
				if mod(f.Delay(departing(l, q, 1)).Int64()+1, period) != f.Delay(departing(l, q, 0)).Int64() {
					t.Fatalf("%+v: the time at %v depends on the departure of %+v", c, q, l)
				}
			}
		})
	}
}

func TestRandomCrossings(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, dim := range []int{3, 4, 5, 8} {
		for _, length := range []int64{1, 2, 3, 4, 5, 7, 100} {
			c := Class{Dim: dim, Length: length}
			for _, f := range For(c) {
				for range 200 {
					q := make([]int64, dim)
					for axis := range q {
						q[axis] = random.Int64N(2e6) - 1e6
					}
					checkCrossing(t, f, c, q, func() int64 { return random.Int64N(1e6) })
				}
			}
		}
	}
}

// A line's three phases have the same parity, and may otherwise be anything.
func TestLayersLeaveEveryLineATime(t *testing.T) {
	for length, each := range layersFor {
		rule := layered(length).Rule.(layers)
		eachPoint(3, each[2].period, func(phases []int64) {
			if mod(phases[0]-phases[1], 2) != 0 || mod(phases[0]-phases[2], 2) != 0 {
				return
			}
			for axis := range 3 {
				if rule.least(axis, phases) == rule.period {
					t.Fatalf("ℓ = %d: no time on axis %d for the phases %v", length, axis, phases)
				}
			}
		})
	}
}

func TestEveryFormulaIsTheBestSomewhere(t *testing.T) {
	best := map[string]bool{}
	for dim := 2; dim <= 8; dim++ {
		for length := range int64(6) {
			for _, oneWay := range []bool{false, true} {
				all := For(Class{dim, length + 1, oneWay})
				for _, f := range all {
					beaten := slices.ContainsFunc(all, func(g Formula) bool {
						return g.Name != f.Name && g.Bound.Cmp(f.Bound) <= 0
					})
					best[f.Name] = best[f.Name] || !beaten
				}
			}
		}
	}
	for name, somewhere := range best {
		if !somewhere {
			t.Errorf("the %s formula is never the best", name)
		}
	}
}
