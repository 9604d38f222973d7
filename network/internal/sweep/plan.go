package sweep

import (
	"cmp"
	"slices"
	"sort"
)

// A plan is the sweep for one pair of axes. Tracks along the first are rows,
// and tracks along the second are columns. Rows are sorted by plane and then
// by height, so those that a column could cross are a range. The sweep moves
// along the rows, in all planes at once, and keeps the set of rows it is inside.
type plan struct {
	rows   []int32 // the ID of each row
	events []event
}

type event struct {
	at         int64
	kind       eventKind
	first, end int32 // the row, or a column's range of rows
	id         int32 // of a column
}

type eventKind int32

// At one coordinate, this order keeps the ends of rows from being crossed.
const (
	rowEnds eventKind = iota
	column
	rowStarts
)

func (x *Index) plan() (plans []plan) {
	for across, columns := range x.byAxis {
		for along, rows := range x.byAxis[:across] {
			if len(rows) > 0 && len(columns) > 0 {
				plans = append(plans, newPlan(slices.Clone(rows), columns, along, across))
			}
		}
	}
	return plans
}

func newPlan(rows, columns []*Track, along, across int) plan {
	byPlane := func(a, b *Track) int { return compareExcept(a, b, along, across) }
	slices.SortFunc(rows, func(a, b *Track) int {
		return cmp.Or(byPlane(a, b), cmp.Compare(a.At[across], b.At[across]))
	})

	p := plan{rows: make([]int32, len(rows)), events: make([]event, 0, 2*len(rows)+len(columns))}
	// Searching the tracks themselves would miss the cache at every step.
	heights, planeStarts := make([]int64, len(rows)), []int{0}
	for r, t := range rows {
		if r > 0 && byPlane(rows[r-1], t) != 0 {
			planeStarts = append(planeStarts, r)
		}
		p.rows[r], heights[r] = t.ID, t.At[across]
		low, high := t.reach()
		p.events = append(p.events,
			event{at: low, kind: rowStarts, first: int32(r)},
			event{at: high, kind: rowEnds, first: int32(r)})
	}
	planes := len(planeStarts)
	planeStarts = append(planeStarts, len(rows))
	for _, t := range columns {
		plane, found := sort.Find(planes, func(k int) int { return byPlane(t, rows[planeStarts[k]]) })
		if !found {
			continue
		}
		start := planeStarts[plane]
		inPlane := heights[start:planeStarts[plane+1]]
		low, high := t.reach()
		first := sort.Search(len(inPlane), func(r int) bool { return inPlane[r] > low })
		end, _ := slices.BinarySearch(inPlane, high)
		if first < end {
			p.events = append(p.events, event{t.At[along], column, int32(start + first), int32(start + end), t.ID})
		}
	}
	slices.SortFunc(p.events, func(a, b event) int {
		if a.at != b.at {
			return cmp.Compare(a.at, b.at)
		}
		return int(a.kind - b.kind)
	})
	return p
}

func (p plan) list(yield func(i, j int) bool) bool {
	inside := newBitTree(len(p.rows))
	for _, e := range p.events {
		switch e.kind {
		case rowStarts:
			inside.add(int(e.first))
		case rowEnds:
			inside.remove(int(e.first))
		case column:
			for r := inside.next(int(e.first)); r < int(e.end); r = inside.next(r + 1) {
				if !yield(int(p.rows[r]), int(e.id)) {
					return false
				}
			}
		}
	}
	return true
}

func (p plan) count() (count int64) {
	inside := make(fenwickTree, len(p.rows)+1)
	for _, e := range p.events {
		switch e.kind {
		case rowStarts:
			inside.add(e.first, 1)
		case rowEnds:
			inside.add(e.first, -1)
		case column:
			count += int64(inside.sumBelow(e.end) - inside.sumBelow(e.first))
		}
	}
	return count
}
