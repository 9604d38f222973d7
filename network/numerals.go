package network

import (
	"strings"

	"example.com/latticetrains/network/internal/words"
)

type numerals struct{}

func (numerals) read(s string) (Number, error) { return ParseNumber(strings.Map(plainSymbol, s)) }

// plainSymbol is a strings.Map function that drops spaces, and turns
// typographic and full-width signs and digits into ASCII.
func plainSymbol(r rune) rune {
	switch {
	case words.IsSpace(r):
		return -1
	case '‐' <= r && r <= '―', r == '−', r == '﹣':
		return '-'
	case r == '⁄', r == '∕':
		return '/'
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	}
	return r
}
