//go:build js

// Package ui ties the session to the page's HTML: events go in, and every panel is rendered
// from the state that results.
package ui

import (
	"image"
	"syscall/js"

	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/web/internal/dom"
)

// Page is the running page.
type Page struct {
	session *session.Session
	loader  js.Value

	worker      workerLink
	canvas      canvas
	graphics    graphics
	address     address
	keeper      keeper
	toast       slot
	notice      slot
	panel       string // the side panel that is open, or ""
	timetable   timetable
	timeline    timeline
	headlineFit headlineFit
	gauge       gauge
	understand  understand
	editor      editor
	start       startDialog
	reading     reading
	actions     actions
	buttons     map[string][]button
	focus       *session.Focus // as last rendered
	photograph  func(*image.RGBA)

	// stale asks the next frame to render the panels.
	stale       bool
	rendering   bool
	touched     bool // the last pointer was a finger
	inspectMore bool // the inspector shows the keys of routes
	midWord     bool // the focused field holds typing that has not been entered
}

// Start builds the page and opens the network in its address.
func Start() *Page {
	p := &Page{loader: dom.Window.Get("latticeTrainsLoader")}
	dom.Window.Delete("latticeTrainsLoader")
	p.startWorker()
	p.session = session.New(func(message string) { p.worker.post(message) })
	p.session.Tell, p.session.Offer = p.tell, p.offer
	p.session.Locked = dom.ID("app").Call("hasAttribute", "data-embed").Bool()
	p.touched = dom.Media("(pointer: coarse)").Get("matches").Bool()
	p.watchMotion()
	p.startMessages()
	p.startCanvas()
	p.startActions()
	p.startPointer()
	p.startKeys()
	p.startControls()
	p.startInspector()
	p.startTimetable()
	p.startTimeline()
	p.startGauge()
	p.startDivider()
	p.startUnderstand()
	p.startEditor()
	p.startDialogs()
	p.startRules()
	p.startReading()
	p.startFiles()
	p.startAddress()
	p.render()
	return p
}

func (p *Page) watchMotion() {
	reduced := dom.Media("(prefers-reduced-motion: reduce)")
	follow := func(dom.Event) {
		p.session.Still = reduced.Get("matches").Bool()
		p.session.Clock.Playing = p.session.Clock.Playing && !p.session.Still
	}
	follow(dom.Event{})
	p.on(reduced, "change", follow)
}

// on handles an event, and shows its effect at once.
func (p *Page) on(element *dom.Element, event string, handle func(dom.Event)) {
	element.On(event, func(e dom.Event) {
		handle(e)
		p.render()
	})
}

// onStream handles an event that comes many times a frame, and leaves the showing to the frame.
func (p *Page) onStream(element *dom.Element, event string, handle func(dom.Event)) {
	element.On(event, func(e dom.Event) {
		handle(e)
		p.stale = true
	})
}

// onField hands over what was typed into a field. Refused or not, the field then shows the state again.
func (p *Page) onField(field *dom.Element, take func(text string)) {
	p.on(field, "change", func(dom.Event) {
		take(field.Typed())
		field.Stale()
	})
}

func (p *Page) render() {
	// Hiding a focused field fires events in the middle of a render.
	if p.rendering {
		p.stale = true
		return
	}
	p.rendering, p.stale = true, false
	defer func() { p.rendering = false }()
	p.renderControls()
	p.renderRules()
	p.renderBusy()
	p.renderInspector()
	p.renderStartDialog()
	p.renderPanel()
	p.renderMessages()
	if p.session.Awaiting() {
		p.stale = true
		return
	}
	p.renderResult()
	p.renderClock()
	p.renderTimeline()
	p.renderGauge()
	p.followInAddress()
}

var panelTitles = map[string]string{"timetable": "Timetable", "understand": "Understand", "editor": "Edit as text"}

func (p *Page) togglePanel(name string) {
	if name == p.panel {
		name = ""
	}
	p.showPanel(name)
}

// showPanel opens a side panel, or with "" closes it.
func (p *Page) showPanel(name string) {
	p.panel, p.session.Explaining = name, p.session.Explaining && name != ""
	p.renderPanel()
	switch name {
	case "":
		dom.ID("stage").Focus()
	case "editor":
		dom.ID("source").Focus()
	default:
		dom.ID("side-title").Focus()
	}
	if name != "" && narrow() {
		p.timeline.open = false
	}
}

// narrow is true where the side panel and the timeline would compete for one place.
func narrow() bool {
	return dom.Window.Get("innerWidth").Int() <= 760 || dom.Window.Get("innerHeight").Int() <= 560
}

func (p *Page) renderPanel() {
	dom.ID("side").Show(p.panel != "")
	dom.ID("side-title").SetText(panelTitles[p.panel])
	for name := range panelTitles {
		dom.ID(name).Show(name == p.panel)
	}
	switch {
	case p.panel == "editor":
		p.renderEditor()
	case p.panel == "timetable" && !p.session.Awaiting():
		p.renderTimetable()
	case p.panel == "understand" && !p.session.Awaiting():
		p.renderUnderstand()
	}
}
