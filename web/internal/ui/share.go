//go:build js

package ui

import (
	"fmt"
	"html"
	"strings"
	"syscall/js"

	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/web/internal/dom"
)

// longLink is the length above which mail and chat programs may cut a link.
const longLink = 2000

const embedCode = `<iframe src="%s" width="720" height="480" style="max-width:100%%;border:0" loading="lazy" ` +
	`title="Lattice Trains"></iframe>`

// pageAddress is this page's own, with no query or fragment.
func pageAddress() string {
	address := dom.Window.Get("location").Get("href").String()
	if end := strings.IndexAny(address, "?#"); end >= 0 {
		return address[:end]
	}
	return address
}

// currentLink spares a large network the making of its link a second time.
func (p *Page) currentLink() (string, error) {
	if p.keeper.link != "" && p.address.begun && !p.addressBehind() {
		return p.keeper.link, nil
	}
	document, err := p.session.Document()
	if err != nil {
		return "", err
	}
	return document.Link(), nil
}

func (p *Page) share() {
	p.session.CancelGesture()
	fragment, err := p.currentLink()
	if err != nil {
		p.tell(wording.Sentence(err.Error()), true)
		return
	}
	link := pageAddress() + "#" + fragment
	usable := len(link) <= longestAddress
	warning := "This link has %s, and some apps cut links that long."
	if !usable {
		warning = "A link to this network would have %s, which is too many for a browser."
	}
	warning += " A file holds the same, and opens when dropped on this page."
	dom.ID("long-link").Show(len(link) > longLink)
	dom.ID("long-link-text").SetText(fmt.Sprintf(warning, report.Count(len(link), "character")))
	dom.ID("sharing").SetFlag("data-file-only", !usable)
	dom.ID("copied").SetText("")
	showDialog("sharing")
	if usable {
		dom.ID("link").Set("value", link)
		dom.ID("embed-code").Set("value", fmt.Sprintf(embedCode, html.EscapeString(pageAddress()+"?embed#"+fragment)))
		dom.ID("send").Show(dom.Window.Get("navigator").Get("share").Truthy())
		copyField("link")
	}
}

func copyField(id string) {
	field, done := dom.ID(id), map[string]string{"link": "Link copied.", "embed-code": "HTML copied."}[id]
	finish := func(_ js.Value, copied bool) {
		if !copied {
			// The clipboard is closed to pages without HTTPS, but this older way is not.
			field.Call("select")
			copied = dom.Document.Call("execCommand", "copy").Bool()
		}
		if !copied {
			done = "It is selected: copy it with Ctrl+C."
		}
		dom.ID("copied").SetText(done)
	}
	if clipboard := dom.Window.Get("navigator").Get("clipboard"); clipboard.Truthy() {
		dom.Await(clipboard.Call("writeText", field.Typed()), finish)
	} else {
		finish(js.Undefined(), false)
	}
}

func sendLink() {
	sending := dom.Window.Get("navigator").Call("share", map[string]any{"url": dom.ID("link").Typed()})
	dom.Await(sending, func(js.Value, bool) {}) // a user who thinks better of it rejects the promise
}
