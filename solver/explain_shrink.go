package solver

import (
	"cmp"
	"context"
	"slices"

	"example.com/latticetrains/network"
)

// A test reports whether some lines, by themselves, still have a property that
// every larger set of them has too, and whether that is known.
type test func(part *network.Network, indices []int) (holds, known bool)

// shrink drops lines while the rest pass the test. It returns those that are
// left, in order, and whether none of them can be dropped.
//
// It tries runs of lines, each pass with runs half as long. A line that the last
// pass has to keep is needed in every smaller network too.
func shrink(ctx context.Context, net *network.Network, lines []int, passes test) (left []int, minimal bool) {
	sortByPlace(ctx, net, lines, net.Axes())
	minimal = true
	for run := len(lines); run > 1; {
		run = (min(run, len(lines)) + 1) / 2
		for at := 0; at < len(lines); {
			if ctx.Err() != nil {
				return slices.Sorted(slices.Values(lines)), false
			}
			rest := slices.Concat(lines[:at], lines[min(at+run, len(lines)):])
			if holds, known := passes(partOf(net, rest), rest); holds {
				lines = rest
			} else {
				at += run
				minimal = minimal && (known || run > 1)
			}
		}
	}
	return slices.Sorted(slices.Values(lines)), minimal
}

func everyLine(net *network.Network) []int {
	indices := make([]int, net.Len())
	for i := range indices {
		indices[i] = i
	}
	return indices
}

func partOf(net *network.Network, indices []int) *network.Network {
	lines := make([]network.Line, len(indices))
	for k, i := range indices {
		lines[k] = net.Line(i)
	}
	part, err := network.New(lines)
	if err != nil {
		panic(err) // a part of a valid network is valid
	}
	return part
}

// sortByPlace halves the lines along each axis in turn, so that a run of them is
// a region. Dropping a region leaves the tangles elsewhere whole.
func sortByPlace(ctx context.Context, net *network.Network, lines, axes []int) {
	if len(lines) < 3 || len(lines) > 100 && ctx.Err() != nil {
		return
	}
	type place struct {
		middle float64
		line   int
	}
	places := make([]place, len(lines))
	for k, i := range lines {
		line := net.Line(i)
		places[k] = place{line.From[axes[0]].Float64() + line.To[axes[0]].Float64(), i}
	}
	slices.SortFunc(places, func(a, b place) int { return cmp.Or(cmp.Compare(a.middle, b.middle), a.line-b.line) })
	for k, p := range places {
		lines[k] = p.line
	}
	turned := slices.Concat(axes[1:], axes[:1])
	sortByPlace(ctx, net, lines[:len(lines)/2], turned)
	sortByPlace(ctx, net, lines[len(lines)/2:], turned)
}
