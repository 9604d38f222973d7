package sim

import (
	"fmt"
	"slices"
)

// State tells how far a train is in its journey.
type State int

const (
	Waiting State = iota // underground or parked, until its delay is over
	Running              // partly or wholly above ground
	Arrived              // underground again, or parked; never so on an open-ended track
)

// String returns "waiting", "running" or "arrived".
func (s State) String() string {
	switch s {
	case Waiting:
		return "waiting"
	case Running:
		return "running"
	case Arrived:
		return "arrived"
	}
	return fmt.Sprintf("State(%d)", int(s))
}

// A Train is the part of a train that is above ground: the polyline from Tail
// through Bends to Head. Tail and Head are both the departure point while it
// waits, and both the arrival point once it has arrived.
type Train struct {
	State      State
	Tail, Head []float64
	Bends      [][]float64 // those that the head has passed and the tail has not
	Parked     bool        // it waits or has arrived, and stands there in the way
}

// Train returns where the train of line i is at a finite time t. It panics if
// there is no such line.
func (s *Simulation) Train(i int, t float64) Train {
	points := make([]float64, 2*s.dim)
	train := Train{Tail: points[:0:s.dim], Head: points[s.dim:]}
	s.Locate(&train, i, t)
	return train
}

// Locate is like [Simulation.Train], but overwrites a train and uses its storage
// again. An animation that keeps its trains allocates nothing.
func (s *Simulation) Locate(train *Train, i int, t float64) {
	journey := &s.journeys()[i]
	head := t - s.leaves[i]
	tail := head - journey.Passing
	switch {
	case head <= 0:
		train.State, train.Parked = Waiting, journey.Parks.AtStart()
	case tail >= journey.Duration():
		train.State, train.Parked = Arrived, journey.Parks.AtEnd()
	default:
		train.State, train.Parked = Running, false
	}
	train.Head = journey.AppendPlace(train.Head[:0], head)
	train.Bends = train.Bends[:0]
	if journey.Passing == 0 {
		train.Tail = append(train.Tail[:0], train.Head...)
		return
	}
	train.Tail = journey.AppendPlace(train.Tail[:0], tail)
	first, last := journey.Bends(tail, head)
	count := max(last-first+1, 0)
	train.Bends = slices.Grow(train.Bends, count)[:count]
	for k, bend := range train.Bends {
		train.Bends[k] = journey.AppendPoint(bend[:0], first+k)
	}
}

// Arrival returns when the tail of line i arrives, which is +Inf on an open-ended
// track. It panics if there is no such line.
func (s *Simulation) Arrival(i int) float64 {
	journey := &s.journeys()[i]
	return s.leaves[i] + (journey.Duration() + journey.Passing)
}

// Finish returns the latest [Simulation.Arrival], or 0 if there are no lines.
func (s *Simulation) Finish() float64 {
	finish := 0.0
	for i := range s.delays {
		finish = max(finish, s.Arrival(i))
	}
	return finish
}
