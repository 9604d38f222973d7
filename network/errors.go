package network

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// An Error is one fault in an input.
type Error struct {
	Line  int    // the line of the input, counted from 1, or 0 if none applies
	Cause string // what is wrong, and what was expected
}

// Error returns the cause, after "line N: " if there is a line.
func (e Error) Error() string {
	if e.Line == 0 {
		return e.Cause
	}
	return fmt.Sprintf("line %d: %s", e.Line, e.Cause)
}

// Errors lists the faults in an input in order. It is the type of the errors
// from [New], [Parse] and [ParseLink]. After 20 faults, a last entry says that
// there are more.
type Errors []Error

// Error returns the faults, one to a row.
func (es Errors) Error() string {
	rows := make([]string, len(es))
	for i, e := range es {
		rows[i] = e.Error()
	}
	return strings.Join(rows, "\n")
}

// Unwrap lets [errors.As] find the first [Error].
func (es Errors) Unwrap() []error {
	all := make([]error, len(es))
	for i, e := range es {
		all[i] = e
	}
	return all
}

// refusal is the error for a fault of the input as a whole.
func refusal(cause string) error { return Errors{{Cause: cause}} }

// err returns the faults in order, or nil if there are none.
func (b *builder) err() error {
	if len(b.Faults) == 0 {
		return nil
	}
	list := make(Errors, len(b.Faults))
	for i, fault := range b.Faults {
		list[i] = Error(fault)
	}
	slices.SortStableFunc(list, func(a, b Error) int { return cmp.Compare(a.Line, b.Line) })
	if b.Full() {
		list[len(list)-1] = Error{Cause: "there are more errors; mend these first"}
	}
	return list
}
