package motion

import "math"

// beforeAll is a time before any departure. It stands for all the time in which
// vehicles are parked at their starts.
const beforeAll = -1

// A Gauge finds closest approaches. It keeps its storage and its last answer
// between calls, so it is quick on one window after another.
type Gauge struct {
	search
	best  Approach
	found bool
	last  [2]int32 // the paths of the last answer
}

// NewGauge returns a gauge, which only one goroutine may use.
func (t *Traffic) NewGauge() *Gauge {
	g := &Gauge{search: search{Traffic: t}}
	g.visit = g.measure
	return g
}

// Closest returns the approach with the least share between two times. It is not
// ok if no two vehicles that need a distance are present together.
func (g *Gauge) Closest(from, to float64) (closest Approach, ok bool) {
	if !(from <= to) || to < 0 || math.IsInf(from, 1) {
		return closest, false
	}
	if from <= 0 {
		from = beforeAll
	}
	g.window, g.share, g.found = period{from, to}, math.Inf(1), false
	if g.last[0] != g.last[1] {
		g.slab = g.window
		g.follow(g.last[0], g.last[1]) // likely to be close still
	}
	g.run()
	return g.best, g.found
}

func (g *Gauge) measure(m moment) {
	// A later approach has to be closer by more than rounding to replace an earlier one.
	const clearly = 1 - 1e-12
	if m.offset.square() < g.share*g.share {
		g.best, g.found, g.last = g.pair.approach(&g.pass, m), true, g.pair.paths
		g.share = g.best.Share * clearly
	}
}
