// Package ticks is what every search sees: a problem whose times are machine
// integers. It has the schedules that need no search, too.
package ticks

import (
	"math"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
)

const (
	// MaxTime bounds every cost and delay. Sums of a few dozen do not overflow.
	MaxTime = 1 << 56
	// Far stands for a missing end or limit, and for any that no delay reaches.
	Far = 1 << 58

	// narrowWidth is the widest conflict for which visiting delays one by one pays.
	narrowWidth = 256
	// evenRatio is how many times the mean width a conflict may have in an even problem.
	evenRatio = 4
)

// Clamp converts a whole count of ticks. It is ±Far if no delay reaches it.
func Clamp(count float64) int64 {
	if math.Abs(count) > MaxTime {
		return int64(math.Copysign(Far, count))
	}
	return int64(count)
}

// Floor is like Clamp, and rounds down.
func Floor(count network.Number) int64 {
	if whole, fits := count.Floor().Int64(); fits && -MaxTime <= whole && whole <= MaxTime {
		return whole
	}
	return int64(count.Sign()) * Far
}

// A Conflict forbids Low < t[J] − t[I] < High. A pair of lines may have several.
type Conflict struct {
	I, J      int32
	Low, High int64
}

// Collides reports whether the delays are forbidden.
func (c Conflict) Collides(delays []int64) bool {
	gap := delays[c.J] - delays[c.I]
	return c.Low < gap && gap < c.High
}

// An Order is one way to settle a conflict: t[Second] ≥ t[First] + Gap. Order 2c
// lets line I of conflict c go first, and order 2c+1 line J.
type Order struct {
	First, Second int32
	Gap           int64
}

// An Arc is a conflict seen from one of its lines. While that line has delay t,
// line To may have none strictly between t + Low and t + High.
type Arc struct {
	To        int32
	Order     int32 // in which this line goes first
	Low, High int64
}

// Forbids reports whether the trains meet when line To leaves so much later.
func (a Arc) Forbids(later int64) bool { return (a.Low-later)&(later-a.High) < 0 }

// A Window limits a line's delay t, which costs Scale·t + Tail.
type Window struct{ Earliest, Latest, Tail int64 }

// Terms say which delays are allowed, and what they cost. A schedule costs as
// much as its dearest line.
type Terms struct {
	Lines   int
	Windows []Window // nil if no line has a limit or a tail
	// Scale lets tails be finer than delays. It is at least 1.
	Scale int64
}

// Plain returns the terms on which the cost is the largest delay, and any delay is allowed.
func Plain(lines int) Terms { return Terms{Lines: lines, Scale: 1} }

// NewTerms returns the terms of some windows, and keeps them unless they are all plain.
func NewTerms(windows []Window, scale int64) Terms {
	if !slices.ContainsFunc(windows, func(w Window) bool { return w != Window{Latest: Far} }) {
		return Plain(len(windows))
	}
	return Terms{len(windows), windows, scale}
}

// Window returns a line's window.
func (t *Terms) Window(line int32) Window {
	if t.Windows == nil {
		return Window{Latest: Far}
	}
	return t.Windows[line]
}

// Range returns the delays that a line may have at some cost. It may be empty.
func (t *Terms) Range(line int32, cost int64) (earliest, latest int64) {
	if t.Windows == nil {
		return 0, cost
	}
	w := t.Windows[line]
	if cost < w.Tail {
		return w.Earliest, -1
	}
	return w.Earliest, min(w.Latest, (cost-w.Tail)/t.Scale)
}

// CostOf is the cost of one line's delay, or Far if that is not allowed or beyond MaxTime.
func (t *Terms) CostOf(line int32, delay int64) int64 {
	w := t.Window(line)
	if delay > w.Latest || delay > MaxTime || t.Scale > 1 && delay > MaxTime/t.Scale {
		return Far
	}
	if cost := t.Scale*delay + w.Tail; cost <= MaxTime {
		return cost
	}
	return Far
}

// Cost is that of a schedule.
func (t *Terms) Cost(delays []int64) (cost int64) {
	for line, delay := range delays {
		cost = max(cost, t.CostOf(int32(line), delay))
	}
	return cost
}

// Binds reports whether some delays within a cost are forbidden by the conflict.
func (t *Terms) Binds(c Conflict, cost int64) bool {
	earliestI, latestI := t.Range(c.I, cost)
	earliestJ, latestJ := t.Range(c.J, cost)
	return c.Low < latestJ-earliestI && earliestJ-latestI < c.High
}

