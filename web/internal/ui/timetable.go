//go:build js

package ui

import (
	"strconv"

	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/web/internal/dom"
)

type timetable struct {
	list     dom.List[timetableRow]
	revealed int // the selected line that was last scrolled to
	// stale makes the next render overwrite what was typed.
	stale bool
}

type timetableRow struct{ root, chip, track, length, speed, delay *dom.Element }

func (p *Page) startTimetable() {
	t, rows := &p.timetable, dom.ID("timetable-rows")
	t.list = dom.List[timetableRow]{
		Scroller: dom.ID("timetable-scroll"), Content: rows, Template: dom.ID("timetable-row"), RowHeight: 36,
		Make: func(root *dom.Element) timetableRow {
			return timetableRow{root, root.Find(".chip"), root.Find(".track"), root.Find(".length"), root.Find(".speed"), root.Find("input")}
		},
	}
	p.on(t.list.Scroller, "scroll", func(dom.Event) {})
	p.on(rows, "change", func(e dom.Event) {
		if index := p.rowOf(e); index >= 0 {
			p.session.SetDelay(index, e.Get("target").Get("value").String())
		}
		t.stale = true
	})
	selectRow := func(e dom.Event) {
		if _, onChip := e.Within(".chip"); !onChip && p.rowOf(e) >= 0 {
			p.session.Select(p.session.Plan.Lines[p.rowOf(e)].ID, false)
		}
	}
	p.on(rows, "click", selectRow)
	p.on(rows, "focusin", selectRow)
	p.on(rows, "keydown", func(e dom.Event) {
		by := map[string]int64{"ArrowUp": 1, "ArrowDown": -1}[e.Get("key").String()]
		if _, inField := e.Within("input"); inField && by != 0 && p.rowOf(e) >= 0 {
			e.Prevent()
			p.session.NudgeDelay(p.rowOf(e), by)
			t.stale = true
		}
	})
}

// rowOf is the index of the line whose row an event happened in, or -1.
func (p *Page) rowOf(e dom.Event) int {
	if index := dom.RowOf(e); index < len(p.session.Plan.Lines) {
		return index
	}
	return -1
}

func (p *Page) renderTimetable() {
	t, count := &p.timetable, len(p.session.Scene.Tracks)
	note := report.Count(count, "line") + ". Change a delay to make the schedule your own."
	if p.session.Schedule.Mode == schedule.Own {
		note = report.Count(count, "line") + ", with your own delays."
	}
	dom.ID("timetable-note").SetText(note)
	dom.ID("timetable-table").SetAttr("aria-rowcount", strconv.Itoa(count+1))
	longest := 0
	for _, line := range p.session.Scene.Plan.Lines {
		longest = max(longest, len(line.Label))
	}
	dom.ID("timetable-table").SetStyle("--label-width", dom.Pixels(float64(max(32, min(96, 16+8*longest)))))
	if only := p.session.Only(); only != t.revealed {
		if t.revealed = only; only >= 0 {
			t.list.Reveal(only, count)
		}
	}
	colliding := map[int]bool{}
	for _, collision := range p.session.Schedule.Collisions() {
		colliding[collision.I], colliding[collision.J] = true, true
	}
	faded := p.faded()
	t.list.Render(count, func(index int, row timetableRow) {
		track := &p.session.Scene.Tracks[index]
		row.root.SetAttr("aria-rowindex", strconv.Itoa(index+2))
		row.root.SetFlag("data-selected", p.session.Selected[track.ID])
		row.root.SetFlag("data-collides", colliding[index])
		row.root.SetFlag("data-faded", faded(index))
		p.fillChip(row.chip, track)
		route := session.Route(track)
		row.track.SetText(route)
		row.track.SetAttr("title", route)
		row.length.SetText(track.Length.String())
		row.speed.SetText(track.Line.Speed.String())
		row.delay.SetAttr("aria-label", "Delay of "+track.Label)
		if t.stale {
			row.delay.Stale()
		}
		row.delay.SetValue(p.delayText(index))
	})
	t.stale = false
}
