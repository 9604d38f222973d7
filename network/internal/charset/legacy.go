package charset

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// A codePage is a one-byte encoding and the languages that are written in it.
type codePage struct {
	name      string
	table     *charmap.Charmap
	languages []language
}

const westernName = "Windows-1252 (Western European)"

var western = []language{
	latin("àâæçéèêëîïôœùûüÿ"), latin("äöüßé"), latin("áéíñóúü"), latin("àáâãçéêíóôõú"),
	latin("àçèéíìòóùú"), latin("åæøäöé"), latin("äöåõüšž"),
}

var codePages = []codePage{
	{westernName, charmap.Windows1252, western},
	{westernName, charmap.Windows1252, []language{latin("áðéíóúýþæö")}}, // Icelandic, which Turkish can pass for
	{"Windows-1250 (Central European)", charmap.Windows1250, []language{
		latin("ąćęłńóśźż"), latin("áäčďéěíĺľňóôŕřšťúůýž"), latin("áéíóöőúüű"),
		latin("čćđšž"), latin("ăâîşţ")}},
	{"Windows-1251 (Cyrillic)", charmap.Windows1251, []language{
		{letters: "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґўјљњ", vowels: "аеёиоуыэюяєіїъ"}}},
	{"Windows-1253 (Greek)", charmap.Windows1253, []language{
		{letters: "αβγδεζηθικλμνξοπρστυφχψωςάέήίόύώϊϋ", vowels: "άέήίόύώ", final: "ς"}}},
	{"Windows-1254 (Turkish)", charmap.Windows1254, []language{latin("çğıiöşüâîû")}},
	{"Windows-1255 (Hebrew)", charmap.Windows1255, []language{
		{letters: "אבגדהוזחטיכלמנסעפצקרשתךםןףץ", final: "ךםןףץ"}}},
	{"Windows-1256 (Arabic)", charmap.Windows1256, []language{
		{letters: "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىيپچژگک", final: "ةى"}}},
	{"Windows-1257 (Baltic)", charmap.Windows1257, []language{latin("ąčęėįšųūž"), latin("āčēģīķļņšūž")}},
	{"DOS code page 850", charmap.CodePage850, western[:5]},
	{"Mac Roman", charmap.Macintosh, western[:5]},
}

// decodeLegacy decodes the rows that are not UTF-8. It takes Windows-1252, by
// far the commonest, if that gives likely words, and another code page only if
// no other gives different likely words.
func decodeLegacy(text string) (decoded, name string) {
	sample := legacySample(text)
	var chosen *codePage
	for i := range codePages {
		page := &codePages[i]
		reading := page.decode(sample)
		if !couldWrite(page.languages, reading) {
			continue
		}
		if chosen != nil && chosen.decode(sample) != reading {
			return text, ""
		}
		if chosen == nil {
			chosen = page
		}
		if i == 0 {
			break
		}
	}
	if chosen == nil {
		return text, ""
	}
	return chosen.decode(text), chosen.name
}

// legacySample returns the first rows that are not UTF-8.
func legacySample(text string) string {
	const size = 64 << 10
	var b strings.Builder
	for row := range strings.Lines(text) {
		if !utf8.ValidString(row) {
			b.WriteString(row[:min(len(row), size)])
			if b.Len() >= size {
				break
			}
		}
	}
	return b.String()
}

func (p *codePage) decode(text string) string {
	var b strings.Builder
	b.Grow(len(text))
	for row := range strings.Lines(text) {
		if utf8.ValidString(row) {
			b.WriteString(row)
			continue
		}
		for i := range len(row) {
			if r := p.table.DecodeByte(row[i]); r != utf8.RuneError {
				b.WriteRune(r)
			} else {
				b.WriteByte(row[i])
			}
		}
	}
	return b.String()
}
