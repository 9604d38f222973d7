package network

import (
	"math"
	"slices"

	"example.com/latticetrains/network/internal/sweep"
)

// indexParallelTracks hands the axis-parallel tracks to the sweep.
func (n *Network) indexParallelTracks() *sweep.Index {
	keys := make([]func(Number) int64, n.dim)
	for axis := range keys {
		keys[axis] = n.keysAlong(axis)
	}
	tracks := make([]sweep.Track, 0, len(n.lines)-len(n.oblique))
	store := make([]int64, 0, cap(tracks)*n.dim)
	for i, c := range n.courses {
		if c.sign == 0 || n.lines[i].HasRadius() {
			continue
		}
		l, start := &n.lines[i], len(store)
		for axis, x := range l.From {
			store = append(store, keys[axis](x))
		}
		at, end := store[start:], int64(c.sign)*math.MaxInt64
		if !l.OpenEnded {
			end = keys[c.axis](l.To[c.axis])
		}
		tracks = append(tracks, sweep.Track{Line: i, Axis: int(c.axis), At: at, Low: min(at[c.axis], end), High: max(at[c.axis], end)})
	}
	return sweep.New(tracks, n.dim)
}

// keysAlong returns a map from an axis's coordinates to integers in the same
// order: the coordinates themselves on the lattice, and otherwise their ranks.
func (n *Network) keysAlong(axis int) func(Number) int64 {
	whole := true
	for i, c := range n.courses {
		l := &n.lines[i]
		whole = whole && (c.sign == 0 || onLattice(Point{l.From[axis], l.To[axis]}))
	}
	if whole {
		return func(x Number) int64 { return x.num }
	}
	var sorted []Number
	for i, c := range n.courses {
		if c.sign == 0 {
			continue
		}
		if sorted = append(sorted, n.lines[i].From[axis]); int(c.axis) == axis {
			sorted = append(sorted, n.lines[i].To[axis])
		}
	}
	slices.SortFunc(sorted, Number.Cmp)
	sorted = slices.CompactFunc(sorted, Number.equal)
	return func(x Number) int64 {
		rank, _ := slices.BinarySearchFunc(sorted, x, Number.Cmp)
		return int64(rank)
	}
}
