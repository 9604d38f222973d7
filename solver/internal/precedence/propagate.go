package precedence

import "example.com/latticetrains/solver/internal/ticks"

// workSlice is the work after which a long step pauses.
const workSlice = 50_000

// propagate draws the consequences of the new events, or of a slice of them.
// At a dead end it returns false, and p.deadEnd lists literals that
// hold but cannot hold together.
func (p *Prover) propagate() bool {
	for ; p.next < len(p.events) && p.work < workSlice; p.next++ {
		e := p.events[p.next]
		if !p.visitWatches(e) {
			return false
		}
		if order := e.variable - p.firstOrder; order >= 0 {
			o := p.Order(order)
			forward, backward := arc{2 * o.Second, order, o.Gap}, arc{2*o.First + 1, order, o.Gap}
			if !p.push(2*o.First, forward) || !p.push(2*o.Second+1, backward) {
				return false
			}
		} else if p.latest[e.variable] == int32(p.next) && !p.visitArcs(e.variable) {
			return false
		}
	}
	return true
}

func (p *Prover) visitArcs(from variable) bool {
	arcs, bound, states := p.arcs[from], p.bound, p.states
	p.work += len(arcs) + 4
	start := bound[from]
	for _, a := range arcs {
		// One test, which seldom passes: a branch for each case would often be mispredicted.
		state, matters, pushes := states[a.order], -bound[a.to^1], bound[a.to]
		if state == chosen {
			matters = pushes
		}
		if start+a.gap <= matters+int64(state&ruledOut)*ticks.Far*4 {
			continue
		}
		if state == open {
			p.raise(p.choice(a.order^1), cause{byNoRoom, a.order}, none)
		} else if !p.push(from, a) {
			return false
		}
	}
	return true
}

// push enforces a chosen order in one direction.
func (p *Prover) push(from variable, a arc) bool {
	p.work += 2
	l := literal{a.to, p.bound[from] + a.gap}
	switch {
	case p.holds(l):
		return true
	case p.closesCycle(from, a):
		return false
	case p.fails(l):
		p.deadEnd = p.appendNoRoom(append(p.deadEnd[:0], p.choice(a.order)), a.order, int32(len(p.events)))
		return false
	}
	p.raise(l, cause{byOrder, a.order}, p.latest[from])
	return true
}

// closesCycle reports whether a.to is being pushed by its own earlier rise.
// Left alone, such trains would chase each other up to the limit in steps that
// may be tiny.
func (p *Prover) closesCycle(from variable, a arc) bool {
	for at := p.latest[from]; at != none && p.events[at].level == p.level(); at = p.events[at].source {
		if p.events[at].variable != a.to {
			continue
		}
		p.deadEnd = append(p.deadEnd[:0], p.choice(a.order))
		for step := p.latest[from]; step != at; step = p.events[step].source {
			p.deadEnd = append(p.deadEnd, p.choice(p.events[step].cause.detail))
		}
		return true
	}
	return false
}

// appendNoRoom appends two bounds, from before an event, that leave no room for
// an order. They are as weak as they can be, so that what is learnt is general.
func (p *Prover) appendNoRoom(to []literal, order, event int32) []literal {
	o := p.Order(order)
	early := literal{2 * o.First, p.boundBefore(2*o.First, event)}
	late := literal{2*o.Second + 1, p.boundBefore(2*o.Second+1, event)}
	spare := early.atLeast + o.Gap + late.atLeast - 1
	if p.firstEvent(early) > p.firstEvent(late) {
		early.atLeast -= spare
	} else {
		late.atLeast -= spare
	}
	return append(to, early, late)
}

// appendReason appends earlier literals that imply the event's variable is at
// least atLeast.
func (p *Prover) appendReason(to []literal, at int32, atLeast int64) []literal {
	e := &p.events[at]
	switch e.cause.kind {
	case byOrder:
		o := p.Order(e.cause.detail)
		from := 2 * o.First
		if e.variable&1 == 1 {
			from = 2*o.Second + 1
		}
		return append(to, p.choice(e.cause.detail), literal{from, atLeast - o.Gap})
	case byNoRoom:
		return p.appendNoRoom(to, e.cause.detail, at)
	}
	for _, l := range p.clauses[e.cause.detail].literals {
		if l != e.literal {
			to = append(to, l.not())
		}
	}
	return to
}
