//go:build unix

package main

import (
	"errors"
	"os/signal"
	"syscall"
)

const endOfInput = "Ctrl-D"

// ignoreClosedPipe turns the signal into an error from Write, so that
// "trains check | head" still exits with the verdict.
func ignoreClosedPipe() { signal.Ignore(syscall.SIGPIPE) }

func isClosedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }
