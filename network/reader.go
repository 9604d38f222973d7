package network

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/words"
)

// A reader gathers the entries of one input into a document.
type reader struct {
	builder
	style   *numeral.Style // nil if numbers must be plain
	current int            // the row being read
	delays  []Number       // as far as the last line that has one
	view    string
	notes   []string
}

// reserve spares a large input the copies that growing would make.
func (r *reader) reserve(count int) {
	r.lines, r.rows = make([]Line, 0, count), make([]int, 0, count)
}

func (r *reader) notef(format string, args ...any) {
	r.notes = append(r.notes, fmt.Sprintf(format, args...))
}

// noteOnce says something of a row, unless it has been said of an earlier one.
func (r *reader) noteOnce(row int, remark string) {
	if !slices.ContainsFunc(r.notes, func(note string) bool { return strings.HasSuffix(note, remark) }) {
		r.notef("line %d %s", row, remark)
	}
}

// add takes an entry from the given row of the input, or records the error
// that came instead. It reports whether reading should go on.
func (r *reader) add(row int, e *entry, err error) bool {
	if len(r.lines) == maxLines {
		r.addf(row, tooManyLines)
		return false
	}
	if r.current = row; err == nil {
		err = r.addEntry(e)
	}
	if err != nil {
		r.addf(row, "%v", err)
	}
	return !r.full()
}

func (r *reader) number(what, text string) (Number, error) {
	x, err := r.parseNumber(text)
	if err != nil {
		return x, fmt.Errorf("%s: %w", what, err)
	}
	return x, nil
}

func (r *reader) parseNumber(text string) (Number, error) {
	if r.style == nil || len(text) > maxNumberLength {
		return ParseNumber(words.Trim(text))
	}
	x, problem := parseNumber(r.style.Plain(r.current, text))
	if problem != "" {
		return x, fmt.Errorf("%s %s", words.Cite(text), problem)
	}
	return x, nil
}

func (r *reader) document() (*Document, error) {
	if len(r.lines) == maxLines && len(r.list) > 0 {
		return nil, r.err() // a quick refusal matters more here than further faults
	}
	if r.style != nil {
		for _, doubt := range r.style.Doubts() {
			r.addf(doubt.Row, "%q is ambiguous, as its mark could separate thousands; write %s, or %s0 for the decimal",
				doubt.Text, strings.NewReplacer(".", "", ",", "").Replace(doubt.Text), doubt.Text)
		}
		if guess, made := r.style.Guess(); made {
			r.notef("on line %d, %s is read as a decimal; if its point separates thousands, leave it out", guess.Row, guess.Text)
		}
	}
	n, err := r.network()
	if err != nil {
		return nil, err
	}
	if n.Len() == 0 {
		r.notef("the input has no lines")
	}
	if r.delays != nil {
		r.delays = padded(r.delays, n.Len())
	}
	return &Document{Network: n, Delays: r.delays, View: r.view, Notes: r.notes}, nil
}
