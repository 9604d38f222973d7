package jsonscan

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"example.com/latticetrains/network/internal/words"
)

func (s *Scanner) readString() string {
	var b strings.Builder
	for s.rest = s.rest[1:]; ; {
		at := strings.IndexAny(s.rest, "\"\\\n")
		if at < 0 || s.rest[at] == '\n' {
			s.expected("a closing quote on this line")
			return ""
		}
		plain, closed := s.rest[:at], s.rest[at] == '"'
		if closed {
			s.rest = s.rest[at+1:]
			if b.Len() == 0 {
				return plain
			}
			return b.String() + plain
		}
		s.rest = s.rest[at:]
		r, size := unescape(s.rest)
		if size == 0 {
			s.expected(`an escape such as \\, \n or \u00e9`)
			return ""
		}
		b.WriteString(plain)
		b.WriteRune(r)
		s.rest = s.rest[size:]
	}
}

// unescape reads the escape that s starts with. Its size is 0 if it is not valid.
func unescape(s string) (r rune, size int) {
	if len(s) >= 2 {
		if at := strings.IndexByte(`"\/bfnrt`, s[1]); at >= 0 {
			return rune("\"\\/\b\f\n\r\t"[at]), 2
		}
	}
	r = codeUnit(s)
	if r < 0 {
		return 0, 0
	}
	if !utf16.IsSurrogate(r) {
		return r, 6
	}
	r = utf16.DecodeRune(r, codeUnit(s[6:]))
	if r == utf8.RuneError {
		return 0, 0
	}
	return r, 12
}

func codeUnit(s string) rune {
	if len(s) >= 6 && strings.HasPrefix(s, `\u`) {
		if unit, err := strconv.ParseUint(s[2:6], 16, 16); err == nil {
			return rune(unit)
		}
	}
	return -1
}

// AppendString appends text as a JSON string that is safe on a terminal and
// inside an HTML script element.
func AppendString(b []byte, text string) []byte {
	b = append(b, '"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case words.Printable(r) && r != '<':
			b = utf8.AppendRune(b, r)
		default:
			for _, unit := range utf16.AppendRune(nil, r) {
				b = fmt.Appendf(b, `\u%04x`, unit)
			}
		}
	}
	return append(b, '"')
}
