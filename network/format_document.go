package network

import (
	"bufio"
	"fmt"
	"io"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/format"
)

// A Document is what a file or a link holds.
type Document struct {
	Network *Network

	// Delays has a delay for each line, or is nil. An input that gives some
	// lines a delay gives the others 0.
	Delays []Number

	// View is a short text in which the web page keeps its camera and
	// settings. Links and JSON carry it unchanged; other formats leave it out.
	View string

	// Notes tells the user what [Parse] dropped, filled in or guessed, such as
	// a footer or a code page. No format stores them.
	Notes []string
}

// A Format is a way to write a document to a file.
type Format string

// The formats.
const (
	Text Format = "text"
	CSV  Format = "csv"
	TSV  Format = "tsv"
	JSON Format = "json"
)

func (d *Document) lines() []Line { return d.Network.all() }

// version returns the first version of the formats that can hold the document.
func (d *Document) version() int {
	if d.Network.hasRoutes() {
		return 2
	}
	return 1
}

// Write writes the document in the given format, from which [Parse] reads back
// the same network and delays. It writes nothing if the delays are not one
// for each line, or if one is negative.
func (d *Document) Write(w io.Writer, f Format) error {
	if err := d.checkDelays(); err != nil {
		return err
	}
	write, known := format.Writers[string(f)]
	if !known {
		return fmt.Errorf("unknown format %q; expected text, csv, tsv or json", string(f))
	}
	out := bufio.NewWriterSize(w, 64<<10) // keeps the first error for Flush
	write(out, format.Document{
		Version: d.version(), View: d.View, Dim: d.Network.Dim(), HasDelays: d.Delays != nil, Entries: d.entries,
	})
	return out.Flush()
}

func (d *Document) entries(yield func(*format.Entry) bool) {
	var e format.Entry
	for i := range d.lines() {
		d.Network.lines[i].spell(&e)
		if d.Delays != nil {
			e.Values[field.Delay] = d.Delays[i].String()
		}
		if !yield(&e) {
			return
		}
	}
}

func (d *Document) checkDelays() error {
	if d.Delays != nil && len(d.Delays) != len(d.lines()) {
		return fmt.Errorf("there are %d delays for %d lines", len(d.Delays), len(d.lines()))
	}
	for _, delay := range d.Delays {
		if err := checkDelay(delay); err != nil {
			return err
		}
	}
	return nil
}
