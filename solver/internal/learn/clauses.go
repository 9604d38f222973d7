package learn

import (
	"cmp"
	"slices"
)

// The conflicts between two reductions grow only so far, which bounds memory.
const (
	firstReduction   = 1000
	reductionStep    = 50
	longestReduction = 6000
)

// A watch wakes a clause when none of delays is left. While the other literal
// is true, the clause need not be read.
type watch struct {
	delays, otherDelays set
	otherLine, clause   int32
}

// clauses holds the learned clauses. A header in the arena is a literal whose
// line is the clause's size, whose spare is its glue, and whose delays are the
// conflict that last used it.
type clauses struct {
	arena   []literal // place 0 is unused, and stands for no clause
	watches [][]watch // by line

	reductions, lastReduction, nextReduction int
}

func newClauses(lines int) clauses {
	return clauses{arena: make([]literal, 1), watches: make([][]watch, lines), nextReduction: firstReduction}
}

func (c *clauses) clause(at int32) []literal { return c.arena[at+1 : at+1+c.arena[at].line] }

func (c *clauses) watch(at int32, l, other literal) {
	c.watches[l.line] = append(c.watches[l.line], watch{l.delays, other.delays, other.line, at})
}

func (c *clauses) watchFirstTwo(at int32) {
	c.watch(at, c.arena[at+1], c.arena[at+2])
	c.watch(at, c.arena[at+2], c.arena[at+1])
}

func (s *Solver) markUsed(at int32) { s.arena[at].delays = set(s.conflicts) }

func (s *Solver) store(clause []literal, glue int32) (at int32) {
	at = int32(len(s.arena))
	if len(s.arena)+len(clause) >= cap(s.arena) {
		s.arena = slices.Grow(s.arena, len(s.arena)) // append would grow by a quarter, and copy far more often
	}
	s.arena = append(s.arena, literal{delays: set(s.conflicts), line: int32(len(clause)), spare: glue})
	s.arena = append(s.arena, clause...)
	s.watchFirstTwo(at)
	return at
}

// reduce forgets the less useful half of the clauses. No decision may stand,
// and everything must be propagated.
func (s *Solver) reduce() {
	var places []int32
	for at := int32(1); int(at) < len(s.arena); at += 1 + s.arena[at].line {
		places = append(places, at)
		s.watches[s.arena[at+1].line] = s.watches[s.arena[at+1].line][:0]
		s.watches[s.arena[at+2].line] = s.watches[s.arena[at+2].line][:0]
	}
	cost := func(at int32) int32 {
		header := s.arena[at]
		if int(header.delays) < s.lastReduction {
			header.spare += 4 // as bad as four more levels
		}
		return 8*header.spare + header.line
	}
	slices.SortFunc(places, func(a, b int32) int { return cmp.Or(cmp.Compare(cost(a), cost(b)), cmp.Compare(b, a)) })
	s.work += 100*len(places) + len(s.arena)
	kept := places[:len(places)/2]
	slices.Sort(kept)
	end := int32(1)
	for _, at := range kept {
		end = s.moveClause(at, end)
	}
	s.arena = s.arena[:end]
	s.reductions++
	s.lastReduction = s.conflicts
	s.nextReduction = s.conflicts + min(firstReduction+s.reductions*reductionStep, longestReduction)
}

// moveClause moves a clause down the arena without its false literals, or
// drops it if it is true. It returns the next free place.
func (s *Solver) moveClause(from, to int32) int32 {
	header, end := s.arena[from], to+1
	for _, l := range s.clause(from) {
		if s.root[l.line].within(l.delays) {
			return to
		}
		l.delays &= s.root[l.line]
		if l.delays != 0 {
			s.arena[end] = l
			end++
		}
	}
	header.line = end - to - 1
	s.arena[to] = header
	s.watchFirstTwo(to)
	return end
}
