package solver

import (
	"slices"
	"time"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/search"
)

const (
	// The lattice search keeps a bit for each possible delay, so trains of
	// more pitches go to the general one, whose cost does not depend on lengths.
	longestLatticeTrain = 128

	// latticeHorizon is beyond any settled delay: each of at most a million
	// other lines blocks fewer than 2·longestLatticeTrain values.
	latticeHorizon = 1 << 28

	// furthestPitch leaves room for sums of coordinates.
	furthestPitch = 1 << 50
)

// latticeLines is a network in machine integers: pitches from its first line's
// departure point. A line's record is its axis, its length and its departure
// point, side by side, since on a large network each crossing misses the cache
// for each array it reads.
type latticeLines struct {
	tick    tick
	stride  int
	records []int64
}

// readLattice is not ok for a network that the lattice search does not take,
// or if pace stops it.
func readLattice(net *network.Network, pace *effort.Pace) (l latticeLines, ok bool) {
	if net.Len() == 0 {
		return latticeLines{tick: tick{network.Int(1)}}, true
	}
	pitch, ok := latticePitch(net, pace)
	if !ok {
		return l, false
	}
	origin, stride := net.Line(0).From, 2+net.Dim()
	l = latticeLines{tick{pitch.Div(net.Line(0).Speed)}, stride, make([]int64, 0, net.Len()*stride)}
	for i := range net.Len() {
		line := net.Line(i)
		axis, _, _ := line.Axis()
		length, _ := line.Length.Div(pitch).Int64()
		l.records = append(l.records, int64(axis), length)
		for k, x := range line.From {
			coordinate, fits := x.Sub(origin[k]).Div(pitch).Int64()
			if !fits || max(coordinate, -coordinate) > furthestPitch || pace.Spend(10) {
				return l, false
			}
			l.records = append(l.records, coordinate)
		}
	}
	return l, true
}

// problem turns geometry into numbers. A network that turns out to be dense
// gets a closed form, and the problem then holds only for delays up to its
// largest, which spares it most crossings. The problem is nil if pace stops it.
func (l *latticeLines) problem(net *network.Network, pace *effort.Pace) (p *lattice.Problem, closedForm []int32) {
	var crossings lattice.Builder
	horizon, untilDense := int64(latticeHorizon), denseCrossings*net.Len()
	for c := range net.Crossings() {
		if untilDense--; untilDense == 0 {
			if closedForm = l.closedForm(net, pace); closedForm != nil {
				horizon = int64(slices.Max(closedForm))
			}
		}
		i, j := l.records[c.I*l.stride:], l.records[c.J*l.stride:]
		alongI, alongJ := j[2+i[0]]-i[2+i[0]], i[2+j[0]]-j[2+j[0]]
		gap := max(alongI, -alongI) - max(alongJ, -alongJ)
		if first, last := gap-j[1]+1, gap+i[1]-1; first <= horizon && last >= -horizon {
			crossings.Add(lattice.Crossing{I: int32(c.I), J: int32(c.J), First: int32(first), Last: int32(last)})
		}
		if pace.Spend(10) {
			return nil, nil
		}
	}
	return crossings.Problem(net.Len(), pace), closedForm
}

// firstSchedule returns the problem with a safe schedule, or nil if pace stops it.
func (l *latticeLines) firstSchedule(net *network.Network, start []network.Number, pace *effort.Pace) (*lattice.Problem, search.Bounds) {
	problem, closedForm := l.problem(net, pace)
	if problem == nil {
		return nil, search.Bounds{}
	}
	bounds := search.First(problem, l.tick.start(start, net.Len()), pace)
	if bounds.Delays == nil {
		return nil, bounds
	}
	if closedForm != nil {
		horizon := slices.Max(closedForm)
		if problem = bounds.Adopt(problem, closedForm, pace); bounds.Upper > horizon {
			return nil, bounds // it may collide at a crossing that was left out
		}
	}
	return problem, bounds
}

// awaitCrossings lets a large network sort its tracks on another goroutine, as
// it does once before its first crossing and cannot be stopped in. It reports
// false if pace stops the wait.
func awaitCrossings(net *network.Network, pace *effort.Pace) bool {
	const sortedInAMoment = 20_000 // lines
	if net.Len() <= sortedInAMoment {
		return true
	}
	sorted := make(chan struct{})
	go func() {
		defer close(sorted)
		for range net.Crossings() {
			break
		}
	}()
	for !pace.Check() {
		select {
		case <-sorted:
			return true
		case <-time.After(2 * time.Millisecond):
		}
	}
	return false
}
