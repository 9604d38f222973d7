package oblique

import (
	"math"
	"slices"
)

// Long tracks that point all ways in space make poor bundles. For those, space
// is halved again and again, each track is cut to the cells that it passes, and
// the tracks of each last cell are compared in pairs. That takes about √n steps
// for each track, and far cheaper ones. The bundles are better at all else, so
// the cells are tried only where a sample shows the bundles to be slow, and are
// given up once they have cost as much. Both are in BenchmarkNewAndCrossings.

const (
	cellSize = 64 // tracks, above which a cell is halved
	maxDepth = 90

	sampleSize  = 32      // tracks that are taken down the tree to tell its cost
	slowDescent = 1500    // work for each track, below which the cells cannot do better
	maxMeetings = 1 << 22 // pairs that the cells may keep

	// Work is counted in comparisons of two rays.
	cutWork, judgeWork, bundleWork, skewWork = 8, 30, 60, 5
)

// A ray is a track on the first three axes. With its moment, it gives the
// Plücker coordinates of the track's straight line.
type ray struct{ from, step, moment [3]float64 }

// A piece is the part of a track between two fractions of the way along it.
type piece struct {
	track      int32
	start, end float64
}

type box struct{ low, high [3]float64 }

// A meeting is a pair of tracks that may cross, as indices of Index.tracks.
type meeting struct {
	first, second int32
	certain       bool
}

type cellSearch struct {
	search
	rays     []ray
	pieces   []piece // of the cells on the way down, as a stack
	budget   int64
	meetings []meeting
}

// meetingsInCells returns nil if the bundles should be used instead.
func (x *Index) meetingsInCells() []meeting {
	if x.dim < 3 {
		return nil
	}
	descent := x.sampleDescent()
	if descent < slowDescent {
		return nil
	}
	c := cellSearch{search: search{Index: x}, budget: descent * int64(len(x.tracks)), meetings: []meeting{}}
	for i := range x.tracks {
		c.rays = append(c.rays, newRay(x.tracks[i].Ends[:3], x.tracks[i].Ends[x.dim:]))
		c.pieces = append(c.pieces, piece{int32(i), 0, 1})
	}
	var all box // no crossing lies outside the oblique tracks' box
	for k := range 3 {
		all.low[k] = min(x.root.low[k], x.root.low[x.dim+k])
		all.high[k] = max(x.root.high[k], x.root.high[x.dim+k])
	}
	if !c.searchCell(all, 0, 0) {
		return nil
	}
	slices.SortFunc(c.meetings, func(a, b meeting) int {
		if a.first != b.first {
			return int(a.first - b.first)
		}
		return int(a.second - b.second)
	})
	return slices.Compact(c.meetings)
}

// sampleDescent returns the mean work that a track takes among the bundles.
func (x *Index) sampleDescent() int64 {
	s := search{Index: x, yield: func(int, int, bool) bool { return true }}
	for k := range sampleSize {
		s.searchFrom((2*k + 1) * len(x.tracks) / (2 * sampleSize))
	}
	return s.work / sampleSize
}

func newRay(from, to []float64) (r ray) {
	for k := range 3 {
		p, q := (k+1)%3, (k+2)%3
		r.from[k], r.step[k] = from[k], to[k]-from[k]
		r.moment[k] = from[p]*to[q] - from[q]*to[p]
	}
	return r
}

// searchCell searches the pieces from first on, and reports whether that stayed within the budget.
func (c *cellSearch) searchCell(cell box, first, depth int) bool {
	end := len(c.pieces)
	if end-first <= cellSize || depth == maxDepth {
		return c.compare(c.pieces[first:])
	}
	c.budget -= cutWork * int64(end-first)
	axis := 0
	for k := range 3 {
		if cell.high[k]-cell.low[k] > cell.high[axis]-cell.low[axis] {
			axis = k
		}
	}
	middle := (cell.low[axis] + cell.high[axis]) / 2
	lower, upper := cell, cell
	lower.high[axis], upper.low[axis] = middle, middle

	// The upper half replaces the cell's pieces, and the lower one goes on top.
	kept := first
	for i := first; i < end; i++ {
		below, above := c.cut(c.pieces[i], axis, middle)
		if below.start <= below.end {
			c.pieces = append(c.pieces, below)
		}
		if above.start <= above.end {
			c.pieces[kept] = above
			kept++
		}
	}
	if c.budget < 0 || !c.searchCell(lower, end, depth+1) {
		return false
	}
	c.pieces = c.pieces[:kept]
	return c.searchCell(upper, first, depth+1)
}

// cut returns the parts of a piece on each side of a plane, both with slack.
// A part that is missing ends before it starts.
func (c *cellSearch) cut(p piece, axis int, at float64) (below, above piece) {
	none := piece{start: 1}
	from, step := c.rays[p.track].from[axis]-at, c.rays[p.track].step[axis]
	atStart, atEnd := from+p.start*step, from+p.end*step
	switch {
	case atStart < -c.slack && atEnd < -c.slack:
		return p, none
	case atStart > c.slack && atEnd > c.slack:
		return none, p
	case step == 0:
		return p, p
	}
	early, late := p, p
	where, margin := -from/step, 2*c.slack/math.Abs(step)
	if where+margin < p.end {
		early.end = where + margin
	}
	if where-margin > p.start {
		late.start = where - margin
	}
	if step < 0 {
		return late, early
	}
	return early, late
}

// compare judges the pairs in a cell whose straight lines may lie in one plane.
func (c *cellSearch) compare(pieces []piece) bool {
	c.budget -= int64(len(pieces)) * int64(len(pieces)) / 2
	rays, slack := c.rays, c.volumeSlack
	for i := 0; i < len(pieces) && c.budget >= 0; i++ {
		a := &rays[pieces[i].track]
		u0, u1, u2, m0, m1, m2 := a.step[0], a.step[1], a.step[2], a.moment[0], a.moment[1], a.moment[2]
		for _, other := range pieces[:i] {
			b := &rays[other.track]
			volume := (u0*b.moment[0] + u1*b.moment[1] + u2*b.moment[2]) + (m0*b.step[0] + m1*b.step[1] + m2*b.step[2])
			if math.Abs(volume) <= slack {
				c.judgePair(min(pieces[i].track, other.track), max(pieces[i].track, other.track))
			}
		}
	}
	return c.budget >= 0 && len(c.meetings) <= maxMeetings
}

func (c *cellSearch) judgePair(first, second int32) {
	if !c.tracks[first].Oblique {
		return // the oblique ones come first, so neither is
	}
	c.budget -= judgeWork
	c.aim(&c.tracks[second], 0)
	if v := c.judge(&c.tracks[first]); v != apart {
		c.meetings = append(c.meetings, meeting{first, second, v == crossing})
	}
}
