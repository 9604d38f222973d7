// Package junction finds sets of lines that all conflict, and sees each as one
// place that their trains hold in turn. Adding up the times there proves what
// orders alone would prove only by trying every permutation.
//
// Any arrivals will do, if the durations are cut to fit: for each pair, arrival
// + duration − the other's arrival is at most their gap.
package junction

import (
	"cmp"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/ticks"
)

const (
	// exactWork is the cost of some exact arithmetic, in the units of effort.Pace.
	exactWork = 200
	// mostPairs bounds what the prover spends on junctions at each step.
	mostPairs = 2000
)

type visit struct {
	line              int32
	arrival, duration network.Number
}

// Bound is a delay that some line of the clique must reach. Gap gives that of an
// order, or less. Round may shorten a number in any way.
func (c *Clique) Bound(gap func(order int32) network.Number, round Rounding, pace *effort.Pace) network.Number {
	return busiestPeriod(c.visits(gap, round, pace), pace)
}

// A Rounding keeps the numbers short.
type Rounding func(network.Number) network.Number

// visits are exact when all the trains meet at one point.
func (c *Clique) visits(gap func(order int32) network.Number, round Rounding, pace *effort.Pace) []visit {
	size := len(c.lines)
	gaps, widths := make([][]network.Number, size), make([]network.Number, size)
	var allWidths network.Number
	for a := range gaps {
		gaps[a] = make([]network.Number, size)
		for b := range a {
			gaps[a][b], gaps[b][a] = gap(c.order(a, b)), gap(c.order(b, a))
			width := gaps[a][b].Add(gaps[b][a]) // at one point, the sum of their durations
			widths[a], widths[b], allWidths = widths[a].Add(width), widths[b].Add(width), allWidths.Add(width)
		}
		if pace.Spend(a * exactWork) {
			return nil
		}
	}
	count := func(n int) network.Number { return network.Int(int64(n)) }
	visits := make([]visit, size)
	for a, line := range c.lines {
		duration := round(widths[a].Sub(allWidths.Div(count(size - 1))).Div(count(size - 2)))
		lead := duration.Mul(count(1 - size))
		for _, g := range gaps[a] {
			lead = lead.Add(g)
		}
		visits[a] = visit{line, round(lead.Div(count(size))), duration}
	}
	for a := range visits {
		for b := range visits {
			fits := gaps[a][b].Sub(visits[a].arrival).Add(visits[b].arrival)
			if b != a && fits.Cmp(visits[a].duration) < 0 {
				visits[a].duration = fits
			}
		}
		pace.Spend(size * exactWork)
	}
	return slices.DeleteFunc(visits, func(v visit) bool { return v.duration.Sign() <= 0 })
}

// busiestPeriod is the most by which the visits within some period overfill it.
// The last of those trains waits at least that long.
func busiestPeriod(visits []visit, pace *effort.Pace) (excess network.Number) {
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
			over = over.Add(v.duration)
			if over.Add(v.arrival).Cmp(excess) > 0 {
				excess = over.Add(v.arrival)
			}
		}
		if pace.Spend(len(visits) * exactWork) {
			break
		}
	}
	return excess
}

// Junctions are those of a problem, with the longest waits first.
type Junctions []measured

type measured struct {
	ticks.Junction
	wait int64 // some line's delay is at least this
}

// Find measures the [Cliques] in ticks.
func Find(p *ticks.Problem, delays []int64, pace *effort.Pace) (found Junctions) {
	gap := func(order int32) network.Number { return network.Int(p.Order(order).Gap) }
	for _, c := range Cliques(p, delays, pace) {
		visits := c.visits(gap, network.Number.Floor, pace)
		m := measured{wait: min(ticks.Floor(busiestPeriod(visits, pace)), ticks.MaxTime/p.Scale)}
		for _, v := range visits {
			arrival, _ := v.arrival.Int64()
			duration, _ := v.duration.Int64()
			m.Junction = append(m.Junction, ticks.Visit{Line: v.line, Arrival: arrival, Duration: duration})
		}
		found = append(found, m)
	}
	slices.SortStableFunc(found, func(a, b measured) int { return cmp.Compare(b.wait, a.wait) })
	return found
}

// LeastCost is a cost that no schedule stays under.
func (js Junctions) LeastCost(terms *ticks.Terms) int64 {
	if len(js) == 0 {
		return 0
	}
	return js[0].wait * terms.Scale
}

// Worth returns those that fill so much of their lines' windows, at some cost,
// that counting them at each step pays.
func (js Junctions) Worth(terms *ticks.Terms, cost int64) (worth []ticks.Junction) {
	pairs := 0
	for _, j := range js {
		var room int64
		for _, v := range j.Junction {
			earliest, latest := terms.Range(v.Line, cost)
			room = max(room, latest-earliest)
		}
		if size := len(j.Junction); j.wait >= room/2 && size >= smallestClique && pairs < mostPairs {
			worth, pairs = append(worth, j.Junction), pairs+size*size
		}
	}
	return worth
}
