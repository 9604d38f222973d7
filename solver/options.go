package solver

import (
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
