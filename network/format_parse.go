package network

import (
	"io"
	"strings"

	"example.com/latticetrains/network/internal/charset"
	"example.com/latticetrains/network/internal/format"
	"example.com/latticetrains/network/internal/link"
	"example.com/latticetrains/network/internal/remark"
	"golang.org/x/text/encoding"
)

// Parse reads the text format, CSV, TSV, JSON or a share link, and tells which
// from the content. It takes UTF-8, UTF-16 and the common one-byte code pages,
// with any line ends. The error is an [Errors].
func Parse(data []byte) (*Document, error) { return ParseWith(data, ParseOptions{}) }

// Read reads everything from r, up to the limit of 128 MB, and calls [Parse].
// An error from r is returned as it is.
func Read(r io.Reader) (*Document, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxInput+1))
	if err != nil {
		return nil, err
	}
	return Parse(data)
}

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
	var r reader
	r.defaults = opts.Defaults
	// Reserving spares a large input the copies that growing would make.
	count := min(strings.Count(text, "\n")+1, len(text)/len("1 x+ 0 0"), maxLines)
	r.lines, r.rows = make([]Line, 0, count), make([]int, 0, count)
	if codePage != "" {
		r.Report(remark.CodePage, 0, codePage)
	}
	outcome := format.Read(text, &r, &r.Log)
	if len(r.lines) == 0 && !outcome.Declared {
		if message := withoutComments(text); link.Present(message) {
			return parseLink(message, opts.Defaults)
		}
	}
	if outcome.Stopped {
		return nil, r.err()
	}
	return r.document(outcome.View)
}

func (r *reader) document(view string) (*Document, error) {
	n, err := r.network()
	if err != nil {
		return nil, err
	}
	if n.Len() == 0 {
		r.Report(remark.NoLines, 0)
	}
	if r.delays != nil {
		r.delays = padded(r.delays, n.Len())
	}
	return &Document{Network: n, Delays: r.delays, View: view, Notes: r.Notes()}, nil
}

// withoutComments keeps a faulty file from being taken for a link that it cites.
func withoutComments(text string) string {
	if !strings.Contains(text, "# ") {
		return text
	}
	var b strings.Builder
	for row := range strings.Lines(text) {
		before, _, found := strings.Cut(row, "# ")
		if found && (before == "" || before[len(before)-1] <= ' ') {
			row = before + "\n"
		}
		b.WriteString(row)
	}
	return b.String()
}
