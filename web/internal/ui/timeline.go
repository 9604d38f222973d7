//go:build js

package ui

import (
	"math"
	"strconv"
	"syscall/js"

	"example.com/latticetrains/internal/page/chart"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/web/internal/dom"
)

type timeline struct {
	open     bool
	list     dom.List[timelineRow]
	revealed int
	// axis stands still during a drag, or the row would slide from under the pointer.
	axis     chart.Axis
	steps    []protocol.Step
	retiming bool
	seeking  bool
	pressedX float64
}

type timelineRow struct{ root, chip, delay, lane *dom.Element }

func (p *Page) toggleTimeline() {
	t := &p.timeline
	t.open = !t.open
	dom.ID("dock").Show(t.open)
	if !t.open {
		dom.ID("stage").Focus()
		return
	}
	dom.ID("dock-title").Focus()
	if narrow() {
		p.panel = ""
	}
}

func (p *Page) startTimeline() {
	t, area := &p.timeline, dom.ID("chart")
	t.list = dom.List[timelineRow]{
		Scroller: dom.ID("timeline-scroll"), Content: dom.ID("timeline-rows"), Template: dom.ID("timeline-row"),
		RowHeight: 24,
		Make: func(root *dom.Element) timelineRow {
			return timelineRow{root, root.Find(".chip"), root.Find("b"), root.Find(".lane")}
		},
	}
	p.on(t.list.Scroller, "scroll", func(dom.Event) {})
	p.on(area, "pointerdown", p.pressTimeline)
	p.onStream(area, "pointermove", p.dragTimeline)
	p.on(area, "pointerup", func(e dom.Event) {
		p.dragTimeline(e)
		if t.retiming {
			p.session.FinishRetime()
		}
		t.retiming, t.seeking = false, false
	})
	p.on(area, "pointercancel", func(dom.Event) {
		p.session.CancelGesture()
		t.retiming, t.seeking = false, false
	})
	p.on(area, "keydown", func(e dom.Event) {
		by := map[string]int64{"ArrowRight": 1, "ArrowUp": 1, "ArrowLeft": -1, "ArrowDown": -1}[e.Get("key").String()]
		if index := p.rowOf(e); index >= 0 && by != 0 {
			e.Prevent()
			p.session.Select(p.session.Plan.Lines[index].ID, false)
			p.session.NudgeDelay(index, by)
		}
	})
}

func (p *Page) pressTimeline(e dom.Event) {
	t := &p.timeline
	lane, onLane := e.Within(".lane")
	if !onLane || e.Number("button") != 0 {
		return
	}
	capturePointer(lane, e)
	dom.Wrap(lane).Focus() // first, so that a field which is being left acts on the line that it was typed for
	t.pressedX = e.Number("clientX")
	if index := p.rowOf(e); index >= 0 {
		t.retiming = true
		p.session.BeginRetime(index)
		return
	}
	t.seeking = true
	p.dragTimeline(e)
}

// capturePointer does nothing for a scripted event, which has no pointer to capture.
func capturePointer(element js.Value, e dom.Event) {
	_ = dom.Try(func() { element.Call("setPointerCapture", e.Get("pointerId")) })
}

func (p *Page) dragTimeline(e dom.Event) {
	t := &p.timeline
	if !t.seeking && !t.retiming {
		return
	}
	left, _, width, _ := dom.ID("ruler").Box()
	timePerPixel := t.axis.Span / max(width, 1)
	if t.seeking {
		p.session.Seek((e.Number("clientX") - left) * timePerPixel)
		return
	}
	p.session.Retime((e.Number("clientX") - t.pressedX) * timePerPixel)
}

func (p *Page) renderTimeline() {
	t, count := &p.timeline, len(p.session.Scene.Tracks)
	dom.ID("dock").Show(t.open)
	if !t.open {
		return
	}
	if only := p.session.Only(); only != t.revealed && !t.retiming {
		t.revealed = only
		if only >= 0 {
			t.list.Reveal(only, count)
		}
	}
	if !t.retiming {
		_, _, width, _ := dom.ID("ruler").Box()
		t.axis = chart.Axis{Span: p.session.Horizon() + 1, Width: width}
	}
	dom.ID("ruler").SetHTML(t.axis.Ruler())
	lanes, faded := chart.NewLanes(p.session, t.axis), p.faded()
	dom.ID("dock-note").SetText(lanes.Legend())
	t.list.Render(count, func(index int, row timelineRow) {
		track, delay, mark := &p.session.Scene.Tracks[index], "", ""
		if delays := p.session.Schedule.Delays(); delays != nil {
			delay = chart.Short(delays[index].Float64())
			if delay != delays[index].String() {
				mark = "≈"
			}
			row.lane.SetAttr("aria-valuetext", report.Number(delays[index]))
		}
		row.root.SetFlag("data-selected", p.session.Selected[track.ID])
		row.root.SetFlag("data-faded", faded(index))
		p.fillChip(row.chip, track)
		row.delay.SetText(mark + delay)
		row.lane.SetAttr("aria-label", "Delay of "+track.Label)
		row.lane.SetAttr("aria-valuenow", max(delay, "0"))
		row.lane.SetAttr("aria-valuemax", chart.Short(t.axis.Span))
		row.lane.SetHTML(lanes.Lane(index))
	})
	p.renderClearance()
	p.renderPlayhead()
}

// renderClearance leaves a network with a radius to the gauge.
func (p *Page) renderClearance() {
	t, narrowTrains := &p.timeline, !p.session.Plan.HasRadius()
	dom.ID("clearance-band").Show(narrowTrains)
	if !narrowTrains {
		return
	}
	clearance := p.session.Schedule.Clearance()
	if clearance.Done || !t.retiming {
		t.steps = clearance.Steps
		plot, summary := t.axis.Clearance(clearance.Reply, p.session.Schedule.Collisions())
		dom.ID("clearance").SetHTML(plot)
		dom.ID("clearance").SetAttr("aria-label", summary)
	}
}

func (p *Page) renderPlayhead() {
	t := &p.timeline
	if !t.open || t.axis.Span == 0 {
		return
	}
	offset := min(p.session.Clock.Time, p.session.Horizon()) / t.axis.Span * t.axis.Width
	dom.ID("playhead").SetStyle("transform", "translateX("+strconv.Itoa(int(offset)-1)+"px)")
	now := "–"
	for _, step := range t.steps {
		if step.Time == math.Floor(p.session.Clock.Time) {
			now = chart.Short(step.Clearance) + " now"
		}
	}
	dom.ID("clearance-now").SetText(now)
}
