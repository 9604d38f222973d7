package learn

// pauseAfter is the work after which propagate returns with steps left to do.
const pauseAfter = 200_000

// propagate narrows domains until nothing more follows. On a contradiction it
// reports false, and leaves a clause that is false in s.conflict.
func (s *Solver) propagate() bool {
	for s.head < len(s.trail) && s.work < pauseAfter {
		line := s.trail[s.head].line
		s.head++
		now, before := s.domain[line], s.propagated[line]
		if now == before {
			continue
		}
		s.propagated[line] = now
		// What a line blocks depends only on its earliest and latest delay.
		low, high := now.low(), now.high()
		blocksMore := high-low <= s.reach[line] && (low != before.low() || high != before.high())
		if blocksMore && !s.propagateCrossings(line, low, high) {
			return false
		}
		if !s.propagateClauses(line, now) {
			return false
		}
	}
	return true
}

func (s *Solver) propagateCrossings(line int32, low, high int8) bool {
	domain, arcs := s.domain, s.arcsOf(line)
	s.work += 10 + len(arcs)
	for _, a := range arcs {
		blocked, theirs := span(high+a.first, low+a.last), domain[a.to]
		if theirs&blocked == 0 {
			continue
		}
		if theirs.within(blocked) {
			s.collision = [2]literal{
				{delays: ^span(theirs.low(), theirs.high()), line: a.to},
				{delays: ^a.blockers(theirs), line: line},
			}
			s.conflict = s.collision[:]
			return false
		}
		s.narrow(a.to, ^blocked, cause{^line, a.gap})
	}
	return true
}

// propagateClauses visits the clauses that watch a literal which is now false.
// A clause watches its first two literals.
func (s *Solver) propagateClauses(line int32, now set) bool {
	domain, watches := s.domain, s.watches[line]
	s.work += 10 + len(watches)/2
	for i := 0; i < len(watches); i++ {
		w := &watches[i]
		if w.delays&now != 0 || domain[w.otherLine].within(w.otherDelays) {
			continue
		}
		s.work += 10
		c := s.clause(w.clause)
		if c[0].line == line {
			c[0], c[1] = c[1], c[0]
		}
		first := c[0]
		w.otherLine, w.otherDelays = first.line, first.delays
		if domain[first.line].within(first.delays) {
			continue
		}
		k := 2
		for k < len(c) && domain[c[k].line]&c[k].delays == 0 {
			k++
		}
		switch {
		case k < len(c) && domain[c[k].line].within(c[k].delays):
			w.otherLine, w.otherDelays = c[k].line, c[k].delays
		case k < len(c):
			c[1], c[k] = c[k], c[1]
			s.watch(w.clause, c[1], first)
			*w = watches[len(watches)-1]
			watches = watches[:len(watches)-1]
			i--
		case domain[first.line]&first.delays != 0:
			s.narrow(first.line, first.delays, cause{by: w.clause})
		default:
			s.watches[line], s.conflict = watches, c
			s.markUsed(w.clause)
			return false
		}
	}
	s.watches[line] = watches
	return true
}
