package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/latticetrains/internal/page/protocol"
)

const (
	// The plot reaches between these multiples of the limit. What happens far above it matters to nobody.
	lowestTop, highestTop = 1.6, 4
	// A click picks the lowest point within this many pixels, so that a narrow dip is easy to hit.
	pickReach = 6
)

// Distances plots the least distance over time, as a share of the limit, against which it is drawn.
// behind, if not nil, is the same with no delays.
func (a Axis) Distances(series, behind *protocol.Series, limit string) string {
	top := plotTop(series)
	height := func(share float64) float64 { return 100 - 100*min(share/top, 1) }
	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg viewBox="0 0 %.1f 100" preserveAspectRatio="none" aria-hidden="true">`, a.Width)
	fmt.Fprintf(&svg, `<path class="zone" d="M0 100V%.1fH%.1fV100z"/>`, height(1), a.Width)
	if behind != nil {
		fmt.Fprintf(&svg, `<path class="behind" d="%s"/>`, a.curve(behind, height))
	}
	fmt.Fprintf(&svg, `<path class="limit" d="M0 %.1fH%.1f"/>`, height(1), a.Width)
	fmt.Fprintf(&svg, `<path class="level" d="%s"/><path class="breach" d="%s"/></svg>`,
		a.curve(series, height), a.breaches(series, height))
	fmt.Fprintf(&svg, `<span class="limit" style="top:%.1f%%">%s</span>`, height(1), limit)
	if closest, ok := Closest(series); ok {
		fmt.Fprintf(&svg, `<i style="left:%.1fpx;top:%.1f%%"></i>`, a.pixels(closest.Time), height(closest.Share))
	}
	return svg.String()
}

// plotTop leaves room for three quarters of the series.
func plotTop(series *protocol.Series) float64 {
	shares := []float64{0}
	for _, approach := range series.Approaches {
		shares = append(shares, approach.Share)
	}
	slices.Sort(shares)
	return max(lowestTop, min(highestTop, 1.2*shares[len(shares)*3/4]))
}

// curve has a gap wherever no two vehicles are about.
func (a Axis) curve(series *protocol.Series, height func(share float64) float64) string {
	var path strings.Builder
	for i, approach := range series.Approaches {
		x, y := a.pixels(series.Width*(float64(approach.Part)+0.5)), height(approach.Share)
		if i > 0 && series.Approaches[i-1].Part+1 == approach.Part {
			fmt.Fprintf(&path, "L%.1f %.1f", x, y)
		} else {
			fmt.Fprintf(&path, "M%.1f %.1fh0", x, y)
		}
	}
	return path.String()
}

// breaches fills the room between the limit and what falls below it.
func (a Axis) breaches(series *protocol.Series, height func(share float64) float64) string {
	var path strings.Builder
	for _, approach := range series.Approaches {
		if approach.TooClose() {
			left, width := a.pixels(series.Width*float64(approach.Part)), a.pixels(series.Width)
			fmt.Fprintf(&path, "M%.1f %.1fV%.1fh%.1fV%.1[2]fz", left, height(1), height(approach.Share), width)
		}
	}
	return path.String()
}

// Closest is the series' lowest point.
func Closest(series *protocol.Series) (closest protocol.Approach, ok bool) {
	if series == nil || len(series.Approaches) == 0 {
		return closest, false
	}
	byShare := func(a, b protocol.Approach) int { return cmp.Compare(a.Share, b.Share) }
	return slices.MinFunc(series.Approaches, byShare), true
}

// Pick is the approach that a click at a time means.
func (a Axis) Pick(series *protocol.Series, time float64) (picked protocol.Approach, ok bool) {
	if series == nil {
		return picked, false
	}
	near := protocol.Series{}
	for _, approach := range series.Approaches {
		middle := series.Width * (float64(approach.Part) + 0.5)
		if a.pixels(math.Abs(middle-time)) <= pickReach+a.pixels(series.Width)/2 {
			near.Approaches = append(near.Approaches, approach)
		}
	}
	return Closest(&near)
}
