//go:build js

package ui

import (
	"cmp"
	"html"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/web/internal/dom"
)

func (p *Page) startInspector() {
	// On a phone the view's buttons stand on top of it.
	dom.ID("inspector").OnResize(func() {
		_, _, _, height := dom.ID("inspector").Box()
		dom.ID("views").SetStyle("--inspector-height", dom.Pixels(height))
	})
	p.onField(dom.ID("line-label"), func(text string) { p.session.Rename(text) })
	for _, key := range session.Keys {
		p.onField(keyField(key), func(text string) {
			if len(p.session.Selected) > 0 {
				p.session.SetKey(key, text, p.session.Selected)
			}
		})
	}
	p.onField(dom.ID("line-point"), func(text string) { p.session.SetEnd(scene.Bend, text) })
	p.onField(dom.ID("line-from"), func(text string) { p.session.SetEnd(scene.Departure, text) })
	p.onField(dom.ID("line-to"), func(text string) { p.session.SetEnd(scene.Arrival, text) })
	p.onField(dom.ID("line-delay"), func(text string) {
		if index := p.session.Only(); index >= 0 {
			p.session.SetDelay(index, text)
		}
	})
}

func (p *Page) renderInspector() {
	inspector := dom.ID("inspector")
	// It would spring up under a drag, and on a phone it would hide what little a panel leaves of the stage.
	wanted := len(p.session.Selected) > 0 && !(narrow() && (p.panel != "" || p.timeline.open))
	if !wanted || !p.session.Dragging() {
		inspector.Show(wanted)
	}
	if !wanted {
		return
	}
	index := p.session.Only()
	inspector.SetFlag("data-several", index < 0)
	dom.ID("selection-count").Show(index < 0)
	dom.ID("selection-count").SetText(report.Count(len(p.session.Selected), "line"))
	dom.ID("isolate").SetState("aria-pressed", p.session.Isolating)
	p.renderKeys()
	p.renderPoint()
	working := index >= 0 && p.session.Schedule.Mode == schedule.Formula
	dom.ID("inspector-working").Show(working)
	if index < 0 {
		dom.ID("inspector-swatch").SetAttr("class", "swatch")
		return
	}
	track := &p.session.Scene.Tracks[index]
	dom.ID("inspector-swatch").SetAttr("class", "swatch "+colourClass(track))
	dom.ID("line-label").SetValue(track.Label)
	fill(dom.ID("line-from"), session.Coordinates(track.From), "")
	arrival := ""
	if !track.OpenEnded {
		arrival = session.Coordinates(track.To)
	}
	fill(dom.ID("line-to"), arrival, "open-ended")
	if !p.session.Awaiting() {
		fill(dom.ID("line-delay"), p.delayText(index), "")
	}
	if working {
		dom.ID("inspector-working").SetHTML(listItems(p.session.Schedule.Working(index).Texts))
	}
}

func keyField(key session.Key) *dom.Element { return dom.ID("line-" + string(key)) }

// unset says what an empty field means.
var unset = map[session.Key]string{
	session.Speed: "timed", session.Radius: "none", session.ZRadius: "same", session.Floor: "none",
	session.Earliest: "0", session.Latest: "any",
}

func (p *Page) renderKeys() {
	plan := p.session.Scene.Plan
	dom.ID("more").SetState("aria-expanded", p.inspectMore)
	dom.ID("line-more").Show(p.inspectMore)
	dom.ID("line-more").SetFlag("data-flat", plan.Dim < 3)
	for _, key := range session.Keys {
		value, mixed := common(plan, p.session.Selected, key)
		if mixed {
			fill(keyField(key), value, "mixed")
		} else {
			fill(keyField(key), value, unset[key])
		}
	}
}

// fill shows a value, or else a word for its absence, and makes room for it.
func fill(field *dom.Element, value, placeholder string) {
	field.SetValue(value)
	field.SetAttr("placeholder", placeholder)
	fitField(field, cmp.Or(value, placeholder))
}

func (p *Page) renderPoint() {
	k := p.session.Point()
	dom.ID("point").Show(k >= 0)
	if k < 0 {
		return
	}
	track := &p.session.Scene.Tracks[p.session.Only()]
	dom.ID("point-name").SetText(session.PointName(track, k))
	dom.ID("line-point").SetValue(session.Coordinates(track.Closed().Point(k)))
	dom.ID("remove-bend").SetState("aria-disabled", p.session.Bend() < 0)
}

func (p *Page) delayText(index int) string {
	if delays := p.session.Schedule.Delays(); delays != nil {
		return delays[index].String()
	}
	return ""
}

func colourClass(track *scene.Track) string { return "c" + strconv.Itoa(track.Colour) }

func listItems(texts []string) string {
	var items strings.Builder
	for _, text := range texts {
		items.WriteString("<li>" + html.EscapeString(text) + "</li>")
	}
	return items.String()
}

// fillChip makes a button stand for a line.
func (p *Page) fillChip(chip *dom.Element, track *scene.Track) {
	chip.SetAttr("class", "chip "+colourClass(track))
	chip.SetAttr("data-value", strconv.Itoa(track.ID))
	chip.SetAttr("title", track.Label)
	chip.SetState("aria-pressed", p.session.Selected[track.ID])
	chip.SetText(track.Label)
}

// faded tells which lines the stage has dimmed.
func (p *Page) faded() func(index int) bool {
	bright := map[int]bool{}
	for _, index := range p.session.Bright() {
		bright[index] = true
	}
	return func(index int) bool { return len(bright) > 0 && !bright[index] }
}
