package solver

import (
	"math/big"
	"slices"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/formula"
	"example.com/latticetrains/solver/internal/lattice"
)

// denseCrossings, for each line, are where a closed form starts to beat the
// greedy schedule, whose delay grows with the network.
const denseCrossings = 16

// closedFormStart returns the best closed form's delays, or nil if none is of use.
func closedFormStart(net *network.Network, pace *lattice.Pace) []int32 {
	const mostLines = 50_000 // reading more would hold up a cancel
	if net.Len() > mostLines {
		return nil
	}
	lines, err := formulaLines(net)
	if err != nil {
		return nil
	}
	everyLine := make([]int, len(lines))
	for i := range everyLine {
		everyLine[i] = i
	}
	all := newGroup(lines, everyLine)
	best := slices.MinFunc(formula.For(all.class), func(a, b formula.Formula) int { return a.Bound.Cmp(b.Bound) })
	if best.Bound.Cmp(big.NewInt(latticeHorizon)) >= 0 {
		return nil
	}
	delays := make([]int32, len(lines))
	for i := range delays {
		if delays[i] = int32(best.Delay(all.local(i, best)).Int64()); pace.Spend(300) {
			return nil
		}
	}
	return delays
}
