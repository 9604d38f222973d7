package learn

// deepestProbe limits how far minimising follows causes.
const deepestProbe = 10

// minimize writes the learned clause, without the needed delays whose removal
// follows from the others. Causes always lie earlier on the trail, so no two
// removals can excuse each other.
func (s *Solver) minimize(asserted int32) {
	for _, line := range s.met {
		s.notes[line].implied = s.notes[line].needed
	}
	s.learned = append(s.learned[:0], literal{delays: s.notes[asserted].needed, line: asserted})
	for _, line := range s.met {
		if line == asserted {
			continue
		}
		keep := s.notes[line].needed
		for i, rest := s.notes[line].last, keep; rest != 0; i = s.trail[i].previous {
			part := s.trail[i].removed & rest
			rest &^= part
			if part != 0 && s.follows(&s.trail[i], part, 0) {
				keep &^= part
			}
		}
		if keep != 0 {
			s.learned = append(s.learned, literal{delays: keep, line: line})
		}
	}
}

// follows reports whether the needed removals imply that part of a step.
func (s *Solver) follows(at *step, part set, depth int) bool {
	if at.by == 0 || depth > deepestProbe {
		return false
	}
	if at.by < 0 {
		return s.implied(^at.by, ^at.gap.blockers(part), depth)
	}
	for _, l := range s.clause(at.by) {
		if l.line != at.line && !s.implied(l.line, l.delays, depth) {
			return false
		}
	}
	return true
}

// implied reports whether the needed removals imply the removal of these delays.
func (s *Solver) implied(line int32, delays set, depth int) bool {
	n := &s.notes[line]
	delays &= s.root[line] &^ n.implied
	if delays == 0 || delays&n.failed != 0 {
		return delays == 0
	}
	s.probed = append(s.probed, line)
	for i := s.latest[line]; delays != 0; i = s.trail[i].previous {
		part := s.trail[i].removed & delays
		if part != 0 && !s.follows(&s.trail[i], part, depth+1) {
			n.failed |= part
			return false
		}
		n.implied |= part
		delays &^= part
	}
	return true
}
