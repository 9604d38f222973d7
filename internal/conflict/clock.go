package conflict

import (
	"math"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
)

// irrationalPlaces is how many decimals an irrational arrival gets.
const irrationalPlaces = 12

// A clock tells when the head of a line with no radius gets to each point.
type clock struct {
	passing  float64
	rough    []float64  // for each point
	exact    []surd.Sum // for each point
	rational bool       // all of them are
}

func (p *Problem) clock(line int) *clock {
	if p.clocks == nil {
		p.clocks = make([]clock, p.Lines)
	}
	c := &p.clocks[line]
	if c.rough == nil {
		*c = newClock(p.net.Line(line))
	}
	return c
}

func newClock(l network.Line) clock {
	c := clock{passing: passing(l).Float64(), rational: true}
	c.rough, c.exact = make([]float64, l.Legs()+1), make([]surd.Sum, l.Legs()+1)
	var elapsed total
	for k := range l.Legs() {
		duration, rough := legDuration(l, k)
		_, rational := duration.Rational()
		elapsed.add(rough)
		c.rough[k+1], c.exact[k+1] = elapsed.sum, c.exact[k].Add(duration)
		c.rational = c.rational && rational
	}
	return c
}

// passing is how long a train takes to clear a point.
func passing(l network.Line) network.Number { return l.Length.Div(l.Speed) }

func legDuration(l network.Line, leg int) (exact surd.Sum, rough float64) {
	from, to := l.Leg(leg)
	var square, step network.Number
	axes := 0
	for axis := range from {
		if d := to[axis].Sub(from[axis]).Div(l.Speed); d.Sign() != 0 {
			square, step, axes = square.Add(d.Mul(d)), abs(d), axes+1
		}
	}
	if axes <= 1 {
		return surd.Of(step), step.Float64()
	}
	return surd.Sqrt(square), math.Sqrt(square.Float64())
}

// roughAt is when the head is some fraction along a leg.
func (c *clock) roughAt(leg int, along float64) float64 {
	return c.rough[leg] + along*(c.rough[leg+1]-c.rough[leg])
}

func (c *clock) exactAt(leg int, along network.Number) surd.Sum {
	if leg == 0 {
		return surd.Sum{}.AddTimes(along, c.exact[1])
	}
	return c.exact[leg].AddTimes(along, c.exact[leg+1].Sub(c.exact[leg]))
}

// arrival encloses the time from a line's departure until its tail has arrived.
func (p *Problem) arrival(line int) (low, high network.Number) {
	if p.fleet != nil {
		const perUnit = 1e9
		rounded := times(math.Round(p.fleet.routes[line].arrival*perUnit), network.Frac(1, perUnit))
		return rounded, rounded
	}
	l := p.net.Line(line)
	sum := surd.Of(passing(l))
	for k := range l.Legs() {
		duration, _ := legDuration(l, k)
		sum = sum.Add(duration)
	}
	return sum.Enclose(irrationalPlaces)
}

// An Arrivals tells when schedules finish.
type Arrivals struct {
	problem *Problem
	rough   []float64
}

// Arrivals returns nil if some track has no end, or pace stops it.
func (p *Problem) Arrivals(pace *effort.Pace) *Arrivals {
	rough := make([]float64, p.Lines)
	for i := range rough {
		switch l := p.net.Line(i); {
		case l.OpenEnded || pace.Spend(20):
			return nil
		case p.fleet != nil:
			rough[i] = p.fleet.routes[i].arrival
		default:
			rough[i] = roughArrival(l)
		}
	}
	return &Arrivals{p, rough}
}

func roughArrival(l network.Line) float64 {
	distance := l.Length.Float64()
	for k := range l.Legs() {
		from, to := l.Leg(k)
		var square float64
		for axis := range from {
			d := to[axis].Sub(from[axis]).Float64()
			square += d * d
		}
		distance += math.Sqrt(square)
	}
	return distance / l.Speed.Float64()
}

// Last is when the last tail arrives. It is rounded up unless exact is set.
func (a *Arrivals) Last(delays []network.Number) (last network.Number, exact bool) {
	const margin = 1e-9 // far more than the floats are off, so that few lines need exact sums
	var roughLast float64
	for i, delay := range delays {
		roughLast = max(roughLast, delay.Float64()+a.rough[i])
	}
	exact = true
	for i, delay := range delays {
		if delay.Float64()+a.rough[i] < roughLast*(1-margin)-margin {
			continue
		}
		low, high := a.problem.arrival(i)
		if end := delay.Add(high); end.Cmp(last) > 0 {
			last, exact = end, low.Cmp(high) == 0
		}
	}
	return last, exact
}
