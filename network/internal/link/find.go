package link

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/latticetrains/network/internal/words"
)

// maxTries bounds the work on text that is full of things like "v1.".
const maxTries = 1000

// unescaped undoes what redirects, Markdown and quoted e-mail do to a link.
func unescaped(text string) string {
	if !strings.ContainsAny(text, `%\>`) {
		return text
	}
	return strings.NewReplacer("%2523", "#", "%23", "#", "%2E", ".", "%2e", ".", "%2D", "-", "%2d", "-",
		"%5F", "_", "%5f", "_", `\`, "", "\n> >", "\n", "\n>>", "\n", "\n>", "\n").Replace(text)
}

// Present reports whether text seems meant as a link, sound or not.
func Present(text string) bool {
	_, err := find(text)
	return err != ErrAbsent || isAddress(words.Trim(text))
}

func isAddress(s string) bool {
	return strings.Contains(s, "://") && s[0] != '#' && !strings.ContainsFunc(s, words.IsSpace)
}

// find returns the version and DATA of the one sound link in text. Failing that, it says
// what is wrong with the first thing that is clearly meant as a link.
func find(text string) (found string, err error) {
	text = words.Trim(unescaped(text))
	oneWord := !strings.ContainsFunc(text, words.IsSpace)
	err = ErrAbsent
	tries := 0
	for start, end := range versions(text) {
		tries++
		if tries > maxTries {
			break
		}
		data, sum := gather(text[end:])
		body := text[start:end] + data
		if versionOf(text[start:end]) > 0 && sum == checksum(body) {
			if err == nil && body != found {
				return "", ErrSeveral
			}
			found, err = body, nil
		} else if err == ErrAbsent && (isChecksum(sum) || startsFragment(text[:start], data, oneWord)) {
			err = diagnose(text[start:end], text[end:], sum)
		}
	}
	if err == ErrAbsent && oneWord && endsEarly(text) {
		err = ErrCutOff
	}
	return found, err
}

// startsFragment tells a link's version from one in a path or in a sentence.
func startsFragment(before, data string, oneWord bool) bool {
	if oneWord && len(before) < 4 && !strings.ContainsFunc(before, isAlphanumeric) {
		return before != "#" || data == "" || strings.Trim(data, "0123456789") != "" // "#v1.2" is a comment
	}
	return len(before) > 1 && strings.HasSuffix(before, "#") && before[len(before)-2] > ' '
}

// endsEarly reports whether an address stops before its version does.
func endsEarly(text string) bool {
	_, fragment, _ := strings.Cut(text, "#")
	return isAddress(text) && slices.Contains([]string{"", "v", "v1", "v2"}, fragment)
}

func diagnose(version, rest, sum string) error {
	if versionOf(version) == 0 {
		if version[1] == '0' {
			return ErrDamaged
		}
		return ErrNewer
	}
	if end := strings.IndexFunc(rest, words.IsSpace); end >= 0 {
		rest = rest[:end]
	}
	rest = strings.TrimRightFunc(rest, func(r rune) bool { return !isAlphanumeric(r) })
	if dot := strings.LastIndexByte(rest, '.'); isChecksum(sum) || dot >= 0 && len(rest)-dot > checksumSize {
		return ErrDamaged
	}
	return ErrCutOff
}

// versions yields the start and end of each "v1.", "v2." and so on.
func versions(text string) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for start := range len(text) {
			if text[start] != 'v' || start > 0 && isAlphanumeric(rune(text[start-1])) {
				continue
			}
			rest := strings.TrimLeft(text[start+1:], "0123456789")
			end := len(text) - len(rest) + 1
			// DATA itself may end in "-v2", and then its checksum follows.
			inData := start > 3 && strings.TrimFunc(text[start-3:start], isData) == ""
			if end > start+2 && strings.HasPrefix(rest, ".") && !inData && !yield(start, end) {
				return
			}
		}
	}
}

// gather reads "DATA.CHECKSUM" as far as it goes, across line wraps.
func gather(s string) (data, sum string) {
	data, s = take(s, len(s), isData)
	if rest, ok := strings.CutPrefix(s, "."); ok {
		sum, _ = take(rest, checksumSize, isAlphanumeric)
	}
	return data, sum
}

func take(s string, limit int, wanted func(rune) bool) (taken, rest string) {
	var b strings.Builder
	for s != "" && b.Len() < limit {
		r, size := utf8.DecodeRuneInString(s)
		if wanted(r) {
			b.WriteByte(byte(r))
		} else if !words.IsSpace(r) && r != '\u00ad' {
			break
		}
		s = s[size:]
	}
	return b.String(), s
}

func isAlphanumeric(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}

func isData(r rune) bool { return isAlphanumeric(r) || r == '-' || r == '_' }

func isChecksum(s string) bool {
	return len(s) == checksumSize && strings.Trim(s, "0123456789abcdef") == ""
}
