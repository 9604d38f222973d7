// Package lattice is the search's view of a network whose times are all whole:
// no geometry, only a forbidden interval for each pair of crossing lines.
package lattice

import "example.com/latticetrains/internal/effort"

// A Crossing forbids First ≤ t[J] − t[I] ≤ Last.
type Crossing struct{ I, J, First, Last int32 }

// An Arc is a crossing seen from one of its lines. While that line has delay
// t, line To may have no delay from t + First to t + Last.
type Arc struct {
	To, First, Last int32
	Crossing        int32 // its index in Problem.Crossings
}

// A Problem is a set of lines and crossings. It never changes.
type Problem struct {
	Lines     int
	Crossings []Crossing

	arcs  []Arc
	start []int32 // of each line's arcs
}

// New indexes the crossings by line. It returns nil if pace stops it.
func New(lines int, crossings []Crossing, pace *effort.Pace) *Problem {
	next := make([]int32, lines+2)
	for _, c := range crossings {
		next[c.I+2]++
		next[c.J+2]++
		if pace.Spend(1) {
			return nil
		}
	}
	for i := range lines {
		next[i+2] += next[i+1]
	}
	arcs := make([]Arc, 2*len(crossings))
	for k, c := range crossings {
		arcs[next[c.I+1]] = Arc{c.J, c.First, c.Last, int32(k)}
		arcs[next[c.J+1]] = Arc{c.I, -c.Last, -c.First, int32(k)}
		next[c.I+1]++
		next[c.J+1]++
		if pace.Spend(8) {
			return nil
		}
	}
	return &Problem{Lines: lines, Crossings: crossings, arcs: arcs, start: next[:lines+1]}
}

// Arcs returns the crossings of one line.
func (p *Problem) Arcs(line int32) []Arc { return p.arcs[p.start[line]:p.start[line+1]] }

// Size is the work of one pass over the problem.
func (p *Problem) Size() int64 { return int64(p.Lines + len(p.Crossings)) }

// Collides reports whether the trains meet under the given delays.
func (c Crossing) Collides(delays []int32) bool {
	gap := delays[c.J] - delays[c.I]
	return c.First <= gap && gap <= c.Last
}

// Forbids reports whether the trains meet when line To leaves so much later.
func (a Arc) Forbids(later int32) bool { return uint32(later-a.First) <= uint32(a.Last-a.First) }

// Binds reports whether some delays up to bound make the trains meet.
func (c Crossing) Binds(bound int32) bool { return c.First <= bound && c.Last >= -bound }

// Span is the set of bits from first to last, cut to the 64 that exist.
func Span(first, last int32) uint64 {
	if last < 0 || first > 63 {
		return 0
	}
	return ^uint64(0) << (uint(max(first, 0)) & 63) & (^uint64(0) >> (uint(63-min(last, 63)) & 63))
}

// Within returns a problem that is the same for delays up to bound, without
// the crossings that cannot bind there if they are many. It returns nil if pace
// stops it.
func (p *Problem) Within(bound int32, pace *effort.Pace) *Problem {
	count := 0
	for _, c := range p.Crossings {
		if c.Binds(bound) {
			count++
		}
		if pace.Spend(1) {
			return nil
		}
	}
	if count >= len(p.Crossings)-len(p.Crossings)/16 {
		return p
	}
	binding := make([]Crossing, 0, count)
	for _, c := range p.Crossings {
		if c.Binds(bound) {
			binding = append(binding, c)
		}
		if pace.Spend(2) {
			return nil
		}
	}
	return New(p.Lines, binding, pace)
}
