package solver

import (
	"cmp"
	"context"
	"slices"

	"example.com/latticetrains/network"
)

// Explanation is a part of a network that forces its delay.
type Explanation struct {
	// Lines are indices into the network, in ascending order. There are none
	// when Delay is 0.
	Lines []int
	// Delay is proved: these lines alone have no schedule with a smaller one.
	// Where a distance is irrational, that holds to within 1e-9.
	Delay network.Number
	// Minimal is set when Delay is the least delay of the whole network, and
	// dropping any one of Lines allows a smaller one.
	Minimal bool
	// Infeasible is set when Lines have no schedule at all, and Reason then says
	// why. Minimal then means that dropping any one of them allows a schedule.
	Infeasible bool
	Reason     string
}

// Explain finds a sub-network that needs the same delay as net, and from which
// no line can be dropped. Another such sub-network may have fewer lines.
//
// When the time limit passes or ctx ends, it returns the lines that are left,
// with Minimal unset. If the least delay is not proved by then, Delay is the
// lower bound. Start and Progress apply to that first proof, and MaxDelay is
// ignored. An error means that an option is out of range.
func Explain(ctx context.Context, net *network.Network, opts Options) (Explanation, error) {
	ctx, opts.MaxDelay = withBudget(ctx, opts.TimeLimit), nil
	whole, err := Solve(ctx, net, opts)
	if err != nil {
		return Explanation{}, err
	}
	e := explainer{Explanation{Delay: whole.LowerBound, Minimal: whole.Status == Optimal}, net, whole, opts.Workers}
	if e.Minimal {
		e.Delay = whole.Delay
	}
	if e.Delay.Sign() == 0 {
		return e.Explanation, nil
	}
	e.Lines = make([]int, net.Len())
	for i := range e.Lines {
		e.Lines[i] = i
	}
	e.sortByPlace(ctx, e.Lines, net.Axes())
	e.shrink(ctx)
	slices.Sort(e.Lines)
	return e.Explanation, nil
}

type explainer struct {
	Explanation
	net     *network.Network
	whole   Result
	workers int
}

// shrink tries to drop runs of lines, each pass with runs half as long. A line
// that the last pass has to keep is needed in every smaller network too.
func (e *explainer) shrink(ctx context.Context) {
	for run := len(e.Lines); run > 1; {
		run = (min(run, len(e.Lines)) + 1) / 2
		for at := 0; at < len(e.Lines); {
			if ctx.Err() != nil {
				e.Minimal = false
				return
			}
			rest := slices.Concat(e.Lines[:at], e.Lines[min(at+run, len(e.Lines)):])
			if needed, known := e.needsDelay(ctx, rest); needed {
				e.Lines = rest
			} else {
				at += run
				e.Minimal = e.Minimal && (known || run > 1)
			}
		}
	}
}

// needsDelay reports whether some of the lines alone need the whole delay.
func (e *explainer) needsDelay(ctx context.Context, indices []int) (needed, known bool) {
	lines, opts := make([]network.Line, len(indices)), Options{Workers: e.workers}
	for k, i := range indices {
		lines[k] = e.net.Line(i)
		opts.Start = append(opts.Start, e.whole.Delays[i])
	}
	part, err := network.New(lines)
	if err != nil {
		panic(err) // a part of a valid network is valid
	}
	var limit network.Number
	switch {
	case e.whole.Approximate:
		limit = slices.MaxFunc([]network.Number{{}, e.whole.LowerBound.Sub(network.Frac(5, 1e10))}, network.Number.Cmp)
	case checkWholeTimes(part) == nil:
		limit = e.Delay.Neg().Floor().Neg().Sub(network.Int(1))
	default:
		r, _ := solveUntil(ctx, part, opts, func(r Result) bool { return r.Delay.Cmp(e.Delay) < 0 })
		needed = r.LowerBound.Cmp(e.Delay) >= 0
		return needed, needed || r.Delays != nil && r.Delay.Cmp(e.Delay) < 0
	}
	r, _ := scheduleWithin(ctx, part, limit, opts)
	return r.Status == Infeasible, r.Status != Unknown
}

// sortByPlace halves the lines along each axis in turn, so that a run of them is
// a region. Dropping a region leaves the tangles elsewhere whole.
func (e *explainer) sortByPlace(ctx context.Context, lines, axes []int) {
	if len(lines) < 3 || len(lines) > 100 && ctx.Err() != nil {
		return
	}
	type place struct {
		middle float64
		line   int
	}
	places := make([]place, len(lines))
	for k, i := range lines {
		line := e.net.Line(i)
		places[k] = place{line.From[axes[0]].Float64() + line.To[axes[0]].Float64(), i}
	}
	slices.SortFunc(places, func(a, b place) int { return cmp.Or(cmp.Compare(a.middle, b.middle), a.line-b.line) })
	for k, p := range places {
		lines[k] = p.line
	}
	turned := slices.Concat(axes[1:], axes[:1])
	e.sortByPlace(ctx, lines[:len(lines)/2], turned)
	e.sortByPlace(ctx, lines[len(lines)/2:], turned)
}
