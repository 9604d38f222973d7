package chart

import (
	"cmp"
	"fmt"
	"html"
	"slices"
	"strings"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/session"
)

const (
	laneHeight, barHeight, heightForALabel = 23, 14, 10 // pixels; the first is also in the style sheet
	mostTiers                              = 4
	mostBars                               = 250
	// With more points than this, finding the near passes of the rows in view would stall the page.
	mostPointsWithPasses = 1000
)

// Lanes draws the rows of a timeline.
type Lanes struct {
	Axis
	session    *session.Session
	collisions map[int][]protocol.Collision // by line
	wide       bool
	// crowded lanes have bars only for collisions.
	crowded bool
}

func NewLanes(s *session.Session, axis Axis) *Lanes {
	lanes := &Lanes{Axis: axis, session: s, collisions: map[int][]protocol.Collision{}, wide: s.Scene.Plan.HasRadius()}
	lanes.crowded = lanes.wide && s.Scene.Plan.Points() > mostPointsWithPasses
	for _, c := range s.Schedule.Collisions() {
		lanes.collisions[c.I] = append(lanes.collisions[c.I], c)
		lanes.collisions[c.J] = append(lanes.collisions[c.J], c)
	}
	return lanes
}

// Legend says how to read and use the lanes.
func (l *Lanes) Legend() string {
	const use = "Drag a row to change its delay. "
	switch {
	case l.crowded:
		return use + "A bar is a collision; the timetable lists near passes."
	case l.wide:
		return use + "A bar is the vehicle near the route of the line named."
	}
	return use + "A bar is the train on its crossing with the line named."
}

// bar is a stay on a crossing or near another route, in the schedule's time.
type bar struct {
	other      int
	start, end float64
	collides   bool
}

// Lane shows a line's wait, its journey, and a bar for each crossing, in the colour of the line that it crosses.
func (l *Lanes) Lane(index int) string {
	delays, track := l.session.Schedule.Times(), &l.session.Scene.Tracks[index]
	if delays == nil {
		return ""
	}
	delay := delays[index]
	var lane strings.Builder
	fmt.Fprintf(&lane, `<div class="wait" style="%s"></div><div class="journey c%d" style="%s"></div>`,
		l.place(0, delay), track.Colour, l.place(delay, delay+track.Journey()))

	bars := l.bars(index, delay)
	tiers, count := stack(bars)
	height := min(barHeight, laneHeight/float64(count))
	for i, bar := range bars {
		// In a crowded lane the bars merge anyway, so every few are drawn, and all that collide.
		if i%(len(bars)/mostBars+1) == 0 || bar.collides {
			top := (laneHeight-height*float64(count))/2 + height*float64(tiers[i])
			lane.WriteString(l.drawBar(bar, top, height))
		}
	}
	return lane.String()
}

// bars are in order of time.
func (l *Lanes) bars(index int, delay float64) (bars []bar) {
	if l.crowded {
		for _, c := range l.collisions[index] {
			bars = append(bars, bar{c.I + c.J - index, c.Start, c.End, true})
		}
		return bars
	}
	for _, hold := range l.session.Scene.Holds(index) {
		b := bar{other: hold.Other, start: max(0, delay+hold.Start), end: min(l.Span, delay+hold.End)}
		b.collides = slices.ContainsFunc(l.collisions[index], func(c protocol.Collision) bool {
			return c.I+c.J-index == b.other && b.start <= c.At && c.At <= b.end
		})
		bars = append(bars, b)
	}
	slices.SortFunc(bars, func(a, b bar) int { return cmp.Compare(a.start, b.start) })
	return bars
}

func (l *Lanes) drawBar(b bar, top, height float64) string {
	other := &l.session.Scene.Tracks[b.other]
	class, label, place := "", html.EscapeString(other.Label), "On its crossing with"
	if l.wide {
		place = "Near the route of"
	}
	title := fmt.Sprintf("%s %s from %s to %s", place, label, Short(b.start), Short(b.end))
	if b.collides {
		class, label, title = " collides", "✕ "+label, title+": a collision"
	} else if l.session.Selected[other.ID] {
		class = " related"
	}
	if height < heightForALabel || l.pixels(b.end-b.start) < labelWidth(other, b.collides) {
		label = ""
	}
	style := fmt.Sprintf("%s;top:%.1fpx;height:%.1fpx;line-height:%.1[3]fpx", l.place(b.start, b.end), top, height-0.5)
	return fmt.Sprintf(`<div class="hold c%d%s" title="%s" style="%s">%s</div>`,
		other.Colour, class, title, style, label)
}

// labelWidth is generous, since a bar had better have no label than half of one.
func labelWidth(track *scene.Track, crossed bool) float64 {
	const padding, letter, cross = 8, 7, 12
	width := padding + letter*float64(len(track.Label))
	if crossed {
		width += cross
	}
	return width
}

// stack gives each of the sorted bars a tier, so that those which overlap lie one under another.
func stack(bars []bar) (tiers []int, count int) {
	var ends []float64
	for i, bar := range bars {
		tier := slices.IndexFunc(ends, func(end float64) bool { return end <= bar.start+1e-9 })
		if tier < 0 && len(ends) < mostTiers {
			tier, ends = len(ends), append(ends, 0)
		} else if tier < 0 {
			tier = i % mostTiers
		}
		ends[tier] = bar.end
		tiers = append(tiers, tier)
	}
	return tiers, max(len(ends), 1)
}
