//go:build js

package ui

import (
	"image"
	"math"

	"example.com/latticetrains/internal/page/nook"
	"example.com/latticetrains/web/internal/dom"
)

const (
	leastSeconds        = 2.5
	secondsPerCharacter = 0.06

	// controls selects all that a message must not cover, with the bars that hold it.
	controls = "#scene :is(.float, button, input, select, a), [data-embed] #bar"
)

// message is something for the user to read. It goes when it stops being true.
type message struct {
	text  string
	fault bool
	holds func() bool
	// offer, if set, is the text of a button that calls accept.
	offer  string
	accept func()
}

// slot shows one message at a time. The page has two: the toast tells of what has just happened,
// and the notice of a state that lasts, which news must not push away.
type slot struct {
	message
	id        string
	remaining float64 // seconds
}

func (p *Page) startMessages() {
	p.toast.id, p.notice.id = "toast", "notice"
	for _, s := range []*slot{&p.toast, &p.notice} {
		leave := func() {
			s.hide()
			dom.ID("stage").Focus()
		}
		p.on(dom.ID(s.id+"-dismiss"), "click", func(dom.Event) { leave() })
		p.on(dom.ID(s.id+"-offer"), "click", func(dom.Event) {
			accept := s.accept
			leave()
			accept()
		})
	}
}

// tell shows a fault, and speaks anything else to screen readers only.
func (p *Page) tell(text string, fault bool) {
	if fault {
		p.toast.show(message{text: text, fault: true, holds: p.unchanged()})
	} else {
		speak(text, false)
	}
}

// notify shows a piece of news.
func (p *Page) notify(text string) { p.toast.show(message{text: text, holds: p.unchanged()}) }

// warnWhile shows a fault that can also end by itself.
func (p *Page) warnWhile(lasts func() bool, text string) {
	unchanged := p.unchanged()
	p.toast.show(message{text: text, fault: true, holds: func() bool { return unchanged() && lasts() }})
}

// notifyOfMoment shows what is true of the schedule at the time on the stage.
func (p *Page) notifyOfMoment(text string) {
	s, unchanged := p.session, p.unchanged()
	revision, time := s.Schedule.Revision, s.Clock.Time
	holds := func() bool { return unchanged() && revision == s.Schedule.Revision && time == s.Clock.Time }
	p.toast.show(message{text: text, holds: holds})
}

// offer shows a fault, with a button that mends it.
func (p *Page) offer(text, button string, accept func()) {
	p.toast.show(message{text: text, fault: true, holds: p.unchanged(), offer: button, accept: accept})
}

// unchanged holds for as long as the network and the mode are the present ones.
func (p *Page) unchanged() func() bool {
	s := p.session
	edits, mode := s.Edits, s.Schedule.Mode
	return func() bool { return edits == s.Edits && mode == s.Schedule.Mode }
}

func speak(text string, fault bool) {
	if fault {
		dom.ID("alert").Set("textContent", text)
	} else {
		dom.ID("status").Set("textContent", text)
	}
}

func (s *slot) show(m message) {
	s.message, s.remaining = m, leastSeconds+secondsPerCharacter*float64(len(m.text))
	if m.offer != "" {
		s.remaining = math.Inf(1)
	} else if m.fault {
		s.remaining *= 2
	}
	speak(m.text, m.fault)
	dom.ID(s.id + "-text").SetText(m.text)
	dom.ID(s.id + "-offer").SetText(m.offer)
	dom.ID(s.id + "-offer").Show(m.offer != "")
	dom.ID(s.id).SetFlag("data-fault", m.fault)
	dom.ID(s.id).Show(true)
	placeMessages()
}

func (s *slot) shown() bool { return s.remaining > 0 }

// age hides a message that has had its time, or is no longer true.
func (s *slot) age(seconds float64) {
	if s.remaining > seconds && s.holds() {
		s.remaining -= seconds
	} else {
		s.hide()
	}
}

func (s *slot) hide() {
	if !s.shown() {
		return
	}
	speak("", s.fault)
	s.message, s.remaining = message{}, 0
	dom.ID(s.id).Show(false)
	if !dom.ID("messages").Find(".message:not([hidden])").Truthy() {
		dom.ID("messages").SetFlag("data-docked", false)
	}
}

// clearFault makes way for a new attempt on the stage.
func (p *Page) clearFault() {
	if p.toast.fault && !messagesDocked() {
		p.toast.hide()
	}
}

// messagesDocked is true when the going of a message would move the stage, which must not happen under a finger.
func messagesDocked() bool { return dom.ID("messages").Call("hasAttribute", "data-docked").Bool() }

func (p *Page) ageMessages(seconds float64) {
	if p.session.Dragging() && messagesDocked() {
		return
	}
	p.toast.age(seconds)
	p.notice.age(seconds)
}

// renderMessages follows the other panels, whose controls may have moved.
func (p *Page) renderMessages() {
	p.ageMessages(0)
	if p.toast.shown() || p.notice.shown() {
		placeMessages()
	}
}

// placeMessages leaves docked messages there, or the stage would jump to and fro.
func placeMessages() {
	messages := dom.ID("messages")
	if messagesDocked() {
		return
	}
	var obstacles []image.Rectangle
	for _, control := range dom.Document.FindAll(controls) {
		if box := control.Rectangle(); !box.Empty() {
			obstacles = append(obstacles, box)
		}
	}
	scene := dom.ID("scene").Rectangle()
	messages.SetStyle("--room", dom.Pixels(float64(scene.Dx()-2*nook.Margin)))
	corner, found := nook.Find(scene, obstacles, messages.Rectangle().Size())
	messages.SetStyle("left", dom.Pixels(float64(corner.X)))
	messages.SetStyle("top", dom.Pixels(float64(corner.Y)))
	messages.SetFlag("data-docked", !found)
}
