// Package latex takes the markup off rows that were pasted from LaTeX source.
package latex

import (
	"strings"
	"unicode/utf8"
)

// Detect reports whether a row shows that its file is LaTeX source.
func Detect(row string) bool {
	row = strings.TrimSpace(row)
	if at := strings.IndexAny(row, `"#`); at >= 0 && (at == 0 || row[at-1] != '\\') {
		row = row[:at]
	}
	return strings.Contains(row, `\\`) || strings.Count(row, "&") >= 3 && strings.Contains(row, " & ") ||
		strings.HasPrefix(row, `\begin{`) || strings.HasPrefix(row, `\noindent`) ||
		strings.HasPrefix(row, `\texttt{`) ||
		strings.Count(row, "$") >= 2 && (strings.Contains(row, "+$") || strings.Contains(row, "-$"))
}

// Break stands for a \\ in the middle of a row, which starts a new row on the
// same line of the file.
const Break = '\r'

// Strip returns text without its markup and with its lines in place. The cells
// of a table end up separated by tabs. Unknown commands stay, to be reported.
func Strip(text string) string {
	var b strings.Builder
	for row := range strings.Lines(text) {
		stripRow(&b, strings.TrimSuffix(row, "\n"))
		b.WriteByte('\n')
	}
	return b.String()
}

func stripRow(b *strings.Builder, row string) {
	quoted := false
	for row != "" {
		c := row[0]
		row = row[1:]
		if c == '"' {
			quoted = !quoted
		}
		switch {
		case quoted:
			b.WriteByte(c)
		case c == '%':
			return
		case c == '#':
			b.WriteString("#" + row)
			return
		case c == '\\':
			var meaning string
			meaning, row = command(row)
			b.WriteString(meaning)
		case c == '&':
			b.WriteByte('\t')
		case c == '~' || c == '\t':
			b.WriteByte(' ')
		case c == '^' && strings.IndexAny(strings.TrimPrefix(row, "{"), "+-") == 0: // x^+
		case c != '$' && c != '{' && c != '}':
			b.WriteByte(c)
		}
	}
}

// command reads what follows a backslash, and returns the text it stands for.
func command(s string) (meaning, rest string) {
	rest = strings.TrimLeftFunc(s, func(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' })
	if rest == s {
		_, size := utf8.DecodeRuneInString(s)
		rest = s[size:]
	}
	switch name := s[:len(s)-len(rest)]; name {
	case `\`, "newline", "tabularnewline", "par":
		return string(Break), skipArguments(strings.TrimPrefix(rest, "*"), "[")
	case "begin", "end", "caption", "label", "cline", "cmidrule", "vspace", "hspace":
		return " ", skipArguments(rest, "[{")
	case "noindent", "hline", "toprule", "midrule", "bottomrule", "centering", "item", "small", "footnotesize",
		"tt", "ttfamily", "quad", "qquad", " ", ",", ";", ":", "[", "]", "":
		return " ", rest
	case "texttt", "textbf", "textit", "textrm", "textsf", "emph", "text", "mathrm", "mathtt", "mathbf", "mbox",
		"(", ")", "!":
		return "", rest
	case "&", "%", "$", "_", "{", "}":
		return name, rest
	case "ell":
		return "ℓ", rest
	case "frac", "tfrac", "dfrac":
		if above, after, ok := strings.Cut(rest[:min(len(rest), 100)], "}{"); ok && strings.HasPrefix(above, "{") {
			return above[1:] + "/", rest[min(len(rest), 100)-len(after):]
		}
	}
	return `\` + s[:len(s)-len(rest)], rest
}

// skipArguments skips groups that open with one of the given brackets.
func skipArguments(s, openers string) string {
	depth := 0
	for i := range len(s) {
		switch c := s[i]; {
		case depth == 0 && strings.IndexByte(openers, c) < 0:
			return s[i:]
		case c == '{' || c == '[':
			depth++
		case c == '}' || c == ']':
			depth--
		}
	}
	return ""
}
