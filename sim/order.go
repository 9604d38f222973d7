package sim

import (
	"math/rand/v2"
	"slices"
)

// A clash is a collision without its point.
type clash struct {
	i, j       int32
	start, end float64
}

// compare orders by start and then by lines, so no two clashes are equal.
func (a clash) compare(b clash) int {
	switch {
	case a.start < b.start:
		return -1
	case a.start > b.start:
		return 1
	case a.i != b.i:
		return int(a.i - b.i)
	}
	return int(a.j - b.j)
}

// inOrder is a quicksort that yields as it goes, so that the first few of
// millions of collisions cost only linear time. It reports whether to go on.
func inOrder(clashes []clash, yield func(clash) bool) bool {
	for len(clashes) > 64 {
		pivot, earlier := clashes[rand.IntN(len(clashes))], 0
		for k, c := range clashes {
			if c.compare(pivot) < 0 {
				clashes[k], clashes[earlier] = clashes[earlier], c
				earlier++
			}
		}
		if !inOrder(clashes[:earlier], yield) {
			return false
		}
		clashes = clashes[earlier:]
	}
	slices.SortFunc(clashes, clash.compare)
	return !slices.ContainsFunc(clashes, func(c clash) bool { return !yield(c) })
}
