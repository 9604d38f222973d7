//go:build js

package ui

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

func (p *Page) startControls() {
	p.onField(dom.ID("all-length"), func(text string) { p.SetLength(text, true) })
	p.onField(dom.ID("view"), func(view string) { p.SetView(camera.View(view)) })
	p.onField(dom.ID("plane"), func(normal string) { p.FacePlane(whole(normal)) })
	p.onField(dom.ID("level"), func(text string) {
		if level, err := strconv.ParseInt(strings.TrimSpace(text), 10, 41); err == nil {
			p.RaisePlane(float64(level) - p.Plane.Level)
		} else {
			p.tell(fmt.Sprintf("%q is not a level. Write a whole number.", text), true)
		}
	})
	for shown := range p.Axes {
		p.onField(dom.ID("axis-"+strconv.Itoa(shown)), func(axis string) { p.SetAxis(shown, whole(axis)) })
	}
	p.onField(dom.ID("pace"), func(text string) { p.Clock.Speed, _ = strconv.ParseFloat(text, 64) })
	scrub := dom.ID("scrub")
	p.on(scrub, "input", func(dom.Event) { p.Seek(scrub.Get("valueAsNumber").Float()) })
	p.on(scrub, "keydown", func(e dom.Event) {
		if key := e.Get("key").String(); key == "ArrowLeft" || key == "ArrowRight" {
			e.Prevent()
			p.Step(key == "ArrowRight")
		}
	})
}

func whole(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

func (p *Page) renderControls() {
	p.press("tool", string(p.Tool))
	p.press("mode", string(p.Schedule.Mode))
	p.press("panel", p.panel)
	for _, b := range p.buttons["timeline"][:2] {
		b.SetState("aria-pressed", p.timeline.open)
	}
	p.buttons["loop"][0].SetState("aria-pressed", p.Clock.Loop)
	// These stay focusable, or a keyboard user would lose their place on reaching the end of the history.
	dom.ID("undo").SetState("aria-disabled", !p.CanUndo())
	dom.ID("redo").SetState("aria-disabled", !p.CanRedo())
	dom.ID("centre").SetState("aria-disabled", len(p.Selected) == 0)

	length := p.TrainLength.String()
	if len(p.Plan.Lines) > 0 {
		length = common(p.Plan, nil, func(line *edit.Line) network.Number { return line.Length })
	}
	dom.ID("all-length").SetValue(length)
	dom.ID("stage").SetStyle("cursor", p.pointerShape())
	dom.ID("hint").SetText(wording.Hint(p.Session, p.touched))
	dom.ID("hint").SetFlag("data-fault", p.Sketch.Fault != nil)
	p.renderViewControls()
}

// common is the value that the selected lines share, or all lines if selected is nil. It is "" if they differ.
func common(plan *edit.Plan, selected edit.Selection, value func(*edit.Line) network.Number) string {
	var first *edit.Line
	for _, line := range plan.Lines {
		switch {
		case selected != nil && !selected[line.ID]:
		case first == nil:
			first = line
		case value(line).Cmp(value(first)) != 0:
			return ""
		}
	}
	if first == nil {
		return ""
	}
	return value(first).String()
}

func (p *Page) renderViewControls() {
	dom.ID("flat").SetState("aria-pressed", p.View == camera.Flat)
	dom.ID("deep").SetState("aria-pressed", p.View != camera.Flat)
	dom.ID("depth").Show(p.Deep())
	dom.ID("view").SetValue(string(p.View))
	planes := ""
	for _, normal := range []int{2, 1, 0} {
		planes += fmt.Sprintf(`<option value="%d">%s =</option>`, normal, network.AxisName(p.Axes[normal]))
	}
	setOptions(dom.ID("plane"), planes, strconv.Itoa(p.Plane.Normal))
	dom.ID("level").SetValue(strconv.FormatInt(int64(p.Plane.Level), 10))

	dom.ID("axes").Show(p.Plan.Dim > 3)
	if p.Plan.Dim > 3 {
		axes := ""
		for axis := range p.Plan.Dim {
			axes += fmt.Sprintf(`<option value="%d">%s</option>`, axis, network.AxisName(axis))
		}
		for shown, axis := range p.Axes {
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
	if p.Clock.Playing {
		icon, name = "#i-pause", "Pause"
	}
	dom.ID("play-icon").SetAttr("href", icon)
	dom.ID("play").SetAttr("aria-label", name)

	horizon := p.Horizon()
	now := min(p.Clock.Time, horizon)
	// Each change of the slider or the text repaints the page, so a running clock shows no more than can be read.
	shown, places := now, -1
	if p.Clock.Playing {
		shown, places = math.Floor(now), 0
		now = math.Round(now/max(horizon, 1)*400) / 400 * horizon
	}
	text := strconv.FormatFloat(math.Round(shown*100)/100, 'f', places, 64)
	dom.ID("time").SetText("t = " + text)
	scrub := dom.ID("scrub")
	scrub.SetAttr("max", strconv.FormatFloat(horizon, 'f', 0, 64))
	if !p.Clock.Playing {
		scrub.Stale()
		scrub.SetAttr("aria-valuetext", "time "+text)
	}
	scrub.SetValue(strconv.FormatFloat(now, 'f', 3, 64))
	p.renderPlayhead()
}
