//go:build js

package ui

import "example.com/latticetrains/web/internal/dom"

// toast is the message over the stage.
type toast struct {
	remaining float64 // seconds
	fault     bool
	edits     int // how many there had been at the fault
}

// tell shows a fault, and speaks anything else to screen readers only.
func (p *Page) tell(message string, fault bool) {
	if !fault {
		dom.ID("status").Set("textContent", message)
		return
	}
	dom.ID("alert").Set("textContent", message)
	p.toast.show(message, true)
	p.toast.edits = p.session.Edits
}

// notify shows and speaks a piece of news.
func (p *Page) notify(message string) {
	p.tell(message, false)
	p.toast.show(message, false)
}

func (t *toast) show(message string, fault bool) {
	const secondsPerCharacter = 0.06
	t.remaining, t.fault = 2.5+secondsPerCharacter*float64(len(message)), fault
	if fault {
		t.remaining *= 2
	}
	dom.ID("toast-text").SetText(message)
	dom.ID("toast").SetFlag("data-fault", fault)
	dom.ID("toast").Show(true)
}

func (t *toast) expire(seconds float64) {
	if t.remaining > 0 {
		if t.remaining -= seconds; t.remaining <= 0 {
			t.hide()
		}
	}
}

func (t *toast) hide() {
	t.remaining, t.fault = 0, false
	dom.ID("toast").Show(false)
	dom.ID("alert").Set("textContent", "")
}
