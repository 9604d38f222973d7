package solver

import (
	"context"
	"errors"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
)

// HuntOptions name a class of regular networks, and steer the search in it.
type HuntOptions struct {
	Dim, Length int
	// Positive admits only lines of positive sign.
	Positive bool
	Seed     uint64
	// TimeLimit ends the hunt. Zero means that only the context does.
	TimeLimit time.Duration
	// Workers is the number of cores to use. Zero means GOMAXPROCS.
	Workers int
	// Progress receives each better find.
	Progress func(Find)
}

// Find is a network and its proved least delay.
type Find struct {
	Network *network.Network
	Delay   network.Number
	Delays  []network.Number
	// Minimal is set when dropping any one line allows a smaller delay.
	Minimal bool
	// Tried counts the networks examined so far.
	Tried int
}

// Hunt searches a class for a network with a large least delay.
func Hunt(ctx context.Context, opts HuntOptions) (Find, error) {
	if opts.Dim < 2 || opts.Dim > 4 || opts.Length < 1 {
		return Find{}, errors.New("a hunt needs 2 to 4 dimensions and a train length of at least 1")
	}
	ctx = withBudget(ctx, opts.TimeLimit)
	var best Find
	for best.Network == nil || ctx.Err() == nil {
		best.Tried++
		net := families.Block(families.Spec{Dim: opts.Dim, Side: 1 + (best.Tried-1)%5, Length: opts.Length, Jitter: 1, Mixed: !opts.Positive, Seed: opts.Seed + uint64(best.Tried)})
		r, err := Solve(ctx, net, Options{Workers: opts.Workers})
		if err != nil {
			return best, err
		}
		if r.Status == Optimal && r.Delay.Cmp(best.Delay) > 0 || best.Network == nil {
			best = Find{Network: net, Delay: r.Delay, Delays: r.Delays, Tried: best.Tried}
			if opts.Progress != nil {
				opts.Progress(best)
			}
		}
	}
	return best, nil
}
