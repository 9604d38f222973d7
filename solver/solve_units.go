package solver

import (
	"slices"

	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/search"
	"example.com/latticetrains/solver/internal/ticks"
)

// With a radius and no step, these times keep "optimal" within 10⁻⁶.
var (
	// optimalGap is more than a closed search leaves between its two bounds.
	optimalGap = network.Frac(1, 1e6)
	// leastGain is the smallest improvement that is looked for.
	leastGain = network.Frac(1, 1e8)
	// coarseningRoom is how far a delay may rise, to be written with fewer digits.
	coarseningRoom = network.Frac(97, 1e8)
)

// fewestPlaces is how many decimals such a delay is rounded up to, if it can be.
const fewestPlaces = 6

// A grid converts between time and the ticks of a whole problem. A delay counts
// in units. A cost counts in Scale parts of a unit, one for each remainder that a
// tail leaves, so that costs compare exactly whatever the tails are.
type grid struct {
	ticks.Terms
	unit       network.Number
	remainders []network.Number // ascending, from 0
	// fine means that the unit is far finer than anyone needs, and no step.
	fine bool
}

// newGrid is not ok if the counts would be too large.
func newGrid(p *conflict.Problem, pace *effort.Pace) (g grid, ok bool) {
	g = grid{unit: p.Unit, remainders: make([]network.Number, 1), fine: p.HasRadius() && p.Step.Sign() == 0}
	windows, remainders := make([]ticks.Window, p.Lines), []network.Number(nil)
	for i := range windows {
		windows[i] = windowIn(p, i)
		if p.Finish {
			tail := p.Tail(i)
			windows[i].Tail = g.units(tail)
			remainders = append(remainders, tail.Sub(g.time(windows[i].Tail)))
			pace.Spend(1000)
		}
		if pace.Spend(10) {
			return g, false
		}
	}
	g.remainders = append(g.remainders, remainders...)
	slices.SortFunc(g.remainders, network.Number.Cmp)
	g.remainders = slices.CompactFunc(g.remainders, func(a, b network.Number) bool { return a.Cmp(b) == 0 })
	scale := int64(len(g.remainders))
	for i := range windows {
		w := &windows[i]
		if w.Earliest+w.Tail >= ticks.MaxTime/scale {
			return g, false
		}
		if p.Finish {
			w.Tail = w.Tail*scale + g.rank(remainders[i])
		}
	}
	g.Terms = ticks.NewTerms(windows, scale)
	return g, true
}

// windowIn is a line's window in the units of a whole problem, without its tail.
func windowIn(p *conflict.Problem, line int) ticks.Window {
	earliest, latest := p.Window(line)
	window := ticks.Window{Earliest: -ticks.Floor(earliest.Neg().Div(p.Unit)), Latest: ticks.Far}
	if latest != nil {
		window.Latest = ticks.Floor(latest.Div(p.Unit))
	}
	return window
}

// units is the number of whole units in a time.
func (g *grid) units(time network.Number) int64 { return ticks.Floor(time.Div(g.unit)) }

func (g *grid) time(units int64) network.Number { return g.unit.Mul(network.Int(units)) }

// rank is the place of the last remainder that is at most this one.
func (g *grid) rank(remainder network.Number) int64 {
	at, found := slices.BinarySearchFunc(g.remainders, remainder, network.Number.Cmp)
	if !found {
		at--
	}
	return int64(at)
}

// costWithin is the largest cost that is at most a time, which may be nil, and at most MaxTime.
func (g *grid) costWithin(time *network.Number) int64 {
	if time == nil || g.units(*time) >= ticks.MaxTime/g.Scale {
		return ticks.MaxTime
	}
	units := g.units(*time)
	return units*g.Scale + g.rank(time.Sub(g.time(units)))
}

func (g *grid) timeOfCost(cost int64) network.Number {
	return g.time(cost / g.Scale).Add(g.remainders[cost%g.Scale])
}

// gain is the least improvement worth having.
func (g *grid) gain() int64 {
	if g.fine {
		return g.costWithin(&leastGain)
	}
	return 1
}

// start rounds a previous schedule down, and leaves out what is of no use.
func (g *grid) start(previous []network.Number) []int64 {
	if len(previous) == 0 {
		return nil
	}
	delays := slices.Repeat([]int64{ticks.Unplaced}, g.Lines)
	for i, delay := range previous[:min(g.Lines, len(previous))] {
		if units := g.units(delay); 0 <= units && units != ticks.Far {
			delays[i] = units
		}
	}
	return delays
}

// shortened returns a schedule of a fine grid with as few decimals as keep it
// safe, near to what it was, and within the ceiling.
func (g *grid) shortened(p *ticks.Problem, b search.Bounds, ceiling int64) []int64 {
	room := g.units(coarseningRoom)
	for grain := g.units(optimalGap); g.fine && grain > 1 && grain != ticks.Far; grain /= 10 {
		if coarse := p.Coarsen(b.Delays, grain, room, min(ceiling, b.Upper+room)); coarse != nil {
			return coarse
		}
	}
	return b.Delays
}

// lowerBound is a cost as a time. On a fine grid it is rounded down, to so many
// decimals as leave a closed search's objective within the gap.
func (g *grid) lowerBound(lower int64, closedAt *network.Number) network.Number {
	bound := g.timeOfCost(lower)
	for places := fewestPlaces; g.fine; places++ {
		short := surd.Floor(bound, places)
		if closedAt == nil || closedAt.Sub(short).Cmp(optimalGap) < 0 || short.Cmp(bound) == 0 {
			return short
		}
	}
	return bound
}
