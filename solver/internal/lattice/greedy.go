package lattice

import (
	"math/bits"

	"example.com/latticetrains/internal/effort"
)

// Unplaced is the delay of a line that has none yet. It is too far from any
// real delay to collide with it.
const Unplaced = -1 << 30

// Earliest returns the least delay at which a line meets no placed line.
func (p *Problem) Earliest(line int32, delays []int32, pace *effort.Pace) int32 {
	arcs := p.Arcs(line)
	for base := int32(0); ; base += 64 {
		var taken uint64
		for _, a := range arcs {
			t := delays[a.To] - base
			taken |= Span(t-a.Last, t-a.First)
		}
		if pace.Spend(4+2*len(arcs)) || ^taken != 0 {
			return base + int32(bits.TrailingZeros64(^taken))
		}
	}
}

// Complete makes a schedule safe. It unplaces one line of each colliding pair,
// and then gives each unplaced line its earliest delay. It reports false if
// pace stops it.
func (p *Problem) Complete(delays []int32, pace *effort.Pace) bool {
	for _, c := range p.Crossings {
		if c.Collides(delays) {
			delays[c.J] = Unplaced
		}
		if pace.Spend(1) {
			return false
		}
	}
	for line, t := range delays {
		if t == Unplaced {
			delays[line] = p.Earliest(int32(line), delays, pace)
		}
		if pace.Stopped() {
			return false
		}
	}
	return true
}

// Settle moves the trains of a safe schedule until none could leave earlier,
// not even by jumping into a gap. If pace stops it, it reports false, and the
// schedule is still safe.
func (p *Problem) Settle(delays []int32, pace *effort.Pace) bool {
	settled := make([]bool, p.Lines)
	for moved := true; moved; {
		moved = false
		for line, t := range delays {
			if settled[line] || t == 0 {
				continue
			}
			earliest := p.Earliest(int32(line), delays, pace)
			if pace.Stopped() {
				return false
			}
			if settled[line] = true; earliest < t {
				delays[line], moved = earliest, true
				for _, a := range p.Arcs(int32(line)) {
					if gap := delays[a.To] - t; gap > a.First {
						settled[a.To] = false
					}
				}
			}
		}
		pace.Spend(p.Lines)
	}
	return true
}
