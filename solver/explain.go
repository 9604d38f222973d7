package solver

import (
	"context"
	"errors"
	"slices"

	"example.com/latticetrains/network"
)

// Explanation is a part of a network that forces its delay.
type Explanation struct {
	// Lines are indices into the network, in ascending order.
	Lines []int
	// Delay is proved: these lines alone have no schedule with a smaller one.
	Delay network.Number
	// Minimal is set when Delay is the least delay of the whole network, and
	// dropping any one of Lines allows a smaller one.
	Minimal bool
}

// Explain finds a sub-network that needs the same delay as net, and from which
// no line can be dropped.
func Explain(ctx context.Context, net *network.Network, opts Options) (Explanation, error) {
	ctx = withBudget(ctx, opts.TimeLimit)
	whole, err := Solve(ctx, net, opts)
	if err != nil {
		return Explanation{}, err
	}
	if whole.Status == Infeasible {
		return Explanation{}, errors.New("no schedule stays within the maximum delay")
	}
	e := Explanation{Delay: whole.LowerBound, Minimal: whole.Status == Optimal}
	for i := range net.Len() {
		e.Lines = append(e.Lines, i)
	}
	for k := len(e.Lines) - 1; k >= 0 && e.Minimal; k-- {
		rest := slices.Delete(slices.Clone(e.Lines), k, k+1)
		part, err := Solve(ctx, subNetwork(net, rest), Options{Workers: opts.Workers})
		if err != nil {
			return Explanation{}, err
		}
		if e.Minimal = part.Status == Optimal; part.LowerBound.Cmp(e.Delay) >= 0 {
			e.Lines = rest
		}
	}
	return e, nil
}

func subNetwork(net *network.Network, indices []int) *network.Network {
	lines := make([]network.Line, len(indices))
	for k, i := range indices {
		lines[k] = net.Line(i)
	}
	part, _ := network.New(lines) // a part of a valid network is valid
	return part
}
