// Package keyboard names keys for the page's shortcuts, whatever the layout.
package keyboard

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// signs are the keys of a US keyboard that have shortcuts but no letter or digit, without and with Shift.
var signs = map[string][2]string{
	"BracketLeft": {"[", "{"}, "BracketRight": {"]", "}"}, "Comma": {",", "<"}, "Period": {".", ">"},
	"Minus": {"-", "_"}, "Equal": {"=", "+"}, "Slash": {"/", "?"},
}

// Name is a browser's KeyboardEvent.key in lower case. A key that writes no ASCII, as on a Greek or a Cyrillic
// layout, goes by its code instead: by what a US keyboard has in its place, which such keyboards also print on it.
func Name(key, code string, shift bool) string {
	if !foreign(key) {
		return strings.ToLower(key)
	}
	if letter, ok := strings.CutPrefix(code, "Key"); ok {
		return strings.ToLower(letter)
	}
	if digit, ok := strings.CutPrefix(code, "Digit"); ok {
		return digit
	}
	switch sign, ok := signs[code]; {
	case !ok:
		return strings.ToLower(key)
	case shift:
		return sign[1]
	default:
		return sign[0]
	}
}

func foreign(key string) bool {
	first, _ := utf8.DecodeRuneInString(key)
	return first > unicode.MaxASCII || key == "Dead" || key == "Process"
}
