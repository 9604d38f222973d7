package main

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"golang.org/x/term"

	"example.com/latticetrains/network"
)

var standardInput = bufio.NewReader(os.Stdin)

// readDocument reads the operand FILE, if it is there, and else standard input.
// What a failed command leaves in a pipe is no network: it must not pass as
// safe, nor replace a good file.
func readDocument(operands []string) (*network.Document, error) {
	if readsStandardInput(operands) && !term.IsTerminal(int(os.Stdin.Fd())) {
		const failure = "# No schedule"
		switch start, _ := standardInput.Peek(len(failure)); string(start) {
		case "":
			return nil, errors.New("standard input is empty; expected a network")
		case failure:
			if doc, err := readEvenNothing(operands); err != nil || doc.Network.Len() > 0 {
				return doc, err
			}
			return nil, errors.New("standard input says that no schedule was found, and holds no network")
		}
	}
	return readEvenNothing(operands)
}

func readsStandardInput(operands []string) bool { return len(operands) == 0 || operands[0] == "-" }

// readEvenNothing is readDocument that takes no input at all for a network with no lines.
func readEvenNothing(operands []string) (*network.Document, error) {
	doc, err := readSource(operands)
	if err != nil {
		return nil, err
	}
	for _, note := range doc.Notes {
		fmt.Fprintln(os.Stderr, "trains: note:", note)
	}
	return doc, nil
}

func readSource(operands []string) (*network.Document, error) {
	if readsStandardInput(operands) {
		promptIfTyping("a network")
		doc, err := network.Read(standardInput)
		return doc, inputError("standard input", err)
	}
	name := operands[0]
	file, openErr := os.Open(name)
	if openErr == nil {
		defer file.Close()
		doc, err := network.Read(file)
		return doc, inputError(name, err)
	}
	doc, err := network.ParseLink(name)
	if err == nil || looksLikeLink(name) {
		return doc, err
	}
	return nil, inputError(name, openErr)
}

// looksLikeLink tells which error to show for a name that is neither a file nor
// a sound link. A bare fragment starts with a version, as in "v1.", and what
// follows is longer than a file's extension.
func looksLikeLink(name string) bool {
	version, rest, _ := strings.Cut(name, ".")
	fragment := len(version) > 1 && strings.TrimRight(version, "0123456789") == "v" && len(rest) > len("json")
	return fragment || strings.Contains(name, "://") || strings.Contains(name, "#v")
}

// promptIfTyping keeps a command without FILE from seeming to hang.
func promptIfTyping(what string) {
	if term.IsTerminal(int(os.Stdin.Fd())) {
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
