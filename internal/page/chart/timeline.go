// Package chart draws the panels' diagrams as markup.
package chart

import (
	"cmp"
	"fmt"
	"html"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/session"
)

const (
	laneHeight = 23 // pixels, as in the style sheet
	mostTiers  = 4
	mostBars   = 250
)

// Axis is time from 0 to Span, across Width pixels.
type Axis struct{ Span, Width float64 }

func (a Axis) pixels(time float64) float64 { return time / a.Span * a.Width }

// place styles a box between two times.
func (a Axis) place(start, end float64) string {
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

// Lanes draws the rows of a timeline.
type Lanes struct {
	Axis
	session   *session.Session
	colliding map[[2]int]bool
}

func NewLanes(s *session.Session, axis Axis) *Lanes {
	lanes := &Lanes{axis, s, map[[2]int]bool{}}
	for _, c := range s.Schedule.Collisions() {
		lanes.colliding[[2]int{c.I, c.J}], lanes.colliding[[2]int{c.J, c.I}] = true, true
	}
	return lanes
}

// Lane shows a line's wait, its journey, and a bar for each crossing, in the colour of the line that it crosses.
func (l *Lanes) Lane(index int) string {
	delays, tracks := l.session.Schedule.Times(), l.session.Scene.Tracks
	if delays == nil {
		return ""
	}
	delay := delays[index]
	var lane strings.Builder
	fmt.Fprintf(&lane, `<div class="wait" style="%s"></div><div class="journey c%d" style="%s"></div>`,
		l.place(0, delay), tracks[index].Colour, l.place(delay, delay+tracks[index].Journey()))

	holds := slices.SortedFunc(slices.Values(l.session.Scene.Holds(index)), func(a, b scene.Hold) int { return cmp.Compare(a.Start, b.Start) })
	tiers, count := stack(holds)
	height := min(14, laneHeight/float64(count))
	for i, hold := range holds {
		// In a crowded lane the bars merge anyway, so every few are drawn, and all that collide.
		collides := l.colliding[[2]int{index, hold.Other}]
		if i%(len(holds)/mostBars+1) != 0 && !collides {
			continue
		}
		other := &tracks[hold.Other]
		class, label := "", html.EscapeString(other.Label)
		title := fmt.Sprintf("On its crossing with %s from %s to %s", label, Short(delay+hold.Start), Short(delay+hold.End))
		if collides {
			class, label, title = " collides", "✕ "+label, title+": a collision"
		} else if l.session.Selected[other.ID] {
			class = " related"
		}
		if height < 10 || l.pixels(hold.End-hold.Start) < 10+6*float64(min(len(other.Label), 5)) {
			label = ""
		}
		top := (laneHeight-height*float64(count))/2 + height*float64(tiers[i])
		fmt.Fprintf(&lane, `<div class="hold c%d%s" title="%s" style="%s;top:%.1fpx;height:%.1fpx;line-height:%.1[6]fpx">%s</div>`,
			other.Colour, class, title, l.place(delay+hold.Start, delay+hold.End), top, height-0.5, label)
	}
	return lane.String()
}

// stack gives each of the sorted holds a tier, so that those which overlap lie one under another.
func stack(holds []scene.Hold) (tiers []int, count int) {
	var ends []float64
	for i, hold := range holds {
		tier := slices.IndexFunc(ends, func(end float64) bool { return end <= hold.Start+1e-9 })
		if tier < 0 && len(ends) < mostTiers {
			tier, ends = len(ends), append(ends, 0)
		} else if tier < 0 {
			tier = i % mostTiers
		}
		ends[tier] = hold.End
		tiers = append(tiers, tier)
	}
	return tiers, max(len(ends), 1)
}

// Clearance plots the steps of a reply, with the collisions along the foot, and sums the plot up in words.
func (a Axis) Clearance(reply protocol.Reply, collisions []protocol.Collision) (plot, summary string) {
	if len(reply.Steps) == 0 {
		if reply.Done {
			return "<span>No two crossing trains are out together</span>", "Clearance: no two crossing trains are out together"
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
	plot = fmt.Sprintf(`<svg viewBox="0 0 %.1f 100" preserveAspectRatio="none" aria-hidden="true"><path class="area" d="%s"/><path class="level" d="%s"/><path class="hit" d="%s"/></svg><span>%s</span>`,
		a.Width, area.String(), level.String(), hits.String(), "The"+measure+legend)
	return plot, "Clearance per step: the" + measure + legend
}
