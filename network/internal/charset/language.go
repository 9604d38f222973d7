package charset

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A language knows enough spelling to reject most text in the wrong code page.
type language struct {
	letters string // beyond ASCII, in lower case
	latin   bool   // its words mix those with ASCII letters
	vowels  string // if given, a word in lower case has one of these
	final   string // letters that only end words
}

func latin(letters string) language { return language{letters: letters, latin: true} }

const punctuation = "\u00a0–—‘’“”„«»…•·°€£§©®™×№±½²µºª¿¡´،"

// couldWrite reports whether each word of text could be in one of the languages.
func couldWrite(languages []language, text string) bool {
	separates := func(r rune) bool {
		return r < utf8.RuneSelf && !unicode.IsLetter(r) || r >= utf8.RuneSelf && strings.ContainsRune(punctuation, r)
	}
	if hasSymbolInsideWord(text) {
		return false
	}
	for word := range strings.FieldsFuncSeq(text, separates) {
		letters := []rune(word)
		spells := func(l language) bool { return l.couldSpell(letters) }
		if !utf8.ValidString(word) || len(letters) != len(word) && !slices.ContainsFunc(languages, spells) {
			return false
		}
	}
	return true
}

// hasSymbolInsideWord spots letters of one code page that are signs in another.
func hasSymbolInsideWord(text string) bool {
	var before, middle rune
	for _, r := range text {
		if unicode.IsLetter(r) && (middle == '£' || unicode.IsLetter(before) && strings.ContainsRune("‘“”„«»•€§©®™±½²¿¡", middle)) {
			return true
		}
		before, middle = middle, r
	}
	return false
}

func (l language) couldSpell(word []rune) bool {
	foreign, lower := 0, 0
	for i, r := range word {
		if unicode.IsLower(r) && r != 'ß' {
			lower++
		}
		if r < utf8.RuneSelf {
			continue
		}
		foreign++
		last := i == len(word)-1
		oddCapital := i > 0 && unicode.IsUpper(r) && (lower > 0 || !last && unicode.IsLower(word[i+1]) && word[i+1] != 'ß')
		if oddCapital || !strings.ContainsRune(l.letters, unicode.ToLower(r)) || !last && strings.ContainsRune(l.final, r) {
			return false
		}
	}
	switch {
	case !l.latin:
		return foreign == len(word) && (l.vowels == "" || lower < 3 || strings.ContainsAny(strings.ToLower(string(word)), l.vowels))
	case len(word) == 1:
		return strings.ContainsRune("ÄÖÜÅØÆÉÑÇäöüåøæéñçßàè", word[0])
	}
	return foreign < len(word) && (foreign <= 3 || 3*foreign <= 2*len(word))
}
