package oblique

import (
	"math"
	"math/bits"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

// Long tracks that point all ways in space make poor bundles. For those, space
// is halved again and again, each track is cut to the cells that it passes, and
// the tracks of each last cell are compared in pairs. That takes about √n steps
// for each track, and far cheaper ones. The bundles are better at all else, so
// the cells are tried only where a sample shows the bundles to be slow, and are
// given up once they have cost as much. Both are in BenchmarkNewAndCrossings.

const (
	cellSize = 96 // tracks, above which a cell is halved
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

// An allowance is what the cells may still take. Whether it runs out does not
// depend on the order in which they take it.
type allowance struct{ work, meetings atomic.Int64 }

func (a *allowance) spend(work int) { a.work.Add(-int64(work)) }

func (a *allowance) isSpent() bool { return a.work.Load() < 0 || a.meetings.Load() < 0 }

// A cellSearch belongs to one goroutine, but for its rays and its allowance.
type cellSearch struct {
	search
	rays     []ray
	cellRays []ray   // those of one cell, side by side
	pieces   []piece // of the cells on the way down, as a stack
	left     *allowance
	forks    int // the depth down to which half of a cell gets a goroutine of its own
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
	c := cellSearch{search: search{Index: x}, left: new(allowance), meetings: []meeting{}}
	c.forks = bits.Len(uint(runtime.GOMAXPROCS(0) - 1))
	c.left.work.Store(descent * int64(len(x.tracks)))
	c.left.meetings.Store(maxMeetings)
	for i := range x.tracks {
		c.rays = append(c.rays, newRay(x.tracks[i].Ends[:3], x.tracks[i].Ends[x.dim:]))
		c.pieces = append(c.pieces, piece{int32(i), 0, 1})
	}
	var all box // no crossing lies outside the oblique tracks' box
	for k := range 3 {
		all.low[k] = min(x.root.low[k], x.root.low[x.dim+k])
		all.high[k] = max(x.root.high[k], x.root.high[x.dim+k])
	}
	c.searchCell(all, 0, 0)
	if c.left.isSpent() {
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

// searchCell searches the pieces from first on.
func (c *cellSearch) searchCell(cell box, first, depth int) {
	end := len(c.pieces)
	if c.left.isSpent() {
		return
	}
	if end-first <= cellSize || depth == maxDepth {
		c.compare(c.pieces[first:])
		return
	}
	c.left.spend(cutWork * (end - first))
	axis := 0
	for k := range 3 {
		if cell.high[k]-cell.low[k] > cell.high[axis]-cell.low[axis] {
			axis = k
		}
	}
	middle := (cell.low[axis] + cell.high[axis]) / 2
	lower, upper := cell, cell
	lower.high[axis], upper.low[axis] = middle, middle

	kept := c.cut(first, axis, middle)
	if depth >= c.forks {
		c.searchCell(lower, end, depth+1)
		c.pieces = c.pieces[:kept]
		c.searchCell(upper, first, depth+1)
		return
	}
	other := cellSearch{search: search{Index: c.Index}, rays: c.rays, left: c.left, forks: c.forks}
	other.pieces = slices.Clone(c.pieces[end:])
	var running sync.WaitGroup
	running.Go(func() { other.searchCell(lower, 0, depth+1) })
	c.pieces = c.pieces[:kept]
	c.searchCell(upper, first, depth+1)
	running.Wait()
	c.meetings = append(c.meetings, other.meetings...)
}

// cut parts the pieces from first on at a plane, with slack on both sides. The
// parts above it replace the pieces, up to the index that is returned, and those
// below it go on top. It hardly branches, as no branch could be predicted.
func (c *cellSearch) cut(first, axis int, at float64) (kept int) {
	end := len(c.pieces)
	pieces := slices.Grow(c.pieces, end-first)[:2*end-first]
	kept, top := first, end
	flat := c.slack / 1024 // a step too small to matter, which can still be divided by
	for _, p := range pieces[first:end] {
		from, step := c.rays[p.track].from[axis]-at, c.rays[p.track].step[axis]
		if math.Abs(step) < flat {
			step = flat
		}
		where, margin := -from/step, math.Abs(2*c.slack/step)
		parts := [2]piece{{p.track, p.start, min(p.end, where+margin)}, {p.track, max(p.start, where-margin), p.end}}
		falls := math.Float64bits(step) >> 63
		below, above := &parts[falls], &parts[1-falls]
		pieces[top], pieces[kept] = *below, *above
		top += below.count()
		kept += above.count()
	}
	c.pieces = pieces[:top]
	return kept
}

// count is 0 for a piece that ends before it starts, and otherwise 1.
func (p *piece) count() int {
	if p.start <= p.end {
		return 1
	}
	return 0
}

// compare judges the pairs in a cell whose straight lines may lie in one plane.
func (c *cellSearch) compare(pieces []piece) {
	c.left.spend(len(pieces) * len(pieces) / 2)
	c.cellRays = c.cellRays[:0]
	for _, p := range pieces {
		c.cellRays = append(c.cellRays, c.rays[p.track])
	}
	for i := 0; i < len(pieces) && !c.left.isSpent(); i++ {
		for j := c.nextInPlane(i, 0); j < i; j = c.nextInPlane(i, j+1) {
			c.judgePair(min(pieces[i].track, pieces[j].track), max(pieces[i].track, pieces[j].track))
		}
	}
}

// nextInPlane returns the first of the cell's rays from j on that may lie in one
// plane with ray i, or i. This is the innermost loop, so it calls nothing.
func (c *cellSearch) nextInPlane(i, j int) int {
	a, earlier, limit := &c.cellRays[i], c.cellRays[:i], c.volumeSlack*c.volumeSlack
	u0, u1, u2, m0, m1, m2 := a.step[0], a.step[1], a.step[2], a.moment[0], a.moment[1], a.moment[2]
	for ; j < len(earlier); j++ {
		b := &earlier[j]
		volume := (u0*b.moment[0] + u1*b.moment[1] + u2*b.moment[2]) + (m0*b.step[0] + m1*b.step[1] + m2*b.step[2])
		if volume*volume <= limit {
			return j
		}
	}
	return i
}

func (c *cellSearch) judgePair(first, second int32) {
	c.left.spend(judgeWork)
	if !c.tracks[first].Oblique {
		return // the oblique ones come first, so neither is
	}
	c.aim(&c.tracks[second], 0)
	if v := c.judge(&c.tracks[first]); v != apart {
		c.left.meetings.Add(-1)
		c.meetings = append(c.meetings, meeting{first, second, v == crossing})
	}
}
