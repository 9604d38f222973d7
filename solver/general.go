package solver

import (
	"context"
	"slices"

	"example.com/latticetrains/network"
)

// solveGeneral gives each train in turn the earliest safe delay.
func solveGeneral(_ context.Context, net *network.Network, opts Options) (Result, error) {
	r := Result{Status: Optimal, Method: "greedy", Delays: make([]network.Number, net.Len())}
	earlier := make([][]network.Crossing, net.Len())
	for c := range net.Crossings() {
		earlier[c.J] = append(earlier[c.J], c)
	}
	for j, crossings := range earlier {
		var taken [][2]network.Number
		for _, c := range crossings {
			di, dj, exact := c.Distances()
			a, b := net.Line(c.I), net.Line(j)
			gap := r.Delays[c.I].Add(di.Div(a.Speed)).Sub(dj.Div(b.Speed))
			low, high := gap.Sub(b.Length.Div(b.Speed)), gap.Add(a.Length.Div(a.Speed))
			if !exact {
				r.Approximate = true
				low = low.Sub(network.Frac(1, 1e10))
				high = high.Mul(network.Int(1e10)).Floor().Add(network.Int(2)).Div(network.Int(1e10))
			}
			taken = append(taken, [2]network.Number{low, high})
		}
		slices.SortFunc(taken, func(a, b [2]network.Number) int { return a[0].Cmp(b[0]) })
		for _, span := range taken {
			if span[0].Cmp(r.Delays[j]) < 0 && r.Delays[j].Cmp(span[1]) < 0 {
				r.Delays[j] = span[1]
			}
		}
		if r.Delays[j].Cmp(r.Delay) > 0 {
			r.Delay, r.Status = r.Delays[j], Feasible
		}
	}
	if opts.MaxDelay != nil && r.Delay.Cmp(*opts.MaxDelay) > 0 {
		return Result{Status: Unknown}, nil
	}
	if opts.Progress != nil {
		opts.Progress(r)
	}
	return r, nil
}
