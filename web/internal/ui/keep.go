//go:build js

package ui

import (
	"errors"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"

	"example.com/latticetrains/internal/page/shelf"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/web/internal/dom"
	"example.com/latticetrains/web/internal/store"
)

const (
	// A link too long for Safari's address bar is stored, and the address names it: #local-ID.
	longestFragment = 60_000
	localMark       = "local-"
	// Not every browser opens a longer address.
	longestAddress = 1_000_000
)

// keeper has the user's work in the address or in storage, and says so when it is in neither.
type keeper struct {
	store store.Store
	// link is that of the address's last write, once it has been made.
	link string
	// entry is where the network of the edit with this number is stored.
	entry shelf.Entry
	edit  int
	// draft is the ID of the last edit that was stored, until another network is opened.
	draft string
	// turn counts the links to keep, so that a slow write leaves the address to a later one.
	turn int
	// awaited is the address for a write that has yet to end.
	awaited string
	// unkept is set while leaving the page would lose the network. warned is the edit at which the user was told.
	unkept bool
	warned int
}

// keep takes the session as a link.
func (p *Page) keep(link string) {
	k, long := &p.keeper, len(link) > longestFragment
	k.turn++
	k.link, k.awaited = link, ""
	if !long {
		p.putInAddress(link)
	}
	if p.session.AsOpened() {
		k.draft = ""
	}
	// An example or a link that was only looked at is not a drawing.
	drawn := !p.session.AsOpened() && len(p.session.Plan.Lines) > 0
	if !long && !drawn {
		return
	}
	// An address may have named the last entry, so an edit gets a new one.
	reusable := k.entry.Spare && k.entry.ID == k.draft
	if k.entry.ID == "" || k.edit != p.session.Edits && !reusable {
		k.entry.ID, k.entry.Spare = strconv.FormatUint(rand.Uint64(), 36), true
	}
	k.entry.Lines, k.entry.Spare, k.edit = len(p.session.Plan.Lines), k.entry.Spare && !long, p.session.Edits
	if long {
		k.awaited = localMark + k.entry.ID
	}
	go p.write(k.entry, link, k.draft, k.turn)
	if drawn {
		k.draft = k.entry.ID
	}
}

func (p *Page) write(entry shelf.Entry, link, replaced string, turn int) {
	k := &p.keeper
	err := k.store.Put(entry, link)
	if turn == k.turn && k.awaited != "" {
		if err == nil {
			p.putInAddress(k.awaited)
		} else {
			p.fallBack(link, err)
		}
		k.awaited = ""
	}
	if err == nil && replaced != "" && replaced != entry.ID {
		k.store.Revise(replaced, func(old *shelf.Entry) { old.Spare = true })
	}
}

// fallBack makes do without storage. A long address is better than none, but not every browser will open it.
func (p *Page) fallBack(link string, err error) {
	if len(link) <= longestAddress {
		setFragment(link)
	}
	reason := "this browser's storage is full"
	if errors.Is(err, store.ErrBlocked) {
		reason = err.Error()
	}
	p.warnUnkept("it is too large for the address, and " + reason)
}

func (p *Page) putInAddress(fragment string) {
	if setFragment(fragment) {
		p.keeper.unkept, p.keeper.warned = false, 0
	} else {
		p.warnUnkept("this browser does not let the page change its address")
	}
}

func (p *Page) warnUnkept(reason string) {
	k := &p.keeper
	if k.warned == p.session.Edits {
		return
	}
	k.unkept, k.warned = true, p.session.Edits
	p.notice.show(message{
		text: "Your network is not being kept: " + reason + ".", fault: true,
		holds: func() bool { return k.unkept },
		offer: "Save it as a file",
		accept: func() {
			k.unkept = false
			p.actions["save"]("json")
		},
	})
}

// fetch returns the link that a fragment is or names.
func (p *Page) fetch(fragment string) (string, error) {
	id, local := strings.CutPrefix(fragment, localMark)
	if !local {
		return fragment, nil
	}
	link, err := p.keeper.store.Link(id)
	if err != nil {
		reason := "this one does not have it"
		if !errors.Is(err, store.ErrMissing) {
			reason = "this one lets the page read no storage"
		}
		return "", errors.New("this address names a large network kept in the browser that made it, and " + reason +
			"; ask the sender to use Share, which offers a file")
	}
	return link, nil
}

// adopt notes that the network just opened is a stored one, which a new view need not store again.
func (p *Page) adopt(fragment string) {
	k := &p.keeper
	id, local := strings.CutPrefix(fragment, localMark)
	if !local {
		return
	}
	k.entry, k.edit, k.draft = shelf.Entry{ID: id}, p.session.Edits, ""
	opened := time.Now().UnixMilli() // not when storage answers, which may be after an edit has been stored
	go k.store.Revise(id, func(entry *shelf.Entry) { entry.Used, entry.Spare = opened, false })
}

// offerLastDrawing puts the drawing of an earlier visit in the menu and, if asked, on the stage as a notice.
func (p *Page) offerLastDrawing(aloud bool) {
	untouched := p.session.Edits
	entries, _ := p.keeper.store.Entries() // without storage there is nothing to offer
	last, found := shelf.Latest(entries)
	if !found {
		return
	}
	reopen := func() { go p.visit(localMark + last.ID) }
	p.on(dom.ID("last-drawing"), "click", func(dom.Event) {
		dom.ID("menu").Call("hidePopover")
		reopen()
	})
	dom.ID("last-drawing").Show(true)
	if aloud {
		p.notice.show(message{
			text:  "Your last drawing has " + report.Count(last.Lines, "line") + ".",
			holds: func() bool { return p.session.Edits == untouched },
			offer: "Open it", accept: reopen,
		})
	}
}
