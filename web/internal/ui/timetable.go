//go:build js

package ui

import (
	"fmt"
	"html"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/schedule"
	times "example.com/latticetrains/internal/page/timetable"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/web/internal/dom"
)

// In pixels, as in the style sheet. A letter is as wide as a digit, which few are.
const (
	fieldsHeight, trackRowHeight = 38, 15
	trackLetter, trackMargins    = 6.9, 40
	longestChip                  = 12 // letters
)

type timetable struct {
	list     dom.List[timetableRow]
	revealed int // the selected line that was last scrolled to
	// stale makes the next render overwrite what was typed.
	stale  bool
	widths columnWidths
}

type timetableRow struct{ root, chip, delay, arrival, speed, track *dom.Element }

// columnWidths are the most letters that each column has needed for a plan and its delays. So nothing is ever cut,
// and only the rows in view are measured.
type columnWidths struct {
	scene                               *scene.Scene
	revision                            int
	label, delay, arrival, speed, track int
}

func (p *Page) startTimetable() {
	t, rows := &p.timetable, dom.ID("timetable-rows")
	t.list = dom.List[timetableRow]{
		Scroller: dom.ID("timetable-scroll"), Content: rows, Template: dom.ID("timetable-row"),
		RowHeight: fieldsHeight + trackRowHeight,
		Make: func(root *dom.Element) timetableRow {
			find := root.Find
			return timetableRow{root, find(".chip"), find(".delay"), find(".arrival"), find(".speed"), find(".track")}
		},
	}
	p.on(t.list.Scroller, "scroll", func(dom.Event) {})
	p.on(rows, "change", p.enterInTimetable)
	selectRow := func(e dom.Event) {
		if _, onChip := e.Within(".chip"); !onChip && p.rowOf(e) >= 0 {
			p.session.Select(p.session.Plan.Lines[p.rowOf(e)].ID, false)
		}
	}
	p.on(rows, "click", selectRow)
	p.on(rows, "focusin", selectRow)
	p.on(rows, "keydown", func(e dom.Event) {
		by := map[string]int64{"ArrowUp": 1, "ArrowDown": -1}[e.Get("key").String()]
		if _, onDelay := e.Within(".delay"); onDelay && by != 0 && p.rowOf(e) >= 0 {
			e.Prevent()
			p.session.NudgeDelay(p.rowOf(e), by)
			t.stale = true
		}
	})
}

func (p *Page) enterInTimetable(e dom.Event) {
	p.timetable.stale = true
	index, typed := p.rowOf(e), e.Get("target").Get("value").String()
	_, isSpeed := e.Within(".speed")
	switch {
	case index < 0:
	case isSpeed:
		p.session.Select(p.session.Plan.Lines[index].ID, false)
		p.session.SetSpeed(typed, false)
	default:
		p.session.SetDelay(index, typed)
	}
}

// rowOf is the index of the line whose row an event happened in, or -1.
func (p *Page) rowOf(e dom.Event) int {
	if index := dom.RowOf(e); index < len(p.session.Plan.Lines) {
		return index
	}
	return -1
}

func (p *Page) renderTimetable() {
	t, board, count := &p.timetable, &p.session.Schedule, len(p.session.Scene.Tracks)
	note := report.Count(count, "line") + ". Change a delay to make the schedule your own."
	if board.Mode == schedule.Own {
		note = report.Count(count, "line") + ", with your own delays."
	}
	dom.ID("timetable-note").SetText(note)
	dom.ID("timetable-table").SetAttr("aria-rowcount", strconv.Itoa(count+1))
	p.renderPasses()
	if only := p.session.Only(); only != t.revealed {
		t.revealed = only
		if only >= 0 {
			t.list.Reveal(only, count)
		}
	}
	if t.widths.scene != p.session.Scene || t.widths.revision != board.Revision {
		t.widths = columnWidths{scene: p.session.Scene, revision: board.Revision}
	}
	fill := p.timetableFiller()
	t.list.Render(count, fill)
	if height := t.fitColumns(); height != t.list.RowHeight {
		t.list.RowHeight = height
		t.list.Render(count, fill)
	}
	t.stale = false
}

