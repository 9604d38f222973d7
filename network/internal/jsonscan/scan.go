// Package jsonscan walks through JSON one value at a time. Unlike encoding/json
// it knows the line of each value and shows repeated keys, and it keeps
// reflection out of the page's download. It lets comments and trailing commas pass.
package jsonscan

import (
	"errors"
	"fmt"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

const maxDepth = 32

// A Kind is a type of value.
type Kind int

// The kinds. End follows the last value, and any error.
const (
	End Kind = iota
	Object
	Array
	String
	Bare // a number, true, false or null
)

// A Scanner stops for good at its first error.
type Scanner struct {
	Line int // the line reached, counted from 1
	Err  error

	rest  string
	depth int
}

// New returns a scanner of text.
func New(text string) *Scanner {
	return &Scanner{Line: 1, rest: strings.TrimRightFunc(text, words.IsSpace)}
}

func (s *Scanner) fail(err error) {
	if s.Err == nil {
		s.Err, s.rest = err, ""
	}
}

func (s *Scanner) expected(what string) {
	if s.rest == "" {
		s.fail(fmt.Errorf("the JSON is cut off; expected %s", what))
		return
	}
	found, _, _ := strings.Cut(s.rest, "\n")
	s.fail(fmt.Errorf("the JSON is not valid at %s; expected %s", words.Cite(found), what))
}

func (s *Scanner) skipSpace() {
	for {
		rest := strings.TrimLeftFunc(s.rest, words.IsSpace)
		isBlock := strings.HasPrefix(rest, "/*")
		isRow := strings.HasPrefix(rest, "//") || strings.HasPrefix(rest, "```") && s.depth == 0
		if isBlock {
			_, rest, _ = strings.Cut(rest, "*/")
		} else if isRow {
			_, rest, _ = strings.Cut(rest, "\n")
		}
		s.Line += strings.Count(s.rest[:len(s.rest)-len(rest)], "\n")
		s.rest = rest
		if !isBlock && !isRow {
			return
		}
	}
}

func (s *Scanner) accept(mark string) (ok bool) {
	s.skipSpace()
	s.rest, ok = strings.CutPrefix(s.rest, mark)
	return ok
}

// Peek returns the kind of the next value, and moves Line to its start.
func (s *Scanner) Peek() Kind {
	s.skipSpace()
	if s.rest == "" {
		return End
	}
	switch s.rest[0] {
	case '{':
		return Object
	case '[':
		return Array
	case '"':
		return String
	}
	return Bare
}

// Object reads an object. For each key it calls member, which must read the value.
func (s *Scanner) Object(member func(key string)) {
	s.sequence("{", "}", func() {
		if s.Peek() != String {
			s.expected("a key in double quotes")
		}
		if key := s.Scalar(); s.accept(":") {
			member(key)
		} else {
			s.expected("a colon")
		}
	})
}

// Array reads an array. It calls element to read each value.
func (s *Scanner) Array(element func()) { s.sequence("[", "]", element) }

func (s *Scanner) sequence(opener, closer string, item func()) {
	if !s.accept(opener) {
		s.expected(opener)
	}
	s.depth++
	if s.depth > maxDepth {
		s.fail(errors.New("the JSON is nested deeper than the limit of 32 levels"))
	}
	for s.Err == nil && !s.accept(closer) {
		item()
		if !s.accept(",") && !strings.HasPrefix(s.rest, closer) {
			s.expected("a comma or " + closer)
		}
	}
	s.depth--
}

// Skip reads any value.
func (s *Scanner) Skip() {
	switch s.Peek() {
	case Object:
		s.Object(func(string) { s.Skip() })
	case Array:
		s.Array(s.Skip)
	default:
		s.Scalar()
	}
}

// Scalar reads a string, or a bare value as it is written. null gives "".
func (s *Scanner) Scalar() string {
	if s.Peek() == String {
		return s.readString()
	}
	inValue := func(r rune) bool { return !words.IsSpace(r) && !strings.ContainsRune(`,:[]{}"`, r) }
	rest := strings.TrimLeftFunc(s.rest, inValue)
	text := s.rest[:len(s.rest)-len(rest)]
	isWord := text == "null" || text == "true" || text == "false"
	if !isWord && !strings.ContainsAny(text[:min(len(text), 2)], "0123456789") {
		s.expected("a number, or text in double quotes")
		return ""
	}
	s.rest = rest
	if text == "null" {
		return ""
	}
	return text
}

// Stop ends the scan, as an error would.
func (s *Scanner) Stop() { s.fail(errors.New("stopped")) }
