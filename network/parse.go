package network

import (
	"iter"
	"strings"

	"example.com/latticetrains/network/internal/charset"
	"example.com/latticetrains/network/internal/latex"
	"example.com/latticetrains/network/internal/link"
	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
	"golang.org/x/text/encoding"
)

// Parse reads the text format, CSV, TSV, JSON or a share link, and tells which
// from the content. It takes UTF-8, UTF-16 and the common one-byte code pages,
// with any line ends. The error is an [Errors].
func Parse(data []byte) (*Document, error) { return ParseWith(data, ParseOptions{}) }

// ParseOptions say what an input cannot. The zero value adds nothing.
type ParseOptions struct {
	// Defaults are applied before the lines are checked, so a line of length 0
	// or one that overlaps another may get its radius from them.
	Defaults Defaults

	// Encoding, if not nil, is the input's code page, which is then not guessed.
	// A byte-order mark overrides it.
	Encoding encoding.Encoding
}

// ParseWith is [Parse] with options.
func ParseWith(data []byte, opts ParseOptions) (*Document, error) {
	if len(data) > maxInput {
		return nil, refusal(tooMuchInput)
	}
	text, codePage, err := charset.Decode(data, opts.Encoding)
	if err != nil {
		return nil, refusal(err.Error())
	}
	r := reader{style: new(numeral.Style)}
	r.defaults = opts.Defaults
	r.reserve(min(strings.Count(text, "\n")+1, len(text)/len("1 x+ 0 0"), maxLines))
	if codePage != "" {
		r.notef("the input is not UTF-8, and is read as %s; if a label looks wrong, save the file as UTF-8", codePage)
	}
	if declared := r.read(text); len(r.lines) == 0 && !declared {
		if message := withoutComments(text); link.Present(message) {
			return parseLink(message, opts.Defaults)
		}
	}
	return r.document()
}

// withoutComments keeps a faulty file from being taken for a link that it cites.
func withoutComments(text string) string {
	if !strings.Contains(text, "# ") {
		return text
	}
	var b strings.Builder
	for row := range strings.Lines(text) {
		if before, _, found := strings.Cut(row, "# "); found && (before == "" || before[len(before)-1] <= ' ') {
			row = before + "\n"
		}
		b.WriteString(row)
	}
	return b.String()
}

// read reports whether the text declares itself a file, by a header or as JSON.
func (r *reader) read(text string) (declared bool) {
	if isJSON(text) {
		r.readJSON(text)
		return len(r.list) == 0
	}
	layout, isTable := detectTable(text)
	if (!isTable || layout.Delimiter == ' ') && isLaTeX(text) {
		text = latex.Strip(text)
		layout, isTable = detectTable(text)
	}
	if isTable {
		r.readTable(text, layout)
	} else {
		r.readText(text)
	}
	return layout.HeaderRow > 0
}

// detectTable lets a sound first row of the text format settle the matter,
// whatever its label or its comment holds.
func detectTable(text string) (layout table.Layout, ok bool) {
	for _, row := range rows(text) {
		list, err := words.Split(nil, row)
		if err == nil && len(list) == 0 {
			continue
		}
		var e entry
		if err == nil && e.fill(list) == nil && new(reader).addEntry(&e) == nil {
			return layout, false
		}
		break
	}
	return table.Detect(text)
}

func isLaTeX(text string) bool {
	for number, row := range rows(text) {
		if number > 100 || latex.Detect(row) {
			return number <= 100
		}
	}
	return false
}

// rows yields the rows of text, each with its line number.
func rows(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			number++
			for more := line != "\n"; more; {
				var row string
				if row, line, more = strings.Cut(line, string(latex.Break)); !yield(number, row) {
					return
				}
			}
		}
	}
}
