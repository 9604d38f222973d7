//go:build js

package ui

import (
	"fmt"
	"html"
	"strings"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/internal/page/chart"
	"example.com/latticetrains/internal/page/gallery"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

// startDialog holds the gallery, the generators and the hunt.
type startDialog struct {
	tab         string
	illustrated bool
	find        protocol.Reply
	huntBegan   time.Time
	huntFault   string
}

func (p *Page) startDialogs() {
	for _, dialog := range dom.Document.FindAll("dialog") {
		dialog.On("click", func(e dom.Event) {
			if e.Get("target").Equal(dialog.Value) { // the backdrop
				dialog.Call("close")
			}
		})
	}
	p.on(dom.ID("start"), "close", func(dom.Event) {
		// The event waits for a frame, and by then the dialog may have been opened again.
		if !dom.ID("start").Get("open").Bool() {
			p.session.Schedule.Client.Cancel(protocol.Hunt)
		}
	})
	p.onSubmit("grid-form", func(field func(string) *dom.Element) {
		rows, columns := whole(field("rows").Typed()), whole(field("columns").Typed())
		grid := families.Grid(rows, columns, whole(field("length").Typed()))
		p.session.Load(&network.Document{Network: grid})
		closeDialogs()
	})
	p.onSubmit("random-form", p.generate)
	p.onSubmit("hunt-form", p.toggleHunt)
}

func showDialog(id string) {
	if !dom.ID(id).Get("open").Bool() {
		dom.ID(id).Call("showModal")
	}
	// The standard attribute is an error in a frame from another origin.
	if first := dom.ID(id).Find("[data-autofocus]"); first.Truthy() {
		first.Focus()
	}
}

func closeDialogs() {
	for _, dialog := range dom.Document.FindAll("dialog[open]") {
		dialog.Call("close")
	}
}

func (p *Page) onSubmit(id string, handle func(field func(name string) *dom.Element)) {
	form := dom.ID(id)
	p.on(form, "submit", func(e dom.Event) {
		e.Prevent()
		// The browser has checked each number's range, but lets it be written as 1e1 or 10.0.
		for _, number := range form.FindAll("[type=number]") {
			number.Set("value", number.Get("valueAsNumber"))
		}
		handle(func(name string) *dom.Element { return form.Find("[name=" + name + "]") })
	})
}

func (p *Page) showStart(tab string) {
	p.start.tab = tab
	if !p.start.illustrated {
		p.start.illustrated = true
		p.fillGallery()
	}
	p.renderStartDialog()
	showDialog("start")
}

func (p *Page) fillGallery() {
	var cards strings.Builder
	for i, example := range gallery.All() {
		if document, err := example.Document(); err == nil {
			fmt.Fprintf(&cards, `<button data-action="example" data-value="%d">%s`, i, chart.Thumbnail(document))
			fmt.Fprintf(&cards, `<b>%s</b><span class="note">%s</span></button>`,
				html.EscapeString(example.Title), html.EscapeString(example.About))
		}
	}
	dom.ID("gallery").SetHTML(cards.String())
}

func (p *Page) openExample(index int) { p.openFromDialog(gallery.All()[index].Document()) }

func (p *Page) openFind() { p.openFromDialog(session.Parse([]byte(p.start.find.Text))) }

func (p *Page) openFromDialog(document *network.Document, err error) {
	closeDialogs()
	if err != nil {
		p.refuse("The network was not opened.", err)
		return
	}
	p.openDocument(document)
}

func (p *Page) generate(field func(string) *dom.Element) {
	number := func(name string) int { return whole(field(name).Typed()) }
	spec := families.Spec{Dim: number("dim"), Side: number("side"), Length: number("length")}
	spec.Seed = uint64(number("seed"))
	net, err := session.Generate(field("family").Typed(), spec)
	if err != nil {
		dom.ID("random-error").SetText(wording.Sentence(err.Error()))
		return
	}
	dom.ID("random-error").SetText("")
	p.session.Load(&network.Document{Network: net})
	closeDialogs()
}

func (p *Page) hunting() bool { return p.session.Schedule.Client.Running(protocol.Hunt) }

func (p *Page) toggleHunt(field func(string) *dom.Element) {
	if p.hunting() {
		p.session.Schedule.Client.Cancel(protocol.Hunt)
		return
	}
	d := &p.start
	d.find, d.huntBegan, d.huntFault = protocol.Reply{}, time.Now(), ""
	class := &protocol.Class{
		Dim: whole(field("dim").Typed()), Length: whole(field("length").Typed()),
		Positive: field("positive").Get("checked").Bool(), Seed: uint64(whole(field("seed").Typed())),
	}
	p.session.Schedule.Client.Ask(protocol.Request{Job: protocol.Hunt, Class: class}, func(reply protocol.Reply) {
		d.huntFault = reply.Error
		if reply.Result != nil {
			d.find = reply
		}
	})
}

func (p *Page) renderStartDialog() {
	d := &p.start
	p.press("start", d.tab)
	for _, tab := range []string{"gallery", "generate", "hunt"} {
		dom.ID(tab).Show(tab == d.tab)
	}
	if d.tab != "hunt" {
		return
	}
	best, note, button := "Nothing yet", wording.Sentence(d.huntFault), "Start the hunt"
	if result := d.find.Result; result != nil {
		best = fmt.Sprintf("Delay %s, with %s", report.Number(result.Delay), report.Count(len(result.Delays), "line"))
		note += report.Count(d.find.Tried, "network") + " tried."
		if d.find.Minimal {
			note += " No line of this one can be dropped."
		}
	}
	if p.hunting() {
		button = "Stop"
		dom.ID("hunt-progress").SetAttr("value", fmt.Sprintf("%.1f", time.Since(d.huntBegan).Seconds()))
	} else if d.find.Done {
		dom.ID("hunt-progress").SetAttr("value", "60")
	}
	dom.ID("hunt-best").SetText(best)
	dom.ID("hunt-note").SetText(note)
	dom.ID("hunt-run").SetText(button)
	dom.ID("hunt-open").SetFlag("disabled", d.find.Result == nil)
}
