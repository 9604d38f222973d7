//go:build !unix

package main

import (
	"errors"
	"syscall"
)

const endOfInput = "Ctrl-Z and Enter"

// Windows sends no signal for a closed pipe, and has two error codes for it.
const (
	errorBrokenPipe = syscall.Errno(109)
	errorNoData     = syscall.Errno(232)
)

func ignoreClosedPipe() {}

func isClosedPipe(err error) bool {
	return errors.Is(err, errorBrokenPipe) || errors.Is(err, errorNoData)
}
