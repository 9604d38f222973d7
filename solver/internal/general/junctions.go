package general

import (
	"cmp"
	"math"
	"slices"

	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/precedence"
)

// A junction is a set of lines that all cross, seen as one place that their
// trains hold in turn. Any arrivals will do, if the durations are cut to fit:
// for each pair, arrival + duration − the other's arrival is at most their gap.
type junction struct {
	visits []visit
	bound  network.Number // no schedule has a smaller delay
}

type visit struct {
	line              int
	arrival, duration network.Number
}

// findJunctions returns the few that force the largest delays, the largest first.
func (m *model) findJunctions() (found []junction) {
	const mostSets, mostPairs = 200, 2000
	sets := m.concurrent()
	slices.SortStableFunc(sets, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
	cliques := m.greedyCliques()
	slices.SortStableFunc(cliques, func(a, b []int) int { return cmp.Compare(m.totalPassing(b), m.totalPassing(a)) })
	for _, lines := range append(sets[:min(len(sets), mostSets)], cliques[:min(len(cliques), 3)]...) {
		if j := m.newJunction(lines); j.bound.Sign() > 0 {
			found = append(found, j)
		}
	}
	slices.SortStableFunc(found, func(a, b junction) int { return b.bound.Cmp(a.bound) })
	pairs := 0
	for k, j := range found {
		if pairs += len(j.visits) * len(j.visits); k > 0 && pairs > mostPairs {
			return found[:k]
		}
	}
	return found
}

func (m *model) totalPassing(lines []int) (total float64) {
	for _, i := range lines {
		total += m.lines[i].roughPassing
	}
	return total
}

// newJunction returns the zero junction if two of the lines do not cross.
func (m *model) newJunction(lines []int) junction {
	gaps := make([][]network.Number, len(lines))
	for a, first := range lines {
		gaps[a] = make([]network.Number, len(lines))
		crossed := 0
		for _, order := range m.leading[first] {
			_, second := m.ends(order)
			if b := slices.Index(lines, second); b >= 0 {
				gaps[a][b], _ = m.exactGap(order).Enclose(m.places)
				crossed++
			}
		}
		if m.pace.Spend(len(lines)*len(m.leading[first])) || crossed < len(lines)-1 {
			return junction{}
		}
	}
	visits := make([]visit, len(lines))
	for a, line := range lines {
		// The mean lead over the others is exact when all meet at one point.
		var lead network.Number
		for b := range lines {
			if b != a {
				lead = lead.Add(gaps[a][b].Sub(m.lines[line].passing))
			}
		}
		if lead = lead.Div(network.Int(int64(len(lines)))); m.approximate {
			lead = surd.Ceil(lead, m.places)
		}
		visits[a] = visit{line, lead, m.lines[line].passing}
		m.pace.Spend(len(lines) * exactWork / 2)
	}
	for a := range visits {
		for b := range visits {
			if fits := gaps[a][b].Sub(visits[a].arrival).Add(visits[b].arrival); b != a && fits.Cmp(visits[a].duration) < 0 {
				visits[a].duration = fits
			}
		}
		m.pace.Spend(len(lines) * exactWork / 2)
	}
	visits = slices.DeleteFunc(visits, func(v visit) bool { return v.duration.Sign() <= 0 })
	return junction{visits, m.busiestPeriod(visits)}
}

// busiestPeriod is the most by which the visits within some period overfill it.
// The last of those trains waits at least that long.
func (m *model) busiestPeriod(visits []visit) (excess network.Number) {
	slices.SortFunc(visits, func(a, b visit) int { return b.arrival.Cmp(a.arrival) })
	ends := make([]network.Number, len(visits))
	for k, v := range visits {
		ends[k] = v.arrival.Add(v.duration)
	}
	for _, end := range ends {
		over := end.Neg()
		for k, v := range visits {
			if ends[k].Cmp(end) > 0 {
				continue
			}
			if over = over.Add(v.duration); over.Add(v.arrival).Cmp(excess) > 0 {
				excess = over.Add(v.arrival)
			}
		}
		m.pace.Spend(len(visits) * exactWork)
	}
	return excess
}

// addJunction rounds a junction to ticks, unless its times are out of range.
func (r *relaxation) addJunction(j junction) {
	var rounded precedence.Junction
	for _, v := range j.visits {
		arrival := v.arrival.Sub(j.visits[0].arrival)
		if math.Abs(arrival.Mul(r.ticks).Float64())+v.duration.Mul(r.ticks).Float64() > 8*precedence.MaxTime {
			return
		}
		from, _ := arrival.Mul(r.ticks).Neg().Floor().Neg().Int64()
		until, _ := arrival.Add(v.duration).Mul(r.ticks).Floor().Int64()
		if until > from {
			rounded = append(rounded, precedence.Visit{Line: int32(v.line), Arrival: from, Duration: until - from})
		}
	}
	r.Junctions = append(r.Junctions, rounded)
}
