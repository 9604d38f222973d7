package charset

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var (
	utf16Little = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16Big    = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
)

// byteOrderMarks has the longer of two marks that start alike first.
var byteOrderMarks = []struct {
	mark     string
	encoding encoding.Encoding
}{
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", utf16Little},
	{"\xfe\xff", utf16Big},
}

// decodeKnown decodes data if its encoding shows or is given, and otherwise
// returns it as it is.
func decodeKnown(data []byte, given encoding.Encoding) (string, error) {
	if wide := wideEncoding(data); wide != nil {
		return decodeWhole(data, wide)
	}
	if given == nil || bytes.HasPrefix(data, []byte("\ufeff")) {
		return string(data), nil
	}
	text, err := given.NewDecoder().String(string(data))
	if err != nil {
		return "", fmt.Errorf("the file is not in the given encoding: %w", err)
	}
	if before, _, damaged := strings.Cut(text, "\ufffd"); damaged {
		return "", fmt.Errorf("line %d is not in the given encoding; name another, or save the file as UTF-8",
			strings.Count(before, "\n")+1)
	}
	return text, nil
}

// decodeWhole refuses damage, which a decoder only marks with U+FFFD. As a file
// may hold that character too, it encodes the text again to tell.
func decodeWhole(data []byte, wide encoding.Encoding) (string, error) {
	text, err := wide.NewDecoder().Bytes(data)
	again := data
	if err == nil && bytes.ContainsRune(text, '\ufffd') {
		again, err = wide.NewEncoder().Bytes(text)
	}
	if err != nil || !bytes.Equal(again, data) {
		return "", errors.New("the file starts as UTF-16 or UTF-32 but is cut off or damaged; save it again as UTF-8")
	}
	return string(text), nil
}

// wideEncoding recognises UTF-16 and UTF-32. Without a byte-order mark it goes
// by the zeros: a network is mostly ASCII.
func wideEncoding(data []byte) encoding.Encoding {
	for _, known := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(known.mark)) {
			return known.encoding
		}
	}
	const sampleSize, leastShare = 4096, 3 // one unit in three must be ASCII
	sample := data[:min(sampleSize, len(data))]
	little, big := 0, 0
	for i := 0; i+1 < len(sample); i += 2 {
		if sample[i+1] == 0 && isPlain(sample[i]) {
			little++
		}
		if sample[i] == 0 && isPlain(sample[i+1]) {
			big++
		}
	}
	switch {
	case 2*leastShare*max(little, big) <= len(sample):
		return nil
	case big > little:
		return utf16Big
	}
	return utf16Little
}

func isPlain(c byte) bool { return c == '\t' || ' ' <= c && c <= '~' }
