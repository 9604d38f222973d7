// Package oblique finds the pairs of tracks that may cross, of which one at
// least is oblique. It works in floating point with margins for rounding, so it
// misses no crossing, and leaves the doubtful pairs to exact arithmetic.
//
// Oblique tracks are grouped in a tree by where both of their ends lie. A group
// of long tracks then fills a thin bundle, where a box around them would fill
// most of the network. Each track descends only into the bundles that it meets.
// That takes about log n steps among short or parallel tracks. Among long ones
// that point all ways in space it would take n^¾, so cells.go takes those.
package oblique

import (
	"math"
	"slices"
	"sync"
)

// MaxWhole bounds the coordinates of an end that is marked as whole.
const MaxWhole = 1 << 50

// A Track is a segment whose coordinates are the nearest floats to the true ones.
type Track struct {
	// Ends has the coordinates of one end and then of the other.
	// One of them is infinite on an open-ended track.
	Ends    []float64
	ID      int32   // what the index reports the track as
	Whole   [2]bool // for each end, whether its true coordinates are integers
	Oblique bool
}

func (t *Track) whole() bool { return t.Whole[0] && t.Whole[1] }

// An Index answers questions about a set of tracks, concurrently if need be.
type Index struct {
	dim      int
	tracks   []Track // the oblique ones first, in the order of the tree
	oblique  []Track // those alone
	root     *bundle
	meetings func() []meeting

	// slack is many times the rounding error in any coordinate, or in the
	// difference of two. volumeSlack is the same for a determinant of three
	// such differences.
	slack, volumeSlack float64
}

// New indexes tracks in dim dimensions, one of which at least is oblique.
// It takes over the slice.
func New(tracks []Track, dim int) *Index {
	reach := 0x1p-300 // keeps the margins clear of underflow
	for i := range tracks {
		for _, c := range tracks[i].Ends {
			if !math.IsInf(c, 0) {
				reach = max(reach, math.Abs(c))
			}
		}
	}
	for i := range tracks {
		tracks[i].normalize(dim, 2*reach)
	}
	count := partition(tracks, func(t *Track) bool { return t.Oblique })
	x := &Index{dim: dim, tracks: tracks, oblique: tracks[:count]}
	x.meetings = sync.OnceValue(x.meetingsInCells)
	x.slack, x.volumeSlack = reach*0x1p-47, reach*reach*reach*0x1p-40
	x.root = x.newBundle(0, count)
	// A search reads the tracks in this order, so store their ends in it too.
	store := make([]float64, 0, 2*dim*count)
	for i := range x.oblique {
		store = append(store, x.oblique[i].Ends...)
		x.oblique[i].Ends = store[2*dim*i:]
	}
	return x
}

// normalize ends an open-ended track at far, beyond all others, and puts the
// lower end first so that opposed tracks can share a bundle.
func (t *Track) normalize(dim int, far float64) {
	for k, c := range t.Ends {
		if math.IsInf(c, 0) {
			t.Ends[k] = math.Copysign(far, c)
			t.Whole[1] = t.Whole[1] && far == math.Trunc(far)
		}
	}
	if slices.Compare(t.Ends[:dim], t.Ends[dim:]) > 0 {
		for k := range dim {
			t.Ends[k], t.Ends[dim+k] = t.Ends[dim+k], t.Ends[k]
		}
		t.Whole[0], t.Whole[1] = t.Whole[1], t.Whole[0]
	}
}

// partition moves the tracks that are wanted to the front, and counts them.
func partition(tracks []Track, wanted func(*Track) bool) (count int) {
	for i := range tracks {
		if wanted(&tracks[i]) {
			tracks[i], tracks[count] = tracks[count], tracks[i]
			count++
		}
	}
	return count
}

// Pairs calls yield once for each pair of lines that may cross, until it
// returns false. If certain is set, they do cross.
func (x *Index) Pairs(yield func(i, j int, certain bool) bool) {
	if meetings := x.meetings(); meetings != nil {
		for _, m := range meetings {
			if !yield(int(x.tracks[m.first].ID), int(x.tracks[m.second].ID), m.certain) {
				return
			}
		}
		return
	}
	s := search{Index: x, yield: yield}
	for i := range x.tracks {
		if !s.searchFrom(i) {
			return
		}
	}
}
