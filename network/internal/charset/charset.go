// Package charset turns the bytes of a file into UTF-8 text with "\n" line ends.
package charset

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
)

// Decode returns the text in data, whose encoding is given or nil. If it had to
// guess a code page, it names it. Bytes that no code page clearly explains are
// left as they are, so that they are harmless in a comment and an error
// anywhere else.
func Decode(data []byte, given encoding.Encoding) (text, codePage string, err error) {
	if kind := binaryKind(data); kind != "" {
		return "", "", errors.New("this is " + kind)
	}
	text, err = decodeKnown(data, given)
	if err != nil {
		return "", "", err
	}
	text = strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x00\x1a") // DOS ends a file with Ctrl-Z
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	if before, _, found := strings.Cut(text, "\x00"); found {
		return "", "", fmt.Errorf("there is a zero byte on line %d, as in a binary file; %s",
			strings.Count(before, "\n")+1, expected)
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
