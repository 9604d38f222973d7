package junction

import (
	"cmp"
	"math"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
)

const (
	// Three trains have so few orders that counting gains nothing.
	smallestClique, largestClique = 4, 64
	// mostSeeds bounds the lines from which a clique is grown, and mostCliques those that are kept.
	mostSeeds, mostCliques = 200, 12
)

// A Clique is a set of lines with one chosen conflict for each pair. Any other
// conflicts of the pair only forbid more.
type Clique struct {
	lines  []int32
	orders [][]int32 // orders[a][b] lets lines[a] go before lines[b], for b < a
	wait   float64   // a guess at the delay that it forces
}

// order is the one in which member a goes before member b.
func (c *Clique) order(a, b int) int32 {
	if a < b {
		return c.orders[b][a] ^ 1
	}
	return c.orders[a][b]
}

// Cliques returns the few that promise the longest waits. On a large problem it
// looks only round the lines that are latest in a schedule, which may be nil.
func Cliques(p *ticks.Problem, delays []int64, pace *effort.Pace) (found []Clique) {
	seeds := make([]int32, p.Lines)
	for i := range seeds {
		seeds[i] = int32(i)
	}
	if p.Lines > mostSeeds && delays != nil {
		slices.SortStableFunc(seeds, func(a, b int32) int { return cmp.Compare(delays[b], delays[a]) })
	}
	g := grower{Problem: p, pace: pace, place: slices.Repeat([]int32{none}, p.Lines)}
	seen := map[int64]bool{}
	for _, seed := range seeds[:min(p.Lines, mostSeeds)] {
		c := g.grow(seed)
		if pace.Stopped() {
			return nil
		}
		var print int64 // of the set of lines; a clash only loses a clique
		for _, line := range c.lines {
			print += int64(line+1) * int64(line+1) * int64(line+largestClique)
		}
		if len(c.lines) >= smallestClique && !seen[print] {
			found, seen[print] = append(found, c), true
		}
	}
	slices.SortStableFunc(found, func(a, b Clique) int { return cmp.Compare(b.wait, a.wait) })
	return found[:min(len(found), mostCliques)]
}

const none = -1

// A candidate is a line that has a conflict with each member, at about the place
// where the seed meets them all.
type candidate struct {
	line   int32
	offset float64 // how much later than the seed it leaves, if they are there together
	room   float64 // the least that it adds to the wait beside any member
	orders []int32 // in which it goes before each member

	nextRoom  float64 // beside the newest member
	nextOrder int32
}

type grower struct {
	*ticks.Problem
	pace       *effort.Pace
	candidates []candidate
	place      []int32 // of each line among the candidates, or none
}

// shape is the middle of an arc's interval, and half its width. It is not ok if an end is missing.
func shape(a ticks.Arc) (middle, half float64, ok bool) {
	return float64(a.Low+a.High) / 2, float64(a.High-a.Low) / 2, a.Low != -ticks.Far && a.High != ticks.Far
}

// grow adds, one at a time, the line that lengthens the wait most.
func (g *grower) grow(seed int32) Clique {
	g.enlist(seed)
	c := Clique{lines: []int32{seed}, orders: [][]int32{nil}}
	var first, last, total float64 // the range of the members' offsets, and the sum of their room
	for len(g.candidates) > 0 && len(c.lines) < largestClique && !g.pace.Stopped() {
		gain := func(x *candidate) float64 { return x.room - max(0, first-x.offset, x.offset-last) }
		best := &g.candidates[0]
		for k := range g.candidates {
			if gain(&g.candidates[k]) > gain(best) {
				best = &g.candidates[k]
			}
		}
		first, last, total = min(first, best.offset), max(last, best.offset), total+best.room
		c.lines, c.orders = append(c.lines, best.line), append(c.orders, best.orders)
		c.wait = max(c.wait, total-(last-first))
		g.admit(best.line, best.offset)
	}
	for _, x := range g.candidates {
		g.place[x.line] = none
	}
	return c
}

// enlist makes a candidate of each neighbour, by its most pressing conflict with the seed.
func (g *grower) enlist(seed int32) {
	g.candidates = g.candidates[:0]
	for _, a := range g.Arcs(seed) {
		middle, half, ok := shape(a)
		if !ok {
			continue
		}
		x := candidate{line: a.To, offset: middle, room: half, orders: []int32{a.Order ^ 1}}
		if k := g.place[a.To]; k == none {
			g.place[a.To], g.candidates = int32(len(g.candidates)), append(g.candidates, x)
		} else if old := &g.candidates[k]; half-math.Abs(middle) > old.room-math.Abs(old.offset) {
			*old = x
		}
	}
	g.pace.Spend(20 * len(g.Arcs(seed)))
}

// admit keeps the candidates that meet a new member where they should.
func (g *grower) admit(member int32, offset float64) {
	for _, a := range g.Arcs(member) {
		middle, half, ok := shape(a)
		if !ok || g.place[a.To] == none {
			continue
		}
		x := &g.candidates[g.place[a.To]]
		if room := half - math.Abs(x.offset-offset-middle); room > x.nextRoom {
			x.nextRoom, x.nextOrder = room, a.Order^1
		}
	}
	g.pace.Spend(2*len(g.Arcs(member)) + 8*len(g.candidates))
	kept := g.candidates[:0]
	for _, x := range g.candidates {
		g.place[x.line] = none
		if x.nextRoom > 0 {
			x.room, x.orders, x.nextRoom = min(x.room, x.nextRoom), append(x.orders, x.nextOrder), 0
			g.place[x.line], kept = int32(len(kept)), append(kept, x)
		}
	}
	g.candidates = kept
}
