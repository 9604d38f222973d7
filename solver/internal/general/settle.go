package general

import (
	"slices"

	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
)

// settle returns the least delays that keep the chosen orders with safe gaps,
// whether or not they are too late. If there are none, it returns nil and a cycle
// of orders whose safe gaps add up to more than 0. If the pace stops it, it
// returns neither.
func (m *model) settle(chosen []bool) (*timetable, []int32) {
	t := m.newTimetable()
	for i, l := range m.lines {
		t.set(i, l.earliest)
	}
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
				for _, next := range m.lines[i].leading {
					_, second := m.ends(next)
					stale[second] = stale[second] || chosen[next]
				}
			}
			if m.pace.Spend(8*len(m.lines[i].leading) + 4) {
				return nil, nil
			}
		}
		if line := m.lineOnCycle(pushedBy); line != none {
			return nil, m.chainTo(line, pushedBy)
		}
	}
	t.pushedBy = pushedBy
	return t, nil
}

// raise delays a line until it follows all the trains chosen to precede it. It
// returns the order that pushed it furthest, or none.
func (t *timetable) raise(line int, chosen []bool) int32 {
	at := instantOf(&t.delays[line], t.rough[line])
	for _, order := range t.lines[line].leading {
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

// A goal is a cost to stay below, or at most at.
type goal struct {
	cost   network.Number
	strict bool
}

func (g goal) met(cost network.Number) bool {
	order := cost.Cmp(g.cost)
	return order < 0 || order == 0 && !g.strict
}

// overdue returns a line that is beyond its window or the goal, and the limit on
// its delay that it misses. The line is none if there is no such.
func (m *model) overdue(delays []network.Number, g goal) (line int, limit goal) {
	for i, delay := range delays {
		if l := &m.lines[i]; l.late(delay) {
			return i, goal{cost: *l.latest}
		}
	}
	if cost, dearest := m.cost(delays); !g.met(cost) {
		return dearest, goal{g.cost.Sub(m.lines[dearest].tail), g.strict}
	}
	return none, goal{}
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
		var limit goal
		if t != nil {
			var line int
			line, limit = m.overdue(t.delays, g)
			if line == none {
				return t, obstacle{}
			}
			chain = m.chainTo(line, t.pushedBy)
			if len(chain) > 0 {
				line, _ = m.ends(chain[len(chain)-1])
			}
			excess = surd.Of(m.lines[line].earliest.Sub(limit.cost))
		}
		for _, order := range chain {
			excess = excess.Add(m.exactGap(order))
		}
		if sign := excess.Sign(); sign >= 0 {
			return nil, obstacle{chain, sign == 0 && !limit.strict}
		}
		m.refine() // only the rounding was in the way
	}
}
