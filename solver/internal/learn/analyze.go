package learn

// A note is what the analysis of one conflict knows about a line.
type note struct {
	needed  set   // delays whose removal the conflict rests on
	implied set   // delays whose removal follows from the needed ones
	failed  set   // delays for which that could not be shown
	last    int32 // the latest step that removed a needed delay
	met     bool
}

type analysis struct {
	conflict  []literal
	collision [2]literal // holds the conflict of a crossing
	notes     []note
	met       []int32 // the lines that took part
	probed    []int32 // further lines whose notes minimising wrote to
	open      int     // lines with a needed step on the current level
	learned   []literal
	levelSeen []int // the conflict in which each level was last counted
}

// learn derives a clause from the conflict, jumps back to where that clause
// narrows a domain, and narrows it.
func (s *Solver) learn() {
	s.conflicts++
	asserted := s.resolve()
	s.minimize(asserted)
	s.reward(s.met, len(s.levels))
	for _, lines := range [][]int32{s.met, s.probed} {
		for _, line := range lines {
			s.notes[line] = note{}
		}
	}
	s.work += 30*len(s.met) + 10*len(s.probed)
	s.met, s.probed = s.met[:0], s.probed[:0]

	level, glue := s.rank()
	s.backtrack(level)
	var why cause
	if len(s.learned) > 1 {
		why.by = s.store(s.learned, glue)
	}
	s.narrow(asserted, s.learned[0].delays, why)
}

// resolve replaces needed steps by their causes, latest first, until only one
// line has needed steps on the current level. It returns that line.
func (s *Solver) resolve() int32 {
	s.open = 0
	for _, l := range s.conflict {
		s.need(l.line, l.delays)
	}
	for i := len(s.trail) - 1; ; i-- {
		at := &s.trail[i]
		n := &s.notes[at.line]
		if n.needed&at.removed == 0 {
			continue
		}
		if s.open == 1 {
			return at.line
		}
		if at.by > 0 {
			s.markUsed(at.by)
			for _, l := range s.clause(at.by) {
				if l.line == at.line {
					n.needed &= l.delays
				} else {
					s.need(l.line, l.delays)
				}
			}
		} else {
			// Ask of the crossing line only what the needed delays take. Whatever
			// else it then blocks needs no other cause.
			other := ^at.by
			s.need(other, ^at.gap.blockers(n.needed&at.removed))
			n.needed &^= at.gap.blocks(s.root[other] &^ s.notes[other].needed)
		}
		n.last = s.lastRemoval(at.line, n.needed)
		if n.last < s.levels[len(s.levels)-1] {
			s.open--
		}
	}
}

// need notes that the conflict rests on the removal of these delays.
func (s *Solver) need(line int32, delays set) {
	n := &s.notes[line]
	delays &= s.root[line] &^ n.needed
	if delays == 0 {
		return
	}
	if !n.met {
		n.met, n.last = true, -1
		s.met = append(s.met, line)
	}
	n.needed |= delays
	if last := s.lastRemoval(line, delays); last > n.last {
		if start := s.levels[len(s.levels)-1]; n.last < start && start <= last {
			s.open++
		}
		n.last = last
	}
}

// rank moves the learned literal that turned false last to second place, and
// returns its level. The glue is the number of levels that the clause rests on.
func (s *Solver) rank() (level int, glue int32) {
	for len(s.levelSeen) <= len(s.levels) {
		s.levelSeen = append(s.levelSeen, 0)
	}
	glue = 1
	second := 0
	for k := 1; k < len(s.learned); k++ {
		l := s.learned[k]
		for i := s.latest[l.line]; i >= 0; i = s.trail[i].previous {
			at := &s.trail[i]
			if at.removed&l.delays == 0 || s.levelSeen[at.level] == s.conflicts {
				continue
			}
			s.levelSeen[at.level] = s.conflicts
			glue++
			if int(at.level) > level {
				level, second = int(at.level), k
			}
		}
	}
	if second > 1 {
		s.learned[1], s.learned[second] = s.learned[second], s.learned[1]
	}
	return level, glue
}
