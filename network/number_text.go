package network

import (
	"bytes"
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

// ParseNumber reads an integer, a decimal or a fraction exactly, such as "2",
// "-1.37", "1e3" or "3/7". It refuses exponents beyond ±100, and more than
// 10,000 digits above or below the fraction bar.
func ParseNumber(s string) (Number, error) {
	x, problem := parseNumber(s)
	if problem != "" {
		return x, fmt.Errorf("%s %s", words.Cite(s), problem)
	}
	return x, nil
}

func parseNumber(s string) (x Number, problem string) {
	if x, ok := parseShort(s); ok {
		return x, ""
	}
	if len(s) > maxNumberLength {
		return x, tooManyDigits
	}
	unsigned, negative := cutSign(s)
	parse := parseDecimal
	if strings.Contains(unsigned, "/") {
		parse = parseFraction
	}
	r, problem := parse(unsigned)
	if problem != "" {
		return x, problem
	}
	if negative {
		r.Neg(r)
	}
	x = adopt(r)
	if x.tooLong() {
		return Number{}, tooManyDigits
	}
	return x, ""
}

const (
	notANumber    = "is not a number; expected one like 2, -1.5 or 3/7"
	tooManyDigits = "is longer than the limit of 10,000 digits"
)

var errTooLong = errors.New("a number " + tooManyDigits)

// tooLong reports whether x is too long to be read back.
func (x Number) tooLong() bool {
	return x.large != nil && max(x.large.Num().BitLen(), x.large.Denom().BitLen()) > maxNumberBits
}

// parseShort reads nearly every number in practice, without allocating.
func parseShort(s string) (Number, bool) {
	s, negative := cutSign(s)
	if s == "" || s == "." || len(s) > 18 {
		return Number{}, false
	}
	var num, den int64 // den is 0 before the decimal point
	for i := range len(s) {
		switch c := s[i]; {
		case '0' <= c && c <= '9':
			num, den = num*10+int64(c-'0'), den*10
		case c == '.' && den == 0:
			den = 1
		default:
			return Number{}, false
		}
	}
	if negative {
		num = -num
	}
	if den <= 1 {
		return Number{num: num}, true
	}
	return Frac(num, den), true
}

func parseFraction(s string) (r *big.Rat, problem string) {
	above, below, _ := strings.Cut(s, "/")
	if !allDigits(above) || !allDigits(below) {
		return nil, notANumber
	}
	den := wholeNumber(below)
	if den.Sign() == 0 {
		return nil, "divides by zero"
	}
	return new(big.Rat).SetFrac(wholeNumber(above), den), ""
}

func parseDecimal(s string) (r *big.Rat, problem string) {
	mantissa, power, scientific := strings.Cut(strings.ToLower(s), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	unsignedPower, _ := cutSign(power)
	if !allDigits(whole+fraction) || scientific && !allDigits(unsignedPower) {
		return nil, notANumber
	}
	exponent := 0
	if scientific {
		var err error
		exponent, err = strconv.Atoi(power)
		if err != nil || exponent < -maxExponent || exponent > maxExponent {
			return nil, "has an exponent beyond the limit of ±100"
		}
	}
	digits := wholeNumber(whole + fraction)
	exponent -= len(fraction)
	if exponent < 0 {
		return new(big.Rat).SetFrac(digits, pow(10, -exponent)), ""
	}
	return new(big.Rat).SetInt(digits.Mul(digits, pow(10, exponent))), ""
}

func cutSign(s string) (unsigned string, negative bool) {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		return s[1:], s[0] == '-'
	}
	return s, false
}

func allDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

func wholeNumber(digits string) *big.Int {
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}

func pow(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

// String returns x exactly: as a decimal if that ends within 100 places, and
// otherwise as a fraction such as "3/7".
func (x Number) String() string { return string(x.appendText(make([]byte, 0, 48))) }

// MarshalText writes x as [Number.String] does, so that it stays exact in JSON.
func (x Number) MarshalText() ([]byte, error) { return x.appendText(nil), nil }

// UnmarshalText reads what [ParseNumber] does.
func (x *Number) UnmarshalText(text []byte) (err error) {
	*x, err = ParseNumber(string(text))
	return err
}

func (x Number) appendText(b []byte) []byte {
	if n, ok := x.Int64(); ok {
		return strconv.AppendInt(b, n, 10)
	}
	if x.large == nil && shortScale%x.den() == 0 {
		return x.appendShort(b)
	}
	r := x.rat()
	if places, ends := r.FloatPrec(); ends && places <= maxExponent {
		return append(b, r.FloatString(places)...)
	}
	return append(b, r.String()...)
}

// shortScale is the largest power of ten in an int64.
const shortScale = 1_000_000_000_000_000_000

// appendShort writes a decimal of up to 18 places without allocating.
func (x Number) appendShort(b []byte) []byte {
	if x.num < 0 {
		b = append(b, '-')
	}
	b = strconv.AppendInt(b, abs(x.num)/x.den(), 10)
	// The leading 1 keeps the zeros after the point, and then becomes the point.
	point := len(b)
	b = strconv.AppendInt(b, shortScale+abs(x.num)%x.den()*(shortScale/x.den()), 10)
	b[point] = '.'
	return bytes.TrimRight(b, "0")
}
