package formula

import (
	"math/big"
	"slices"
	"testing"
)

// eachPoint visits every point whose coordinates run over one period about 0.
func eachPoint(dim int, period int64, visit func([]int64)) {
	p := slices.Repeat([]int64{-period / 2}, dim)
	for axis := 0; axis < dim; {
		visit(p)
		for axis = 0; axis < dim; axis++ {
			if p[axis]++; p[axis] < period-period/2 {
				break
			}
			p[axis] = -period / 2
		}
	}
}

func directions(dim int, f Formula) (all []Line) {
	for axis := range dim {
		if all = append(all, Line{Axis: axis, Sign: 1}); !f.Mirrored {
			all = append(all, Line{Axis: axis, Sign: -1})
		}
	}
	return all
}

// departing returns the line that reaches q after so many steps.
func departing(l Line, q []int64, steps int64) Line {
	l.From = slices.Clone(q)
	l.From[l.Axis] -= l.Sign * steps
	return l
}

// Two lines are safe if, for some modulus that they share, their heads reach the
// crossing at least ℓ apart both ways round. That involves only the coordinates
// modulo that modulus, so one period of crossings, with one period of departures
// for each line, covers every network there is.
func TestEveryCrossingOfOnePeriod(t *testing.T) {
	for _, c := range []Class{
		{2, 1, true}, {2, 2, true}, {2, 3, true}, {2, 4, true}, {2, 5, true}, {2, 6, true},
		{3, 1, true}, {3, 2, true}, {3, 3, true}, {3, 4, false}, {4, 1, true}, {4, 2, true}, {5, 1, true},
	} {
		for _, f := range For(c) {
			if _, byCongruences := f.Rule.(congruences); !byCongruences {
				continue
			}
			lines := directions(c.Dim, f)
			separated := map[[2]int]bool{}
			for _, m := range moduliOf(f, lines, c.Dim) {
				for pair, always := range separatedModulo(t, f, lines, c, m) {
					separated[pair] = separated[pair] || always
				}
			}
			for j, b := range lines {
				for i, a := range lines[:j] {
					if a.Axis != b.Axis && !separated[[2]int{i, j}] {
						t.Errorf("%s for %+v: no modulus keeps %+v and %+v apart", f.Name, c, a, b)
					}
				}
			}
		}
	}
}

func congruencesOf(f Formula, l Line) []Congruence {
	if rule, ok := f.Rule.(congruences); ok {
		return rule(l)
	}
	return nil
}

func moduliOf(f Formula, lines []Line, dim int) (moduli []int64) {
	for _, l := range lines {
		for _, c := range congruencesOf(f, departing(l, make([]int64, dim), 0)) {
			moduli = append(moduli, c.Modulus)
		}
	}
	slices.Sort(moduli)
	return slices.Compact(moduli)
}

// separatedModulo tells which pairs of directions m keeps apart at every point.
func separatedModulo(t *testing.T, f Formula, lines []Line, c Class, m int64) map[[2]int]bool {
	residue := func(l Line) int64 {
		for _, congruence := range congruencesOf(f, l) {
			if congruence.Modulus == m {
				return congruence.Residue()
			}
		}
		return -1
	}
	apart := map[[2]int]bool{}
	arrivals := make([]int64, len(lines))
	eachPoint(c.Dim, m, func(q []int64) {
		for j, l := range lines {
			// By induction, a head reaches q at this time wherever it departs from.
			arrivals[j] = residue(departing(l, q, 0))
			if arrivals[j] >= 0 && mod(residue(departing(l, q, 1))+1, m) != arrivals[j] {
				t.Fatalf("%s for %+v: the time at %v modulo %d depends on the departure of %+v", f.Name, c, q, m, l)
			}
			for i, other := range arrivals[:j] {
				gap := mod(arrivals[j]-other, m)
				soFar, seen := apart[[2]int{i, j}]
				apart[[2]int{i, j}] = (soFar || !seen) && min(other, arrivals[j]) >= 0 && c.Length <= gap && gap <= m-c.Length
			}
		}
	})
	return apart
}

func TestDelaySolvesItsCongruencesWithinTheBound(t *testing.T) {
	for _, c := range []Class{{2, 3, true}, {3, 1, true}, {3, 2, false}, {3, 3, false}, {3, 5, false}, {4, 2, false}, {3, 1e18, false}, {6, 1e18, true}} {
		for _, f := range For(c) {
			eachPoint(c.Dim, int64(14-2*c.Dim), func(q []int64) {
				for _, l := range directions(c.Dim, f) {
					l.From = q
					delay := f.Delay(l)
					if delay.Sign() < 0 || delay.Cmp(f.Bound) > 0 {
						t.Fatalf("%s for %+v: %+v waits %s, outside 0 … %s", f.Name, c, l, delay, f.Bound)
					}
					for _, congruence := range congruencesOf(f, l) {
						if got := new(big.Int).Mod(delay, big.NewInt(congruence.Modulus)); got.Int64() != congruence.Residue() {
							t.Fatalf("%s for %+v: the delay %s of %+v misses %+v", f.Name, c, delay, l, congruence)
						}
					}
				}
			})
		}
	}
}
