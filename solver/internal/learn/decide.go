package learn

// afterCalm is the number of decisions without a conflict after which the
// search is in easy country, and stops choosing them with care.
const afterCalm = 200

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
	line, keep := s.choose()
	s.openLevel()
	s.narrow(line, keep, cause{})
	return true
}

// choose takes, among the lines of recent conflicts, the one whose two halves
// both press hardest on its neighbours. A product favours a balanced tree.
func (s *Solver) choose() (line int32, keep set) {
	if s.calm++; s.calm > afterCalm {
		line = s.queue[s.unfixed]
		if keep = s.domain[line] & (1 << s.preferred[line]); keep == 0 {
			keep = 1 << s.domain[line].low()
		}
		return line, keep
	}
	best, tried := float32(-1), 0
	for place := s.unfixed; place >= max(0, s.unfixed-int32(32*s.tK)) && tried < s.tK; place-- {
		candidate := s.queue[place]
		if candidate < 0 || s.domain[candidate].single() {
			continue
		}
		tried++
		domain := s.domain[candidate]
		early := domain & atMost[uint8(domain.low()+domain.high())/2]
		pressEarly, pressLate := s.impact(candidate, early, domain&^early)
		if score := pressEarly * pressLate; score > best {
			best, line, keep = score, candidate, early
			preferred := domain & (1 << s.preferred[candidate])
			late := preferred&^early != 0
			switch {
			case s.tPhase == 1 || s.tPhase == 3 && preferred == 0:
				late = pressLate > pressEarly
			case s.tPhase == 2 || s.tPhase == 0 && preferred == 0:
				late = pressLate < pressEarly
			}
			if late {
				keep = ^early
			}
		}
	}
	return line, keep
}

// impact is the pressure that each half of a line's domain would add, to the
// line and its neighbours, weighted by their part in conflicts.
func (s *Solver) impact(line int32, early, late set) (pressEarly, pressLate float32) {
	domain, activity := s.domain, s.activity
	own, now := s.tSelf*activity[line], domain[line].pressure()
	base := s.tEps * s.increment
	pressEarly, pressLate = base+own*(early.pressure()-now), base+own*(late.pressure()-now)
	earlyLow, earlyHigh, lateLow, lateHigh := early.low(), early.high(), late.low(), late.high()
	arcs := s.arcsOf(line)
	s.work += 10 + 2*len(arcs)
	for _, a := range arcs {
		theirs := domain[a.to]
		afterEarly := theirs &^ span(earlyHigh+a.first, earlyLow+a.last)
		afterLate := theirs &^ span(lateHigh+a.first, lateLow+a.last)
		if afterEarly&afterLate != theirs {
			weight, now := activity[a.to], theirs.pressure()
			pressEarly += weight * (afterEarly.pressure() - now)
			pressLate += weight * (afterLate.pressure() - now)
		}
	}
	return pressEarly, pressLate
}
