package solver

import (
	"math/big"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/formula"
)

// denseCrossings, for each line, are where a closed form starts to beat the
// greedy schedule, whose delay grows with the network.
const denseCrossings = 16

// closedForm returns the best closed form's delays in ticks, or nil if none is of use.
func (l *latticeLines) closedForm(net *network.Network, pace *effort.Pace) []int32 {
	const mostLines = 50_000 // reading more would hold up a cancel
	if net.Len() > mostLines {
		return nil
	}
	lines, everyLine := make([]formulaLine, net.Len()), make([]int, net.Len())
	for i := range lines {
		record := l.records[i*l.stride:][:l.stride]
		axis, sign, _ := net.Line(i).Axis()
		lines[i], everyLine[i] = formulaLine{formula.Line{From: record[2:], Axis: axis, Sign: int64(sign)}, record[1]}, i
	}
	all := newGroup(lines, everyLine)
	best := tightestFormula(all.class)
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
