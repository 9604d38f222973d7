package sim

import (
	"errors"
	"fmt"
	"sync"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim/internal/motion"
)

// A Simulation is a network with one delay for each line. It never changes and
// is safe for concurrent use.
type Simulation struct {
	*layout
	delays     []network.Number
	leaves     []float64  // the delays in floating point
	departures []estimate // when the head enters each track
	traffic    func() *motion.Traffic
}

// New returns the simulation of net in which line i leaves at delays[i]. Nil
// delays are all 0. It takes time in proportion to the network's size; the
// crossings are found when first needed.
func New(net *network.Network, delays []network.Number) (*Simulation, error) {
	if net == nil {
		return nil, errors.New("the network is nil")
	}
	return newLayout(net).simulate(delays)
}

// WithDelays returns a simulation of the same network under other delays. The
// two share their geometry, so this is much cheaper than starting with [New].
func (s *Simulation) WithDelays(delays []network.Number) (*Simulation, error) {
	return s.simulate(delays)
}

func (l *layout) simulate(delays []network.Number) (*Simulation, error) {
	n := l.net.Len()
	if delays != nil && len(delays) != n {
		return nil, fmt.Errorf("a schedule needs one delay for each line: %d, not %d", n, len(delays))
	}
	s := &Simulation{layout: l, delays: make([]network.Number, n), leaves: make([]float64, n)}
	for i, delay := range delays {
		if delay.Sign() < 0 {
			return nil, fmt.Errorf("line %q has the negative delay %v", l.net.Line(i).Label, delay)
		}
		s.delays[i], s.leaves[i] = delay, delay.Float64()
	}
	s.departures = make([]estimate, len(l.tracks))
	for i := range l.tracks {
		if t := &l.tracks[i]; t.fromBend() {
			s.departures[i] = s.departures[i-1].plus(l.tracks[i-1].length.over(t.speed))
		} else {
			s.departures[i] = estimateOf(s.delays[t.line])
		}
	}
	s.traffic = sync.OnceValue(func() *motion.Traffic { return l.fleet().Under(s.delays) })
	return s, nil
}

// Safe reports whether no two trains ever collide, and every delay is within its
// line's limits.
func (s *Simulation) Safe() bool {
	if len(s.OutOfLimits()) > 0 {
		return false
	}
	for i, j := range s.crossings() {
		if s.collide(i, j) {
			return false
		}
	}
	return !s.hasRadius || s.traffic().Safe()
}

// OutOfLimits returns, in order, the lines whose delay is below their Earliest or
// above their Latest. The comparison is exact.
func (s *Simulation) OutOfLimits() []int {
	var lines []int
	for _, i := range s.limited {
		line, delay := s.net.Line(i), s.delays[i]
		if delay.Cmp(line.Earliest) < 0 || line.Latest != nil && delay.Cmp(*line.Latest) > 0 {
			lines = append(lines, i)
		}
	}
	return lines
}
