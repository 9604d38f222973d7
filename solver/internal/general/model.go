// Package general finds the least cost of a problem whose times are not whole:
// oblique tracks, and any rational lengths and speeds.
//
// A conflict offers two orders, each with a gap: the second train's delay must
// exceed the first's by at least that. The searches see the gaps rounded down to
// integers, so what they refute is truly impossible. What they find is worked out
// again here, exactly, and is forbidden if it fails.
package general

import (
	"math"
	"math/big"
	"slices"

	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
)

const (
	// roundoff bounds the relative error of the few operations behind a float.
	roundoff = 0x1p-48
	// underflow bounds what is lost when a time is too short for a float.
	underflow = 1e-100
	// exactWork is the cost of some exact arithmetic, in the units of effort.Pace.
	exactWork = 1000
	// leastPlaces is how many decimals a safe gap has at least, if the true one is irrational.
	leastPlaces = 13

	// chunkBits sizes the chunks that hold the conflicts.
	chunkBits = 14
	// affordable conflicts take some 300 MB.
	affordable = 4_000_000
)

// model holds a problem's conflicts. Order 2c lets line I of conflict c go
// first, and order 2c+1 line J. Exact gaps are costly, so each has a float that
// settles most comparisons.
type model struct {
	problem *conflict.Problem
	lines   []line
	chunks  [][]conflict.Conflict // which, unlike one slice, grow without copying
	count   int32                 // of conflicts
	// reach is a delay up to which no conflict is missing. It may be infinite.
	reach float64
	// approximate means that some gap is irrational, or comes from floats.
	approximate bool
	// places is how many decimals a safe gap has when the true one is irrational.
	places   int
	safeGaps map[int32]network.Number
	pace     *effort.Pace
}

type line struct {
	earliest, tail network.Number
	latest         *network.Number
	leading        []int32 // the orders in which it goes first
}

// newModel returns a model that has yet to read its conflicts, or nil if pace stops it.
func newModel(p *conflict.Problem, pace *effort.Pace) *model {
	m := &model{problem: p, lines: make([]line, p.Lines), safeGaps: map[int32]network.Number{}, pace: pace}
	m.approximate = p.HasRadius()
	// Roundings add up along a chain of trains, and must stay far below the tolerance.
	m.places = leastPlaces + int(math.Log10(float64(p.Lines+1)))
	for i := range m.lines {
		l := &m.lines[i]
		l.earliest, l.latest = p.Window(i)
		l.tail = p.Tail(i)
		if pace.Spend(exactWork / 4) {
			return nil
		}
	}
	return m
}

// read takes the conflicts within a reach. It shortens that as it goes, for as
// long as that helps to keep their number below most.
func (m *model) read(reach float64, most int32, workers int) {
	m.chunks, m.count, m.reach = nil, 0, reach
	for c := range m.problem.Conflicts(reach, workers, m.pace) {
		m.approximate = m.approximate || !m.problem.Rational(c)
		m.keep(c)
		if m.count >= most {
			m.thin(m.medianDistance())
			most = max(most, m.count+m.count/2)
		}
	}
	m.index()
}

// distance is a delay below which a conflict does not bind.
func distance(c *conflict.Conflict) float64 { return max(c.Low, -c.High) - c.Error }

func (m *model) keep(c conflict.Conflict) {
	if distance(&c) > m.reach {
		return
	}
	chunk := int(m.count >> chunkBits)
	if chunk == len(m.chunks) {
		m.chunks = append(m.chunks, make([]conflict.Conflict, 0, min(m.count, 1<<chunkBits)))
	}
	m.chunks[chunk] = append(m.chunks[chunk][:m.count&(1<<chunkBits-1)], c)
	m.count++
}

func (m *model) medianDistance() float64 {
	const samples = 1000
	var distances []float64
	for c := int32(0); c < m.count; c += 1 + m.count/samples {
		distances = append(distances, distance(m.conflictOf(2*c)))
	}
	slices.Sort(distances)
	return max(0, distances[len(distances)/2])
}

