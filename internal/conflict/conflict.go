// Package conflict turns a network into numbers: a window for each delay, an
// objective, and conflicts. It is the one place where geometry becomes forbidden
// intervals. The searches, the encodings and the page's timeline read them.
//
// Package sim shares none of this code.
package conflict

import (
	"iter"
	"math"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
)

// A Conflict forbids Low < t[J] − t[I] < High, counted in its problem's Unit.
// A pair of lines may have several, and an infinite end is a missing one.
type Conflict struct {
	I, J      int32 // I < J
	Low, High float64
	// Error bounds how far each end is from what [Problem.Ends] gives. It is 0
	// in a whole problem.
	Error float64

	crossing network.Crossing // zero if a line has a radius
}

// Forbidden is the one rule of the model. The head of line I gets to a shared
// place between soonest and latest after the head of line J, if both leave
// together, and each train takes its passing time to clear a point.
func Forbidden[T int32 | float64](soonest, latest, passingI, passingJ T) (low, high T) {
	return soonest - passingJ, latest + passingI
}

// Options say which schedules count, and which are best.
type Options struct {
	Step   network.Number  // delays are multiples of it, unless it is 0
	Latest *network.Number // if not nil, no delay is larger
	Finish bool            // the objective is the last arrival, and not the largest delay
}

// A Problem asks for delays within their windows that no conflict forbids. The
// cost of a schedule is the largest sum of a line's delay and its tail.
type Problem struct {
	Options
	Lines int

	// Whole means that every end is a whole number of Units, and that some best
	// schedule is too. Otherwise Unit is 1.
	Whole bool
	Unit  network.Number

	net     *network.Network
	lattice *lattice // set if it makes the problem whole
	clocks  []clock  // made on first use
	fleet   *fleet   // set if some line has a radius
}

// New returns nil if pace stops it.
func New(net *network.Network, opts Options, pace *effort.Pace) *Problem {
	p := &Problem{Options: opts, Lines: net.Len(), Unit: network.Int(1), net: net}
	if net.HasRadius() {
		p.fleet = newFleet(net, pace)
	} else if opts.Step.Sign() == 0 {
		p.lattice = newLattice(net, pace)
	}
	switch {
	case pace.Stopped():
		return nil
	case opts.Step.Sign() != 0:
		p.Whole, p.Unit = true, opts.Step
	case p.lattice != nil:
		p.Whole, p.Unit = true, p.lattice.tick
	case p.fleet != nil && p.fitsGrain():
		p.Whole, p.Unit = true, p.fleet.grain
	}
	return p
}

// fitsGrain reports whether a network with radii has no exact number that its grain would round.
func (p *Problem) fitsGrain() bool {
	for i := range p.Lines {
		if earliest, _ := p.Window(i); !multipleOf(earliest, p.fleet.grain) {
			return false
		}
	}
	for range p.net.Crossings() {
		return false
	}
	return true
}

// InTime returns the problem, which must have no step, counted in time and not
// whole. That suits delays of too many units for a machine integer.
func (p *Problem) InTime() *Problem {
	inTime := *p
	inTime.Whole, inTime.Unit, inTime.lattice = false, network.Int(1), nil
	return &inTime
}

// HasRadius reports whether some ends come from floating-point geometry. They
// are then between those for the full distance and those that sim enforces.
func (p *Problem) HasRadius() bool { return p.fleet != nil }

// Window returns the limits on a line's delay, in time. Latest is nil if there is none.
func (p *Problem) Window(line int) (earliest network.Number, latest *network.Number) {
	l := p.net.Line(line)
	if p.Latest != nil && (l.Latest == nil || p.Latest.Cmp(*l.Latest) < 0) {
		return l.Earliest, p.Latest
	}
	return l.Earliest, l.Latest
}

// Tail is the time that a line adds to its delay in the cost. If that is
// irrational, it is rounded down by less than 10⁻¹².
func (p *Problem) Tail(line int) network.Number {
	if !p.Finish {
		return network.Number{}
	}
	low, _ := p.arrival(line)
	return low
}

// Conflicts yields every conflict that can bind while the cost is at most
// ceiling, which is a time and may be infinite. It may yield others too, and it
// ends early if pace stops it. The order is the same for any number of workers.
func (p *Problem) Conflicts(ceiling float64, workers int, pace *effort.Pace) iter.Seq[Conflict] {
	return func(yield func(Conflict) bool) {
		for crossing := range p.net.Crossings() {
			if c := p.atCrossing(crossing, pace); pace.Stopped() || !yield(c) {
				return
			}
		}
		if p.fleet == nil {
			return
		}
		perUnit := network.Int(1).Div(p.Unit).Float64()
		for c := range p.fleet.conflicts(p.roughWindows(ceiling), workers, pace) {
			if p.Whole {
				c.Low, c.High = math.Floor(c.Low*perUnit), math.Ceil(c.High*perUnit)
			} else {
				c.Error = 1/p.fleet.perGrain + roundoff*(finite(c.Low)+finite(c.High))
			}
			if !yield(c) {
				return
			}
		}
	}
}

// FirstCeiling is a cost up to which the conflicts can be found quickly. It is
// infinite unless the routes have very many legs.
func (p *Problem) FirstCeiling() float64 {
	if p.fleet == nil {
		return math.Inf(1)
	}
	var least float64
	for i := range p.Lines {
		earliest, _ := p.Window(i)
		least = max(least, earliest.Add(p.Tail(i)).Float64())
	}
	return least + p.fleet.affordableDelay()
}

// roughWindows encloses the delays of each line that cost at most ceiling.
func (p *Problem) roughWindows(ceiling float64) []span {
	windows := make([]span, p.Lines)
	for i := range windows {
		earliest, latest := p.Window(i)
		windows[i] = span{earliest.Float64() * (1 - roundoff), ceiling*(1+roundoff) - p.Tail(i).Float64()}
		if latest != nil {
			windows[i].high = min(windows[i].high, latest.Float64()*(1+roundoff))
		}
		windows[i].high = max(windows[i].high, windows[i].low)
	}
	return windows
}

// Ends returns the ends of a conflict exactly, in time. A missing end gives 0.
func (p *Problem) Ends(c Conflict) (low, high surd.Sum) {
	switch {
	case p.Whole:
		return surd.Of(times(c.Low, p.Unit)), surd.Of(times(c.High, p.Unit))
	case c.crossing != network.Crossing{}:
		return p.crossingEnds(c.crossing)
	}
	grain, perGrain := p.fleet.grain, p.fleet.perGrain
	return surd.Of(times(math.Floor(c.Low*perGrain), grain)), surd.Of(times(math.Ceil(c.High*perGrain), grain))
}

// Rational reports whether the conflict's ends are sure to be rational.
func (p *Problem) Rational(c Conflict) bool {
	return p.Whole || c.crossing == network.Crossing{} || p.clock(int(c.I)).rational && p.clock(int(c.J)).rational
}
