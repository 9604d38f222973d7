package edit

import (
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
	"example.com/latticetrains/solver"
)

// Goal is what the search is asked for. The zero value asks for the least delay, with no step.
type Goal struct {
	Step   network.Number
	Finish bool // the last arrival is to be least, and not the largest delay
}

func (g Goal) Equal(h Goal) bool { return g.Finish == h.Finish && g.Step.Cmp(h.Step) == 0 }

// Options ask the solver for the goal.
func (g Goal) Options() solver.Options {
	options := solver.Options{Step: g.Step, Minimize: solver.MinimizeDelay}
	if g.Finish {
		options.Minimize = solver.MinimizeFinish
	}
	return options
}

// Fleet is what fleet files held besides routes and lights. It is the zero value for any other network.
type Fleet struct {
	Kind fleet.Kind
	// Interval is the time between a show's samples, or 0.
	Interval network.Number
	// Tolerance is how far the legs may stray from the curves that they stand for. The radii make up for it.
	Tolerance network.Number
}

func (p *Plan) WithGoal(goal Goal) *Plan {
	next := *p
	next.Goal = goal
	return &next
}

// Succeeding gives a plan that was read from text whatever the text left out of the plan before it.
func (p *Plan) Succeeding(before *Plan) *Plan {
	lights := map[string][]fleet.Light{}
	for _, line := range before.Lines {
		lights[line.Label] = line.Lights
	}
	next := *p
	next.Goal, next.Fleet = before.Goal, before.Fleet
	next.Lines = make([]*Line, len(p.Lines))
	for i, line := range p.Lines {
		next.Lines[i] = &Line{Line: line.Line, ID: line.ID, Lights: lights[line.Label]}
	}
	return &next
}
