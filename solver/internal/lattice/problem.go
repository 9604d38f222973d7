// Package lattice is a narrow problem of package ticks within one small bound,
// in 32-bit numbers. The local searches that visit delays one by one read it in
// their inner loops, where half the memory pays.
package lattice

import (
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
)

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

// Within converts the conflicts that can bind up to a bound. It returns nil if pace stops it.
func Within(p *ticks.Problem, bound int32, pace *effort.Pace) *Problem {
	reach, count := int64(bound), 0
	for _, c := range p.Conflicts {
		if c.Low < reach && c.High > -reach {
			count++
		}
		if pace.Spend(1) {
			return nil
		}
	}
	crossings := make([]Crossing, 0, count)
	for _, c := range p.Conflicts {
		if first, last := max(c.Low+1, -reach), min(c.High-1, reach); first <= last {
			crossings = append(crossings, Crossing{c.I, c.J, int32(first), int32(last)})
		}
		if pace.Spend(2) {
			return nil
		}
	}
	return New(p.Lines, crossings, pace)
}

// Unplaced is the delay of a line that has none yet. It is too far from any
// real delay to collide with it.
const Unplaced = -1 << 30

// Convert changes the type of some delays.
func Convert[To, From int32 | int64](delays []From) []To {
	if delays == nil {
		return nil
	}
	converted := make([]To, len(delays))
	for line, t := range delays {
		converted[line] = To(t)
	}
	return converted
}
