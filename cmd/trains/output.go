package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// writeTo sends what write produces to a path, or to standard output.
func writeTo(path string, write func(io.Writer) error) error {
	switch {
	case isStandardOutput(path):
		return outputError("standard output", buffered(os.Stdout, write))
	case isStream(path):
		return outputError(path, writeStream(path, write))
	}
	return outputError(path, replaceFile(followLinks(path), write))
}

// checkWritable fails where writeTo is bound to, and leaves nothing behind.
func checkWritable(path string) error {
	if isStandardOutput(path) || isStream(path) {
		return nil
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return fmt.Errorf("cannot write %s: it is a folder", path)
	}
	// Renaming would replace even a file that is marked read-only.
	if old, err := os.OpenFile(path, os.O_WRONLY, 0); err == nil {
		old.Close()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return outputError(path, err)
	}
	draft, err := createBeside(followLinks(path))
	if err == nil {
		discard(draft)
	}
	return outputError(path, err)
}

// isStandardOutput is also true of /dev/stdout, even when that leads to a file,
// which the shell may have opened for appending.
func isStandardOutput(path string) bool { return path == "" || path == "-" || path == "/dev/stdout" }

// isStream reports whether path is a device or a pipe, which cannot be replaced.
func isStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular() && !info.IsDir()
}

func followLinks(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

func buffered(file *os.File, write func(io.Writer) error) error {
	out := bufio.NewWriterSize(file, 64<<10)
	if err := write(out); err != nil {
		return err
	}
	return out.Flush()
}

func writeStream(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer file.Close()
	return buffered(file, write)
}

// replaceFile writes a draft beside path and renames it, so that path holds
// either all of the old content or all of the new.
func replaceFile(path string, write func(io.Writer) error) error {
	draft, err := createBeside(path)
	if err != nil {
		return err
	}
	discardOnInterrupt(draft)
	defer discardOnInterrupt(nil) // waits, if an interrupt has closed the draft and is ending the process
	defer discard(draft)

	if old, err := os.Stat(path); err == nil {
		draft.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err := buffered(draft, write); err != nil {
		return err
	}
	if err := draft.Sync(); err != nil {
		return err
	}
	if err := draft.Close(); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}

// createBeside differs from os.CreateTemp in leaving the permissions to the umask.
func createBeside(path string) (*os.File, error) {
	name := filepath.Join(filepath.Dir(path), fmt.Sprintf(".trains-%016x.tmp", rand.Uint64()))
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

func discard(draft *os.File) {
	draft.Close()
	os.Remove(draft.Name())
}

// outputError names the destination in an error from the system. Any other error
// is the command's own reason for writing nothing.
func outputError(name string, err error) error {
	if cause, ok := systemCause(err); ok {
		return fmt.Errorf("cannot write %s: %w", name, cause)
	}
	return err
}
