package network

import (
	"math"
	"slices"

	"example.com/latticetrains/network/internal/sweep"
)

// indexParallelLegs hands the axis-parallel legs to the sweep.
func (x *index) indexParallelLegs() *sweep.Index {
	keys := make([]func(Number) int64, x.dim)
	for axis := range keys {
		keys[axis] = x.keysAlong(axis)
	}
	tracks := make([]sweep.Track, 0, len(x.legs)-x.obliqueCount)
	store := make([]int64, 0, cap(tracks)*x.dim)
	for number, place := range x.legs {
		if place.sign == 0 {
			continue
		}
		g, start := x.leg(number), len(store)
		for axis, c := range g.from {
			store = append(store, keys[axis](c))
		}
		from, to := store[start+int(place.axis)], int64(place.sign)*math.MaxInt64
		if !g.openEnded {
			to = keys[place.axis](g.to[place.axis])
		}
		tracks = append(tracks, sweep.Track{
			ID: int32(number), Line: place.line, Axis: int(place.axis), At: store[start:],
			Low: min(from, to), High: max(from, to),
			HoldsLow: g.atBend && from < to, HoldsHigh: g.atBend && to < from,
		})
	}
	return sweep.New(tracks, x.dim)
}

// keysAlong returns a map from an axis's coordinates to integers in the same
// order: the coordinates themselves on the lattice, and otherwise their ranks.
func (x *index) keysAlong(axis int) func(Number) int64 {
	coordinates := func(yield func(Number) bool) {
		for number, place := range x.legs {
			if place.sign == 0 {
				continue
			}
			g := x.leg(number)
			if !yield(g.from[axis]) || int(place.axis) == axis && !yield(g.to[axis]) {
				return
			}
		}
	}
	whole := true
	for c := range coordinates {
		whole = whole && c.isWhole()
	}
	if whole {
		return func(c Number) int64 { return c.num }
	}
	sorted := slices.CompactFunc(slices.SortedFunc(coordinates, Number.Cmp), Number.equal)
	return func(c Number) int64 {
		rank, _ := slices.BinarySearchFunc(sorted, c, Number.Cmp)
		return int64(rank)
	}
}
