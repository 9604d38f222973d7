package precedence

import (
	"math"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
)

// restartInterval is the number of dead ends between two restarts.
const restartInterval = 256

// Verdict is the outcome of a search.
type Verdict int

const (
	Undecided   Verdict = iota
	Found               // Schedule has a safe schedule
	CubeRefuted         // the cube holds none
	Refuted             // none is within the limit, in any cube
)

// A Cube is a part of the search space: the schedules that keep some orders.
type Cube []int32

// Prover branches on orders, propagates the earliest and latest delays, and
// learns a clause over orders and bounds from each dead end. What it learns
// stays true in every cube, and when the limit falls.
type Prover struct {
	*ticks.Problem
	trail
	clauseStore
	analysis
	branching
	junctions []ticks.Junction
	arcs      [][]arc // from each variable of a line
	cube      Cube    // decided first, one level for each order
	next      int     // the first event not yet propagated
	deadEnd   []literal
	refuted   bool
	deadEnds  int
	work      int // not yet reported to a Pace
	loads     loads
}

// An arc is an order seen from one end: if chosen, to ≥ this variable + gap.
type arc struct {
	to, order int32
	gap       int64
}

// NewProver starts a search for a schedule within a cost. It returns nil if pace stops it.
func NewProver(problem *ticks.Problem, junctions []ticks.Junction, limit int64, pace *effort.Pace) *Prover {
	lines, orders := 2*problem.Lines, 2*len(problem.Conflicts)
	p := &Prover{Problem: problem, junctions: junctions, arcs: make([][]arc, lines)}
	p.trail = trail{bound: make([]int64, lines+orders), states: make([]uint8, orders), firstOrder: int32(lines)}
	if pace.Check() {
		return nil
	}
	p.latest, p.kept = slices.Repeat([]int32{none}, lines+orders), slices.Repeat([]int32{none}, lines+orders)
	p.watches = make([][]watch, lines+orders)
	if pace.Check() {
		return nil
	}
	p.agenda, p.preferred = newAgenda(orders/2), make([]uint8, orders/2)
	p.activity = slices.Repeat([]float64{math.SmallestNonzeroFloat32}, problem.Lines)
	for line := range int32(p.Lines) {
		arcs := p.Arcs(line)
		forward, backward := make([]arc, len(arcs)), make([]arc, len(arcs))
		for k, a := range arcs {
			forward[k], backward[k] = arc{2 * a.To, a.Order, a.High}, arc{2*a.To + 1, a.Order ^ 1, -a.Low}
			p.bound[p.firstOrder+a.Order] = -int64(a.Order & 1)
		}
		p.arcs[2*line], p.arcs[2*line+1] = forward, backward
		p.bound[2*line], p.bound[2*line+1] = p.Window(line).Earliest, -2*ticks.MaxTime
		if pace.Spend(20 + 12*len(arcs)) {
			return nil
		}
	}
	p.Tighten(limit)
	return p
}

// choice is the literal that selects an order.
func (p *Prover) choice(order int32) literal {
	return literal{p.firstOrder + order, int64(1 - order&1)}
}

// Tighten lowers the limit.
func (p *Prover) Tighten(limit int64) {
	p.backtrack(0)
	for i := range int32(p.Lines) {
		_, latest := p.Range(i, limit)
		if l := (literal{2*i + 1, -latest}); p.fails(l) {
			p.refuted = true
		} else if !p.holds(l) {
			p.raise(l, cause{}, none)
		}
	}
}

// Enter turns the search to a cube.
func (p *Prover) Enter(cube Cube) {
	p.backtrack(0)
	p.cube = cube
}

// Split gives away the part of the cube that its first decision ruled out. It
// is not ok while no such decision stands.
func (p *Prover) Split() (rest Cube, ok bool) {
	depth := len(p.cube)
	if len(p.starts) <= depth {
		return nil, false
	}
	order, shared := p.events[p.starts[depth]].variable-p.firstOrder, p.cube[:depth:depth]
	p.cube = append(shared, order)
	return append(shared, order^1), true
}

// Schedule returns the least delays that keep the chosen orders, after Found.
func (p *Prover) Schedule() []int64 {
	delays := make([]int64, p.Lines)
	for i := range delays {
		delays[i] = p.bound[2*i]
	}
	return delays
}

// Choices returns the order at each conflict, after Found.
func (p *Prover) Choices() (orders []int32) {
	for order, state := range p.states {
		if state == chosen {
			orders = append(orders, int32(order))
		}
	}
	return orders
}

// Forbid rules out for good that all of these different orders are chosen.
func (p *Prover) Forbid(orders []int32) {
	p.backtrack(0)
	var literals []literal
	for _, order := range orders {
		switch p.states[order] {
		case ruledOut:
			return
		case open:
			literals = append(literals, p.choice(order^1))
		}
	}
	switch len(literals) {
	case 0:
		p.refuted = true
	case 1:
		p.raise(literals[0], cause{}, none)
	default:
		p.add(clause{literals: literals})
	}
}

// Search goes on for about so much work, or until pace stops it.
func (p *Prover) Search(budget int64, pace *effort.Pace) Verdict {
	for !p.refuted {
		consistent := p.propagate() && p.junctionsFit()
		budget -= int64(p.work)
		stopped := pace.Spend(p.work)
		p.work = 0
		switch {
		case !consistent:
			p.learn()
			p.restartIfDue()
		case stopped || budget <= 0:
			return Undecided
		case p.next < len(p.events): // propagate has paused, to let pace poll
		case len(p.starts) < len(p.cube):
			if !p.assume(p.cube[len(p.starts)]) {
				return CubeRefuted
			}
		case !p.decide():
			return Found
		}
	}
	return Refuted
}

// assume opens a level for an order of the cube, unless it is ruled out.
func (p *Prover) assume(order int32) bool {
	if p.states[order] == ruledOut {
		return false
	}
	p.openLevel()
	if p.states[order] == open {
		p.raise(p.choice(order), cause{}, none)
	}
	return true
}

func (p *Prover) backtrack(level int32) {
	if p.level() <= level {
		return
	}
	keep := int(p.starts[level])
	for at := len(p.events) - 1; at >= keep; at-- {
		e := &p.events[at]
		p.bound[e.variable], p.latest[e.variable] = e.before, e.previous
		if order := e.variable - p.firstOrder; order >= 0 {
			p.states[order], p.states[order^1] = open, open
			p.preferred[order/2] = uint8(order & 1)
			p.agenda.push(order / 2)
		}
	}
	p.work += 2 * (len(p.events) - keep)
	p.events, p.starts, p.next = p.events[:keep], p.starts[:level], keep
}

func (p *Prover) restartIfDue() {
	p.deadEnds++
	if p.deadEnds%restartInterval == 0 && !p.refuted {
		p.backtrack(0)
		p.forgetIfDue()
	}
}
