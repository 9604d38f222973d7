package figure

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	// typewritten are the characters that TeX or babel would obey rather than
	// print. Only the typewriter font has them all in every encoding.
	typewritten = `\{}$_^~<>|"`
	// onlyInT1 are the Latin letters that LaTeX's default encoding lacks.
	onlyInT1 = "ÐðÞþĐđĄąĘęĮįŲųŊŋ«»"
)

// texNames also keeps punctuation from joining into ligatures.
var texNames = map[rune]string{
	'&': `\&`, '#': `\#`, '%': `\%`, ' ': `\ `, '-': `-{}`, ',': `,{}`, '\'': `'{}`, '`': "{}`",
	'−': `$-$`, '–': `--{}`, '—': `---{}`, '·': `$\cdot$`, '…': `\dots{}`, '’': `'{}`, '×': `$\times$`,
	'≈': `$\approx$`,
}

// greek spells α to ω, and Α to Ω, for mathematics mode.
var greek = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu
	\nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega
	A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P ? \Sigma T \Upsilon \Phi X \Psi \Omega`)

// accents maps a combining mark to TeX that sets it on a letter, which stands for %s.
var accents = map[rune]string{
	0x300: "\\trainsAbove{\\`{}}{%s}",
	0x301: `\trainsAbove{\'{}}{%s}`,
	0x302: `\trainsAbove{\trainsChar{ˆ}{2C6}{\^{}}}{%s}`,
	0x303: `\trainsAbove{\trainsChar{˜}{2DC}{\~{}}}{%s}`,
	0x304: `\trainsAbove{\={}}{%s}`,
	0x306: `\trainsAbove{\u{}}{%s}`,
	0x307: `\trainsAbove{\.{}}{%s}`,
	0x308: `\trainsAbove{\"{}}{%s}`,
	0x309: `\trainsAbove{\raise1.2ex\hbox{\scalebox{-.5}[.5]{c}}}{%s}`, // hook
	0x30a: `\trainsAbove{\r{}}{%s}`,
	0x30b: `\trainsAbove{\H{}}{%s}`,
	0x30c: `\trainsAbove{\v{}}{%s}`,
	0x313: `\trainsAbove{\raise1.4ex\hbox{\scalebox{.7}{,}}}{%s}`,      // smooth breathing
	0x314: `\trainsAbove{\raise1.4ex\hbox{\scalebox{-.7}[.7]{,}}}{%s}`, // rough breathing
	0x31b: `\trainsHorn{%s}`,
	0x323: `\trainsBelow{.}{%s}`,
	0x326: `\trainsBelow{\scalebox{.8}{,}}{%s}`,
	0x327: `\trainsBelow{\trainsChar{¸}{B8}{\c{}}}{%s}`,
	0x328: `\trainsBelow{\scalebox{-1}[1]{\trainsChar{¸}{B8}{\c{}}}}{%s}`, // ogonek
	0x331: `\trainsBelow{-}{%s}`,
	0x342: `\trainsAbove{\trainsChar{˜}{2DC}{\~{}}}{%s}`,
	0x345: `\trainsBelow{\scalebox{.5}{\i}}{%s}`, // iota
}

// builtLetters are those that neither LaTeX nor Unicode puts together from parts.
var builtLetters = map[rune]string{
	'Ħ': `\trainsBar{.9ex}{H}`, 'ħ': `\trainsBar{.85ex}{h}`, 'Ŧ': `\trainsBar{.2ex}{T}`, 'ŧ': `\trainsBar{0ex}{t}`,
	'Ə': `\scalebox{1.4}{\rotatebox[origin=c]{180}{e}}`, 'ə': `\rotatebox[origin=c]{180}{e}`,
	'ĸ': `\scalebox{.7}{K}`, 'Ŀ': `L\llap{\raise.6ex\hbox{.}}`, 'ŀ': `l\raise.6ex\hbox{.}`, 'ŉ': `'{}n`,
}

// escapeTeX makes s print as it reads. It asks for no font or package beyond
// LaTeX's own: Greek comes from the mathematics fonts, and accents are set one
// by one. In pdfLaTeX any other character shows as its code in a box.
func escapeTeX(s string) string {
	var b strings.Builder
	for rest := []rune(norm.NFC.String(s)); len(rest) > 0; {
		end := 1
		for end < len(rest) && accents[rest[end]] != "" {
			end++
		}
		if end == 1 {
			b.WriteString(escapeRune(rest[0]))
		} else {
			b.WriteString(accented(string(rest[:end])))
		}
		rest = rest[end:]
	}
	return b.String()
}

func escapeRune(c rune) string {
	name, special := texNames[c]
	switch {
	case special:
		return name
	case strings.ContainsRune(typewritten, c):
		return fmt.Sprintf(`{\mdseries\ttfamily\char%d}`, c)
	case strings.ContainsRune(onlyInT1, c):
		return fmt.Sprintf(`\trainsChar{%c}{%X}{{\fontencoding{T1}\selectfont %c}}`, c, c, c)
	case c < 0x7f || c >= 'À' && c <= 'ž' && builtLetters[c] == "":
		return string(c)
	case !unicode.IsPrint(c) || c == unicode.ReplacementChar:
		return standIn(c)
	case unicode.Is(unicode.Greek, c):
		// A font may have only the capitals, and a word should not mix two.
		return fmt.Sprintf(`\trainsChar{%c}{%X}{%s}`, c, unicode.ToLower(c), standIn(c))
	}
	return fmt.Sprintf(`\trainsChar{%c}{%X}{%s}`, c, c, standIn(c))
}

func standIn(c rune) string {
	switch {
	case 'α' <= c && c <= 'ω':
		return `$` + greek[c-'α'] + `$`
	case 'Α' <= c && c <= 'Ω':
		return `$\mathnormal{` + greek[len(greek)/2+int(c-'Α')] + `}$`
	case '¡' <= c && c <= '¿' && unicode.IsPrint(c):
		return string(c)
	case builtLetters[c] != "":
		return builtLetters[c]
	case isAccented(c):
		return accented(string(c))
	}
	code := fmt.Sprintf("%04X", c)
	return `\trainsCode{` + code[:len(code)/2] + "}{" + code[len(code)/2:] + "}"
}

// isAccented reports whether c is a Latin or Greek letter with accents that can all be set.
func isAccented(c rune) bool {
	parts := []rune(norm.NFD.String(string(c)))
	unknown := func(mark rune) bool { return accents[mark] == "" }
	hasType := unicode.In(parts[0], unicode.Latin, unicode.Greek)
	return len(parts) > 1 && hasType && !slices.ContainsFunc(parts[1:], unknown)
}

// accented sets a letter, and then each of its accents.
func accented(letter string) string {
	parts := []rune(norm.NFD.String(letter))
	tex := escapeRune(parts[0])
	above := func(mark rune) bool { return strings.HasPrefix(accents[mark], `\trainsAbove`) }
	if (tex == "i" || tex == "j") && slices.ContainsFunc(parts[1:], above) {
		tex = `\` + tex // without its dot
	}
	for _, mark := range parts[1:] {
		if accents[mark] == "" {
			tex += escapeRune(mark)
		} else {
			tex = fmt.Sprintf(accents[mark], tex)
		}
	}
	return tex
}
