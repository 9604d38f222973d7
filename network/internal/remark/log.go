// Package remark gathers what there is to say about an input: the faults for
// which it is refused, and notes on what had to be assumed.
package remark

import "fmt"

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
	notes  []note
}

// Refusef adds a fault.
func (l *Log) Refusef(line int, format string, args ...any) {
	if !l.Full() {
		l.Faults = append(l.Faults, Fault{line, fmt.Sprintf(format, args...)})
	}
}

// Full reports whether there is no point in looking for more faults.
func (l *Log) Full() bool { return len(l.Faults) > MaxFaults }