// thin drops the conflicts beyond a reach. The rest need a new index.
func (m *model) thin(reach float64) {
	old, count := slices.Clone(m.chunks), m.count
	m.count, m.reach = 0, min(m.reach, reach)
	for c := int32(0); c < count && !m.pace.Spend(4); c++ {
		m.keep(old[c>>chunkBits][c&(1<<chunkBits-1)])
	}
	used := (m.count + 1<<chunkBits - 1) >> chunkBits
	m.chunks = slices.Delete(m.chunks, int(used), len(m.chunks))
}

// index lists the orders of each line.
func (m *model) index() {
	clear(m.safeGaps)
	degrees := make([]int, len(m.lines))
	for order := int32(0); order < 2*m.count && !m.pace.Spend(2); order++ {
		first, _ := m.ends(order)
		degrees[first]++
	}
	room := make([]int32, 2*m.count)
	for i, degree := range degrees {
		m.lines[i].leading, room = room[:0:degree], room[degree:]
	}
	for order := int32(0); order < 2*m.count && !m.pace.Spend(4); order++ {
		first, _ := m.ends(order)
		m.lines[first].leading = append(m.lines[first].leading, order)
	}
}

// reachFor covers every schedule within a cost, also once it is shortened.
func reachFor(cost network.Number) float64 { return cost.Float64()*(1+roundoff) + fragileSlack }

func (m *model) conflictOf(order int32) *conflict.Conflict {
	return &m.chunks[order>>(chunkBits+1)][order>>1&(1<<chunkBits-1)]
}

// ends returns the lines that go first and second in an order.
func (m *model) ends(order int32) (first, second int) {
	c := m.conflictOf(order)
	if order&1 == 0 {
		return int(c.I), int(c.J)
	}
	return int(c.J), int(c.I)
}

// roughGap returns the gap of an order, and a bound on its error. The gap is
// infinite if the order is impossible.
func (m *model) roughGap(order int32) (gap, within float64) {
	c := m.conflictOf(order)
	if order&1 == 0 {
		return c.High, c.Error
	}
	return -c.Low, c.Error
}

func (m *model) possible(order int32) bool {
	gap, _ := m.roughGap(order)
	return !math.IsInf(gap, 1)
}

func (m *model) exactGap(order int32) surd.Sum {
	m.pace.Spend(exactWork)
	low, high := m.problem.Ends(*m.conflictOf(order))
	if order&1 == 0 {
		return high
	}
	return surd.Sum{}.Sub(low)
}

// lowGap is the gap of an order, rounded down if it is irrational.
func (m *model) lowGap(order int32) network.Number {
	low, _ := m.exactGap(order).Enclose(m.places)
	return low
}

// safeGap is the gap of an order, rounded up if it is irrational.
func (m *model) safeGap(order int32) network.Number {
	gap, known := m.safeGaps[order]
	if !known {
		_, gap = m.exactGap(order).Enclose(m.places)
		m.safeGaps[order] = gap
	}
	return gap
}

// refine doubles the precision of the safe gaps.
func (m *model) refine() {
	m.places *= 2
	clear(m.safeGaps)
}

// cost returns that of a schedule, and its dearest line.
func (m *model) cost(delays []network.Number) (cost network.Number, dearest int) {
	for i, delay := range delays {
		if own := delay.Add(m.lines[i].tail); own.Cmp(cost) > 0 {
			cost, dearest = own, i
		}
	}
	return cost, dearest
}

// late reports whether a delay is beyond the line's window.
func (l *line) late(delay network.Number) bool { return l.latest != nil && delay.Cmp(*l.latest) > 0 }

// enoughCost is a cost within which there is a schedule, if there is any. A
// least delay is a path of orders that visits no line twice.
func (m *model) enoughCost() network.Number {
	var start, path, tail float64
	for _, l := range m.lines {
		var longest float64
		for _, order := range l.leading {
			if gap, within := m.roughGap(order); m.possible(order) {
				longest = max(longest, gap+within)
			}
		}
		start, path, tail = max(start, l.earliest.Float64()), path+longest, max(tail, l.tail.Float64())
	}
	return network.FromRat(new(big.Rat).SetFloat64(2*(start+path+tail) + underflow))
}
