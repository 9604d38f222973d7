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
		afterLetter := unicode.IsLetter(before) && strings.ContainsRune("‘“”„«»•€§©®™±½²¿¡", middle)
		if unicode.IsLetter(r) && (middle == '£' || afterLetter) {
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
		beforeLower := !last && unicode.IsLower(word[i+1]) && word[i+1] != 'ß'
		oddCapital := i > 0 && unicode.IsUpper(r) && (lower > 0 || beforeLower)
		earlyFinal := !last && strings.ContainsRune(l.final, r)
		if oddCapital || earlyFinal || !strings.ContainsRune(l.letters, unicode.ToLower(r)) {
			return false
		}
	}
	switch {
	case !l.latin:
		hasVowel := strings.ContainsAny(strings.ToLower(string(word)), l.vowels)
		return foreign == len(word) && (l.vowels == "" || lower < 3 || hasVowel)
	case len(word) == 1:
		return strings.ContainsRune("ÄÖÜÅØÆÉÑÇäöüåøæéñçßàè", word[0])
	}
	return foreign < len(word) && (foreign <= 3 || 3*foreign <= 2*len(word))
}
