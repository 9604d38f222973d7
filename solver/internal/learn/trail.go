package learn

// A cause says why a domain was narrowed. The zero value is a decision.
type cause struct {
	by  int32 // a clause's place in the arena, or the complement of a crossing line
	gap gap   // of that crossing, seen from that line
}

// A step removed some delays from a line's domain.
type step struct {
	removed  set
	line     int32
	previous int32 // the line's step before this one, or -1
	level    int32
	cause
}

// narrow keeps only the given delays of a line. Some must stay, and some go.
func (s *Solver) narrow(line int32, keep set, why cause) {
	s.trail = append(s.trail, step{s.domain[line] &^ keep, line, s.latest[line], int32(len(s.levels)), why})
	s.latest[line] = int32(len(s.trail) - 1)
	s.domain[line] &= keep
	if len(s.levels) == 0 {
		s.root[line] &= keep
	}
}

func (s *Solver) openLevel() { s.levels = append(s.levels, int32(len(s.trail))) }

func (s *Solver) backtrack(level int) {
	if len(s.levels) <= level {
		return
	}
	keep := int(s.levels[level])
	for i := len(s.trail) - 1; i >= keep; i-- {
		undone := &s.trail[i]
		line := undone.line
		s.release(line, s.domain[line])
		s.domain[line] |= undone.removed
		s.propagated[line] = s.domain[line]
		s.latest[line] = undone.previous
	}
	s.work += 3 * (len(s.trail) - keep)
	s.trail, s.levels, s.head = s.trail[:keep], s.levels[:level], keep
}

// lastRemoval finds the latest step that removed one of a line's delays, or -1.
func (s *Solver) lastRemoval(line int32, delays set) int32 {
	i := s.latest[line]
	for i >= 0 && s.trail[i].removed&delays == 0 {
		i = s.trail[i].previous
	}
	return i
}
