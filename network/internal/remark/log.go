// Package remark gathers what there is to say about an input: the faults for
// which it is refused, and notes on what had to be assumed.
package remark

import (
	"fmt"
	"slices"
	"strings"
)

// MaxFaults is how many faults are shown.
const MaxFaults = 20

// A Fault is a reason to refuse an input.
type Fault struct {
	Line  int // of the input, counted from 1, or 0 if none applies
	Cause string
}

// A Log gathers faults until there are more than can be shown.
type Log struct {
	Faults []Fault
	Notes  []string
}

// Refusef adds a fault.
func (l *Log) Refusef(line int, format string, args ...any) {
	if !l.Full() {
		l.Faults = append(l.Faults, Fault{line, fmt.Sprintf(format, args...)})
	}
}

// Full reports whether there is no point in looking for more faults.
func (l *Log) Full() bool { return len(l.Faults) > MaxFaults }

// Notef adds a note.
func (l *Log) Notef(format string, args ...any) {
	l.Notes = append(l.Notes, fmt.Sprintf(format, args...))
}

// NoteOnce says something of a row, unless it has been said of an earlier one.
func (l *Log) NoteOnce(row int, remark string) {
	if !slices.ContainsFunc(l.Notes, func(note string) bool { return strings.HasSuffix(note, remark) }) {
		l.Notef("line %d %s", row, remark)
	}
}
