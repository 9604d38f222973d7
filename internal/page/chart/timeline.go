// Package chart draws the panels' diagrams as markup.
package chart

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/page/protocol"
)

// Axis is time from 0 to Span, across Width pixels.
type Axis struct{ Span, Width float64 }

func (a Axis) pixels(time float64) float64 { return time / a.Span * a.Width }

// place styles a box between two times, which may be infinite.
func (a Axis) place(start, end float64) string {
	start, end = max(start, 0), min(end, a.Span)
	return fmt.Sprintf("left:%.1fpx;width:%.1fpx", a.pixels(start), a.pixels(end-start))
}

// Short writes a number with at most two decimal places.
func Short(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }

func (a Axis) Ruler() string {
	room := 16 + 7*float64(len(Short(a.Span)))
	step := 1.0
	for i := 0; a.pixels(step) < room && step < a.Span; i++ {
		step *= [...]float64{2, 2.5, 2}[i%3]
	}
	var ticks strings.Builder
	for time := 0.0; a.pixels(time)+room/2 < a.Width; time += step {
		fmt.Fprintf(&ticks, `<span style="left:%.1fpx">%s</span>`, a.pixels(time), Short(time))
	}
	return ticks.String()
}

// Clearance plots the steps of a reply, with the collisions along the foot, and sums the plot up in words.
func (a Axis) Clearance(reply protocol.Reply, collisions []protocol.Collision) (plot, summary string) {
	if len(reply.Steps) == 0 {
		if reply.Done {
			const nothing = "two crossing trains are out together"
			return "<span>No " + nothing + "</span>", "Clearance: no " + nothing
		}
		return "", "Clearance per step"
	}
	least, most := math.Inf(1), 1.0
	for _, step := range reply.Steps {
		least, most = min(least, step.Clearance), max(most, step.Clearance)
	}
	var area, level, hits strings.Builder
	for i, step := range reply.Steps {
		left, right, y := a.pixels(step.Time), a.pixels(step.Time+1), 100-70*step.Clearance/most
		fmt.Fprintf(&area, "M%.1f 100V%.1fH%.1fV100z", left, y, right)
		if i > 0 && reply.Steps[i-1].Time+1 == step.Time {
			fmt.Fprintf(&level, "V%.1fH%.1f", y, right)
		} else {
			fmt.Fprintf(&level, "M%.1f %.1fH%.1f", left, y, right)
		}
	}
	for _, c := range collisions {
		fmt.Fprintf(&hits, "M%.1f 100H%.1f", a.pixels(c.Start), max(a.pixels(c.End), a.pixels(c.Start)+2))
	}
	const measure = " smallest gap between crossing trains, "
	legend := "from " + Short(least) + " to " + Short(most)
	if least == 0 && len(collisions) == 0 {
		legend += "; at 0 trains just touch"
	}
	if reply.Cut {
		legend += fmt.Sprintf(" in the first %d steps", len(reply.Steps))
	}
	plot = fmt.Sprintf(`<svg viewBox="0 0 %.1f 100" preserveAspectRatio="none" aria-hidden="true">`+
		`<path class="area" d="%s"/><path class="level" d="%s"/><path class="hit" d="%s"/></svg><span>%s</span>`,
		a.Width, area.String(), level.String(), hits.String(), "The"+measure+legend)
	return plot, "Clearance per step: the" + measure + legend
}
