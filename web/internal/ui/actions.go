//go:build js

package ui

import (
	"math"
	"strconv"
	"syscall/js"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

// button is an element with a data-action and, to tell it from its fellows, a data-value.
type button struct {
	*dom.Element
	value string
}

func (p *Page) startActions() {
	p.buttons = map[string][]button{}
	for _, element := range dom.Document.FindAll("[data-action]") {
		action := dom.Data(element.Value, "action")
		p.buttons[action] = append(p.buttons[action], button{element, dom.Data(element.Value, "value")})
	}
	p.on(dom.ID("app"), "click", func(e dom.Event) {
		pressed, ok := e.Within("[data-action]")
		if !ok {
			return
		}
		if dom.ID("menu").Contains(pressed) {
			dom.ID("menu").Call("hidePopover")
		}
		p.act(dom.Data(pressed, "action"), dom.Data(pressed, "value"), e)
	})
}

// press marks which of an action's buttons is in force.
func (p *Page) press(action, value string) {
	for _, b := range p.buttons[action] {
		if b.value != "" {
			b.SetState("aria-pressed", b.value == value)
		}
	}
}

func (p *Page) act(action, value string, e dom.Event) {
	number, _ := strconv.Atoi(value)
	if p.actOnNetwork(action, value, number) || p.actOnView(action, value, number) {
		return
	}
	switch action {
	case "select":
		if p.Scene.Plan.Index(number) >= 0 {
			p.Select(number, e.Is("shiftKey"))
		}
	case "panel":
		if value == p.panel {
			value = ""
		}
		p.showPanel(value)
	case "timeline":
		p.toggleTimeline()
	case "why":
		p.showPanel("understand")
		p.Explaining = true
	case "explain":
		p.Explaining = !p.Explaining
	case "search":
		p.toggleSearch()
	case "examples":
		p.showStart("gallery")
	case "start":
		p.showStart(value)
	case "keys", "about":
		showDialog(action)
	case "close":
		closeDialogs()
	case "dismiss":
		p.toast.hide()
	case "share":
		p.share()
	case "copy":
		copyField(value)
	case "send":
		dom.Await(dom.Window.Get("navigator").Call("share", map[string]any{"url": dom.ID("link").Typed()}), func(js.Value, bool) {})
	case "open":
		dom.ID("file").Call("click")
	case "save":
		p.save(value)
	case "source-line":
		p.goToSourceLine(number)
	case "revert-text":
		p.editor.revert()
		dom.ID("source").Focus()
	case "use-text":
		p.readSource(true)
		dom.ID("source").Focus()
	}
}

func (p *Page) actOnNetwork(action, value string, number int) bool {
	switch action {
	case "tool":
		p.Tool = session.Tool(value)
	case "mode":
		p.setMode(schedule.Mode(value))
	case "lengthen":
		p.Lengthen(int64(number))
	case "undo":
		p.Undo()
	case "redo":
		p.Redo()
	case "reverse":
		p.Reverse()
	case "duplicate":
		p.Duplicate()
	case "delete":
		p.Delete()
		dom.ID("stage").Focus()
	case "to-all":
		p.ShareSettings()
	case "try-less":
		p.TryLess()
	case "keep-forcing":
		p.KeepForcing()
	case "new":
		p.Load(&network.Document{Network: &network.Network{}})
		dom.ID("stage").Focus()
	case "example":
		p.openExample(number)
	case "open-find":
		p.openFromDialog(p.start.find.Text)
	default:
		return false
	}
	return true
}

func (p *Page) actOnView(action, value string, number int) bool {
	switch action {
	case "view":
		p.SetView(camera.View(value))
	case "zoom":
		p.Zoom(math.Pow(1.4, float64(number)))
	case "fit":
		p.Fit()
	case "centre":
		p.Centre()
	case "raise":
		p.RaisePlane(float64(number))
	case "play":
		p.TogglePlay()
	case "step":
		p.Step(number > 0)
	case "loop":
		p.Clock.Loop = !p.Clock.Loop
	case "next-collision":
		p.notify(p.NextCollision())
	default:
		return false
	}
	return true
}

// setMode also opens the timeline for the user's own delays, unless a place to edit them is already in view.
func (p *Page) setMode(mode schedule.Mode) {
	if mode == schedule.Formula && p.Schedule.LacksFormula() {
		p.notify("No closed form applies. It needs one speed, and axis-parallel tracks that leave from lattice points.")
		return
	}
	p.SetMode(mode)
	if mode == schedule.Own && p.panel != "timetable" && !p.timeline.open {
		p.toggleTimeline()
	}
}

func (p *Page) toggleSearch() {
	if p.Schedule.Searching() {
		p.Schedule.Stop()
	} else {
		p.Schedule.Retry()
	}
}

func showDialog(id string) {
	if !dom.ID(id).Get("open").Bool() {
		dom.ID(id).Call("showModal")
	}
}

func closeDialogs() {
	for _, dialog := range dom.Document.FindAll("dialog[open]") {
		dialog.Call("close")
	}
}
