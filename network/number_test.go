package network_test

import (
	"math"
	"math/big"
	"testing"

	"example.com/latticetrains/network"
	"pgregory.net/rapid"
)

func drawFraction(t *rapid.T) (network.Number, *big.Rat) {
	parts := rapid.OneOf(rapid.Int64(), rapid.Int64Range(-12, 12), rapid.SampledFrom([]int64{math.MinInt64, math.MaxInt64, 1, 1 << 32}))
	num, den := parts.Draw(t, "num"), parts.Filter(func(n int64) bool { return n != 0 }).Draw(t, "den")
	return network.Frac(num, den), big.NewRat(num, den)
}

func TestArithmeticAgreesWithBigRat(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			x, bigX := drawFraction(t)
			y, bigY := drawFraction(t)
			check := func(operation string, got network.Number, want *big.Rat) {
				float, _ := want.Float64()
				if got.Rat().String() != want.String() || got.Float64() != float || number(t, got.String()).Cmp(network.FromRat(want)) != 0 {
					t.Fatalf("%v %s %v = %v, want %v", x, operation, y, got, want)
				}
			}
			check("+", x.Add(y), new(big.Rat).Add(bigX, bigY))
			check("-", x.Sub(y), new(big.Rat).Sub(bigX, bigY))
			check("×", x.Mul(y), new(big.Rat).Mul(bigX, bigY))
			check("floor", x.Floor(), new(big.Rat).SetInt(new(big.Int).Div(bigX.Num(), bigX.Denom())))
			check("against", network.Int(int64(x.Cmp(y))), big.NewRat(int64(bigX.Cmp(bigY)), 1))
			if y.Sign() != 0 {
				check("÷", x.Div(y), new(big.Rat).Quo(bigX, bigY))
			}
		}
	})
}

func TestParseNumber(t *testing.T) {
	for input, want := range map[string]string{"+2.": "2", "-.50": "-0.5", "-0": "0", "6/14": "3/7", "12E-3": "0.012", "010": "10"} {
		if got := number(t, input).String(); got != want {
			t.Errorf("%q gave %s, want %s", input, got, want)
		}
	}
	for _, input := range []string{"", ".", "-", "--1", "1e", "0x10", "1_0", "NaN", "Inf", "1/0", "1/-2", "1.5/2", "1,5", "1e101"} {
		if x, err := network.ParseNumber(input); err == nil {
			t.Errorf("%q gave %v, want an error", input, x)
		}
	}
}
