package solver

import (
	"errors"
	"fmt"
	"time"

	"example.com/latticetrains/network"
)

// An Objective is what a search makes least.
type Objective string

const (
	// MinimizeDelay is the largest delay.
	MinimizeDelay Objective = "delay"
	// MinimizeFinish is the time when the last tail arrives. It needs tracks that end.
	MinimizeFinish Objective = "finish"
)

// Options steer a search. The zero value searches on every core until the
// least delay is proved.
type Options struct {
	// TimeLimit ends the search with the best result so far. Zero means none.
	TimeLimit time.Duration

	// MaxDelay admits only schedules whose delay is at most this. Nil admits all.
	MaxDelay *network.Number

	// Start is a previous schedule to begin from. It may collide, or have
	// another number of lines. If it is safe, has the least delay and lets no
	// train leave earlier, it is returned unchanged.
	Start []network.Number

	// Progress receives the first safe schedule at once, and then each better
	// schedule or lower bound. Calls never overlap, and the search waits for them.
	Progress func(Result)

	// Workers is the number of cores to use. Zero means GOMAXPROCS. With one
	// worker the search starts no goroutine and is repeatable.
	Workers int

	// Step admits only delays that are multiples of it. The result is least
	// among those. Zero means no step.
	Step network.Number

	// Minimize is the objective. The empty one means MinimizeDelay.
	Minimize Objective
}

// check says why the options cannot be used for a network.
func (o Options) check(net *network.Network) error {
	if net == nil {
		return errNoNetwork
	}
	for i := 0; o.Minimize == MinimizeFinish && i < net.Len(); i++ {
		if line := net.Line(i); line.OpenEnded {
			return fmt.Errorf("there is no finish to minimize: the track of line %s has no end", line.Label)
		}
	}
	return o.checkRanges()
}

func (o Options) checkRanges() error {
	switch {
	case o.TimeLimit < 0:
		return fmt.Errorf("the time limit must not be negative, but is %s", o.TimeLimit)
	case o.MaxDelay != nil && o.MaxDelay.Sign() < 0:
		return fmt.Errorf("the largest delay allowed must not be negative, but is %s", o.MaxDelay)
	case o.Workers < 0:
		return errors.New("the number of workers must not be negative")
	case o.Step.Sign() < 0:
		return fmt.Errorf("the step must not be negative, but is %s", o.Step)
	case o.Minimize != "" && o.Minimize != MinimizeDelay && o.Minimize != MinimizeFinish:
		return fmt.Errorf("%q is not something to minimize; expected delay or finish", string(o.Minimize))
	}
	return nil
}
