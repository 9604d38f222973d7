// Package edit holds the network that the user is building. An edit makes a new Plan, so undo is a list.
package edit

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"example.com/latticetrains/network"
)

// Line is a line with an identity that lasts through edits. Plans share lines, so a Line never changes.
type Line struct {
	network.Line
	ID  int
	row string // kept, because every step of a drag sends the whole text to the solver
}

func newLine(line network.Line, id int) *Line {
	return &Line{Line: line, ID: id, row: line.String()}
}

// same compares every field, since a line may hold more than its row says.
func (l *Line) same(m *Line) bool { return l == m || reflect.DeepEqual(l, m) }

// Selection is a set of line IDs.
type Selection map[int]bool

// Plan is a network with the user's own delays. During a drag it may hold a Fault.
type Plan struct {
	Lines    []*Line
	Dim      int
	own      map[int]network.Number
	nextID   int
	comments *comments
}

// NewPlan starts a plan from a network. own may be nil.
func NewPlan(net *network.Network, own []network.Number) *Plan {
	p := &Plan{Lines: make([]*Line, net.Len()), Dim: net.Dim(), nextID: net.Len() + 1}
	for i := range p.Lines {
		p.Lines[i] = newLine(net.Line(i), i+1)
	}
	return p.WithOwnDelays(own)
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
		text.WriteString(line.row)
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

// SameLines reports whether two plans differ at most in the user's delays.
func (p *Plan) SameLines(q *Plan) bool {
	return slices.EqualFunc(p.Lines, q.Lines, (*Line).same)
}

// Equal reports whether two plans have the same lines and delays.
func (p *Plan) Equal(q *Plan) bool {
	return p.SameLines(q) && maps.EqualFunc(p.own, q.own, func(a, b network.Number) bool { return a.Cmp(b) == 0 })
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
