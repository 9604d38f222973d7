//go:build js

package ui

import (
	"maps"
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/web/internal/dom"
)

const zoomStep = 1.4

// button is an element with a data-action and, to tell it from its fellows, a data-value.
type button struct {
	*dom.Element
	value string
}

// actions are what buttons do, by their data-action. Each receives the button's data-value.
type actions map[string]func(value string)

// plain is an action that needs no value.
func plain(do func()) func(string) { return func(string) { do() } }

func (p *Page) startActions() {
	p.actions = actions{}
	groups := []actions{p.editActions(), p.scheduleActions(), p.viewActions(), p.panelActions(), p.fileActions()}
	for _, group := range groups {
		maps.Copy(p.actions, group)
	}
	p.buttons = map[string][]button{}
	for _, element := range dom.Document.FindAll("[data-action]") {
		action := dom.Data(element.Value, "action")
		p.buttons[action] = append(p.buttons[action], button{element, dom.Data(element.Value, "value")})
	}
	p.on(dom.ID("app"), "click", p.click)
}

func (p *Page) click(e dom.Event) {
	pressed, ok := e.Within("[data-action]")
	if !ok {
		return
	}
	if dom.ID("menu").Contains(pressed) {
		dom.ID("menu").Call("hidePopover")
	}
	p.act(dom.Data(pressed, "action"), dom.Data(pressed, "value"), e)
}

// act does what a button, or the key that stands for it, asks for.
func (p *Page) act(action, value string, e dom.Event) {
	if action == "select" && e.Is("shiftKey") {
		action = "select-too"
	}
	p.actions[action](value)
}

// press marks which of an action's buttons is in force.
func (p *Page) press(action, value string) {
	for _, b := range p.buttons[action] {
		if b.value != "" {
			b.SetState("aria-pressed", b.value == value)
		}
	}
}

func (p *Page) editActions() actions {
	s := p.session
	return actions{
		"tool":        func(tool string) { s.SetTool(session.Tool(tool)) },
		"select":      func(id string) { p.selectLine(whole(id), false) },
		"select-too":  func(id string) { p.selectLine(whole(id), true) },
		"lengthen":    func(by string) { s.Lengthen(int64(whole(by))) },
		"undo":        plain(s.Undo),
		"redo":        plain(s.Redo),
		"reverse":     plain(s.Reverse),
		"duplicate":   plain(s.Duplicate),
		"delete":      plain(p.deleteSelection),
		"to-all":      plain(s.ShareSettings),
		"select-all":  plain(s.SelectAll),
		"more":        func(string) { p.inspectMore = !p.inspectMore },
		"snap":        func(string) { s.OffLattice = !s.OffLattice },
		"take-back":   func(string) { s.TakeBackPoint() },
		"finish":      func(string) { s.FinishRoute() },
		"add-bend":    plain(s.AddBend),
		"remove-bend": func(string) { s.RemoveBend() },
		"point":       func(by string) { s.ChooseNextPoint(whole(by)) },
	}
}

func (p *Page) scheduleActions() actions {
	s := p.session
	return actions{
		"mode":         func(mode string) { p.setMode(schedule.Mode(mode)) },
		"search":       plain(p.toggleSearch),
		"why":          plain(p.showWhy),
		"explain":      func(string) { s.Explaining = !s.Explaining },
		"closest":      plain(p.goToClosest),
		"pass":         func(n string) { p.goToPass(whole(n)) },
		"try-less":     plain(s.TryLess),
		"keep-forcing": plain(s.KeepForcing),
	}
}

func (p *Page) viewActions() actions {
	s := p.session
	return actions{
		"view":           func(view string) { s.SetView(camera.View(view)) },
		"zoom":           func(steps string) { s.Zoom(math.Pow(zoomStep, float64(whole(steps)))) },
		"fit":            plain(s.Fit),
		"centre":         plain(s.Centre),
		"raise":          func(by string) { s.RaisePlane(float64(whole(by))) },
		"slice":          plain(s.ToggleSlice),
		"isolate":        func(string) { s.Isolating = !s.Isolating },
		"next-meeting":   plain(s.NextMeeting),
		"play":           plain(s.TogglePlay),
		"step":           func(by string) { s.Step(whole(by) > 0) },
		"loop":           func(string) { s.Clock.Loop = !s.Clock.Loop },
		"next-collision": func(string) { p.notifyOfMoment(s.NextCollision()) },
	}
}

func (p *Page) panelActions() actions {
	return actions{
		"panel":       p.togglePanel,
		"timeline":    plain(p.toggleTimeline),
		"examples":    func(string) { p.showStart("gallery") },
		"start":       p.showStart,
		"keys":        func(string) { showDialog("keys") },
		"about":       func(string) { showDialog("about") },
		"close-intro": plain(closeIntro),
		"widen-text":  plain(p.widenSource),
		"close":       plain(closeDialogs),
		"source-line": func(number string) { goToSourceLine(whole(number)) },
		"revert-text": plain(p.revertSource),
		"use-text":    plain(p.useSource),
	}
}

func (p *Page) fileActions() actions {
	return actions{
		"new":         plain(p.openEmpty),
		"example":     func(index string) { p.openExample(whole(index)) },
		"open-find":   plain(p.openFind),
		"open":        func(string) { dom.ID("file").Call("click") },
		"open-folder": func(string) { dom.ID("folder").Call("click") },
		"cancel-file": plain(p.cancelFile),
		"save":        p.save,
		"share":       plain(p.share),
		"copy":        copyField,
		"send":        plain(sendLink),
	}
}

// selectLine passes over a chip whose line has gone since it was drawn.
func (p *Page) selectLine(id int, toggle bool) {
	if p.session.Scene.Plan.Index(id) >= 0 {
		p.session.Select(id, toggle)
	}
}

func (p *Page) deleteSelection() {
	p.session.Delete()
	dom.ID("stage").Focus()
}
