package sim

import (
	"fmt"

	"example.com/latticetrains/network"
)

// A Simulation is a network with one delay for each line. It never changes and
// is safe for concurrent use.
type Simulation struct {
	*layout
	delays     []network.Number
	departures []estimate // the delays in floating point
}

// New returns the simulation of net in which line i leaves at delays[i]. Nil
// delays are all 0. It takes time in proportion to the lines; the crossings are
// found when first needed.
func New(net *network.Network, delays []network.Number) (*Simulation, error) {
	return newLayout(net).simulate(delays)
}

// WithDelays returns a simulation of the same network under other delays. The
// two share their crossings, so this is much cheaper than starting with [New].
func (s *Simulation) WithDelays(delays []network.Number) (*Simulation, error) {
	return s.simulate(delays)
}

func (l *layout) simulate(delays []network.Number) (*Simulation, error) {
	n := len(l.tracks)
	if delays != nil && len(delays) != n {
		return nil, fmt.Errorf("a schedule needs one delay for each line: %d, not %d", n, len(delays))
	}
	s := &Simulation{layout: l, delays: make([]network.Number, n), departures: make([]estimate, n)}
	for i, delay := range delays {
		if delay.Sign() < 0 {
			return nil, fmt.Errorf("line %q has the negative delay %v", l.net.Line(i).Label, delay)
		}
		s.delays[i], s.departures[i] = delay, estimateOf(delay)
	}
	return s, nil
}

// State tells how far a train is in its journey.
type State int

const (
	Waiting State = iota // underground, until its delay is over
	Running              // partly or wholly above ground
	Arrived              // underground again; never so on an open-ended track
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

// A Train is the part of a train that is above ground. Tail and Head are both
// the departure point while it waits, and both the arrival point once it has
// arrived.
type Train struct {
	State      State
	Tail, Head []float64
}

// Train returns where the train of line i is at a finite time t. It panics if
// there is no such line.
func (s *Simulation) Train(i int, t float64) Train {
	track := &s.tracks[i]
	head := (t - s.departures[i].value) * track.speed.value
	tail := head - track.trainLength
	state := Running
	if head <= 0 {
		state = Waiting
	} else if tail >= track.run() {
		state = Arrived
	}
	points := make([]float64, 2*s.dim)
	train := Train{State: state, Tail: points[:s.dim:s.dim], Head: points[s.dim:]}
	track.locate(train.Tail, tail)
	track.locate(train.Head, head)
	return train
}
