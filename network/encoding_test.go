package network_test

import (
	"slices"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func encode(t *testing.T, e encoding.Encoding, text string) string {
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestUnicodeEncodings(t *testing.T) {
	const text = "東京🚂 2 x+ 0 1"
	for _, e := range slices.Concat(unicode.All, []encoding.Encoding{
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	}) {
		wantText(t, encode(t, e, text+"\r\n"), text)
	}
}

func TestCodePages(t *testing.T) {
	for e, labels := range map[*charmap.Charmap][]string{
		charmap.Windows1252: {"Zürich", "São–João", "Ä", "L’Étang", "Þórshöfn", "STRAßE", "5€"},
		charmap.Windows1250: {"Łódź", "Třebíč"},
		charmap.Windows1251: {"Москва", "Київ", "Линия-А"},
		charmap.Windows1253: {"Αθήνα"},
		charmap.Windows1254: {"Gümüşhane"},
		charmap.Windows1257: {"Šiaulių"},
		charmap.CodePage850: {"Zürich"},
	} {
		for _, label := range labels {
			input := encode(t, e, label+" 2 x+ 0 1")
			if wantText(t, input, label+" 2 x+ 0 1"); !t.Failed() && len(parse(t, input).Notes) != 1 {
				t.Errorf("%s: no note of the guess", label)
			}
		}
	}
}

func TestUnclearCodePagesAreRefusedOutsideComments(t *testing.T) {
	for e, label := range map[encoding.Encoding]string{japanese.ShiftJIS: "東京", simplifiedchinese.GBK: "北京", charmap.Windows1251: "Б"} {
		wantRefusal(t, encode(t, e, "1 x+ 0 0\n\""+label+"\" 2 x+ 0 1"), "line 2", "save the file as UTF-8")
		wantText(t, encode(t, e, "1 x+ 0 0 # "+label), "A 1 x+ 0 0")
	}
}
