package fleet

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/words"
)

// maxMagnitude is the network's limit on coordinates. It also holds any time in seconds since 1970.
const maxMagnitude = 1e12

// exact returns the shortest decimal that reads as x, cut to 18 places so that
// it needs no big number. The size of x is at most maxMagnitude.
func exact(x float64) network.Number {
	for _, scale := range [...]float64{1e3, 1e6} {
		if whole := math.Round(x * scale); whole/scale == x && math.Abs(whole) < 1e15 {
			return network.Frac(int64(whole), int64(scale))
		}
	}
	var buffer [40]byte
	text := strconv.AppendFloat(buffer[:0], math.Abs(x), 'f', -1, 64)
	whole, fraction, _ := bytes.Cut(text, []byte("."))
	num, den := int64(0), int64(1)
	for _, digit := range whole {
		num = 10*num + int64(digit-'0')
	}
	for _, digit := range fraction[:min(len(fraction), 18)] {
		num, den = 10*num+int64(digit-'0'), 10*den
	}
	if x < 0 {
		num = -num
	}
	return network.Frac(num, den)
}

// parseFloat reads a finite number in plain decimal form, or a fraction.
func parseFloat(text string) (float64, bool) {
	for i := range len(text) {
		switch c := text[i]; {
		case '0' <= c && c <= '9', c == '.', c == '-', c == '+', c == 'e', c == 'E':
		case c == '/':
			n, err := network.ParseNumber(text)
			return n.Float64(), err == nil && !math.IsInf(n.Float64(), 0)
		default:
			return 0, false
		}
	}
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil
}

// isNumber reports whether a cell is meant as a number, in any locale.
func isNumber(cell string) bool {
	if _, ok := parseFloat(new(numeral.Style).Plain(0, cell)); ok {
		return true
	}
	return isNotFinite(cell)
}

func isNotFinite(cell string) bool {
	word := strings.ToLower(strings.TrimLeft(cell, "+-"))
	return word == "nan" || word == "inf" || word == "infinity"
}

func notANumber(what, cell string) error {
	switch {
	case cell == "":
		return fmt.Errorf("%s is missing", what)
	case isNotFinite(cell):
		return fmt.Errorf("%s is %s; expected a finite number", what, cell)
	}
	return fmt.Errorf("%s: %s is not a number", what, words.Cite(cell))
}

func checkMagnitude(what string, x float64) error {
	if math.Abs(x) > maxMagnitude {
		return fmt.Errorf("%s is %g, beyond the limit of ±10¹²", what, x)
	}
	return nil
}

// appendDecimal writes the shortest decimal that reads as x, since
// other tools read no fractions.
func appendDecimal(b []byte, x float64) []byte {
	if x == 0 {
		return append(b, '0') // never -0
	}
	return strconv.AppendFloat(b, x, 'f', -1, 64)
}

// count writes a number of things, such as "1 row" or "25,000,000 points".
func count(n int, noun string) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	if n != 1 {
		noun += "s"
	}
	return digits + " " + noun
}

// appendNumber is appendDecimal that keeps every digit of a decimal that ends.
func appendNumber(b []byte, n network.Number) []byte {
	if text := n.String(); !strings.Contains(text, "/") {
		return append(b, text...)
	}
	return appendDecimal(b, n.Float64())
}
