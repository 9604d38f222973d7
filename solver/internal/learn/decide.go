package learn

const (
	// The lines weighed for one decision. Decisions near the root are few and
	// shape the whole tree, so they get more.
	candidates, candidatesNearRoot = 32, 128

	// After so many decisions without a conflict, the rest is probably easy, and
	// each line simply gets the delay it had last.
	afterCalm = 200
)

// tightness rises ever faster as a count of delays nears zero.
var tightness = func() (table [128]float32) {
	for count := range table {
		table[count] = 1 / (float32(count) + 3)
	}
	return table
}()

// pressure measures how near a domain is to blocking others, or to running out.
func (s set) pressure() float32 {
	return tightness[s.count()&127] + tightness[(s.high()-s.low()+1)&127]
}

// decide halves a domain. It reports false if every line has a single delay.
func (s *Solver) decide() bool {
	for ; s.unfixed >= 0; s.unfixed-- {
		if line := s.queue[s.unfixed]; line >= 0 && !s.domain[line].single() {
			break
		}
		s.work++
	}
	if s.unfixed < 0 {
		return false
	}
	var line int32
	var keep set
	s.calm++
	if s.calm > afterCalm {
		line, keep = s.chooseCheaply()
	} else {
		line, keep = s.choose()
	}
	s.openLevel()
	s.narrow(line, keep, cause{})
	return true
}

func (s *Solver) chooseCheaply() (line int32, keep set) {
	line = s.queue[s.unfixed]
	keep = s.domain[line] & (1 << s.preferred[line])
	if keep == 0 {
		keep = 1 << s.domain[line].low()
	}
	return line, keep
}

// choose takes, among the lines of recent conflicts, the one whose two halves
// both press hardest on its neighbours, and tries the harder half first. A
// product favours a balanced tree.
func (s *Solver) choose() (line int32, keep set) {
	wanted := int32(candidates)
	if float32(len(s.levels)) < s.depth-2 {
		wanted = candidatesNearRoot
	}
	var best float32
	for place, end := s.unfixed, max(0, s.unfixed-32*wanted); place >= end && wanted > 0; place-- {
		candidate := s.queue[place]
		if candidate < 0 || s.domain[candidate].single() {
			continue
		}
		wanted--
		domain := s.domain[candidate]
		early := domain & span(0, (domain.low()+domain.high())/2)
		pressEarly, pressLate := s.impact(candidate, early, domain&^early)
		if score := pressEarly * pressLate; score > best || keep == 0 {
			best, line, keep = score, candidate, early
			if pressLate > pressEarly {
				keep = domain &^ early
			}
		}
	}
	return line, keep
}

// impact is the pressure that each half of a line's domain would add, to the
// line and its neighbours, weighted by their part in conflicts.
func (s *Solver) impact(line int32, early, late set) (pressEarly, pressLate float32) {
	domain, activity := s.domain, s.activity
	base, own, now := s.increment/20, activity[line], domain[line].pressure()
	pressEarly, pressLate = base+own*(early.pressure()-now), base+own*(late.pressure()-now)
	earlyLow, earlyHigh, lateLow, lateHigh := early.low(), early.high(), late.low(), late.high()
	arcs := s.arcsOf(line)
	s.work += 10 + 2*len(arcs)
	if min(earlyHigh-earlyLow, lateHigh-lateLow) > s.reach[line] {
		return pressEarly, pressLate
	}
	// Listing the pressed neighbours first takes no branch, which would often be mispredicted.
	pressed, count := s.pressed, 0
	for _, a := range arcs {
		theirs := domain[a.to]
		byEarly, byLate := span(earlyHigh+a.first, earlyLow+a.last), span(lateHigh+a.first, lateLow+a.last)
		pressed[count] = a
		if theirs&(byEarly|byLate) != 0 {
			count++
		}
	}
	for _, a := range pressed[:count] {
		theirs := domain[a.to]
		afterEarly := theirs &^ span(earlyHigh+a.first, earlyLow+a.last)
		afterLate := theirs &^ span(lateHigh+a.first, lateLow+a.last)
		weight, now := activity[a.to], theirs.pressure()
		pressEarly += weight * (afterEarly.pressure() - now)
		pressLate += weight * (afterLate.pressure() - now)
	}
	return pressEarly, pressLate
}
