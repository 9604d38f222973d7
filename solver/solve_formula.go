package solver

import (
	"math/big"

	"example.com/latticetrains/solver/internal/formula"
	"example.com/latticetrains/solver/internal/ticks"
)

const (
	// denseConflicts, for each line, are where a closed form starts to beat the
	// greedy schedule, whose delay grows with the network.
	denseConflicts = 16
	// mostFormulaLines are as many as can be read without holding up a cancel.
	mostFormulaLines = 50_000
)

// closedForm returns the best closed form's delays in ticks, or nil if none is of use.
func (s *wholeSearch) closedForm() []int64 {
	if s.Lines > mostFormulaLines || s.Windows != nil {
		return nil
	}
	lines := make([]formulaLine, s.Lines)
	for i := range lines {
		length, from, ok := s.problem.InPitches(i)
		if !ok {
			return nil
		}
		axis, sign, _ := s.net.Line(i).Axis()
		lines[i] = formulaLine{formula.Line{From: from, Axis: axis, Sign: int64(sign)}, length}
	}
	all := newGroup(lines, everyLine(s.net))
	best := tightestFormula(all.class)
	if best.Bound.Cmp(big.NewInt(ticks.MaxTime)) >= 0 {
		return nil
	}
	delays := make([]int64, len(lines))
	for i := range delays {
		delays[i] = best.Delay(all.local(i, best)).Int64()
		if s.setUp.Spend(300) {
			return nil
		}
	}
	return delays
}
