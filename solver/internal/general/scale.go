package general

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/ticks"
)

const (
	// manyConflicts is where exact gaps begin to cost more than they are worth.
	manyConflicts = 10_000
	// A float serves as a gap if it is this close, or among many, this share of the horizon.
	smallError, smallShare = 1e-12, 1e-9
)

// A relaxation is the model in whole ticks, for costs up to a horizon. Its
// gaps are rounded down, so it admits every true schedule.
type relaxation struct {
	*ticks.Problem
	horizon network.Number
	perTime network.Number // ticks
	exact   bool           // nothing was rounded
}

// relax also drops the conflicts beyond the horizon from the model. It returns nil if the pace stops it.
func (m *model) relax(horizon network.Number) *relaxation {
	r := &relaxation{horizon: horizon}
	m.thin(reachFor(horizon))
	m.index()
	reach := horizon.Float64()
	exact := map[int32]network.Number{} // by order; none where the float is good enough
	for c := range m.count {
		if m.pace.Spend(4) {
			return nil
		}
		_, within := m.roughGap(2 * c)
		rough := m.approximate && (within < smallError || m.count > manyConflicts && within < smallShare*reach)
		for _, order := range [2]int32{2 * c, 2*c + 1} {
			if !rough && m.possible(order) {
				exact[order] = m.lowGap(order)
			}
		}
	}
	times := slices.Collect(maps.Values(exact))
	for _, l := range m.lines {
		times = append(times, l.earliest, l.tail)
	}
	r.perTime, r.exact = m.ticksFor(horizon, times)
	roughTicks := r.perTime.Float64()
	gap := func(order int32) int64 {
		if time, known := exact[order]; known {
			return r.floor(time)
		}
		rough, within := m.roughGap(order)
		return ticks.Clamp(math.Floor((rough - 2*within) * roughTicks))
	}
	conflicts := make([]ticks.Conflict, m.count)
	for c := range m.count {
		i, j := m.ends(2 * c)
		conflicts[c] = ticks.Conflict{I: int32(i), J: int32(j), Low: -gap(2*c + 1), High: gap(2 * c)}
		if m.pace.Spend(20) {
			return nil
		}
	}
	r.Problem = ticks.New(r.terms(m.lines), conflicts, m.pace)
	if r.Problem == nil {
		return nil
	}
	return r
}

func (r *relaxation) terms(lines []line) ticks.Terms {
	windows := make([]ticks.Window, len(lines))
	for i, l := range lines {
		windows[i] = ticks.Window{Earliest: r.floor(l.earliest), Latest: ticks.Far, Tail: r.floor(l.tail)}
		if l.latest != nil {
			windows[i].Latest = r.floor(*l.latest)
		}
	}
	return ticks.NewTerms(windows, 1)
}

// ticksFor chooses a unit that the commonest times are whole multiples of. Ties
// between chains of such gaps are then ties in the search too, and need no exact
// check each. Unless every time is whole, the unit is as fine as will fit.
func (m *model) ticksFor(horizon network.Number, times []network.Number) (perTime network.Number, whole bool) {
	room := network.Int(ticks.MaxTime).Div(horizon)
	uses := map[int64]int{}
	whole = !m.approximate
	for _, time := range times {
		if den := time.Rat().Denom(); den.IsInt64() {
			uses[den.Int64()]++
		} else {
			whole = false
		}
		if m.pace.Spend(exactWork / 10) {
			break
		}
	}
	commonestFirst := func(a, b int64) int { return cmp.Or(uses[b]-uses[a], cmp.Compare(a, b)) }
	perTime = network.Int(1)
	for _, den := range slices.SortedFunc(maps.Keys(uses), commonestFirst) {
		missing := perTime.Div(network.Int(den)).Rat().Denom().Int64()
		if finer := perTime.Mul(network.Int(missing)); finer.Cmp(room) <= 0 {
			perTime = finer
		} else {
			whole = false
		}
		if m.pace.Spend(exactWork / 2) {
			break
		}
	}
	two := network.Int(2)
	for perTime.Cmp(room) > 0 {
		perTime, whole = perTime.Div(two), false
	}
	for !whole && perTime.Mul(two).Cmp(room) <= 0 {
		perTime = perTime.Mul(two)
	}
	return perTime, whole
}

func (r *relaxation) floor(time network.Number) int64 { return ticks.Floor(time.Mul(r.perTime)) }

// limit is the most ticks that a cost within the goal has.
func (r *relaxation) limit(g goal) int64 {
	if g.strict {
		return -r.floor(g.cost.Neg()) - 1
	}
	return r.floor(g.cost)
}

// inTicks keeps a safe schedule safe. It returns nil for nil.
func (r *relaxation) inTicks(delays []network.Number) (rounded []int64) {
	for _, delay := range delays {
		rounded = append(rounded, r.floor(delay))
	}
	return rounded
}
