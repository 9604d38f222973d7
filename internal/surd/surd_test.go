package surd

import (
	"math"
	"testing"

	"example.com/latticetrains/network"
	"pgregory.net/rapid"
)

// sumOf takes pairs of a factor and a square.
func sumOf(terms ...int64) (s Sum) {
	for k := 0; k < len(terms); k += 2 {
		s = s.AddTimes(network.Int(terms[k]), Sqrt(network.Int(terms[k+1])))
	}
	return s
}

func TestSign(t *testing.T) {
	for _, c := range []struct {
		terms []int64
		want  int
	}{
		{nil, 0},
		{[]int64{1, 8, 1, 18, -1, 50}, 0},
		{[]int64{1, 12, 1, 2, -2, 3, -1, 2, 1, 9, -3, 1}, 0},
		// The root is concave, here by about 10⁻²⁸.
		{[]int64{1, 1e18 + 1, 1, 1e18 + 3, -2, 1e18 + 2}, -1},
		{[]int64{-1, 1e18 + 1, -1, 1e18 + 3, 2, 1e18 + 2}, 1},
	} {
		if got := sumOf(c.terms...).Sign(); got != c.want {
			t.Errorf("%v: got %d, want %d", c.terms, got, c.want)
		}
	}
}

func TestEncloseAgreesWithFloats(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var s Sum
		var want float64
		for range rapid.IntRange(1, 5).Draw(t, "terms") {
			factor := network.Frac(rapid.Int64Range(-50, 50).Draw(t, "factor"), 7)
			square := network.Frac(rapid.Int64Range(0, 50).Draw(t, "square"), 12)
			s, want = s.AddTimes(factor, Sqrt(square)), want+factor.Float64()*math.Sqrt(square.Float64())
		}
		low, high := s.Enclose(6)
		width := network.Frac(1, 1e6)
		if _, rational := s.Rational(); rational {
			width = network.Number{}
		}
		if low.Float64() > want+1e-12 || high.Float64() < want-1e-12 || high.Sub(low).Cmp(width) != 0 {
			t.Fatalf("%s … %s does not enclose %v tightly", low, high, want)
		}
	})
}
