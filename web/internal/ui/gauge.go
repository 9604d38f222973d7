//go:build js

package ui

import (
	"strconv"

	"example.com/latticetrains/internal/page/chart"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/web/internal/dom"
)

// gauge is the chart of the least distance over time, under the stage of any network with a radius.
type gauge struct {
	shown   bool
	axis    chart.Axis
	seeking bool
	// series is nil until the worker has measured the shown delays. The last plot stays until then, dimmed.
	series *protocol.Series
	drawn  gaugeKey
}

type gaugeKey struct {
	series, behind *protocol.Series
	axis           chart.Axis
}

func (p *Page) startGauge() {
	g, plot := &p.gauge, dom.ID("gauge-plot")
	p.on(plot, "pointerdown", func(e dom.Event) {
		g.seeking = e.Number("button") == 0
		if g.seeking {
			capturePointer(plot.Value, e)
			p.pointInGauge(e)
		}
	})
	p.onStream(plot, "pointermove", func(e dom.Event) {
		if g.seeking {
			p.pointInGauge(e)
		}
	})
	for _, event := range []string{"pointerup", "pointercancel"} {
		plot.On(event, func(dom.Event) { g.seeking = false })
	}
}

func (p *Page) pointInGauge(e dom.Event) {
	left, _, width, _ := dom.ID("gauge-plot").Box()
	time := (e.Number("clientX") - left) / max(width, 1) * p.gauge.axis.Span
	if approach, ok := p.gauge.axis.Pick(p.currentSeries(), time); ok {
		p.goToApproach(approach)
	} else {
		p.session.Seek(time)
	}
}

func (p *Page) goToClosest() {
	if closest, ok := chart.Closest(p.currentSeries()); ok {
		p.goToApproach(closest)
	}
}

func (p *Page) goToApproach(approach protocol.Approach) {
	p.tell(p.session.FocusPair(approach.I, approach.J, approach.Time), false)
}

// currentSeries asks the worker for nothing during a drag, when the search needs all its time.
func (p *Page) currentSeries() *protocol.Series {
	if p.session.Dragging() {
		return nil
	}
	return p.session.Schedule.Distances(p.session.Horizon()).Series
}

func (p *Page) renderGauge() {
	g, board := &p.gauge, &p.session.Schedule
	// It comes and goes only between drags, or the stage would move under the pointer.
	g.shown = p.session.Plan.HasRadius() && !p.session.Locked && !(narrow() && p.panel != "")
	dom.ID("gauge").Show(g.shown)
	if !g.shown {
		p.clearGauge()
		return
	}
	g.series = p.currentSeries()
	dom.ID("gauge").SetFlag("data-stale", g.series == nil)
	dom.ID("closest").SetText(closestText(p.session.Scene, g.series))
	closest, found := chart.Closest(g.series)
	dom.ID("closest").SetFlag("data-breach", found && closest.TooClose())
	if g.series == nil {
		dom.ID("gauge-now").SetText("–")
		return
	}
	_, _, width, _ := dom.ID("gauge-plot").Box()
	g.axis = chart.Axis{Span: p.session.Horizon() + 1, Width: width}
	key := gaugeKey{g.series, board.Undelayed(p.session.Horizon()).Series, g.axis}
	dom.ID("gauge-key").Show(key.behind != nil)
	if key != g.drawn {
		g.drawn = key
		dom.ID("gauge-curves").SetHTML(g.axis.Distances(key.series, key.behind, wording.Limit(p.session.Plan)))
	}
	p.renderGaugeClock()
}

// clearGauge drops a plot that would mislead, even dimmed, because it is of another network.
func (p *Page) clearGauge() {
	p.gauge.drawn = gaugeKey{}
	dom.ID("gauge-curves").SetHTML("")
	dom.ID("gauge-key").Show(false)
}

func closestText(lines *scene.Scene, series *protocol.Series) string {
	closest, ok := chart.Closest(series)
	switch {
	case series == nil:
		return "Measuring…"
	case !ok:
		return "No two vehicles are about together"
	case closest.TooClose():
		return wording.Approach(lines, closest)
	}
	return "Closest: " + wording.Approach(lines, closest)
}

func (p *Page) renderGaugeClock() {
	g := &p.gauge
	if !g.shown || g.series == nil {
		return
	}
	time := min(p.session.Clock.Time, p.session.Horizon())
	offset := int(time / g.axis.Span * g.axis.Width)
	dom.ID("gauge-playhead").SetStyle("transform", "translateX("+strconv.Itoa(offset)+"px)")
	// Each change of a text repaints the page, and a running number could not be read anyway.
	now := "over time"
	if approach, ok := g.series.At(time); ok && !p.session.Clock.Playing {
		now = wording.Gap(approach.Distance) + " here"
	}
	dom.ID("gauge-now").SetText(now)
}
