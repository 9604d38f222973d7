package general

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/precedence"
)

// manyCrossings is where exact gaps begin to cost more than they are worth.
const manyCrossings = 10_000

// A relaxation is the model in whole ticks, for delays up to a horizon. Its
// gaps are rounded down, so it admits every true schedule.
type relaxation struct {
	precedence.Problem
	horizon   network.Number
	ticks     network.Number // to one unit of time
	crossings []int32        // the model's crossing for each of the problem's
}

// relax returns nil if the pace stops it.
func (m *model) relax(horizon network.Number) *relaxation {
	r := &relaxation{horizon: horizon}
	r.Lines = len(m.lines)
	reach := horizon.Float64() * (1 + roundoff)
	var exact []*network.Number // nil where the float is good enough
	for c := range int32(len(m.crossings)) {
		forward, within := m.roughGap(2 * c)
		if backward, _ := m.roughGap(2*c + 1); min(forward, backward)+within < -reach {
			continue // one train is so far ahead that no delay matters
		}
		r.crossings = append(r.crossings, c)
		rough := m.approximate && (within < 1e-12 || len(m.crossings) > manyCrossings && within < 1e-9*reach)
		for _, order := range []int32{2 * c, 2*c + 1} {
			if exact = append(exact, nil); !rough {
				low, _ := m.exactGap(order).Enclose(m.places)
				exact[len(exact)-1] = &low
			}
		}
		if m.pace.Spend(20) {
			return nil
		}
	}
	r.ticks = m.ticksFor(horizon, exact)
	roughTicks := r.ticks.Float64()
	for k, gap := range exact {
		order := r.modelOrder(int32(k))
		first, second := m.ends(order)
		o := precedence.Order{First: int32(first), Second: int32(second)}
		if gap != nil {
			o.Gap = r.floor(*gap)
		} else {
			rough, within := m.roughGap(order)
			o.Gap = clamp((rough - 2*within) * roughTicks)
		}
		if r.Orders = append(r.Orders, o); m.pace.Spend(exactWork / 10) {
			return nil
		}
	}
	return r
}

// ticksFor chooses a unit that the commonest gaps are whole multiples of. Ties
// between chains of such gaps are then ties in the search too, and need no exact
// check each. Unless every gap is whole, the unit is as fine as will fit.
func (m *model) ticksFor(horizon network.Number, gaps []*network.Number) network.Number {
	room := network.Int(precedence.MaxTime).Div(horizon)
	uses := map[int64]int{}
	whole := true
	for _, gap := range gaps {
		if whole = whole && gap != nil; gap == nil {
			continue
		}
		if den := gap.Mul(m.commonSpeed).Rat().Denom(); den.IsInt64() {
			uses[den.Int64()]++
		} else {
			whole = false
		}
		m.pace.Spend(exactWork / 10)
	}
	ticks := m.commonSpeed
	for _, den := range slices.SortedFunc(maps.Keys(uses), func(a, b int64) int { return cmp.Or(uses[b]-uses[a], cmp.Compare(a, b)) }) {
		missing := ticks.Div(m.commonSpeed).Div(network.Int(den)).Rat().Denom().Int64()
		if finer := ticks.Mul(network.Int(missing)); finer.Cmp(room) <= 0 {
			ticks = finer
		} else {
			whole = false
		}
		m.pace.Spend(exactWork / 2)
	}
	two := network.Int(2)
	for ticks.Cmp(room) > 0 {
		ticks = ticks.Div(two)
	}
	for (!whole || m.approximate) && ticks.Mul(two).Cmp(room) <= 0 {
		ticks = ticks.Mul(two)
	}
	return ticks
}

// beyond is further than any delay reaches, so larger gaps are all alike.
const beyond = precedence.MaxTime + 16

func clamp(ticks float64) int64 { return int64(max(-beyond, min(beyond, math.Floor(ticks)))) }

func (r *relaxation) floor(time network.Number) int64 {
	if ticks, ok := time.Mul(r.ticks).Floor().Int64(); ok {
		return max(-beyond, min(beyond, ticks))
	}
	return int64(time.Sign()) * beyond
}

// limit is the most ticks that a delay within the goal has.
func (r *relaxation) limit(g goal) int64 {
	if g.strict {
		return -r.floor(g.delay.Neg()) - 1
	}
	return r.floor(g.delay)
}

func (r *relaxation) inTicks(delays []network.Number) []int64 {
	ticks, unit := make([]int64, len(delays)), r.ticks.Float64()
	for i, delay := range delays {
		ticks[i] = clamp(math.Round(delay.Float64() * unit))
	}
	return ticks
}

func (r *relaxation) modelOrder(order int32) int32 { return 2*r.crossings[order/2] + order&1 }

func (r *relaxation) problemOrder(order int32) int32 {
	c, _ := slices.BinarySearch(r.crossings, order/2)
	return int32(2*c) + order&1
}
