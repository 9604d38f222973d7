package fleet

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"
)

// finish works out what only all the files together can tell.
func (r *reader) finish() (*Fleet, error) {
	if len(r.vehicles) == 0 {
		rows := []string{"found no waypoint table, Skybrush show, Crazyswarm trajectory or MAPF plan"}
		return nil, errors.New(strings.Join(append(rows, r.notebook.notes()...), "\n"))
	}
	slices.SortFunc(r.vehicles, func(a, b *vehicle) int { return compareNatural(a.name, b.name) })
	if first := r.vehicles[0]; r.looksLikeDegrees() {
		return nil, first.in.errorf(first.lastRow, "x and y look like degrees, as all the vehicles are within %v of "+
			"(%v, %v); %s", degreeSpan, exact(first.samples[0].at[0]), exact(first.samples[0].at[1]), needMetres)
	}
	start := math.Inf(1)
	for _, v := range r.vehicles {
		if len(v.samples) > 0 && !v.untimed {
			start = min(start, v.samples[0].time)
		}
	}
	if !math.IsInf(start, 1) {
		r.start = exact(start)
	}
	if r.Kind == Skybrush {
		r.finishShow()
	}
	if r.Kind == Waypoints {
		r.noteLoneRows()
	}
	r.Fleet.notes = r.notebook.notes()
	return new(r.Fleet), nil
}

// noteLoneRows points at what may be a misspelt id, which takes a point out of another vehicle's route.
func (r *reader) noteLoneRows() {
	if !slices.ContainsFunc(r.vehicles, (*vehicle).moves) {
		return
	}
	for _, v := range r.vehicles {
		if len(v.samples) == 1 {
			r.note("took an id with only one row for a vehicle that stands still; check its spelling", v.in.name, v.lastRow)
		}
	}
}

const (
	needMetres = "convert latitude and longitude to metres from a nearby origin"
	degreeSpan = 0.05 // about 5 km; as metres, it is less than any vehicle
)

// looksLikeDegrees reports whether several vehicles stay in one tiny spot on the
// globe, given more finely than anyone gives metres.
func (f *Fleet) looksLikeDegrees() bool {
	if f.Len() < 2 || f.Kind != Waypoints && f.Kind != Skybrush {
		return false
	}
	low, high := f.bounds()
	x, y := math.Abs(low[0]), math.Abs(low[1])
	span := max(high[0]-low[0], high[1]-low[1])
	if span == 0 || span > degreeSpan || max(x, y) < 1 || max(x, y) > 180 || min(x, y) > 90 {
		return false
	}
	finerThanMillimetres := func(x float64) bool { return math.Round(x*1e3)/1e3 != x }
	return slices.ContainsFunc([]float64{low[0], low[1], high[0], high[1]}, finerThanMillimetres)
}

// bounds returns the corners of the box around all the samples.
func (f *Fleet) bounds() (low, high [3]float64) {
	low, high = f.vehicles[0].samples[0].at, f.vehicles[0].samples[0].at
	for _, v := range f.vehicles {
		for _, s := range v.samples {
			for axis, x := range s.at {
				low[axis], high[axis] = min(low[axis], x), max(high[axis], x)
			}
		}
	}
	return low, high
}

// compareNatural puts "drone 2" before "Drone 10".
func compareNatural(a, b string) int {
	x, y := strings.ToLower(a), strings.ToLower(b)
	for x != "" && y != "" {
		m, n := leadingDigits(x), leadingDigits(y)
		order := 0
		if m == 0 || n == 0 {
			m, n, order = 1, 1, cmp.Compare(x[0], y[0])
		} else {
			p, q := strings.TrimLeft(x[:m], "0"), strings.TrimLeft(y[:n], "0")
			order = cmp.Or(cmp.Compare(len(p), len(q)), cmp.Compare(p, q))
		}
		if order != 0 {
			return order
		}
		x, y = x[m:], y[n:]
	}
	return cmp.Or(cmp.Compare(len(x), len(y)), cmp.Compare(a, b))
}

func leadingDigits(s string) (n int) {
	for n < len(s) && '0' <= s[n] && s[n] <= '9' {
		n++
	}
	return n
}