// A Problem asks for a cheap schedule that no conflict forbids. Its conflicts never change.
type Problem struct {
	Terms
	Conflicts []Conflict
	// Narrow means that the terms are plain, and each conflict forbids few delays.
	Narrow bool
	// Even means that, besides, none forbids many more than the others.
	Even bool

	arcs  []Arc
	start []int32 // of each line's arcs
}

// New indexes the conflicts by line. It returns nil if pace stops it.
func New(terms Terms, conflicts []Conflict, pace *effort.Pace) *Problem {
	p := &Problem{Terms: terms, Conflicts: conflicts}
	next := make([]int32, p.Lines+2)
	var widest, widths, furthest int64
	for _, c := range conflicts {
		next[c.I+2]++
		next[c.J+2]++
		width, reach := min(c.High-c.Low, MaxTime>>32), finite(c.High)-finite(c.Low)
		widest, widths, furthest = max(widest, width), widths+width, max(furthest, reach, -reach)
		if pace.Spend(2) {
			return nil
		}
	}
	p.Narrow = terms.Windows == nil && furthest <= narrowWidth
	p.Even = p.Narrow && widest <= narrowWidth && widest*int64(len(conflicts)) <= evenRatio*widths
	for i := range p.Lines {
		next[i+2] += next[i+1]
	}
	p.arcs, p.start = make([]Arc, 2*len(conflicts)), next[:p.Lines+1]
	for k, c := range conflicts {
		p.arcs[next[c.I+1]] = Arc{c.J, int32(2 * k), c.Low, c.High}
		p.arcs[next[c.J+1]] = Arc{c.I, int32(2*k + 1), -c.High, -c.Low}
		next[c.I+1]++
		next[c.J+1]++
		if pace.Spend(8) {
			return nil
		}
	}
	return p
}

// finite is an end, or 0 if it is missing.
func finite(end int64) int64 {
	if end == Far || end == -Far {
		return 0
	}
	return end
}

// Arcs returns the conflicts of one line.
func (p *Problem) Arcs(line int32) []Arc { return p.arcs[p.start[line]:p.start[line+1]] }

// Size is the work of one pass over the problem.
func (p *Problem) Size() int64 { return int64(p.Lines + len(p.Conflicts)) }

// Order returns an order by its number.
func (p *Problem) Order(order int32) Order {
	c := &p.Conflicts[order>>1]
	if order&1 == 0 {
		return Order{c.I, c.J, c.High}
	}
	return Order{c.J, c.I, -c.Low}
}

// NearestOrder returns the order of a conflict that the delays keep, or miss by less.
func (p *Problem) NearestOrder(conflict int32, delays []int64) int32 {
	c := &p.Conflicts[conflict]
	if gap := delays[c.J] - delays[c.I]; gap-c.High >= c.Low-gap {
		return 2 * conflict
	}
	return 2*conflict + 1
}

// Within returns a problem that is the same up to a cost, without the conflicts
// that cannot bind there if they are many. It returns nil if pace stops it.
func (p *Problem) Within(cost int64, pace *effort.Pace) *Problem {
	count := 0
	for _, c := range p.Conflicts {
		if p.Binds(c, cost) {
			count++
		}
		if pace.Spend(1) {
			return nil
		}
	}
	if count >= len(p.Conflicts)-len(p.Conflicts)/4 {
		return p
	}
	binding := make([]Conflict, 0, count)
	for _, c := range p.Conflicts {
		if p.Binds(c, cost) {
			binding = append(binding, c)
		}
		if pace.Spend(2) {
			return nil
		}
	}
	return New(p.Terms, binding, pace)
}

// Part returns the problem of some lines by themselves, numbered in the order
// given. It returns nil if pace stops it.
func (p *Problem) Part(lines []int32, pace *effort.Pace) *Problem {
	place, windows := map[int32]int32{}, make([]Window, len(lines))
	var conflicts []Conflict
	for k, line := range lines {
		for _, a := range p.Arcs(line) {
			if other, inside := place[a.To]; inside {
				conflicts = append(conflicts, Conflict{other, int32(k), -a.High, -a.Low})
			}
		}
		place[line], windows[k] = int32(k), p.Window(line)
		pace.Spend(10 * len(p.Arcs(line)))
	}
	return New(Terms{len(lines), windows, p.Scale}, conflicts, pace)
}
