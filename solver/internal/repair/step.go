package repair

import "math"

// step tries to end one collision, and returns the work done.
func (s *Search) step() (work int) {
	crossing := s.colliding[s.below(len(s.colliding))]
	line, other := s.problem.Crossings[crossing].I, s.problem.Crossings[crossing].J
	if s.below(2) == 0 {
		line, other = other, line
	}
	work = 20 + 2*(len(s.problem.Arcs(line))+len(s.problem.Arcs(other))+int(s.bound))
	delay, loss := s.bestMove(line)
	if otherDelay, otherLoss := s.bestMove(other); otherLoss < loss {
		line, delay, loss = other, otherDelay, otherLoss
	}
	if loss >= 0 {
		s.raise(crossing)
	}
	if loss < 0 || loss == 0 && s.below(2) == 0 {
		s.move(line, delay)
	}
	return work
}

// bestMove finds the other delay at which a line's collisions weigh least, and
// how much more they weigh there than now. Ties fall at random.
func (s *Search) bestMove(line int32) (delay, loss int32) {
	change, delays, extra, end := s.change, s.delays, s.extra, s.bound+1
	clear(change)
	for _, a := range s.problem.Arcs(line) {
		t, weight := delays[a.To], unit+extra[a.Crossing]
		change[min(max(t-a.Last, 0), end)] += weight
		change[min(max(t-a.First+1, 0), end)] -= weight
	}
	var cost, now int32
	least, salt := int64(math.MaxInt64), uint32(s.random.Uint64())
	for t, c := range change[:end] {
		cost += c
		salt = salt*1664525 + 1013904223
		if int32(t) == delays[line] {
			now = cost
		} else if key := int64(cost)<<32 | int64(salt); key < least {
			least, delay = key, int32(t)
		}
	}
	return delay, int32(least>>32) - now
}

func (s *Search) move(line, delay int32) {
	s.delays[line] = delay
	for _, a := range s.problem.Arcs(line) {
		collides := uint32(s.delays[a.To]-delay-a.First) <= uint32(a.Last-a.First)
		if collides != (s.place[a.Crossing] != 0) {
			s.toggle(a.Crossing)
		}
	}
}

// toggle adds a crossing to the colliding ones, or takes it out.
func (s *Search) toggle(crossing int32) {
	place := s.place[crossing]
	if place == 0 {
		s.colliding = append(s.colliding, crossing)
		s.place[crossing] = int32(len(s.colliding))
		return
	}
	last := s.colliding[len(s.colliding)-1]
	s.colliding[place-1], s.place[last] = last, place
	s.colliding, s.place[crossing] = s.colliding[:len(s.colliding)-1], 0
}

// raise makes a crossing weigh more. All weights fade after a few raises for
// each collision, so that a large network forgets as fast as a small one.
func (s *Search) raise(crossing int32) {
	if s.extra[crossing] == 0 {
		s.heavy = append(s.heavy, crossing)
	}
	s.extra[crossing] += s.temper.raise
	if s.raised++; s.raised < s.temper.memory*len(s.colliding) {
		return
	}
	s.raised = 0
	still := s.heavy[:0]
	for _, c := range s.heavy {
		if s.extra[c] = s.extra[c] / 10 * 7; s.extra[c] > 0 {
			still = append(still, c)
		}
	}
	s.heavy = still
}

func (s *Search) below(n int) int { return int(s.random.Uint64() >> 32 * uint64(n) >> 32) }
