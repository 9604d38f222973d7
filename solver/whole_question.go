package solver

import (
	"fmt"

	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/ticks"
)

// A wholeQuestion is "is there a schedule in whole delays up to top?", for a
// network in which those are enough. The CNF and the graph encode it.
type wholeQuestion struct {
	ticks.Terms
	conflicts []ticks.Conflict // those that can bind
	top       int64
}

// newWholeQuestion takes what passes checkIntegerQuestion.
func newWholeQuestion(net *network.Network, maxDelay int) wholeQuestion {
	pace := &effort.Pace{}
	problem := conflict.New(net, conflict.Options{Step: network.Int(1)}, pace)
	windows := make([]ticks.Window, net.Len())
	for i := range windows {
		windows[i] = windowIn(problem, i)
	}
	q := wholeQuestion{Terms: ticks.NewTerms(windows, 1), top: min(int64(maxDelay), ticks.MaxTime)}
	for c := range problem.Conflicts(float64(maxDelay), 1, pace) {
		whole := ticks.Conflict{I: c.I, J: c.J, Low: ticks.Clamp(c.Low), High: ticks.Clamp(c.High)}
		if whole.Low < q.top && whole.High > -q.top {
			q.conflicts = append(q.conflicts, whole)
		}
	}
	return q
}

// allows reports whether a delay is within a line's limits.
func (q *wholeQuestion) allows(line int, delay int64) bool {
	earliest, latest := q.Range(int32(line), q.top)
	return earliest <= delay && delay <= latest
}

// checkIntegerQuestion says why "is there an integer schedule with delay at
// most maxDelay?" is the wrong question for this network.
func checkIntegerQuestion(net *network.Network, maxDelay int) error {
	if net == nil {
		return errNoNetwork
	}
	if maxDelay < 0 {
		return fmt.Errorf("the delay must not be negative, but is %d", maxDelay)
	}
	if err := checkWholeTimes(net); err != nil {
		return fmt.Errorf("it tries whole delays only, which may not be enough here: %w", err)
	}
	return nil
}
