package ticks

import (
	"cmp"
	"math/bits"
	"slices"

	"example.com/latticetrains/internal/effort"
)

// Unplaced is the delay of a line that has none yet.
const Unplaced = -1

// placementsPerLine ends a greedy schedule in which vehicles evict each other for ever.
const placementsPerLine = 50

// Span is the set of bits from first to last, cut to the 64 that exist.
func Span[T int32 | int64](first, last T) uint64 {
	if last < 0 || first > 63 {
		return 0
	}
	return ^uint64(0) << (uint(max(first, 0)) & 63) & (^uint64(0) >> (uint(63-min(last, 63)) & 63))
}

// A placer finds free delays.
type placer struct {
	*Problem
	delays  []int64
	pace    *effort.Pace
	blocked [][2]int64 // open intervals
}

// earliest returns the least delay, from some delay on, at which a line meets no
// placed line that it could avoid by waiting. It does not look beyond until.
func (p *placer) earliest(line int32, from, until int64) int64 {
	arcs := p.Arcs(line)
	if p.Narrow && until-from > 0 {
		var taken uint64
		for _, a := range arcs {
			if t := p.delays[a.To]; t != Unplaced && a.Low != -Far {
				taken |= Span(t-from-a.High+1, t-from-a.Low-1)
			}
		}
		p.pace.Spend(4 + 2*len(arcs))
		if ^taken != 0 {
			return min(until, from+int64(bits.TrailingZeros64(^taken)))
		}
	}
	p.blocked = p.blocked[:0]
	for _, a := range arcs {
		t := p.delays[a.To]
		if t == Unplaced || a.Low == -Far || t-a.Low <= from || t-a.High >= until {
			continue
		}
		if t-a.High < from {
			from = t - a.Low
		} else {
			p.blocked = append(p.blocked, [2]int64{t - a.High, t - a.Low})
		}
	}
	p.pace.Spend(4 + 2*len(arcs) + 12*len(p.blocked))
	if from >= until {
		return until
	}
	slices.SortFunc(p.blocked, func(a, b [2]int64) int { return cmp.Compare(a[0], b[0]) })
	for _, b := range p.blocked {
		if b[0] >= from {
			break
		}
		from = max(from, b[1])
	}
	return min(from, until)
}

// Complete makes a schedule safe. It unplaces one line of each colliding pair,
// and then gives each unplaced line its earliest delay, those with the least room
// first. A line that this leaves no way to avoid is unplaced in its turn.
//
// It reports false if pace stops it or it fails, as limits and parking can make it.
func (p *Problem) Complete(delays []int64, pace *effort.Pace) bool {
	for line, t := range delays {
		if t < p.Window(int32(line)).Earliest || p.CostOf(int32(line), t) == Far {
			delays[line] = Unplaced
		}
	}
	for _, c := range p.Conflicts {
		if delays[c.I] != Unplaced && delays[c.J] != Unplaced && c.Collides(delays) {
			delays[c.J] = Unplaced
		}
		if pace.Spend(1) {
			return false
		}
	}
	var queue []int32
	for line, t := range delays {
		if t == Unplaced {
			queue = append(queue, int32(line))
		}
	}
	if p.Windows != nil {
		slices.SortStableFunc(queue, func(a, b int32) int {
			x, y := p.Windows[a], p.Windows[b]
			return cmp.Or(cmp.Compare(x.Latest, y.Latest), cmp.Compare(y.Tail, x.Tail))
		})
	}
	placer := placer{Problem: p, delays: delays, pace: pace}
	for left := placementsPerLine * p.Lines; len(queue) > 0; left-- {
		line := queue[0]
		t := placer.earliest(line, p.Window(line).Earliest, Far)
		if left == 0 || pace.Stopped() || p.CostOf(line, t) == Far {
			return false
		}
		delays[line], queue = t, queue[1:]
		for _, a := range p.Arcs(line) {
			if a.Low != -Far || delays[a.To] == Unplaced || delays[a.To]-t >= a.High {
				continue
			}
			if a.High == Far {
				return false
			}
			delays[a.To], queue = Unplaced, append(queue, a.To)
		}
	}
	return true
}
