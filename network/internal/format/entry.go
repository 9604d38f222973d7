// Package format reads and writes the text, table and JSON formats. It knows
// how they spell a line, and nothing of numbers or geometry: all that goes in
// or out is an [Entry].
package format

import (
	"bufio"
	"fmt"
	"iter"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/words"
)

// An Entry is one line as all the formats spell it. What is left out is empty.
type Entry struct {
	Values   [field.Comment]string // the fields that are one word each
	From, To []string
	Via      [][]string
	Times    []string // one for each point after the first, or none

	spacing spacing
	fault   error // the first in its points
}

// Reset empties the entry, and keeps its memory.
func (e *Entry) Reset() {
	*e = Entry{From: e.From[:0], To: e.To[:0], Via: e.Via[:0], Times: e.Times[:0]}
}

// A Document is what a writer is given.
type Document struct {
	Version   int
	View      string
	Dim       int
	HasDelays bool
	Entries   iter.Seq[*Entry] // each is valid until the next
}

// Writers has a writer for each format, by name.
var Writers = map[string]func(*bufio.Writer, Document){
	"text": writeText,
	"csv":  func(w *bufio.Writer, d Document) { writeTable(w, d, ',') },
	"tsv":  func(w *bufio.Writer, d Document) { writeTable(w, d, '\t') },
	"json": writeJSON,
}

// ErrDirection is the error for text that should be a direction.
func ErrDirection(text string) error {
	return fmt.Errorf("%s is not a direction; expected an axis (x, y, z, w, v, u, t or s) and a sign, such as x+ or y-",
		words.Cite(text))
}

// ErrDimensions is the error for a point with too many coordinates.
func ErrDimensions(count int) error {
	return fmt.Errorf("a point has %d coordinates, beyond the limit of 8 dimensions", count)
}
