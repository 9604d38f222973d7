//go:build js

package ui

import (
	"math"
	"syscall/js"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

const zoomStep = 1.4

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

// act does what a button, or the key that stands for it, asks for.
func (p *Page) act(action, value string, e dom.Event) {
	s, number := p.session, whole(value)
	switch action {
	// The network.
	case "tool":
		s.Tool = session.Tool(value)
	case "select":
		p.selectLine(number, e.Is("shiftKey"))
	case "lengthen":
		s.Lengthen(int64(number))
	case "undo":
		s.Undo()
	case "redo":
		s.Redo()
	case "reverse":
		s.Reverse()
	case "duplicate":
		s.Duplicate()
	case "delete":
		s.Delete()
		dom.ID("stage").Focus()
	case "to-all":
		s.ShareSettings()

	// The schedule.
	case "mode":
		p.setMode(schedule.Mode(value))
	case "search":
		p.toggleSearch()
	case "why":
		p.showPanel("understand")
		s.Explaining = true
	case "explain":
		s.Explaining = !s.Explaining
	case "try-less":
		s.TryLess()
	case "keep-forcing":
		s.KeepForcing()

	// The view and the clock.
	case "view":
		s.SetView(camera.View(value))
	case "zoom":
		s.Zoom(math.Pow(zoomStep, float64(number)))
	case "fit":
		s.Fit()
	case "centre":
		s.Centre()
	case "raise":
		s.RaisePlane(float64(number))
	case "play":
		s.TogglePlay()
	case "step":
		s.Step(number > 0)
	case "loop":
		s.Clock.Loop = !s.Clock.Loop
	case "next-collision":
		p.notify(s.NextCollision())

	// Panels and dialogs.
	case "panel":
		p.togglePanel(value)
	case "timeline":
		p.toggleTimeline()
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
	case "source-line":
		goToSourceLine(number)
	case "revert-text":
		p.editor.revert()
		dom.ID("source").Focus()
	case "use-text":
		p.readSource(true)
		dom.ID("source").Focus()

	// Networks coming and going.
	case "new":
		s.Load(&network.Document{Network: &network.Network{}})
		dom.ID("stage").Focus()
	case "example":
		p.openExample(number)
	case "open-find":
		p.openFromDialog(p.start.find.Text)
	case "open":
		dom.ID("file").Call("click")
	case "save":
		p.save(value)
	case "share":
		p.share()
	case "copy":
		copyField(value)
	case "send":
		sendLink()
	}
}

// selectLine passes over a chip whose line has gone since it was drawn.
func (p *Page) selectLine(id int, toggle bool) {
	if p.session.Scene.Plan.Index(id) >= 0 {
		p.session.Select(id, toggle)
	}
}

func sendLink() {
	sending := dom.Window.Get("navigator").Call("share", map[string]any{"url": dom.ID("link").Typed()})
	dom.Await(sending, func(js.Value, bool) {}) // a user who thinks better of it rejects the promise
}

// setMode also opens the timeline for the user's own delays, unless a place to edit them is already in view.
func (p *Page) setMode(mode schedule.Mode) {
	if mode == schedule.Formula && p.session.Schedule.LacksFormula() {
		p.notify("No closed form applies. It needs one speed, and axis-parallel tracks that leave from lattice points.")
		return
	}
	p.session.SetMode(mode)
	if mode == schedule.Own && p.panel != "timetable" && !p.timeline.open {
		p.toggleTimeline()
	}
}

func (p *Page) toggleSearch() {
	if p.session.Schedule.Searching() {
		p.session.Schedule.Stop()
	} else {
		p.session.Schedule.Retry()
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
