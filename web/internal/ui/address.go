//go:build js

package ui

import (
	"strings"
	"time"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/web/internal/dom"
)

const (
	// Safari refuses a page that writes its history more than 100 times in 30 seconds.
	writeInterval = 400 * time.Millisecond
	writeBurst    = 20
	viewPause     = 350 * time.Millisecond
	// Above this, making a link would be felt, so the worker does it.
	mostPointsLinkedHere = 2000
)

// address keeps the page's URL in step with the session.
type address struct {
	written, seen addressKey
	seenAt        time.Time
	// begun is false until the user changes something. A link that was just opened, or refused, stays as it is.
	begun bool
	// fetching counts the stored networks on their way. The address may name one, and must not be overwritten.
	fetching int
	// spentUntil is when the writes so far will have been paid for.
	spentUntil time.Time
}

type addressKey struct {
	edits, revision int
	mode            schedule.Mode
	framing         session.Framing
	pausedAt        float64
}

// chosenSince reports whether the user has changed anything. The solver's answer and a new window size do not count.
func (k addressKey) chosenSince(old addressKey) bool {
	refitted := k.framing.Fitted && k.framing.View == old.framing.View && k.framing.Goal.Yaw == old.framing.Goal.Yaw
	moved := k.framing != old.framing && !refitted
	return moved || k.edits != old.edits || k.mode != old.mode || k.pausedAt != old.pausedAt
}

func (p *Page) addressKey() addressKey {
	key := addressKey{p.session.Edits, p.session.Schedule.Revision, p.session.Schedule.Mode, p.session.Framing, -1}
	if !p.session.Clock.Playing {
		key.pausedAt = p.session.Clock.Time
	}
	return key
}

func currentFragment() string {
	return strings.TrimPrefix(dom.Window.Get("location").Get("hash").String(), "#")
}

// setFragment reports whether the browser took it.
func setFragment(fragment string) bool {
	if fragment != currentFragment() {
		_ = dom.Try(func() { dom.Window.Get("history").Call("replaceState", nil, "", "#"+fragment) }) // checked below
	}
	return fragment == currentFragment()
}

// startAddress may wait for storage.
func (p *Page) startAddress() {
	fragment := currentFragment()
	p.address.written = p.addressKey()
	p.readAddress(fragment, func(contents *protocol.Contents, err error) { p.arrive(fragment, contents, err) })
	if !p.session.Locked {
		go p.offerLastDrawing(fragment == "")
	}

	dom.Window.On("hashchange", func(e dom.Event) {
		// Not the current address, which a late write may have replaced since.
		_, fragment, _ := strings.Cut(e.Get("newURL").String(), "#")
		go p.visit(fragment)
	})
	dom.Window.On("beforeunload", p.leave)
	dom.Window.On("pagehide", func(dom.Event) { p.flushAddress() })
	dom.Document.On("visibilitychange", func(dom.Event) { p.flushAddress() })
	dom.ID("open-full").On("click", func(dom.Event) {
		if link, err := p.currentLink(); err == nil {
			dom.ID("open-full").Set("href", pageAddress()+"#"+link)
		}
	})
}

// leave has the browser ask before it closes a page with changes that are kept nowhere.
func (p *Page) leave(e dom.Event) {
	p.applyEditor()
	p.flushAddress()
	if p.keeper.unkept && !p.session.AsOpened() || p.editor.unfinished() {
		e.Prevent()
	}
}

// flushAddress is for when no frame may follow, so it waits for neither the worker nor storage.
func (p *Page) flushAddress() {
	a := &p.address
	edited := a.begun || a.written.edits != p.session.Edits
	if edited && p.addressBehind() && a.fetching == 0 && !p.session.Locked {
		p.session.CancelGesture()
		p.writeAddress(true)
	}
	if p.keeper.awaited != "" && !p.keeper.unkept {
		setFragment(p.keeper.awaited)
	}
}

func (p *Page) addressBehind() bool {
	return p.address.written != p.addressKey() || p.session.Schedule.Client.Running(protocol.Link)
}

// due reports whether a write was put off.
func (a *address) due() bool { return a.begun && a.seen != a.written }

// followInAddress writes edits and results at once, and the view once it has come to rest.
func (p *Page) followInAddress() {
	a, key, now := &p.address, p.addressKey(), time.Now()
	if a.fetching > 0 || p.isReading() {
		return
	}
	if key != a.seen {
		a.seen, a.seenAt = key, now
	}
	a.begun = a.begun || key.chosenSince(a.written)
	here := p.session.Plan.Points() <= mostPointsLinkedHere
	changed := key.edits != a.written.edits || key.revision != a.written.revision || key.mode != a.written.mode
	// A link from the worker would hold up its first schedule.
	urgent := changed && (here || p.session.Schedule.Delays() != nil)
	switch {
	case !a.begun || key == a.written || p.session.Locked:
	case p.session.Dragging() || p.session.Scene.Plan != p.session.Plan:
	case !urgent && now.Sub(a.seenAt) < viewPause:
	case a.spentUntil.Sub(now) > writeBurst*writeInterval:
	case key.edits == a.written.edits && p.session.Schedule.Client.Running(protocol.Link):
	default:
		p.writeAddress(here)
	}
}

func (p *Page) writeAddress(here bool) {
	a := &p.address
	a.written, p.keeper.link = p.addressKey(), ""
	if now := time.Now(); a.spentUntil.Before(now) {
		a.spentUntil = now
	}
	a.spentUntil = a.spentUntil.Add(writeInterval)
	if here {
		p.session.Schedule.Client.Cancel(protocol.Link)
		if document, err := p.session.Document(); err == nil {
			p.keep(document.Link())
		} else {
			p.warnUnkept(err.Error())
		}
		return
	}
	request := protocol.Request{Job: protocol.Link, Delays: p.session.Delays(), View: p.session.Settings()}
	p.session.Schedule.Client.Ask(request, func(reply protocol.Reply) {
		if reply.Error != "" {
			p.writeAddress(true)
		} else {
			p.keep(reply.Text)
		}
	})
}
