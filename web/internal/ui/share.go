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

func (p *Page) share() {
	p.session.CancelGesture()
	document, err := p.session.Document()
	if err != nil {
		p.tell(wording.Sentence(err.Error()), true)
		return
	}
	fragment := "#" + document.Link()
	link := pageAddress() + fragment
	dom.ID("link").Set("value", link)
	dom.ID("embed-code").Set("value", fmt.Sprintf(embedCode, html.EscapeString(pageAddress()+"?embed"+fragment)))
	dom.ID("long-link").Show(len(link) > longLink)
	dom.ID("long-link-text").SetText("This link has " + report.Count(len(link), "character") + ", and some apps cut links that long. A file holds the same, and opens when dropped on this page.")
	dom.ID("send").Show(dom.Window.Get("navigator").Get("share").Truthy())
	dom.ID("copied").SetText("")
	showDialog("sharing")
	copyField("link")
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
