package format

import (
	"cmp"
	"errors"
	"iter"
	"strings"

	"example.com/latticetrains/network/internal/field"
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
	shape shape

	prose       []proseRow // since the last line
	part, whole tally      // of the rows since the last totals, and of all
	numbers     []rounded  // of the current row
}

// Read tells the format of text, whose line ends are all "\n", and hands its
// entries to the model.
func Read(text string, model Model, log *remark.Log) Outcome {
	r := reader{Log: log, model: model}
	if isJSON(text) {
		r.readJSON(text)
		r.settleDoubts()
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
	r.skipFooter()
	r.settleDoubts()
	r.Declared = layout.HeaderRow > 0
	return r.Outcome
}

// add takes an entry from the given row of the input, or records the error
// that came instead. It reports whether reading should go on.
func (r *reader) add(row int, e *Entry, err error) bool {
	r.refuseProse()
	if err == nil {
		err = r.take(row, e)
	}
	if err == nil {
		return !r.Full()
	}
	r.Refusef(row, "%v", err)
	_, r.Stopped = errors.AsType[Fatal](err)
	return !r.Stopped && !r.Full()
}

// take hands an entry to the model. Every line of every format passes through here.
func (r *reader) take(row int, e *Entry) error {
	if e.fault != nil {
		return e.fault
	}
	if direction := field.Compass(e.Values[field.Direction]); direction != "" {
		e.Values[field.Direction] = direction
		r.Report(remark.Compass, row)
	}
	if err := r.model.Add(row, e, r.style); err != nil {
		return err
	}
	r.count++
	r.checkShape(row, e)
	return nil
}

// atStart reports whether no row has yet been taken or refused.
func (r *reader) atStart() bool { return r.count == 0 && len(r.Faults) == 0 }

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
	e.Values[field.Direction] = cmp.Or(field.Compass(e.Values[field.Direction]), e.Values[field.Direction])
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
