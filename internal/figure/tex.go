package figure

import (
	"fmt"
	"strings"
	"unicode"
)

// texNames has the characters that TeX or babel would obey rather than print,
// or join into ligatures, and the signs that the figure itself uses.
var texNames = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`,
	'|': `\textbar{}`, '"': `\textquotedbl{}`, '\'': `\textquotesingle{}`, '`': `\textasciigrave{}`,
	'-': `-{}`, ',': `,{}`, ' ': `\ `,
	'−': `\textendash{}`, '–': `\textendash{}`, '—': `\textemdash{}`, '·': `\textperiodcentered{}`, '…': `\dots{}`,
	'’': `\textquoteright{}`, '€': `\texteuro{}`,
}

// greek spells α to ω, and Α to Ω, for mathematics mode.
var greek = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu
	\nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega
	A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P ? \Sigma T \Upsilon \Phi X \Psi \Omega`)

// escapeTeX makes s print as it reads. pdfLaTeX has type only for Latin and
// Greek letters, so there any other character shows as its code, such as U+6771.
func escapeTeX(s string) string {
	var b strings.Builder
	for _, c := range s {
		name, special := texNames[c]
		switch {
		case special:
			b.WriteString(name)
		case c < 0x7f || c >= 'À' && c <= 'ž' && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", c):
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
	return fmt.Sprintf("[%U]", c)
}
