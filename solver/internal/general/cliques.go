package general

import (
	"cmp"
	"math"
	"slices"
)

const (
	// Three trains have so few orders that counting gains nothing.
	smallestClique, largestClique = 4, 64
	// fewLines bounds the networks in which a clique is grown from every line.
	fewLines = 200
)

// concurrent lists the sets of lines that seem to pass through one point, each
// in order of arrival. A large set comes in several parts.
func (m *model) concurrent() (sets [][]int) {
	var along []int32
	for i, orders := range m.leading {
		along = append(along[:0], orders...)
		slices.SortFunc(along, func(a, b int32) int { return cmp.Compare(m.reach(a), m.reach(b)) })
		for rest := along; len(rest) > 0; {
			size := 1
			for size < len(rest) && m.reach(rest[size])-m.reach(rest[0]) <= 2*m.crossings[rest[0]/2].error {
				size++
			}
			// The lowest line speaks for the point: it is the first line of even orders only.
			if here := rest[:size]; size+1 >= smallestClique && !slices.ContainsFunc(here, func(order int32) bool { return order&1 == 1 }) {
				sets = slices.AppendSeq(sets, slices.Chunk(m.byArrival(i, here), largestClique))
			}
			rest = rest[size:]
		}
		if m.pace.Spend(30*len(orders) + 1) {
			return nil
		}
	}
	return sets
}

// byArrival lists a line and the second lines of some of its orders.
func (m *model) byArrival(line int, orders []int32) []int {
	slices.SortFunc(orders, func(a, b int32) int { return cmp.Compare(m.lead(b), m.lead(a)) })
	var lines []int
	sooner := 0
	for _, order := range orders {
		_, other := m.ends(order)
		if lines = append(lines, other); m.lead(order) > 0 {
			sooner++
		}
	}
	return slices.Insert(lines, sooner, line)
}

// greedyCliques grows from each line a set of lines that all cross, and whose
// trains keep each other waiting long. Trains much longer than the distances
// between such crossings take turns much as if there were one.
func (m *model) greedyCliques() (sets [][]int) {
	if len(m.lines) > fewLines {
		return nil
	}
	for seed := range m.lines {
		var set []int
		// For each line, the least that it adds to the waiting beside any member.
		worth := slices.Repeat([]float64{math.Inf(1)}, len(m.lines))
		for next := seed; worth[next] > 0 && len(set) < largestClique; next = slices.Index(worth, slices.Max(worth)) {
			set = append(set, next)
			beside := make([]float64, len(m.lines))
			for _, order := range m.leading[next] {
				_, other := m.ends(order)
				beside[other] = min(worth[other], m.lines[other].roughPassing-math.Abs(m.lead(order)))
			}
			worth = beside
			m.pace.Spend(8 * len(m.lines))
		}
		if slices.Sort(set); len(set) >= smallestClique && !slices.ContainsFunc(sets, func(s []int) bool { return slices.Equal(s, set) }) {
			sets = append(sets, set)
		}
	}
	return sets
}
