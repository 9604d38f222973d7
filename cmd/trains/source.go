package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// Reading a byte more than a limit lets package network or fleet name it.
const (
	networkBytes = 128<<20 + 1
	fleetBytes   = 2<<30 + 1
)

// A source is one operand: a file, a folder, a stream or a share link.
type source struct {
	name    string
	isLink  bool
	files   []fleet.File
	content func() ([]byte, error) // for a file or a stream that is no fleet
}

func findSources(operands []string) ([]source, error) {
	sources := make([]source, len(operands))
	for k, name := range operands {
		s, err := findSource(name)
		if err != nil {
			return nil, err
		}
		if s.isLink && len(operands) > 1 {
			return nil, usagef("a link is read on its own; only fleet files are read together")
		}
		sources[k] = s
	}
	return sources, nil
}

func findSource(name string) (source, error) {
	if name == "-" {
		promptIfTyping("a network")
		return streamSource("standard input", os.Stdin)
	}
	if isStream(name) {
		stream, err := os.Open(name)
		if err != nil {
			return source{}, inputError(name, err)
		}
		defer stream.Close()
		return streamSource(name, stream)
	}
	files, err := fleet.Files(name)
	if err == nil {
		return source{name: name, files: files, content: func() ([]byte, error) { return readStart(name) }}, nil
	}
	_, linkErr := network.ParseLink(name)
	switch {
	case linkErr == nil:
		return source{name: name, isLink: true}, nil
	case looksLikeLink(name):
		return source{}, linkErr
	}
	return source{}, fileError(err)
}

// readStart reads as much of a file as a network may have.
func readStart(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil {
		data.Grow(int(min(info.Size(), networkBytes)) + bytes.MinRead)
	}
	_, err = data.ReadFrom(io.LimitReader(file, networkBytes))
	return data.Bytes(), err
}

// streamSource keeps a stream in memory, since its kind is told by reading it.
func streamSource(name string, stream io.Reader) (source, error) {
	data, err := io.ReadAll(io.LimitReader(stream, networkBytes))
	if err == nil && len(data) == networkBytes && startsAsFleet(data) {
		data, err = io.ReadAll(io.LimitReader(io.MultiReader(bytes.NewReader(data), stream), fleetBytes))
	}
	s := source{name: name, files: []fleet.File{fleet.Bytes(name, data)}}
	s.content = func() ([]byte, error) { return data, nil }
	return s, inputError(name, err)
}

func startsAsFleet(data []byte) bool {
	_, err := fleet.Read(context.Background(), []fleet.File{fleet.Bytes("", data)}, fleet.Options{MaxPoints: 1})
	return !errors.Is(err, fleet.ErrNotFleet)
}

// looksLikeLink tells which error to show for a name that is neither a file nor
// a sound link. A bare fragment starts with a version, as in "v1.", and what
// follows is longer than a file's extension.
func looksLikeLink(name string) bool {
	version, rest, _ := strings.Cut(name, ".")
	fragment := len(version) > 1 && strings.TrimRight(version, "0123456789") == "v" && len(rest) > len("json")
	return fragment || strings.Contains(name, "://") || strings.Contains(name, "#v")
}

// fileError words an error from the file system, and returns any other as it is.
func fileError(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot read %s: %w", e.Path, e.Err)
	}
	return err
}

func isSystemError(err error) bool {
	_, ok := systemCause(err)
	return ok
}

// systemCause returns an error from the file system without its system call and
// its path, which may be a temporary one.
func systemCause(err error) (cause error, ok bool) {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err, true
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err, true
	}
	return nil, false
}
