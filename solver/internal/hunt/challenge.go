package hunt

import (
	"math"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/search"
)

type verdict int

const (
	undecided verdict = iota
	possible
	impossible
)

// challenge asks whether the lines have a schedule within maxDelay. If not, it
// records them with their least delay. Proofs may take longer as the hunt goes on.
func (h *hunter) challenge(lines []Line, maxDelay int32, start []int32) verdict {
	p := problemOf(lines, int32(h.Length), h.pace)
	sampler := newSampler(p, maxDelay, h.random, h.pace)
	for _, steps := range []int{100, 1000} {
		if sampler.sample(nil, steps*len(lines)) != nil {
			return possible
		}
	}
	budget, easy := firstProofBudget+h.pace.Spent()/4, false
	if start != nil {
		budget *= 4 // the record's own proof fitted, and a part of it is little harder
	}
	pace := &effort.Pace{}
	pace.Poll = func() bool { return h.pace.Check() || easy || pace.Spent() > budget }
	limit := int64(maxDelay)
	b := search.First(p, lattice.Convert[int64](start), pace)
	if b.Delays != nil && b.Upper > limit {
		progress := func(b search.Bounds) { easy = b.Upper <= limit }
		b.Lower = max(b.Lower, limit) // smaller bounds are not worth proving
		b = search.Close(p, b, search.Config{Ceiling: b.Upper, Workers: h.Workers, Progress: progress}, pace)
	}
	h.pace.Spend(int(pace.Spent()))
	switch {
	case b.Delays != nil && b.Upper <= limit:
		return possible
	case b.Delays == nil || b.Lower < b.Upper:
		return undecided
	}
	h.record(lines, lattice.Convert[int32](b.Delays))
	return impossible
}

func (h *hunter) record(lines []Line, delays []int32) {
	delay := slices.Max(delays)
	if delay > h.best.Delay {
		h.higher = nil
	}
	h.best = Find{lines, delays, delay, len(lines) == 2, h.best.Tried + 1}
	h.foundAt, h.smaller = h.pace.Spent(), nil
	h.needed = map[Line]bool{}
	h.Progress(h.best)
}

// dropLine tries the best find without one of its lines: if possible one that
// crosses few others in time to matter.
func (h *hunter) dropLine() {
	lines, needed := h.best.Lines, h.needed
	p := problemOf(lines, int32(h.Length), h.pace)
	weakest, least := -1, math.Inf(1)
	for i, line := range lines {
		strength := h.random.Float64() * float64(h.best.Delay)
		for _, a := range p.Arcs(int32(i)) {
			strength += float64(max(0, int64(h.best.Delay)-max(a.Low+a.High, -a.Low-a.High)/2))
		}
		if !needed[line] && strength < least {
			weakest, least = i, strength
		}
	}
	if weakest < 0 {
		h.best.Minimal = true
		h.Progress(h.best)
		return
	}
	switch h.challenge(without(lines, weakest), h.best.Delay-1, without(h.best.Delays, weakest)) {
	case possible:
		needed[lines[weakest]] = true
	case impossible:
		h.needed = needed // what a network needs, each hard part of it needs too
	}
}
