package precedence

import (
	"cmp"
	"slices"
)

// analysis is scratch space for learning a clause.
type analysis struct {
	needed  []need  // by event
	earlier []int32 // the needed events below the dead end's level
	kept    []int32 // for each variable, its event in the clause
	reason  []literal
}

// A need is how much of an event's rise the dead end depends on.
type need struct {
	atLeast int64
	marked  bool
}

// learn resolves p.deadEnd down to one literal of its last level, stores the
// clause, and jumps back to the level at which that clause says something new.
func (p *Prover) learn() {
	var level int32
	for _, l := range p.deadEnd {
		if at := p.firstEvent(l); at != none {
			level = max(level, p.events[at].level)
		}
	}
	if level == 0 {
		p.refuted = true
		return
	}
	p.backtrack(level)
	literals, glue, target := p.simplify(p.resolve())
	p.backtrack(target)
	p.decay()
	why := cause{}
	if len(literals) > 1 {
		why = cause{byClause, p.add(clause{literals, glue, p.deadEnds})}
	}
	p.raise(literals[0], why, none)
}

// resolve replaces the last level's events by their reasons until one is left.
func (p *Prover) resolve() (last int32) {
	if missing := len(p.events) - len(p.needed); missing > 0 {
		p.needed = append(p.needed, make([]need, missing)...)
	}
	p.earlier = p.earlier[:0]
	open := p.markAll(p.deadEnd)
	for at := int32(len(p.events) - 1); ; at-- {
		if !p.needed[at].marked {
			continue
		}
		if open == 1 {
			return at
		}
		if why := p.events[at].cause; why.kind == byClause {
			p.clauses[why.detail].lastUsed = p.deadEnds
		}
		p.reason = p.appendReason(p.reason[:0], at, p.needed[at].atLeast)
		p.needed[at] = need{}
		open += p.markAll(p.reason) - 1
	}
}

// markAll notes that the dead end depends on the literals, and returns how many
// more events of the last level it now needs.
func (p *Prover) markAll(literals []literal) (opened int) {
	p.work += 8 * len(literals)
	for _, l := range literals {
		at := p.firstEvent(l)
		if at == none {
			continue
		}
		if n := &p.needed[at]; n.marked {
			n.atLeast = max(n.atLeast, l.atLeast)
			continue
		}
		p.needed[at] = need{l.atLeast, true}
		p.bump(at)
		if p.events[at].level == p.level() {
			opened++
		} else {
			p.earlier = append(p.earlier, at)
		}
	}
	return opened
}

// simplify builds the clause from the needed events, latest first. It keeps the
// strongest bound of each variable, and leaves out what the rest implies.
func (p *Prover) simplify(last int32) (literals []literal, glue, target int32) {
	p.earlier = append(p.earlier, last)
	slices.SortFunc(p.earlier, func(a, b int32) int { return cmp.Compare(b, a) })
	for _, at := range p.earlier {
		p.kept[p.events[at].variable] = max(p.kept[p.events[at].variable], at)
	}
	level := int32(none)
	for _, at := range p.earlier {
		e := &p.events[at]
		if p.kept[e.variable] != at || at != last && p.implied(at, p.needed[at].atLeast, at, 3) {
			continue
		}
		literals = append(literals, literal{e.variable, p.needed[at].atLeast}.not())
		if len(literals) == 2 {
			target = e.level
		}
		if e.level != level {
			level, glue = e.level, glue+1
		}
	}
	for _, at := range p.earlier {
		p.needed[at], p.kept[p.events[at].variable] = need{}, none
	}
	return literals, glue, target
}

// implied reports whether the needed part of an event follows, within a few
// steps, from the clause's literals before the event named by horizon.
func (p *Prover) implied(at int32, atLeast int64, horizon int32, steps int) bool {
	if p.events[at].cause.kind == decided || steps == 0 {
		return false
	}
	base := len(p.reason)
	p.reason = p.appendReason(p.reason, at, atLeast)
	follows := true
	for k, end := base, len(p.reason); k < end && follows; k++ {
		p.work += 4
		l := p.reason[k]
		if held := p.kept[l.variable]; held != none && held < horizon && p.needed[held].atLeast >= l.atLeast {
			continue
		}
		first := p.firstEvent(l)
		follows = first == none || p.implied(first, l.atLeast, horizon, steps-1)
	}
	p.reason = p.reason[:base]
	return follows
}
