//go:build js

package ui

import (
	"errors"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"

	"example.com/latticetrains/internal/gallery"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

const (
	// A link too long for Safari's address bar is kept in local storage, and the address names its key.
	longestFragment = 60_000
	localMark       = "local-"
	storagePrefix   = "latticetrains.v1."

	// Safari refuses a page that writes its history more than 100 times in 30 seconds.
	writeInterval = 400 * time.Millisecond
	writeBurst    = 20
	viewPause     = 350 * time.Millisecond
	// Above this, making a link would be felt, so the worker does it.
	mostLinesLinkedHere = 500
)

// address keeps the page's URL in step with the session.
type address struct {
	written, seen addressKey
	seenAt        time.Time
	// begun is false until the user changes something. A link that was just opened, or refused, stays as it is.
	begun   bool
	localID string
	// spentUntil is when the writes so far will have been paid for.
	spentUntil time.Time
}

type addressKey struct {
	edits, revision int
	mode            schedule.Mode
	framing         session.Framing
	pausedAt        float64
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

func (p *Page) startAddress() {
	document, err := p.readAddress(currentFragment())
	if document == nil {
		document, _ = session.Parse([]byte(gallery.All()[0].Text))
	}
	p.session.Open(document)
	if err != nil {
		p.refuse("The link could not be opened, so here is an example instead.", err)
	}
	p.address.written = p.addressKey()

	p.on(dom.Window, "hashchange", func(e dom.Event) {
		// Not the current address, which a late write may have replaced since.
		_, fragment, _ := strings.Cut(e.Get("newURL").String(), "#")
		document, err := p.readAddress(fragment)
		p.address.begun, p.address.written = true, addressKey{}
		if err != nil {
			p.refuse("The link could not be opened, and your network is unchanged.", err)
		} else if document != nil {
			p.toast.hide()
			p.session.Load(document)
		}
	})
	// No frame follows these, so nothing may be left for one.
	flush := func(dom.Event) {
		behind := p.address.written != p.addressKey() || p.session.Schedule.Client.Running(protocol.Link)
		if p.address.begun && behind && !p.session.Locked {
			p.session.CancelGesture()
			p.writeAddress(true)
		}
	}
	dom.Window.On("beforeunload", flush)
	dom.Window.On("pagehide", flush)
	dom.Document.On("visibilitychange", flush)
	dom.ID("open-full").On("click", func(dom.Event) {
		if document, err := p.session.Document(); err == nil {
			dom.ID("open-full").Set("href", pageAddress()+"#"+document.Link())
		}
	})
}

// readAddress returns nil for an empty fragment.
func (p *Page) readAddress(link string) (*network.Document, error) {
	p.address.localID = ""
	dom.ID("open-full").Set("href", pageAddress()+"#"+link)
	if link == "" {
		return nil, nil
	}
	if id, local := strings.CutPrefix(link, localMark); local {
		link = ""
		_ = dom.Try(func() { // storage that is switched off holds nothing
			if stored := dom.Window.Get("localStorage").Call("getItem", storagePrefix+id); stored.Truthy() {
				link, p.address.localID = stored.String(), id
			}
		})
		if link == "" {
			return nil, errors.New("this address names a large network kept in the browser that made it; ask the sender to use Share, which offers a file")
		}
	}
	return session.ParseLink(link)
}

// due reports whether a write was put off.
func (a *address) due() bool { return a.begun && a.seen != a.written }

// followInAddress writes edits and results at once, and the view once it has come to rest.
func (p *Page) followInAddress() {
	a, key, now := &p.address, p.addressKey(), time.Now()
	if key != a.seen {
		a.seen, a.seenAt = key, now
	}
	if !a.begun {
		// The solver's answer and a new window size are not the user's doing.
		unmoved := key.framing.Fitted && key.framing.View == a.written.framing.View && key.framing.Goal.Yaw == a.written.framing.Goal.Yaw
		a.begun = key.edits != a.written.edits || key.mode != a.written.mode || key.pausedAt != a.written.pausedAt ||
			key.framing != a.written.framing && !unmoved
	}
	here := len(p.session.Plan.Lines) <= mostLinesLinkedHere
	changed := key.edits != a.written.edits || key.revision != a.written.revision || key.mode != a.written.mode
	// A link from the worker would hold up its first schedule.
	urgent := changed && (here || p.session.Schedule.Delays() != nil)
	switch {
	case !a.begun || key == a.written || p.session.Locked || p.session.Dragging() || p.session.Scene.Plan != p.session.Plan:
	case !urgent && now.Sub(a.seenAt) < viewPause:
	case a.spentUntil.Sub(now) > writeBurst*writeInterval:
	case key.edits == a.written.edits && p.session.Schedule.Client.Running(protocol.Link):
	default:
		p.writeAddress(here)
	}
}

func (p *Page) writeAddress(here bool) {
	a := &p.address
	a.written = p.addressKey()
	if now := time.Now(); a.spentUntil.Before(now) {
		a.spentUntil = now
	}
	a.spentUntil = a.spentUntil.Add(writeInterval)
	if here {
		p.session.Schedule.Client.Cancel(protocol.Link)
		if document, err := p.session.Document(); err == nil {
			p.putInAddress(document.Link())
		}
		return
	}
	p.session.Schedule.Client.Ask(protocol.Request{Job: protocol.Link, Delays: p.session.Delays(), View: p.session.Settings()}, func(reply protocol.Reply) {
		if reply.Error != "" {
			p.writeAddress(true)
		} else {
			p.putInAddress(reply.Text)
		}
	})
}

func (p *Page) putInAddress(link string) {
	a := &p.address
	if len(link) > longestFragment {
		if a.localID == "" {
			a.localID = strconv.FormatUint(rand.Uint64(), 36)
		}
		// If storage is full or off, a long address is still better than none.
		if dom.Try(func() { dom.Window.Get("localStorage").Call("setItem", storagePrefix+a.localID, link) }) == nil {
			link = localMark + a.localID
		}
	}
	if link == currentFragment() {
		return
	}
	_ = dom.Try(func() { dom.Window.Get("history").Call("replaceState", nil, "", "#"+link) }) // checked below
	if currentFragment() != link {
		p.tell("This browser did not keep your last edit in the address. Save the network as a file before you leave.", true)
	}
}
