// Package sweep finds the overlaps and crossings of axis-parallel tracks, whose
// coordinates it only ever compares. For n tracks with k crossings, listing
// them costs O(n log n + k) and counting them O(n log n).
package sweep

import (
	"cmp"
	"slices"
	"sync"
)

// A Track covers the open interval (Low, High) along its axis, and perhaps an end of it.
type Track struct {
	ID, Line  int32 // the index reports crossings by ID, and overlaps by Line
	Axis      int
	At        []int64 // any point of the track
	Low, High int64

	HoldsLow, HoldsHigh bool
}

// reach returns the open interval in which the track can be crossed.
func (t *Track) reach() (low, high int64) {
	low, high = t.Low, t.High
	if t.HoldsLow {
		low--
	}
	if t.HoldsHigh {
		high++
	}
	return low, high
}

// An Index answers questions about a set of tracks, concurrently if need be.
type Index struct {
	byAxis [][]*Track
	plans  func() []plan
}

// New indexes tracks whose points have dim coordinates.
func New(tracks []Track, dim int) *Index {
	x := &Index{byAxis: make([][]*Track, dim)}
	for i := range tracks {
		t := &tracks[i]
		x.byAxis[t.Axis] = append(x.byAxis[t.Axis], t)
	}
	for _, parallel := range x.byAxis {
		slices.SortFunc(parallel, func(a, b *Track) int {
			if order := compareExcept(a, b, a.Axis, a.Axis); order != 0 {
				return order
			}
			return cmp.Or(cmp.Compare(a.Low, b.Low), int(a.ID-b.ID))
		})
	}
	x.plans = sync.OnceValue(x.plan)
	return x
}

// compareExcept orders tracks by their coordinates on all axes but p and q.
func compareExcept(a, b *Track, p, q int) int {
	for axis, at := range a.At {
		if at != b.At[axis] && axis != p && axis != q {
			return cmp.Compare(at, b.At[axis])
		}
	}
	return 0
}

// Crossings calls yield with each pair of tracks that cross. It returns false
// as soon as yield does.
func (x *Index) Crossings(yield func(i, j int) bool) bool {
	for _, p := range x.plans() {
		if !p.list(yield) {
			return false
		}
	}
	return true
}

// Count returns the number of crossings.
func (x *Index) Count() (count int64) {
	for _, p := range x.plans() {
		count += p.count()
	}
	return count
}

// Bound returns, without sorting, a number that Count does not exceed if no
// tracks overlap or hold an end. At each integer inside a track, at most one track along each
// later axis can then cross it.
func (x *Index) Bound() (bound int64) {
	for axis, rows := range x.byAxis {
		for _, columns := range x.byAxis[axis+1:] {
			for _, t := range rows {
				bound += int64(min(uint64(t.High-t.Low)-1, uint64(len(columns))))
			}
		}
	}
	return bound
}
