//go:build js

package ui

import (
	"example.com/latticetrains/internal/page/gallery"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/web/internal/dom"
)

// Reading a longer link would be felt, so the worker does it.
const longestLinkReadHere = 20_000

// arrive opens the first network: the address's or, if it has none, an example.
func (p *Page) arrive(fragment string, contents *protocol.Contents, err error) {
	if p.session.Edits > 0 { // the user has not waited for it
		p.take(fragment, contents, err)
		return
	}
	if contents != nil {
		p.session.OpenContents(contents)
		p.adopt(fragment)
	} else {
		example, _ := gallery.All()[0].Document()
		p.session.Open(example)
	}
	if err != nil {
		p.refuse("The link could not be opened, so here is an example instead.", err)
	}
	p.address.begun, p.address.written = false, p.addressKey()
}

// visit replaces the network with a fragment's. It may wait for storage.
func (p *Page) visit(fragment string) {
	p.readAddress(fragment, func(contents *protocol.Contents, err error) { p.take(fragment, contents, err) })
	p.render()
}

func (p *Page) take(fragment string, contents *protocol.Contents, err error) {
	p.address.begun, p.address.written = true, addressKey{}
	if err != nil {
		p.refuse("The link could not be opened, and your network is unchanged.", err)
	} else if contents != nil {
		p.openContents(contents)
		p.adopt(fragment)
	}
}

// readAddress calls back, at once unless the link is long. An empty fragment has no contents.
func (p *Page) readAddress(fragment string, finish func(*protocol.Contents, error)) {
	dom.ID("open-full").Set("href", pageAddress()+"#"+fragment)
	p.address.fetching++
	link, err := p.fetch(fragment)
	p.address.fetching--
	switch {
	case link == "":
		finish(nil, err)
	case len(link) > longestLinkReadHere:
		p.readLink(link, finish)
	default:
		finish(readShortLink(link))
	}
}

func readShortLink(link string) (*protocol.Contents, error) {
	document, err := session.ParseLink(link)
	if err != nil {
		return nil, err
	}
	return protocol.ContentsOf(document), nil
}
