package solver

import (
	"slices"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/search"
)

const (
	// The lattice search keeps a bit for each possible delay, so longer trains
	// go to the general one, whose cost does not depend on lengths.
	longestLatticeTrain = 128

	// latticeHorizon is beyond any settled delay: each of at most a million
	// other lines blocks fewer than 2·longestLatticeTrain values.
	latticeHorizon = 1 << 28
)

// latticeLengths returns the train lengths of a network that the lattice search takes.
func latticeLengths(net *network.Network) (lengths []int32, ok bool) {
	if checkWholeTimes(net) != nil {
		return nil, false
	}
	lengths = make([]int32, net.Len())
	for i := range lengths {
		length, _ := net.Line(i).Length.Int64()
		if length > longestLatticeTrain {
			return nil, false
		}
		lengths[i] = int32(length)
	}
	return lengths, true
}

// latticeProblem turns geometry into numbers. It returns nil if pace stops it.
func latticeProblem(net *network.Network, lengths []int32, pace *lattice.Pace) *lattice.Problem {
	var crossings []lattice.Crossing
	for c := range net.Crossings() {
		alongI, alongJ, _ := c.Distances()
		if gap, _ := alongI.Sub(alongJ).Int64(); -latticeHorizon < gap && gap < latticeHorizon {
			crossings = append(crossings, lattice.Crossing{
				I: int32(c.I), J: int32(c.J),
				First: int32(gap) - lengths[c.J] + 1, Last: int32(gap) + lengths[c.I] - 1,
			})
		}
		if pace.Spend(30) {
			return nil
		}
	}
	return lattice.New(net.Len(), crossings, pace)
}

// latticeStart rounds a previous schedule down, and leaves out what is of no use.
func latticeStart(start []network.Number, lines int) []int32 {
	if len(start) == 0 {
		return nil
	}
	delays := slices.Repeat([]int32{lattice.Unplaced}, lines)
	for i, delay := range start[:min(lines, len(start))] {
		if t, ok := delay.Floor().Int64(); ok && 0 <= t && t < latticeHorizon {
			delays[i] = int32(t)
		}
	}
	return delays
}

func latticeCeiling(maxDelay *network.Number) int32 {
	if maxDelay == nil || maxDelay.Cmp(network.Int(latticeHorizon)) > 0 {
		return latticeHorizon
	}
	ceiling, _ := maxDelay.Floor().Int64()
	return int32(ceiling)
}

func latticeResult(b search.Bounds, ceiling int32) Result {
	result := Result{Status: Feasible, LowerBound: network.Int(int64(b.Lower)), Method: "search"}
	switch {
	case b.Lower > ceiling:
		result.Status = Infeasible
		return result
	case b.Upper > ceiling:
		result.Status = Unknown
		return result
	case b.Lower == b.Upper:
		result.Status = Optimal
	}
	result.Delay, result.Delays = network.Int(int64(b.Upper)), make([]network.Number, len(b.Delays))
	for i, t := range b.Delays {
		result.Delays[i] = network.Int(int64(t))
	}
	return result
}
