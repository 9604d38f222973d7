package precedence

import (
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
)

// Verdict is the outcome of a search.
type Verdict int

const (
	Undecided Verdict = iota
	Found
	Refuted
)

// Prover branches on orders, propagates the earliest and latest delays, and
// learns a clause over orders and bounds from each dead end. What it learns
// stays true when the limit falls.
type Prover struct {
	*ticks.Problem
	junctions []ticks.Junction
	trail
	clauseStore
	analysis
	agenda    agenda
	arcs      [][]arc // from each variable of a line
	preferred []uint8 // the order to try first at each crossing
	next      int     // the first event not yet propagated
	conflict  []literal
	refuted   bool
	conflicts int
	work      int
	loads     loads
}

// An arc is an order seen from one end: if chosen, to ≥ this variable + gap.
type arc struct {
	to, order int32
	gap       int64
}

// NewProver starts a search for a schedule within a cost. It returns nil if pace stops it.
func NewProver(problem *ticks.Problem, junctions []ticks.Junction, limit int64, pace *effort.Pace) *Prover {
	conflicts := len(problem.Conflicts)
	variables := 2*problem.Lines + 2*conflicts
	p := &Prover{Problem: problem, junctions: junctions, arcs: make([][]arc, 2*problem.Lines), preferred: make([]uint8, conflicts)}
	p.bound, p.latest = make([]int64, variables), slices.Repeat([]int32{none}, variables)
	p.watches, p.kept = make([][]watch, variables), slices.Repeat([]int32{none}, variables)
	p.agenda = newAgenda(conflicts)
	for k := range int32(2 * conflicts) {
		o := p.Order(k)
		p.bound[2*p.Lines+int(k)] = -int64(k & 1)
		p.arcs[2*o.First] = append(p.arcs[2*o.First], arc{2 * o.Second, k, o.Gap})
		p.arcs[2*o.Second+1] = append(p.arcs[2*o.Second+1], arc{2*o.First + 1, k, o.Gap})
		if pace.Spend(10) {
			return nil
		}
	}
	for i := range int32(p.Lines) {
		p.bound[2*i], p.bound[2*i+1] = p.Window(i).Earliest, -2*ticks.MaxTime
	}
	p.Tighten(limit)
	return p
}

// Schedule returns the least delays that keep the chosen orders, after Found.
func (p *Prover) Schedule() []int64 {
	delays := make([]int64, p.Lines)
	for i := range delays {
		delays[i] = p.bound[2*i]
	}
	return delays
}

// chosen is the literal that selects an order.
func (p *Prover) chosen(order int32) literal {
	return literal{int32(2*p.Lines) + order, int64(1 - order&1)}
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

// Prefer makes the search try first the orders that these delays come nearest to.
func (p *Prover) Prefer(delays []int64) {
	p.backtrack(0)
	for c := range p.preferred {
		p.preferred[c] = uint8(p.NearestOrder(int32(c), delays) & 1)
	}
}

// Choices returns the order at each crossing, after Found.
func (p *Prover) Choices() []int32 {
	orders := make([]int32, len(p.preferred))
	for c := range orders {
		if orders[c] = int32(2 * c); !p.holds(p.chosen(orders[c])) {
			orders[c]++
		}
	}
	return orders
}

// Forbid rules out for good that all of these different orders are chosen.
func (p *Prover) Forbid(orders []int32) {
	p.backtrack(0)
	var literals []literal
	for _, order := range orders {
		if l := p.chosen(order); p.fails(l) {
			return
		} else if !p.holds(l) {
			literals = append(literals, l.not())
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
func (p *Prover) Search(budget int, pace *effort.Pace) Verdict {
	for !p.refuted {
		consistent := p.propagate() && p.junctionsFit()
		budget -= p.work
		stopped := pace.Spend(p.work)
		p.work = 0
		switch {
		case !consistent:
			p.learn()
			p.restartIfDue()
		case stopped || budget <= 0:
			return Undecided
		case p.next == len(p.events) && !p.decide():
			return Found
		}
	}
	return Refuted
}

// decide chooses an order at the most active open crossing, if there is one.
func (p *Prover) decide() bool {
	for c := p.agenda.pop(); c != none; c = p.agenda.pop() {
		if l := p.chosen(2*c + int32(p.preferred[c])); !p.holds(l) && !p.fails(l) {
			p.starts = append(p.starts, int32(len(p.events)))
			p.raise(l, cause{}, none)
			return true
		}
	}
	return false
}

func (p *Prover) backtrack(level int32) {
	if p.level() <= level {
		return
	}
	keep := int(p.starts[level])
	for _, e := range slices.Backward(p.events[keep:]) {
		p.bound[e.variable], p.latest[e.variable] = e.before, e.previous
		if order := e.variable - int32(2*p.Lines); order >= 0 {
			p.preferred[order/2] = uint8(order & 1)
			p.agenda.push(order / 2)
		}
	}
	p.work += len(p.events) - keep
	p.events, p.starts, p.next = p.events[:keep], p.starts[:level], keep
}

const restartInterval = 128

func (p *Prover) restartIfDue() {
	if p.conflicts++; p.conflicts%restartInterval == 0 && !p.refuted {
		p.backtrack(0)
		p.forgetIfDue()
	}
}
