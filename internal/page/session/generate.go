package session

import (
	"fmt"
	"math"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
)

// Generate makes a random network of a family, unless it would be too large for the page.
func Generate(family string, spec families.Spec) (*network.Network, error) {
	const mostCrossings, cityRun = 2_000_000, 8
	dim, side := float64(spec.Dim), float64(spec.Side)
	lines, crossings := dim*math.Pow(side, dim-1), dim*(dim-1)/2*math.Pow(side, dim)
	if lines > edit.MostLines || crossings > mostCrossings {
		return nil, fmt.Errorf("a side of %d in %d dimensions is too large for the page; try a smaller one",
			spec.Side, spec.Dim)
	}
	spec.Jitter, spec.Run, spec.Mixed = spec.Length, cityRun, true
	builders := map[string]func(families.Spec) *network.Network{
		"city": families.City, "block": families.Block, "wave": families.Wave,
	}
	build := builders[family]
	if build == nil {
		return nil, fmt.Errorf("there is no family %q", family)
	}
	net := build(spec)
	return net, edit.CheckSize(net.Len())
}
