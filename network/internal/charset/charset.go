// Package charset turns the bytes of a file into UTF-8 text with "\n" line ends.
package charset

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Decode returns the text in data. If it had to guess a code page, it names it.
// Bytes that no code page clearly explains are left as they are, so that they
// are harmless in a comment and an error anywhere else.
func Decode(data []byte) (text, codePage string, err error) {
	if width, bigEndian := wideEncoding(data); width > 1 {
		if text, err = decodeWide(data, width, bigEndian); err != nil {
			return "", "", err
		}
	} else if kind := binaryKind(data); kind != "" {
		return "", "", errors.New("this is " + kind)
	} else {
		text = string(data)
	}
	text = strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x00\x1a") // DOS ends a file with Ctrl-Z
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	if before, _, found := strings.Cut(text, "\x00"); found {
		return "", "", fmt.Errorf("there is a zero byte on line %d, as in a binary file; %s", strings.Count(before, "\n")+1, expected)
	}
	if !utf8.ValidString(text) {
		text, codePage = decodeLegacy(text)
	}
	for _, end := range []string{"\u0085", "\u2028", "\u2029"} {
		text = strings.ReplaceAll(text, end, "\n")
	}
	return text, codePage, nil
}

const expected = "expected a network as text, CSV, TSV or JSON, or a link"

func binaryKind(data []byte) string {
	const workbook = "a workbook, a document or an archive; save the network as CSV or as plain text"
	for _, kind := range [][2]string{
		{"PK\x03\x04", workbook},
		{"\xd0\xcf\x11\xe0", workbook},
		{`{\rtf`, "rich text; save it as plain text"},
		{"%PDF-", "a PDF; copy the network's rows out of it"},
		{"\x1f\x8b", "a compressed file; unpack it first"},
		{"\x89PNG", "a picture; " + expected},
		{"\xff\xd8\xff", "a picture; " + expected},
	} {
		if bytes.HasPrefix(data, []byte(kind[0])) {
			return kind[1]
		}
	}
	return ""
}

// wideEncoding recognises UTF-16 and UTF-32, and returns their bytes per unit.
// Without a byte-order mark it goes by the zeros: a network is mostly ASCII.
func wideEncoding(data []byte) (width int, bigEndian bool) {
	switch head := string(data[:min(4, len(data))]); {
	case head == "\xff\xfe\x00\x00", head == "\x00\x00\xfe\xff":
		return 4, head[0] == 0
	case strings.HasPrefix(head, "\xff\xfe"), strings.HasPrefix(head, "\xfe\xff"):
		return 2, head[0] == 0xfe
	}
	sample := data[:min(4096, len(data))]
	var ascii [2]int
	for i := 0; i+1 < len(sample); i += 2 {
		for low := range 2 {
			if c := sample[i+low]; sample[i+1-low] == 0 && (c == '\t' || ' ' <= c && c <= '~') {
				ascii[low]++
			}
		}
	}
	if 6*max(ascii[0], ascii[1]) > len(sample) {
		return 2, ascii[1] > ascii[0]
	}
	return 1, false
}

func decodeWide(data []byte, width int, bigEndian bool) (string, error) {
	errBroken := errors.New("the file starts as UTF-16 or UTF-32 but is cut off or damaged; save it again as UTF-8")
	if len(data)%width != 0 {
		return "", errBroken
	}
	next := func() (r rune) {
		for i := range width {
			if !bigEndian {
				i = width - 1 - i
			}
			r = r<<8 | rune(data[i])
		}
		data = data[width:]
		return r
	}
	var b strings.Builder
	b.Grow(len(data) / width)
	for len(data) > 0 {
		r := next()
		if utf16.IsSurrogate(r) && len(data) > 0 {
			if r = utf16.DecodeRune(r, next()); r == utf8.RuneError {
				return "", errBroken
			}
		}
		if !utf8.ValidRune(r) {
			return "", errBroken
		}
		b.WriteRune(r)
	}
	return b.String(), nil
}
