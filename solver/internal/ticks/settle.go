package ticks

import (
	"example.com/latticetrains/internal/effort"
)

// Settle moves the trains of a safe schedule until none could leave earlier,
// not even by jumping into a gap. If pace stops it, it reports false, and the
// schedule is still safe.
func (p *Problem) Settle(delays []int64, pace *effort.Pace) bool {
	placer := placer{Problem: p, delays: delays, pace: pace}
	settled := make([]bool, p.Lines)
	lower := func(line int32, to int64) {
		for _, a := range p.Arcs(line) {
			if delays[a.To]-delays[line] >= a.High {
				settled[a.To] = false
			}
		}
		delays[line] = to
	}
	for {
		moved := false
		for line := range int32(p.Lines) {
			from := p.Window(line).Earliest
			if settled[line] || delays[line] == from {
				continue
			}
			earliest := placer.earliest(line, from, delays[line])
			if pace.Stopped() {
				return false
			}
			settled[line] = true
			if earliest < delays[line] {
				lower(line, earliest)
				moved = true
			}
		}
		pace.Spend(p.Lines)
		if !moved {
			return true
		}
		// Trains that hold each other back would descend in steps that may be tiny.
		if !p.Narrow {
			if !p.Compact(delays, pace) {
				return false
			}
			clear(settled)
		}
	}
}

// Compact makes a safe schedule the least one with the same orders. If pace
// stops it, it reports false and changes nothing.
func (p *Problem) Compact(delays []int64, pace *effort.Pace) bool {
	// A line can gain no more than one that precedes it, plus the slack between
	// them. These are shortest paths.
	gains := newQueue(p.Lines)
	for line, t := range delays {
		gains.offer(int32(line), t-p.Window(int32(line)).Earliest)
	}
	for len(gains.heap) > 0 {
		line := gains.pop()
		arcs, gain, t := p.Arcs(line), gains.key[line], delays[line]
		for _, a := range arcs {
			if slack := delays[a.To] - t - a.High; slack >= 0 && gain+slack < gains.key[a.To] {
				gains.offer(a.To, gain+slack)
			}
		}
		if pace.Spend(30 + 2*len(arcs)) {
			return false
		}
	}
	for line, gain := range gains.key {
		delays[line] -= gain
	}
	return true
}

// Coarsen returns a safe schedule with the same orders in multiples of grain,
// so that it can be written with few digits. It returns nil if that would hold
// some line back by more than the allowance, or cost more than limit.
func (p *Problem) Coarsen(delays []int64, grain, allowance, limit int64) []int64 {
	coarse, stale := make([]int64, p.Lines), make([]int32, 0, p.Lines)
	raise := func(line int32, least int64) bool {
		coarse[line], stale = (least+grain-1)/grain*grain, append(stale, line)
		return coarse[line]-delays[line] <= allowance && p.CostOf(line, coarse[line]) <= limit
	}
	for line, t := range delays {
		if !raise(int32(line), t) {
			return nil
		}
	}
	for left := placementsPerLine * p.Lines; len(stale) > 0; left-- {
		line := stale[0]
		stale = stale[1:]
		for _, a := range p.Arcs(line) {
			follows, least := delays[a.To]-delays[line] >= a.High, coarse[line]+a.High
			if follows && coarse[a.To] < least && (left <= 0 || !raise(a.To, least)) {
				return nil
			}
		}
	}
	return coarse
}