func (p *Page) timetableFiller() func(index int, row timetableRow) {
	t, faded := &p.timetable, p.faded()
	colliding := map[int]bool{}
	for _, collision := range p.session.Schedule.Collisions() {
		colliding[collision.I], colliding[collision.J] = true, true
	}
	return func(index int, row timetableRow) {
		track := &p.session.Scene.Tracks[index]
		row.root.SetAttr("aria-rowindex", strconv.Itoa(index+2))
		row.root.SetFlag("data-selected", p.session.Selected[track.ID])
		row.root.SetFlag("data-collides", colliding[index])
		row.root.SetFlag("data-faded", faded(index))
		p.fillChip(row.chip, track)
		measure(&t.widths.label, track.Label)
		if t.stale {
			row.delay.Stale()
			row.speed.Stale()
		}
		row.delay.SetAttr("aria-label", "Delay of "+track.Label)
		row.delay.SetValue(measure(&t.widths.delay, p.delayText(index)))
		arrival := ""
		if delays := p.session.Schedule.Times(); delays != nil {
			arrival = wording.Arrival(times.Arrival(track, delays[index]))
		}
		row.arrival.SetText(measure(&t.widths.arrival, arrival))
		speed, timed := track.Line.Speed.String(), len(track.Times) > 0
		if timed {
			speed = "timed"
		}
		row.speed.SetAttr("aria-label", "Speed of "+track.Label)
		row.speed.SetFlag("disabled", timed)
		row.speed.SetValue(measure(&t.widths.speed, speed))
		row.track.SetText(measure(&t.widths.track, wording.Track(track)))
	}
}

// measure widens a column to hold a text, which it returns.
func measure(width *int, text string) string {
	*width = max(*width, utf8.RuneCountInString(text))
	return text
}

// fitColumns returns the height that a row needs for the longest track.
func (t *timetable) fitColumns() (rowHeight float64) {
	table, w := dom.ID("timetable-table"), t.widths
	for name, letters := range map[string]int{
		"--label": min(w.label, longestChip), "--delay": w.delay, "--arrival": w.arrival, "--speed": w.speed,
	} {
		table.SetStyle(name, strconv.Itoa(letters)+"ch")
	}
	room := max(table.Get("clientWidth").Float()-trackMargins, trackLetter)
	trackRows := 1 + int(float64(w.track)*trackLetter/room)
	rowHeight = float64(fieldsHeight + trackRows*trackRowHeight)
	table.SetStyle("--row", dom.Pixels(rowHeight))
	return rowHeight
}

// renderPasses lists when the selected line's train passes each other track.
func (p *Page) renderPasses() {
	index, title := p.session.Only(), dom.ID("passes-title")
	dom.ID("passes").Show(index >= 0)
	if index < 0 {
		title.SetText("Select a line to see its crossing times.")
		return
	}
	track, answer := &p.session.Scene.Tracks[index], p.session.Schedule.Passes(index)
	count := wording.Passes(len(answer.Passes), p.session.Plan.HasRadius())
	switch {
	case !answer.Done:
		title.SetText("Finding the times of " + track.Label + "…")
	case answer.Cut:
		title.SetText("The first " + count + " of " + track.Label + "; the CSV has all.")
	default:
		title.SetText(track.Label + " has " + count + ".")
	}
	var rows strings.Builder
	if len(answer.Passes) > 0 {
		fmt.Fprintf(&rows, `<p class="note"><span>With</span><span>%s is there</span><span>The other is</span></p>`,
			html.EscapeString(track.Label))
	}
	for n, pass := range answer.Passes {
		other := &p.session.Scene.Tracks[pass.Other]
		fmt.Fprintf(&rows, `<button data-action="pass" data-value="%d"><span><span class="chip %s">%s</span></span>`,
			n, colourClass(other), html.EscapeString(other.Label))
		fmt.Fprintf(&rows, `<b>%s</b><span>%s</span></button>`, wording.Stay(pass.Own), wording.Stay(pass.Others))
	}
	dom.ID("passes").SetHTML(rows.String())
}

// goToPass shows the selected train on its way through the nth of its passes.
func (p *Page) goToPass(n int) {
	index := p.session.Only()
	if index < 0 {
		return
	}
	if passes := p.session.Schedule.Passes(index).Passes; n < len(passes) {
		p.tell(p.session.FocusPair(index, passes[n].Other, passes[n].Own.Moment()), false)
	}
}
