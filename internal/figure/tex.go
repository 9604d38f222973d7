package figure

import (
	"fmt"
	"strings"
	"unicode"
)

const (
	// typewritten are the characters that TeX or babel would obey rather than
	// print. Only the typewriter font has them all in every encoding.
	typewritten = `\{}$_^~<>|"`
	// onlyInT1 are the Latin letters that LaTeX's default encoding lacks, and
	// inNoFont those that T1 lacks too.
	onlyInT1 = "ÐðÞþĐđĄąĘęĮįŲųŊŋ«»"
	inNoFont = "ĦħĸĿŀŉŦŧ"
)

// texNames also keeps punctuation from joining into ligatures.
var texNames = map[rune]string{
	'&': `\&`, '#': `\#`, '%': `\%`, ' ': `\ `, '-': `-{}`, ',': `,{}`, '\'': `'{}`, '`': "{}`",
	'−': `$-$`, '–': `--{}`, '—': `---{}`, '·': `$\cdot$`, '…': `\dots{}`, '’': `'{}`, '×': `$\times$`,
}

// greek spells α to ω, and Α to Ω, for mathematics mode.
var greek = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu
	\nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega
	A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P ? \Sigma T \Upsilon \Phi X \Psi \Omega`)

// escapeTeX makes s print as it reads. pdfLaTeX has type only for Latin and
// Greek letters, so there any other character shows as its code in a box.
func escapeTeX(s string) string {
	var b strings.Builder
	for _, c := range s {
		name, special := texNames[c]
		switch {
		case special:
			b.WriteString(name)
		case strings.ContainsRune(typewritten, c):
			fmt.Fprintf(&b, `{\mdseries\ttfamily\char%d}`, c)
		case strings.ContainsRune(onlyInT1, c):
			fmt.Fprintf(&b, `\trainsChar{%c}{%X}{{\fontencoding{T1}\selectfont %c}}`, c, c, c)
		case c < 0x7f || c >= 'À' && c <= 'ž' && !strings.ContainsRune(inNoFont, c):
			b.WriteRune(c)
		case !unicode.IsPrint(c) || c == unicode.ReplacementChar:
			b.WriteString(standIn(c))
		default:
			fmt.Fprintf(&b, `\trainsChar{%c}{%X}{%s}`, c, c, standIn(c))
		}
	}
	return b.String()
}

func standIn(c rune) string {
	switch {
	case 'α' <= c && c <= 'ω':
		return `$` + greek[c-'α'] + `$`
	case 'Α' <= c && c <= 'Ω':
		return `$\mathrm{` + greek[len(greek)/2+int(c-'Α')] + `}$`
	case '¡' <= c && c <= '¿' && unicode.IsPrint(c):
		return string(c)
	}
	code := fmt.Sprintf("%04X", c)
	return `\trainsCode{` + code[:len(code)/2] + "}{" + code[len(code)/2:] + "}"
}
