package precedence

import (
	"cmp"
	"slices"
)

// A clause says that one of its literals holds. The first two are watched.
type clause struct {
	literals []literal
	glue     int32 // how many levels it tied together when learnt; 0 keeps it for ever
	lastUsed int
}

// A watch wakes a clause when a variable reaches the trigger, unless the blocker holds.
type watch struct {
	trigger int64
	blocker literal
	clause  int32
}

type clauseStore struct {
	clauses []clause
	watches [][]watch
	surplus int // clauses allowed beyond firstCapacity
}

const (
	firstCapacity = 2000
	maxSurplus    = 30_000
)

func (s *clauseStore) add(c clause) int32 {
	index := int32(len(s.clauses))
	s.clauses = append(s.clauses, c)
	s.watch(c.literals[0], c.literals[1], index)
	s.watch(c.literals[1], c.literals[0], index)
	return index
}

func (s *clauseStore) watch(l, blocker literal, clause int32) {
	opposite := l.not()
	s.watches[opposite.variable] = append(s.watches[opposite.variable], watch{opposite.atLeast, blocker, clause})
}

// visitWatches propagates the clauses in which e made a watched literal fail.
// A clause has each variable once, so no watch moves to the list being read.
func (p *Prover) visitWatches(e event) bool {
	list := p.watches[e.variable]
	p.work += len(list)
	for k := 0; k < len(list); k++ {
		w := &list[k]
		if w.trigger > e.atLeast || w.trigger <= e.before || p.holds(w.blocker) {
			continue
		}
		literals := p.clauses[w.clause].literals
		if literals[0].variable == e.variable^1 {
			literals[0], literals[1] = literals[1], literals[0]
		}
		w.blocker = literals[0]
		if p.holds(w.blocker) {
			continue
		}
		p.work += len(literals)
		spare := 2
		for spare < len(literals) && p.fails(literals[spare]) {
			spare++
		}
		switch {
		case spare < len(literals):
			literals[1], literals[spare] = literals[spare], literals[1]
			p.watch(literals[1], literals[0], w.clause)
			list[k], list = list[len(list)-1], list[:len(list)-1]
			p.watches[e.variable] = list
			k--
		case p.fails(literals[0]):
			p.clauses[w.clause].lastUsed = p.deadEnds
			p.deadEnd = p.deadEnd[:0]
			for _, l := range literals {
				p.deadEnd = append(p.deadEnd, l.not())
			}
			return false
		default:
			p.raise(literals[0], cause{byClause, w.clause}, none)
		}
	}
	return true
}

// forgetIfDue drops the less useful half of the learnt clauses. It runs at
// level 0, whose causes are never looked up.
func (p *Prover) forgetIfDue() {
	if len(p.clauses) < firstCapacity+p.surplus {
		return
	}
	p.surplus = min(p.surplus+200, maxSurplus)
	old := p.clauses
	staleness := func(c clause) int { return int(c.glue) * (p.deadEnds - c.lastUsed + 500) }
	slices.SortFunc(old, func(a, b clause) int { return cmp.Compare(staleness(a), staleness(b)) })
	p.clauses = make([]clause, 0, len(old))
	for v := range p.watches {
		p.watches[v] = p.watches[v][:0]
	}
	for k, c := range old {
		if (k < len(old)/2 || c.glue == 0) && !slices.ContainsFunc(c.literals, p.holds) {
			p.add(c)
		}
	}
}
