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
	rows   []int32 // the line of each row
	events []event
}

type event struct {
	at         int64
	kind       eventKind
	first, end int32 // the row, or a column's range of rows
	line       int32 // of a column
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
	compare := func(row, inPlaneOf *Track, height int64) int {
		return cmp.Or(compareExcept(row, inPlaneOf, along, across), cmp.Compare(row.At[across], height))
	}
	slices.SortFunc(rows, func(a, b *Track) int { return compare(a, b, b.At[across]) })

	p := plan{rows: make([]int32, len(rows)), events: make([]event, 0, 2*len(rows)+len(columns))}
	for r, t := range rows {
		p.rows[r] = int32(t.Line)
		p.events = append(p.events,
			event{at: t.Low, kind: rowStarts, first: int32(r)},
			event{at: t.High, kind: rowEnds, first: int32(r)})
	}
	for _, t := range columns {
		first := sort.Search(len(rows), func(r int) bool { return compare(rows[r], t, t.Low) > 0 })
		end := sort.Search(len(rows), func(r int) bool { return compare(rows[r], t, t.High) >= 0 })
		if first < end {
			p.events = append(p.events, event{t.At[along], column, int32(first), int32(end), int32(t.Line)})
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
				if !yield(int(p.rows[r]), int(e.line)) {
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
