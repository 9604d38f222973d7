// Package general finds the least delay of any network: oblique tracks, real
// lengths and speeds.
//
// A crossing offers two orders, each with a gap: the second train's delay must
// exceed the first's by at least that. The search in package precedence sees
// the gaps rounded down to integers, so what it refutes is truly impossible.
// What it finds is worked out again here, exactly, and is forbidden if it fails.
package general

import (
	"math"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
)

const (
	// roundoff bounds the relative error of the few operations behind a float.
	roundoff = 0x1p-48
	// underflow bounds what is lost when a track or a fraction of it is too short for a float.
	underflow = 1e-100
	// exactWork is the cost of some exact arithmetic, in the units of effort.Pace.
	exactWork = 1000
)

// model is a network as numbers. Order 2c lets the lower line of crossing c go
// first, and order 2c+1 the higher. Exact gaps are costly, so each has a float
// that settles most comparisons.
type model struct {
	lines     []line
	crossings []crossing
	leading   [][]int32 // for each line, the orders in which it goes first
	// approximate means that some crossing is at an irrational distance.
	approximate bool
	// commonSpeed is the speed of every line, or 1 if they differ.
	commonSpeed network.Number
	// places is how many decimals a safe gap has when the true one is irrational.
	places   int
	safeGaps []*network.Number
	pace     *effort.Pace
}

type line struct {
	passing  network.Number // how long the train holds a crossing
	journey  surd.Sum       // how long its head takes from From to To
	rational bool
	// The same two times as floats.
	roughPassing, roughJourney float64
}

type crossing struct {
	network.Crossing
	reach [2]float64 // how long lines I and J take to get here
	error float64    // bounds that of either rough gap
}

// newModel returns nil if pace stops it.
func newModel(net *network.Network, pace *effort.Pace) *model {
	m := &model{lines: make([]line, net.Len()), leading: make([][]int32, net.Len()), pace: pace}
	m.commonSpeed = commonSpeed(net)
	for i := range m.lines {
		if m.lines[i] = newLine(net.Line(i)); pace.Spend(exactWork) {
			return nil
		}
	}
	// Roundings add up along a chain of trains, and must stay far below the tolerance.
	m.places = 13 + int(math.Log10(float64(net.Len()+1)))
	for c := range net.Crossings() {
		a, b := &m.lines[c.I], &m.lines[c.J]
		alongI, alongJ := c.Fractions()
		reachI, reachJ := alongI.Float64()*a.roughJourney, alongJ.Float64()*b.roughJourney
		order := int32(2 * len(m.crossings))
		m.leading[c.I], m.leading[c.J] = append(m.leading[c.I], order), append(m.leading[c.J], order+1)
		m.crossings = append(m.crossings, crossing{c, [2]float64{reachI, reachJ}, roundoff*(reachI+reachJ+a.roughPassing+b.roughPassing) + underflow})
		m.approximate = m.approximate || !a.rational || !b.rational
		if pace.Spend(exactWork / 2) {
			return nil
		}
	}
	m.safeGaps = make([]*network.Number, 2*len(m.crossings))
	return m
}

func commonSpeed(net *network.Network) network.Number {
	speed := network.Int(1)
	for i := range net.Len() {
		if i > 0 && net.Line(i).Speed.Cmp(speed) != 0 {
			return network.Int(1)
		}
		speed = net.Line(i).Speed
	}
	return speed
}

func newLine(l network.Line) line {
	var square, step network.Number
	for axis, from := range l.From {
		if d := l.To[axis].Sub(from).Div(l.Speed); d.Sign() != 0 {
			square, step = square.Add(d.Mul(d)), d
		}
	}
	converted := line{passing: l.Length.Div(l.Speed), roughJourney: math.Sqrt(square.Float64())}
	if _, sign, parallel := l.Axis(); parallel {
		converted.journey = surd.Of(step.Mul(network.Int(int64(sign))))
	} else {
		converted.journey = surd.Sqrt(square)
	}
	_, converted.rational = converted.journey.Rational()
	converted.roughPassing = converted.passing.Float64()
	return converted
}

// ends returns the lines that go first and second in an order.
func (m *model) ends(order int32) (first, second int) {
	c := &m.crossings[order/2]
	if order&1 == 0 {
		return c.I, c.J
	}
	return c.J, c.I
}

// lead is roughly how much longer the first line takes to the crossing than the second.
func (m *model) lead(order int32) float64 { return m.reach(order) - m.reach(order^1) }

// reach is roughly how long the first line takes to the crossing.
func (m *model) reach(order int32) float64 { return m.crossings[order/2].reach[order&1] }

// roughGap returns the gap of an order, and a bound on its error.
func (m *model) roughGap(order int32) (gap, within float64) {
	first, _ := m.ends(order)
	return m.lead(order) + m.lines[first].roughPassing, m.crossings[order/2].error
}

func (m *model) exactGap(order int32) surd.Sum {
	m.pace.Spend(exactWork)
	first, second := m.ends(order)
	alongFirst, alongSecond := m.crossings[order/2].Fractions()
	if order&1 == 1 {
		alongFirst, alongSecond = alongSecond, alongFirst
	}
	a, b := &m.lines[first], &m.lines[second]
	return surd.Of(a.passing).AddTimes(alongFirst, a.journey).AddTimes(alongSecond.Neg(), b.journey)
}

// safeGap is the gap of an order, rounded up if it is irrational.
func (m *model) safeGap(order int32) network.Number {
	if m.safeGaps[order] == nil {
		_, high := m.exactGap(order).Enclose(m.places)
		m.safeGaps[order] = &high
	}
	return *m.safeGaps[order]
}

// refine doubles the precision of the safe gaps.
func (m *model) refine() {
	m.places *= 2
	clear(m.safeGaps)
}
