// Package numeral rewrites numbers as people and spreadsheets write them, with
// decimal commas, grouped digits and typographic signs, in plain ASCII.
package numeral

import (
	"strings"
	"unicode"

	"example.com/latticetrains/network/internal/words"
)

// PlainSymbol is a strings.Map function that turns spaces, typographic signs,
// and full-width and Arabic digits into ASCII, and drops invisible marks.
func PlainSymbol(r rune) rune {
	switch {
	case r <= '~' && r != '\t':
		return r
	case unicode.Is(unicode.Cf, r):
		return -1
	case words.IsSpace(r):
		return ' '
	case '‐' <= r && r <= '―', r == '−', r == '﹣', r == '⁻':
		return '-'
	case r == '⁺':
		return '+'
	case r == '⁄', r == '∕':
		return '/'
	case r == '’':
		return '\''
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case '٠' <= r && r <= '٩', '۰' <= r && r <= '۹':
		return '0' + r&15
	}
	return r
}

// A Style gathers what the numbers of one file show about its decimal mark.
// Only the whole file can tell whether "1,250" is a little over one.
type Style struct {
	// CommaLikely is set if the file's layout goes with decimal commas.
	CommaLikely bool
	// Pasted is set for cells between tabs, which come from any locale.
	Pasted bool

	decimal [2]bool    // whether each mark is known to be a decimal mark
	doubts  [2][]Doubt // the first numbers in which it might not be
}

// A Doubt is a number whose mark could also be a separator of thousands.
type Doubt struct {
	Row  int
	Text string
}

const (
	point = iota
	comma

	marks     = ".,"
	maxDoubts = 32
)

// Plain returns a number from the given row in plain form, taking a lone mark
// as a decimal mark. What is no number comes back as no number.
func (s *Style) Plain(row int, text string) string {
	if isInteger(text) {
		return text
	}
	plain := strings.TrimSpace(strings.Map(PlainSymbol, text))
	digits := strings.TrimLeft(plain, "+-")
	sign := plain[:len(plain)-len(digits)]
	whole, separator := ungroup(digits)
	repeated := separator != 0 && strings.Count(digits, string(separator)) > 1
	if repeated || separator == ' ' || separator == '\'' {
		s.noteSeparator(separator)
		return sign + whole
	}
	at := strings.LastIndexAny(digits, marks)
	if at < 0 {
		return plain
	}
	mark := strings.IndexByte(marks, digits[at])
	whole, separator = ungroup(digits[:at])
	if separator == digits[at] {
		return plain
	}
	if _, grouping := ungroup(digits); grouping == 0 {
		s.decimal[mark] = s.decimal[mark] || at < len(digits)-1 // "0," shows nothing
	} else if len(s.doubts[mark]) < maxDoubts {
		s.doubts[mark] = append(s.doubts[mark], Doubt{row, plain})
	}
	return sign + whole + "." + digits[at+1:]
}

// noteSeparator records that if one mark separates thousands, the other is the decimal mark.
func (s *Style) noteSeparator(separator byte) {
	if mark := strings.IndexByte(marks, separator); mark >= 0 {
		s.decimal[point+comma-mark] = true
	}
}

// Doubts returns the numbers that the file as a whole leaves ambiguous.
func (s *Style) Doubts() (doubts []Doubt) {
	if s.decimal[comma] || s.CommaLikely && !s.decimal[point] {
		doubts = append(doubts, s.doubts[point]...)
	}
	if s.decimal[point] || !s.decimal[comma] {
		doubts = append(doubts, s.doubts[comma]...)
	}
	return doubts
}

// Guess returns the first number whose point was taken for a decimal mark with nothing to confirm it.
func (s *Style) Guess() (first Doubt, made bool) {
	if !s.Pasted || s.decimal[point] || len(s.doubts[point]) == 0 {
		return first, false
	}
	return s.doubts[point][0], true
}

// ungroup takes the separators out of digits that are grouped in threes, as in
// 1,234,567. It returns anything else unchanged, with the separator 0.
func ungroup(s string) (digits string, separator byte) {
	at := strings.IndexAny(s, ".,' ")
	if at < 1 || at > 3 || s[0] == '0' || (len(s)-at)%4 != 0 {
		return s, 0
	}
	for i := range len(s) {
		if due := i >= at && (i-at)%4 == 0; due && s[i] != s[at] || !due && !isDigit(s[i]) {
			return s, 0
		}
	}
	return strings.ReplaceAll(s, s[at:at+1], ""), s[at]
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isInteger(s string) bool {
	for i := range len(s) {
		if !isDigit(s[i]) && (i > 0 || s[i] != '-') {
			return false
		}
	}
	return true
}

// Resembles reports whether text starts as a number does.
func Resembles(text string) bool {
	text = strings.TrimLeft(strings.Map(PlainSymbol, text[:min(len(text), 16)]), "+-.")
	return text != "" && isDigit(text[0])
}
