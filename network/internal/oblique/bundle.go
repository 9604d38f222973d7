package oblique

import "slices"

const leafSize = 24

// A bundle is a node of the tree. Its tracks have their first ends in one box
// and their second ends in another, so a fraction s of the way along they are
// all in the box that is a fraction s of the way between those two.
type bundle struct {
	first, end  int       // its range of Index.oblique
	low, high   []float64 // the bounds of Track.Ends
	hub         [2]bool   // whether that end is exactly the same point for all
	left, right *bundle
}

func (x *Index) newBundle(first, end int) *bundle {
	tracks, size := x.oblique[first:end], 2*x.dim
	bounds := slices.Concat(tracks[0].Ends, tracks[0].Ends)
	b := &bundle{first: first, end: end, low: bounds[:size], high: bounds[size:], hub: [2]bool{true, true}}
	for i := range tracks {
		for k, c := range tracks[i].Ends {
			if c < b.low[k] {
				b.low[k] = c
			} else if c > b.high[k] {
				b.high[k] = c
			}
		}
		b.hub[0], b.hub[1] = b.hub[0] && tracks[i].Whole[0], b.hub[1] && tracks[i].Whole[1]
	}
	widest := 0
	for k := range size {
		b.hub[k/x.dim] = b.hub[k/x.dim] && b.low[k] == b.high[k]
		if b.high[k]-b.low[k] > b.high[widest]-b.low[widest] {
			widest = k
		}
	}
	middle := (b.low[widest] + b.high[widest]) / 2
	if len(tracks) > leafSize && middle > b.low[widest] {
		split := first + partition(tracks, func(t *Track) bool { return t.Ends[widest] < middle })
		b.left, b.right = x.newBundle(first, split), x.newBundle(split, end)
	}
	return b
}
