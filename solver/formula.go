package solver

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/formula"
)

// ClosedForm is a safe schedule found without search.
type ClosedForm struct {
	// Name is "positive", "planar", "spatial", "clamped", "layered", "nested"
	// or "binary". When separate groups of lines use different formulas, it joins
	// them with " + ".
	Name string
	// Bound is the delay that the named formulas never exceed, in any network
	// of the same kind.
	Bound network.Number
	// Delay is the largest of Delays.
	Delay  network.Number
	Delays []network.Number

	net    *network.Network
	groups []*group // of each line; nil for a line that crosses no other
}

// Formula schedules a network in closed form. Each connected group of crossing
// lines gets the formula that delays it least, set up for its longest train.
//
// It applies to every regular network, and to any other whose tracks are
// straight and axis-parallel, depart from lattice points and share one speed,
// with no radius and no limits on a delay. Otherwise the error names
// a line that stands in the way.
func Formula(net *network.Network) (*ClosedForm, error) {
	lines, err := formulaLines(net)
	if err != nil {
		return nil, fmt.Errorf("no closed form applies: %w", err)
	}
	form := &ClosedForm{net: net, Delays: make([]network.Number, net.Len()), groups: make([]*group, net.Len())}
	var names []string
	known := map[formula.Class][]formula.Formula{}
	for _, members := range crossingGroups(net) {
		g := newGroup(lines, members)
		if known[g.class] == nil {
			known[g.class] = formula.For(g.class)
		}
		for k, delay := range g.chooseFormula(known[g.class]) {
			form.Delays[members[k]], form.groups[members[k]] = stepsToTime(net, delay), g
		}
		form.Bound = slices.MaxFunc([]network.Number{form.Bound, stepsToTime(net, g.formula.Bound)}, network.Number.Cmp)
		if !slices.Contains(names, g.formula.Name) {
			names = append(names, g.formula.Name)
		}
	}
	if names == nil {
		form.Name, form.Bound, _ = Guarantee(net)
		return form, nil
	}
	form.Name, form.Delay = strings.Join(names, " + "), slices.MaxFunc(form.Delays, network.Number.Cmp)
	return form, nil
}

// Guarantee returns the least delay that a closed form promises for every
// network of this one's dimension, train length and signs, and the formula's
// name. It reads each line once and looks at no crossing. It is not ok when
// Formula does not apply.
func Guarantee(net *network.Network) (name string, bound network.Number, ok bool) {
	lines, err := formulaLines(net)
	if err != nil {
		return "", network.Number{}, false
	}
	everyLine := make([]int, len(lines))
	for i := range everyLine {
		everyLine[i] = i
	}
	class := newGroup(lines, everyLine).class
	if class.Dim < 2 {
		return "positive", network.Number{}, true // parallel tracks never cross
	}
	best := tightestFormula(class)
	return best.Name, stepsToTime(net, best.Bound), true
}

func tightestFormula(class formula.Class) formula.Formula {
	return slices.MinFunc(formula.For(class), byBound)
}

func byBound(a, b formula.Formula) int { return a.Bound.Cmp(b.Bound) }

// stepsToTime is the time that the network's trains take for so many lattice steps.
func stepsToTime(net *network.Network, steps *big.Int) network.Number {
	if steps.IsInt64() {
		return network.Int(steps.Int64()).Div(net.Line(0).Speed)
	}
	return network.FromRat(new(big.Rat).SetInt(steps)).Div(net.Line(0).Speed)
}
