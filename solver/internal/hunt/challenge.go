package hunt

import (
	"math"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/general"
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
	b := search.First(p, start, pace)
	if b.Delays != nil && b.Upper > maxDelay {
		progress := func(b search.Bounds) { easy = b.Upper <= maxDelay }
		b.Lower = max(b.Lower, maxDelay) // smaller bounds are not worth proving
		b = search.Close(p, b, search.Config{Ceiling: b.Upper, Workers: h.Workers, Progress: progress}, pace)
		if b.Lower < b.Upper && !pace.Check() {
			b = h.closeLongDelays(lines, b, progress, pace)
		}
	}
	h.pace.Spend(int(pace.Spent()))
	switch {
	case b.Delays != nil && b.Upper <= maxDelay:
		return possible
	case b.Delays == nil || b.Lower < b.Upper:
		return undecided
	}
	h.record(lines, b.Delays)
	return impossible
}

// closeLongDelays goes on where the lattice search gives up.
func (h *hunter) closeLongDelays(lines []Line, b search.Bounds, progress func(search.Bounds), pace *effort.Pace) search.Bounds {
	var start []network.Number
	for _, t := range b.Delays {
		start = append(start, network.Int(int64(t)))
	}
	s := general.Begin(Network(lines, h.Dim, h.Length), [][]network.Number{start}, nil, pace)
	if s == nil {
		return b
	}
	update := func(found general.Bounds) {
		// Least delays are whole, since every gap is.
		b = search.Bounds{Lower: int32(found.Lower.Float64()), Upper: int32(found.Upper.Float64())}
		for _, t := range found.Delays {
			b.Delays = append(b.Delays, int32(t.Float64()))
		}
		progress(b)
	}
	update(s.Bounds)
	s.Close(pace, update)
	return b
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
			strength += float64(max(0, h.best.Delay-max(a.First+a.Last, -a.First-a.Last)/2))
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
