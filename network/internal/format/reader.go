package format

import (
	"errors"
	"iter"
	"strings"

	"example.com/latticetrains/network/internal/latex"
	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/remark"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

// A Model makes lines of entries.
type Model interface {
	// Add takes the entry on the given row of the input. Its numbers are in the
	// given style, or plain if that is nil.
	Add(row int, e *Entry, style *numeral.Style) error
	// Sound reports whether Add would take the entry.
	Sound(e *Entry) bool
}

// A Fatal error from a [Model] ends the reading.
type Fatal struct{ error }

// Stop returns a [Fatal] error.
func Stop(cause string) error { return Fatal{errors.New(cause)} }

// An Outcome is what an input holds besides its lines.
type Outcome struct {
	View     string
	Declared bool // the text declares itself a file, by a header or as JSON
	Stopped  bool // by a fault after which no others are worth looking for
}

type reader struct {
	*remark.Log
	Outcome
	model Model
	style *numeral.Style
	count int // of the entries that the model took
}

// Read tells the format of text, whose line ends are all "\n", and hands its
// entries to the model.
func Read(text string, model Model, log *remark.Log) Outcome {
	r := reader{Log: log, model: model}
	if isJSON(text) {
		r.readJSON(text)
		r.Declared = len(r.Faults) == 0
		return r.Outcome
	}
	r.style = new(numeral.Style)
	layout, isTable := r.detectTable(text)
	if (!isTable || layout.Delimiter == ' ') && isLaTeX(text) {
		text = latex.Strip(text)
		layout, isTable = r.detectTable(text)
	}
	if isTable {
		r.readTable(text, layout)
	} else {
		r.readText(text)
	}
	r.checkStyle()
	r.Declared = layout.HeaderRow > 0
	return r.Outcome
}

// add takes an entry from the given row of the input, or records the error
// that came instead. It reports whether reading should go on.
func (r *reader) add(row int, e *Entry, err error) bool {
	if err == nil {
		err = r.model.Add(row, e, r.style)
	}
	if err == nil {
		r.count++
		return true
	}
	r.Refusef(row, "%v", err)
	_, r.Stopped = errors.AsType[Fatal](err)
	return !r.Stopped && !r.Full()
}

// atStart reports whether no row has yet been taken or refused.
func (r *reader) atStart() bool { return r.count == 0 && len(r.Faults) == 0 }

// checkStyle reports the numbers whose marks the file as a whole leaves in doubt.
func (r *reader) checkStyle() {
	for _, doubt := range r.style.Doubts() {
		r.Refusef(doubt.Row, "%q is ambiguous, as its mark could separate thousands; write %s, or %s0 for the decimal",
			doubt.Text, strings.NewReplacer(".", "", ",", "").Replace(doubt.Text), doubt.Text)
	}
	if guess, made := r.style.Guess(); made {
		r.Notef("on line %d, %s is read as a decimal; if its point separates thousands, leave it out", guess.Row, guess.Text)
	}
}

// detectTable lets a sound first row of the text format settle the matter,
// whatever its label or its comment holds.
func (r *reader) detectTable(text string) (layout table.Layout, ok bool) {
	for _, row := range rows(text) {
		list, err := words.Split(nil, row)
		if err == nil && len(list) == 0 {
			continue
		}
		if err == nil && r.isLine(list) {
			return layout, false
		}
		break
	}
	return table.Detect(text)
}

// isLine reports whether the words are a sound row of the text format.
func (r *reader) isLine(list []words.Word) bool {
	var e Entry
	err := e.fill(list)
	return err == nil && r.model.Sound(&e)
}

// sampleRows is how many rows are looked at to tell how a file is written.
const sampleRows = 100

func isLaTeX(text string) bool {
	for number, row := range rows(text) {
		if number > sampleRows {
			break
		}
		if latex.Detect(row) {
			return true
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
			for row := range strings.SplitSeq(line, string(latex.Break)) {
				if line != "\n" && !yield(number, row) {
					return
				}
			}
		}
	}
}
