//go:build js

package ui

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

func (p *Page) startControls() {
	p.onField(dom.ID("all-length"), func(text string) { p.session.SetLength(text, true) })
	p.onField(dom.ID("view"), func(view string) { p.session.SetView(camera.View(view)) })
	p.onField(dom.ID("plane"), func(normal string) { p.session.FacePlane(whole(normal)) })
	p.onField(dom.ID("level"), func(text string) {
		if level, err := strconv.ParseInt(strings.TrimSpace(text), 10, 41); err == nil {
			p.session.RaisePlane(float64(level) - p.session.Plane.Level)
		} else {
			p.tell(fmt.Sprintf("%q is not a level. Write a whole number.", text), true)
		}
	})
	for shown := range p.session.Axes {
		p.onField(dom.ID("axis-"+strconv.Itoa(shown)), func(axis string) { p.session.SetAxis(shown, whole(axis)) })
	}
	p.onField(dom.ID("pace"), func(text string) { p.session.Clock.Speed, _ = strconv.ParseFloat(text, 64) })
	scrub := dom.ID("scrub")
	p.on(scrub, "input", func(dom.Event) { p.session.Seek(scrub.Get("valueAsNumber").Float()) })
	p.on(scrub, "keydown", func(e dom.Event) {
		if key := e.Get("key").String(); key == "ArrowLeft" || key == "ArrowRight" {
			e.Prevent()
			p.session.Step(key == "ArrowRight")
		}
	})
}

func whole(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

func (p *Page) renderControls() {
	p.press("tool", string(p.session.Tool))
	p.press("mode", string(p.session.Schedule.Mode))
	p.press("panel", p.panel)
	for _, b := range p.buttons["timeline"][:2] {
		b.SetState("aria-pressed", p.timeline.open)
	}
	p.buttons["loop"][0].SetState("aria-pressed", p.session.Clock.Loop)
	// These stay focusable, or a keyboard user would lose their place on reaching the end of the history.
	dom.ID("undo").SetState("aria-disabled", !p.session.CanUndo())
	dom.ID("redo").SetState("aria-disabled", !p.session.CanRedo())
	dom.ID("centre").SetState("aria-disabled", len(p.session.Selected) == 0)

	length := p.session.TrainLength.String()
	if len(p.session.Plan.Lines) > 0 {
		length, _ = common(p.session.Plan, nil, session.Length)
	}
	dom.ID("tools").SetFlag("data-airborne", p.session.Scene.Airborne)
	dom.ID("all-length").SetValue(length)
	fitField(dom.ID("all-length"), cmp.Or(length, "mixed"))
	dom.ID("stage").SetStyle("cursor", p.pointerShape())
	dom.ID("hint").SetText(wording.Hint(p.session, p.touched))
	dom.ID("hint").SetFlag("data-fault", p.session.Sketch.Fault != nil)
	dom.ID("hint").SetFlag("data-aside", p.session.Scene.Girth[0] > 0) // such a network is fitted with less margin
	dom.ID("focus-words").SetText(p.session.Caption().String())
	dom.ID("lost").Show(p.session.Lost())
	p.renderToolOptions()
	p.renderViewControls()
}

func (p *Page) renderToolOptions() {
	s := p.session
	dom.ID("tool-options").Show(s.Tool == session.Polyline || s.Tool == session.Pen)
	dom.ID("snap").SetState("aria-pressed", !s.OffLattice)
	dom.ID("take-back").SetState("aria-disabled", len(s.Laid()) == 0)
	dom.ID("finish").SetState("aria-disabled", len(s.Laid()) == 0)

	icon, name, keys := "#i-hand", "Pan", " (H, or drag with the middle button)"
	if s.View.Orbits() {
		icon, name, keys = "#i-turn", "Turn the view", " (H). Hold Shift to pan"
	}
	dom.ID("hand-icon").SetAttr("href", icon)
	dom.ID("hand").SetAttr("aria-label", name)
	dom.ID("hand").SetAttr("title", name+keys)
}

// fitField makes a field wide enough for a text, so that no number is ever cut.
func fitField(field *dom.Element, text string) {
	field.SetStyle("--fit", "max(36px, "+strconv.Itoa(len(text)+1)+"ch)")
}

// common is the value that the selected lines share, or all lines if selected is nil. It is "" if they are mixed.
func common(plan *edit.Plan, selected edit.Selection, key session.Key) (value string, mixed bool) {
	var first *edit.Line
	for _, line := range plan.Lines {
		switch {
		case selected != nil && !selected[line.ID]:
		case first == nil:
			first, value = line, key.Of(&line.Line)
		case !key.Same(&line.Line, &first.Line):
			return "", true
		}
	}
	return value, false
}

func (p *Page) renderViewControls() {
	dom.ID("flat").SetState("aria-pressed", p.session.View == camera.Flat)
	dom.ID("deep").SetState("aria-pressed", p.session.View != camera.Flat)
	dom.ID("depth").Show(p.session.Deep())
	dom.ID("slice").SetState("aria-pressed", p.session.Slicing)
	dom.ID("view").SetValue(string(p.session.View))
	planes := ""
	for _, normal := range []int{2, 1, 0} {
		planes += fmt.Sprintf(`<option value="%d">%s =</option>`, normal, network.AxisName(p.session.Axes[normal]))
	}
	setOptions(dom.ID("plane"), planes, strconv.Itoa(p.session.Plane.Normal))
	level := strconv.FormatInt(int64(p.session.Plane.Level), 10)
	dom.ID("level").SetValue(level)
	fitField(dom.ID("level"), level)

	dom.ID("axes").Show(p.session.Plan.Dim > 3)
	if p.session.Plan.Dim > 3 {
		axes := ""
		for axis := range p.session.Plan.Dim {
			axes += fmt.Sprintf(`<option value="%d">%s</option>`, axis, network.AxisName(axis))
		}
		for shown, axis := range p.session.Axes {
			setOptions(dom.ID("axis-"+strconv.Itoa(shown)), axes, strconv.Itoa(axis))
		}
	}
}

func setOptions(list *dom.Element, options, value string) {
	list.SetHTML(options)
	list.Set("value", value)
}

// renderClock runs every frame while the trains do.
func (p *Page) renderClock() {
	icon, name := "#i-play", "Play"
	if p.session.Clock.Playing {
		icon, name = "#i-pause", "Pause"
	}
	dom.ID("play-icon").SetAttr("href", icon)
	dom.ID("play").SetAttr("aria-label", name)

	horizon := p.session.Horizon()
	now := min(p.session.Clock.Time, horizon)
	// Each change of the slider or the text repaints the page, so a running clock shows no more than can be read.
	shown, places := now, -1
	if p.session.Clock.Playing {
		shown, places = math.Floor(now), 0
		now = math.Round(now/max(horizon, 1)*400) / 400 * horizon
	}
	text := strconv.FormatFloat(math.Round(shown*100)/100, 'f', places, 64)
	dom.ID("time").SetText("t = " + text)
	scrub := dom.ID("scrub")
	scrub.SetAttr("max", strconv.FormatFloat(horizon, 'f', 0, 64))
	if !p.session.Clock.Playing {
		scrub.Stale()
		scrub.SetAttr("aria-valuetext", "time "+text)
	}
	scrub.SetValue(strconv.FormatFloat(now, 'f', 3, 64))
	p.renderPlayhead()
	p.renderGaugeClock()
}
