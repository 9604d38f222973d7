// Package words splits a row of the text format into words, and quotes labels
// so that they come back as one word each.
package words

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Word is a run of characters between spaces, or a quoted label.
type Word struct {
	Text   string
	Quoted bool
}

// Is reports whether the word is the given keyword, in either case.
func (w Word) Is(keyword string) bool { return strings.EqualFold(w.Text, keyword) }

var errTooManyWords = errors.New(
	"the row has too many words; expected one train line to a row, within the limit of 8 dimensions")

// MaxWords is more than any valid row has before its first "via" or after any.
// It bounds the memory for a row that is no route.
const MaxWords = 200

// IsSpace reports whether r separates words. Besides Unicode's spaces, that is
// so for the zero-width ones that come along with pasted text.
func IsSpace(r rune) bool {
	if r < utf8.RuneSelf {
		return r == ' ' || '\t' <= r && r <= '\r'
	}
	return unicode.IsSpace(r) || r == '\u200b' || r == '\u2060' || r == '\ufeff'
}

// Trim removes the spaces around s.
func Trim(s string) string { return strings.TrimFunc(s, IsSpace) }

// Split appends the words of a row to list. A word that starts with # begins a
// comment, which is left out.
func Split(list []Word, row string) ([]Word, error) {
	spaced := strings.ContainsAny(row, " \t")
	for count := 0; ; count++ {
		row = strings.TrimLeftFunc(row, IsSpace)
		if row == "" || row[0] == '#' {
			return list, nil
		}
		if count > 0 && list[len(list)-1].Is("via") {
			count = 0
		}
		if count == MaxWords {
			return list, errTooManyWords
		}
		first, size := utf8.DecodeRuneInString(row)
		if closers := closingQuotes(first); closers != "" {
			text, rest, err := unquote(row[size:], closers)
			if err != nil {
				return list, err
			}
			list, row = append(list, Word{text, true}), rest
			continue
		}
		end := wordEnd(row, spaced)
		list, row = append(list, Word{Text: row[:end]}), row[end:]
	}
}

// wordEnd returns where the first word ends. In a row that is otherwise spaced
// as usual, a thin space between digits groups thousands, as in print.
func wordEnd(row string, spaced bool) int {
	for at, r := range row {
		if !IsSpace(r) {
			continue
		}
		rest := row[at+utf8.RuneLen(r):]
		thin := spaced && (r == '\u2009' || r == '\u202f')
		if !thin || row[at-1] < '0' || row[at-1] > '9' || len(rest)-len(strings.TrimLeft(rest, "0123456789")) != 3 {
			return at
		}
	}
	return len(row)
}

// closingQuotes returns the marks that close a quote opened by r, if it is one.
func closingQuotes(r rune) string {
	switch r {
	case '"':
		return `"`
	case '“', '”', '„':
		return `”“"`
	case '«':
		return "»"
	}
	return ""
}

// unquote reads up to a closing quote. Go's backslash escapes apply, and any
// other backslash stands for itself. As in CSV, "" is a quotation mark.
func unquote(s, closers string) (text, rest string, err error) {
	var b strings.Builder
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case strings.HasPrefix(s, `""`):
			s = s[1:]
		case strings.ContainsRune(closers, r):
			return b.String(), s[size:], nil
		case r == '\\':
			if escaped, _, tail, err := strconv.UnquoteChar(s, '"'); err == nil {
				b.WriteRune(escaped)
				s = tail
				continue
			}
		}
		b.WriteString(s[:size])
		s = s[size:]
	}
	return "", "", errors.New(`a quote is never closed; expected a label like "Line A"`)
}

// Quote returns a label as it is written in a row: bare if nothing in it could
// be taken for anything else, in this format or another, and otherwise quoted.
func Quote(label string) string {
	if label == "" || strings.ContainsFunc(label, needsQuotes) {
		return Escape(label)
	}
	return label
}

// Printable reports whether r is harmless on a terminal. The two joiners are
// part of Persian words and of emoji.
func Printable(r rune) bool { return strconv.IsGraphic(r) || r == '\u200c' || r == '\u200d' }

// Escape returns s in quotes, with Go's escapes for what is not [Printable].
func Escape(s string) string {
	return joiners.Replace(strconv.QuoteToGraphic(s))
}

var joiners = strings.NewReplacer(`\\`, `\\`, `\u200c`, "\u200c", `\u200d`, "\u200d")

func needsQuotes(r rune) bool {
	if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
		return false
	}
	return IsSpace(r) || !Printable(r) || closingQuotes(r) != "" || strings.ContainsRune("#,;&$/'\\{[|%=`\ufffd", r)
}

// Shorten cuts a long text down for a message.
func Shorten(s string) string {
	count := 0
	for i := range s {
		count++
		if count > 40 {
			return s[:i] + "…"
		}
	}
	return s
}

// Cite quotes a piece of input for a message.
func Cite(s string) string { return strconv.Quote(Shorten(s)) }

// Mention names a label in a message.
func Mention(label string) string { return Quote(Shorten(label)) }
