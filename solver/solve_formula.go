package solver

import (
	"math/big"
	"slices"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/formula"
	"example.com/latticetrains/solver/internal/lattice"
)

// closedFormStart returns a closed form's delays for a dense network, if it
// promises less than upper, and otherwise nil. Where every line crosses hundreds
// of others, the greedy schedule's delay grows with the network, and this does not.
func closedFormStart(net *network.Network, p *lattice.Problem, upper int32, pace *lattice.Pace) []int32 {
	const crossingsPerLine, mostLines = 16, 50_000 // reading more lines would hold up a cancel
	if p.Lines == 0 || p.Lines > mostLines || len(p.Crossings) < crossingsPerLine*p.Lines {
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
	if best.Bound.Cmp(big.NewInt(int64(upper))) >= 0 {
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
