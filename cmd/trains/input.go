package main

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"golang.org/x/text/encoding"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// An input is what a command has read.
type input struct {
	*network.Document
	show fleet.Show // the zero value, unless the files are a Skybrush show
}

// A reader reads the operand FILE, as the flags say.
type reader struct {
	network.ParseOptions
	// takesNothing lets no input at all pass for a network with no lines.
	takesNothing bool
}

// readerFlags declares the flags of every command that reads a network.
func readerFlags(flags *flag.FlagSet) *reader {
	r := &reader{}
	d := &r.Defaults
	numberFlag(flags, "distance", "keep vehicles `D` apart: give the radius D/2 to each line that has none",
		positive, func(n network.Number) { d.Distance = n })
	numberFlag(flags, "zdistance", "keep vehicles `H` apart along z, where their lines do not say",
		positive, func(n network.Number) { d.ZDistance = n })
	numberFlag(flags, "floor", "let nothing collide below the height `Z`, where the lines do not say",
		anySign, func(n network.Number) { d.Floor = &n })
	flags.Func("parks", "let vehicles stand in the way at `start|end|both|none`, where their lines do not say",
		func(text string) error {
			parks, err := network.ParseParks(text)
			d.Parks = &parks
			return err
		})
	flags.Func("encoding", "read text in the code page `NAME`, such as shift_jis or gbk (default: guess)",
		func(name string) (err error) {
			r.Encoding, err = findEncoding(name)
			return err
		})
	return r
}

// read reads the operands, or else standard input, and prints the notes.
func (r *reader) read(operands []string) (input, error) {
	if len(operands) == 0 {
		operands = []string{"-"}
	}
	sources, err := findSources(operands)
	if err != nil {
		return input{}, err
	}
	in, err := r.readSources(sources)
	if err != nil {
		return input{}, err
	}
	for _, text := range in.Notes {
		note(text)
	}
	return in, nil
}

func (r *reader) readSources(sources []source) (input, error) {
	status := startProgress("reading", 0)
	defer status.end()
	first := sources[0]
	if first.isLink {
		doc, err := r.parse([]byte(first.name), nil)
		return input{Document: doc}, err
	}
	in, err := r.readFleet(sources, status)
	_, namesFile := errors.AsType[fleet.Error](err)
	_, isUsage := errors.AsType[usageError](err)
	switch {
	case errors.Is(err, fleet.ErrNotFleet):
		in.Document, err = r.readNetwork(first)
		return in, err
	case err == nil || isUsage:
		return in, err
	case len(sources) > 1 && r.holdsNetwork(first):
		return in, usagef("unexpected argument %q; a network is read on its own, unlike fleet files", sources[1].name)
	case len(sources) == 1 && !namesFile && !isSystemError(err):
		return in, fmt.Errorf("cannot read %s: %w", first.name, err)
	}
	return in, fileError(err)
}

func (r *reader) holdsNetwork(s source) bool {
	doc, err := r.readNetwork(s)
	return err == nil && doc.Network.Len() > 0
}

func (r *reader) readFleet(sources []source, status *progress) (input, error) {
	var files []fleet.File
	for _, s := range sources {
		files = append(files, s.files...)
	}
	opts := fleet.Options{Encoding: r.Encoding, Progress: func(done, total int64) {
		status.set(fmt.Sprintf("reading: %d%% of %.1f MB", 100*done/max(total, 1), float64(total)/(1<<20)))
	}}
	vehicles, err := fleet.Read(context.Background(), files, opts)
	if err != nil {
		return input{}, err
	}
	status.set("laying out the routes")
	doc, err := vehicles.Document(r.Defaults)
	if errors.Is(err, fleet.ErrNoDistance) {
		err = usagef("%v; give that with --distance D", err)
	}
	return input{doc, vehicles.Show}, err
}

// readNetwork refuses what a failed command leaves in a pipe or a file: it must
// not pass as safe, nor replace a good file.
func (r *reader) readNetwork(s source) (*network.Document, error) {
	data, err := s.content()
	if err != nil {
		return nil, inputError(s.name, err)
	}
	doc, err := r.parse(data, r.Encoding)
	switch {
	case err != nil || doc.Network.Len() > 0 || r.takesNothing:
		return doc, inputError(s.name, err)
	case isBlank(data):
		return nil, fmt.Errorf("%s is empty; expected a network", s.name)
	case bytes.HasPrefix(data, []byte("# No schedule")):
		return nil, fmt.Errorf("%s says that no schedule was found, and holds no network", s.name)
	}
	return doc, nil
}

func (r *reader) parse(data []byte, codePage encoding.Encoding) (*network.Document, error) {
	doc, err := network.ParseWith(data, network.ParseOptions{Defaults: r.Defaults, Encoding: codePage})
	if err == nil {
		doc.Notes = append(doc.Notes, idleDefaults(doc.Network, r.Defaults)...)
	}
	return doc, err
}

// isBlank reports whether there is nothing but spaces and byte-order marks, in any Unicode encoding.
func isBlank(data []byte) bool {
	blanks := []byte(" \t\r\n\x00\x1a\xef\xbb\xbf\xfe\xff")
	return !slices.ContainsFunc(data, func(c byte) bool { return bytes.IndexByte(blanks, c) < 0 })
}

func note(text string) { fmt.Fprintln(os.Stderr, "trains: note:", text) }

// promptIfTyping keeps a command without FILE from seeming to hang.
func promptIfTyping(what string) {
	if isTerminal(os.Stdin) {
		fmt.Fprintf(os.Stderr, "Type or paste %s, then press %s.\n", what, endOfInput)
	}
}

// inputError puts the input's name before each of its faults.
func inputError(name string, err error) error {
	if err == nil {
		return nil
	}
	if cause, ok := systemCause(err); ok {
		return fmt.Errorf("cannot read %s: %w", name, cause)
	}
	return errors.New(name + ": " + strings.ReplaceAll(err.Error(), "\n", "\n"+name+": "))
}
