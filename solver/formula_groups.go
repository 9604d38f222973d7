package solver

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/formula"
)

// formulaLine is a line as the closed forms see it.
type formulaLine struct {
	formula.Line
	length int64 // rounded up: a schedule for long trains is safe for shorter ones
}

// formulaLines converts every line, or says which one no closed form takes.
func formulaLines(net *network.Network) ([]formulaLine, error) {
	if net == nil {
		return nil, errors.New("there is no network")
	}
	lines := make([]formulaLine, net.Len())
	coordinates := make([]int64, 0, net.Len()*net.Dim())
	for i := range lines {
		line, first := net.Line(i), net.Line(0)
		err := cmp.Or(checkStraightAndFree(line), checkOnLattice(line))
		if err != nil {
			return nil, err
		}
		if line.Speed.Cmp(first.Speed) != 0 {
			return nil, fmt.Errorf("lines %s and %s have unequal speeds, %s and %s",
				first.Label, line.Label, first.Speed, line.Speed)
		}
		for _, x := range line.From {
			whole, _ := x.Int64()
			coordinates = append(coordinates, whole)
		}
		axis, sign, _ := line.Axis()
		length, _ := line.Length.Neg().Floor().Neg().Int64()
		lines[i] = formulaLine{formula.Line{From: coordinates[i*net.Dim():], Axis: axis, Sign: int64(sign)}, length}
	}
	return lines, nil
}

// checkStraightAndFree refuses what the closed forms' proofs do not cover.
func checkStraightAndFree(line network.Line) error {
	switch {
	case line.HasRadius():
		return fmt.Errorf("line %s has a radius", line.Label)
	case line.Bent():
		return fmt.Errorf("line %s has a bend", line.Label)
	case line.HasLimits():
		return fmt.Errorf("line %s has limits on its delay", line.Label)
	}
	return nil
}

// crossingGroups lists the connected groups of two or more crossing lines.
func crossingGroups(net *network.Network) [][]int {
	parent := make([]int, net.Len())
	for i := range parent {
		parent[i] = i
	}
	root := func(i int) int {
		for parent[i] != i {
			parent[i] = parent[parent[i]]
			i = parent[i]
		}
		return i
	}
	for c := range net.Crossings() {
		a, b := root(c.I), root(c.J)
		parent[max(a, b)] = min(a, b)
	}
	groups := make([][]int, net.Len())
	for i := range parent {
		groups[root(i)] = append(groups[root(i)], i)
	}
	return slices.DeleteFunc(groups, func(members []int) bool { return len(members) < 2 })
}

// group is a set of lines that share a formula. Its space has only the axes
// that its lines run along.
type group struct {
	lines   []formulaLine // the whole network's
	members []int
	axes    []int
	signs   []int64 // of some line on each of axes
	class   formula.Class
	formula formula.Formula
}

func newGroup(lines []formulaLine, members []int) *group {
	g := &group{lines: lines, members: members, class: formula.Class{OneWay: true}}
	for _, i := range members {
		line := lines[i]
		at, found := slices.BinarySearch(g.axes, line.Axis)
		if !found {
			g.axes, g.signs = slices.Insert(g.axes, at, line.Axis), slices.Insert(g.signs, at, line.Sign)
		}
		g.class.OneWay = g.class.OneWay && g.signs[at] == line.Sign
		g.class.Length = max(g.class.Length, line.length)
	}
	g.class.Dim = len(g.axes)
	return g
}

// chooseFormula keeps the formula with the least delay, or on a tie the least
// bound, and returns the members' delays.
func (g *group) chooseFormula(formulas []formula.Formula) (best []*big.Int) {
	var least *big.Int
	for _, f := range slices.SortedStableFunc(slices.Values(formulas), byBound) {
		delays := g.delaysBelow(f, least)
		if delays != nil {
			g.formula, best, least = f, delays, slices.MaxFunc(delays, (*big.Int).Cmp)
		}
	}
	return best
}

// delaysBelow applies f to the members. It returns nil once a delay reaches limit.
func (g *group) delaysBelow(f formula.Formula, limit *big.Int) (delays []*big.Int) {
	for _, i := range g.members {
		delay := f.Delay(g.local(i, f))
		if limit != nil && delay.Cmp(limit) >= 0 {
			return nil
		}
		delays = append(delays, delay)
	}
	return delays
}

// local is line i in the group's own space, as f expects it.
func (g *group) local(i int, f formula.Formula) formula.Line {
	line := g.lines[i]
	local := formula.Line{From: make([]int64, len(g.axes)), Axis: slices.Index(g.axes, line.Axis), Sign: line.Sign}
	for k, axis := range g.axes {
		local.From[k] = line.From[axis]
		if f.Mirrored {
			local.From[k] *= g.signs[k]
			local.Sign = 1
		}
	}
	return local
}
