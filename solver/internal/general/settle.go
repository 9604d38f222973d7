package general

import (
	"slices"

	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
)

// settle returns the least delays that keep the chosen orders with safe gaps,
// and the chain of orders that forces the largest. If there are none, it returns
// nil and a cycle of orders whose safe gaps add up to more than 0. If the pace
// stops it, it returns neither.
func (m *model) settle(chosen []bool) (*timetable, []int32) {
	t := m.newTimetable()
	pushedBy := slices.Repeat([]int32{none}, len(m.lines))
	stale := slices.Repeat([]bool{true}, len(m.lines))
	for slices.Contains(stale, true) {
		for i := range m.lines {
			if !stale[i] {
				continue
			}
			stale[i] = false
			if order := t.raise(i, chosen); order != none {
				pushedBy[i] = order
				for _, next := range m.leading[i] {
					_, second := m.ends(next)
					stale[second] = stale[second] || chosen[next]
				}
			}
			if m.pace.Spend(8*len(m.leading[i]) + 4) {
				return nil, nil
			}
		}
		if line := m.lineOnCycle(pushedBy); line != none {
			return nil, m.chainTo(line, pushedBy)
		}
	}
	_, last := largest(t.delays)
	return t, m.chainTo(last, pushedBy)
}

// raise delays a line until it follows all the trains chosen to precede it. It
// returns the order that pushed it furthest, or none.
func (t *timetable) raise(line int, chosen []bool) int32 {
	at := instantOf(&t.delays[line], t.rough[line])
	for _, order := range t.leading[line] {
		if !chosen[order^1] {
			continue
		}
		if next := t.after(order ^ 1); t.less(at, next) {
			at = next
		}
	}
	if at.order != none {
		t.set(line, t.exact(at))
	}
	return at.order
}

func (m *model) lineOnCycle(pushedBy []int32) int {
	walk := make([]int, len(pushedBy)) // the first walk that reached each line, from 1
	for start := range pushedBy {
		i := start
		for walk[i] == 0 && pushedBy[i] != none {
			walk[i] = start + 1
			i, _ = m.ends(pushedBy[i])
		}
		if walk[i] == start+1 {
			return i
		}
	}
	return none
}

// chainTo lists the orders that push a line, back to an unpushed line or to itself.
func (m *model) chainTo(line int, pushedBy []int32) (chain []int32) {
	for i := line; pushedBy[i] != none && (i != line || chain == nil); {
		chain = append(chain, pushedBy[i])
		i, _ = m.ends(pushedBy[i])
	}
	return chain
}

// A goal is a delay to stay below, or at most at.
type goal struct {
	delay  network.Number
	strict bool
}

func (g goal) met(delay network.Number) bool {
	order := delay.Cmp(g.delay)
	return order < 0 || order == 0 && !g.strict
}

// An obstacle is a set of orders that no schedule within a goal keeps.
type obstacle struct {
	orders []int32
	// tight means that irrational delays might keep them, though no rational ones do.
	tight bool
}

// realise returns a timetable that keeps the chosen orders and meets the goal,
// or else what stands in the way. If the pace stops it, it returns neither.
func (m *model) realise(chosen []bool, g goal) (*timetable, obstacle) {
	for {
		t, chain := m.settle(chosen)
		if m.pace.Stopped() {
			return nil, obstacle{}
		}
		var excess surd.Sum
		if t != nil {
			if delay, _ := largest(t.delays); g.met(delay) {
				return t, obstacle{}
			}
			excess = surd.Of(g.delay.Neg())
		}
		for _, order := range chain {
			excess = excess.AddTimes(network.Int(1), m.exactGap(order))
		}
		if sign := excess.Sign(); sign >= 0 {
			return nil, obstacle{chain, sign == 0 && (t == nil || !g.strict)}
		}
		m.refine() // only the rounding was in the way
	}
}
