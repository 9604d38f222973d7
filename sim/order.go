package sim

import (
	"math/rand/v2"
	"slices"
)

// A clash is a collision on a crossing, without its point.
type clash struct {
	i, j       int32 // the tracks, with i < j
	start, end float64
}

// compare orders by start, then by lines and then by legs, so no two clashes are equal.
func (l *layout) compare(a, b clash) int {
	switch {
	case a.start < b.start:
		return -1
	case a.start > b.start:
		return 1
	case l.tracks[a.i].line != l.tracks[b.i].line || a.j == b.j:
		return int(a.i - b.i)
	}
	return int(a.j - b.j)
}

// inOrder is a quicksort that yields as it goes, so that the first few of
// millions of collisions cost only linear time. It reports whether to go on.
func (l *layout) inOrder(clashes []clash, yield func(clash) bool) bool {
	const few = 64
	for len(clashes) > few {
		pivot, earlier := clashes[rand.IntN(len(clashes))], 0
		for k, c := range clashes {
			if l.compare(c, pivot) < 0 {
				clashes[k], clashes[earlier] = clashes[earlier], c
				earlier++
			}
		}
		if !l.inOrder(clashes[:earlier], yield) {
			return false
		}
		clashes = clashes[earlier:]
	}
	slices.SortFunc(clashes, l.compare)
	return !slices.ContainsFunc(clashes, func(c clash) bool { return !yield(c) })
}
