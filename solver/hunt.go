package solver

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/formula"
	"example.com/latticetrains/solver/internal/hunt"
)

// longestHuntedTrain keeps a counter for each delay of each line affordable.
const longestHuntedTrain = 128

// HuntOptions name a class of regular networks, and steer the search in it.
type HuntOptions struct {
	Dim    int // from 2 to 8
	Length int // from 1 to 128
	// Positive admits only lines of positive sign.
	Positive bool

	// Seed fixes the order of the finds. A longer hunt gets further along it.
	Seed uint64
	// TimeLimit ends the hunt. Zero means none.
	TimeLimit time.Duration
	// Workers is the number of cores for each proof. Zero means one. With more,
	// the seed no longer fixes the finds.
	Workers int
	// Progress receives a first find at once, and then each that has a larger
	// delay, or fewer lines, or has been shown to be minimal.
	Progress func(Find)
}

// Find is a network and its proved least delay.
type Find struct {
	Network *network.Network
	Delay   network.Number
	// Delays is a safe schedule with that delay.
	Delays []network.Number
	// Minimal is set when dropping any one line allows a smaller delay.
	Minimal bool
	// Tried counts the networks examined so far.
	Tried int
}

// Hunt searches a class for a network with a large least delay, and then for
// one with the same delay and fewer lines.
//
// It returns its best find when the time limit passes or ctx ends. It returns
// sooner only if the find needs all that a closed form guarantees, and has long
// stopped shrinking. An error means that an option is out of range.
func Hunt(ctx context.Context, opts HuntOptions) (Find, error) {
	if err := opts.checkRanges(); err != nil {
		return Find{}, err
	}
	ctx = withBudget(ctx, opts.TimeLimit)
	config := hunt.Config{Dim: opts.Dim, Length: opts.Length, Positive: opts.Positive,
		Ceiling: opts.ceiling(), Seed: opts.Seed, Workers: max(1, opts.Workers), Progress: func(hunt.Find) {}}
	if opts.Progress != nil {
		config.Progress = func(f hunt.Find) { opts.Progress(opts.convert(f)) }
	}
	return opts.convert(hunt.Run(config, &effort.Pace{Poll: func() bool { return ctx.Err() != nil }})), nil
}

func (o HuntOptions) checkRanges() error {
	switch {
	case o.Dim < 2 || o.Dim > hunt.MaxDim:
		return fmt.Errorf("a hunt needs from 2 to %d dimensions, not %d", hunt.MaxDim, o.Dim)
	case o.Length < 1 || o.Length > longestHuntedTrain:
		return fmt.Errorf("a hunt needs a train length from 1 to %d, not %d", longestHuntedTrain, o.Length)
	}
	return Options{TimeLimit: o.TimeLimit, Workers: o.Workers}.checkRanges()
}

func (o HuntOptions) ceiling() int32 {
	bound := tightestFormula(formula.Class{Dim: o.Dim, Length: int64(o.Length), OneWay: o.Positive}).Bound
	return int32(min(bound.Int64(), math.MaxInt32))
}

// convert lists the lines by axis and row.
func (o HuntOptions) convert(f hunt.Find) Find {
	order := make([]int, len(f.Lines))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int {
		a, b := f.Lines[i], f.Lines[j]
		return cmp.Or(a.Axis-b.Axis, slices.Compare(a.At[:], b.At[:]))
	})
	find := Find{Delay: network.Int(int64(f.Delay)), Minimal: f.Minimal, Tried: f.Tried}
	var lines []hunt.Line
	for _, i := range order {
		lines, find.Delays = append(lines, f.Lines[i]), append(find.Delays, network.Int(int64(f.Delays[i])))
	}
	find.Network = hunt.Network(lines, o.Dim, o.Length)
	return find
}
