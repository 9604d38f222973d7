// Package edit holds the network that the user is building. An edit makes a new Plan, so undo is a list.
package edit

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// Line is a line with an identity that lasts through edits. Plans share lines, so a Line never changes.
type Line struct {
	network.Line
	ID int
	// Lights are a drone's own colours. Without them it takes one from the theme.
	Lights []fleet.Light

	shape *Shape
}

// with is the same line, changed.
func (l *Line) with(changed network.Line) *Line {
	return &Line{Line: changed, ID: l.ID, Lights: l.Lights}
}

// same compares every field, since a line may hold more than its row says.
func (l *Line) same(m *Line) bool {
	return l == m || l.ID == m.ID && reflect.DeepEqual(l.Line, m.Line) && slices.Equal(l.Lights, m.Lights)
}

// Selection is a set of line IDs.
type Selection map[int]bool

// Plan is a network with the user's own delays. During a drag it may hold a Fault.
type Plan struct {
	Lines    []*Line
	Dim      int
	Goal     Goal
	Fleet    Fleet
	own      map[int]network.Number
	nextID   int
	comments *comments
}

// NewPlan starts a plan from a network. own may be nil.
func NewPlan(net *network.Network, own []network.Number) *Plan {
	lines, _ := LinesOf(&network.Document{Network: net})
	return PlanOf(lines).WithOwnDelays(own)
}

// PlanOf starts a plan from the lines of a valid network, whose IDs count from 1.
func PlanOf(lines []*Line) *Plan {
	p := &Plan{Lines: lines, Dim: 2, nextID: len(lines) + 1}
	if len(lines) > 0 {
		p.Dim = max(p.Dim, len(lines[0].From))
	}
	return p
}

// Points counts the ends and bends of all tracks, which is what makes a plan slow to write out.
func (p *Plan) Points() (count int) {
	for _, line := range p.Lines {
		count += line.Legs() + 1
	}
	return count
}

// Network validates the plan.
func (p *Plan) Network() (*network.Network, error) {
	lines := make([]network.Line, len(p.Lines))
	for i, line := range p.Lines {
		lines[i] = line.Line
	}
	return network.New(lines)
}

// Text is the network in the text format, without delays.
func (p *Plan) Text() string {
	var text strings.Builder
	for _, line := range p.Lines {
		text.WriteString(line.String())
		text.WriteByte('\n')
	}
	return text.String()
}

// Index is the position of the line with an ID, or -1.
func (p *Plan) Index(id int) int {
	// Lines are only ever appended, so they stay in order of ID.
	index, found := slices.BinarySearchFunc(p.Lines, id, func(line *Line, id int) int { return line.ID - id })
	if !found {
		return -1
	}
	return index
}

// All selects every line.
func (p *Plan) All() Selection {
	all := make(Selection, len(p.Lines))
	for _, line := range p.Lines {
		all[line.ID] = true
	}
	return all
}

// SameLines reports whether two plans differ at most in the goal and the user's delays.
func (p *Plan) SameLines(q *Plan) bool {
	return slices.EqualFunc(p.Lines, q.Lines, (*Line).same)
}

// Equal reports whether two plans have the same lines, goal and delays.
func (p *Plan) Equal(q *Plan) bool {
	sameDelays := maps.EqualFunc(p.own, q.own, func(a, b network.Number) bool { return a.Cmp(b) == 0 })
	return sameDelays && p.Goal.Equal(q.Goal) && p.SameLines(q)
}

// HasOwnDelays reports whether the user has given any line a delay.
func (p *Plan) HasOwnDelays() bool { return len(p.own) > 0 }

// OwnDelays lists the user's delay for each line.
func (p *Plan) OwnDelays() []network.Number {
	delays := make([]network.Number, len(p.Lines))
	for i, line := range p.Lines {
		delays[i] = p.own[line.ID]
	}
	return delays
}

// WithOwnDelays replaces the user's delays, given in the order of the lines.
func (p *Plan) WithOwnDelays(delays []network.Number) *Plan {
	next := *p
	next.own = map[int]network.Number{}
	for i, delay := range delays {
		if delay.Sign() != 0 {
			next.own[p.Lines[i].ID] = delay
		}
	}
	return &next
}
