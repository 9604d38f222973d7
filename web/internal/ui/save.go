//go:build js

package ui

import (
	"bytes"
	"image"
	"strconv"
	"syscall/js"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

var fileKinds = map[string]struct{ name, mediaType string }{
	"text":  {"network.txt", "text/plain"},
	"csv":   {"network.csv", "text/csv"},
	"json":  {"network.json", "application/json"},
	"graph": {"network.clq", "text/plain"},
	"cnf":   {"network.cnf", "text/plain"},
	"svg":   {"network.svg", "image/svg+xml"},
	"tikz":  {"network.tex", "application/x-tex"},
}

// prepareMenu offers the best delay as the one to ask another solver about.
func (p *Page) prepareMenu() {
	if best := p.session.Schedule.Best(); best != nil {
		dom.ID("export-delay").SetValue(best.Delay.Floor().String())
	}
}

func (p *Page) save(format string) {
	p.session.CancelGesture()
	switch format {
	case "png":
		// The picture has none of the marks that serve editing.
		selected := p.session.Selected
		p.session.Selected, p.session.Cursor.Shown = nil, false
		p.session.Leave()
		p.photograph = func(picture *image.RGBA) {
			p.session.Selected, p.stale = selected, true
			dom.PNG(picture, func(blob js.Value) { dom.Download("network.png", blob) })
		}
	case "text", "csv", "json":
		// These never wait for the worker, so that a network can be saved whatever has become of it.
		var file bytes.Buffer
		document, err := p.session.Document()
		if err == nil {
			err = document.Write(&file, network.Format(format))
		}
		if err != nil {
			p.tell("Nothing was saved. "+wording.Sentence(err.Error()), true)
			return
		}
		download(format, file.Bytes())
	default:
		p.export(format)
	}
}

func (p *Page) export(format string) {
	request := protocol.Request{Job: protocol.Export, Format: format}
	if format == "svg" || format == "tikz" {
		request.Delays, request.Figure = p.session.Delays(), p.session.Figure()
	} else {
		typed := dom.ID("export-delay").Typed()
		var err error
		if request.MaxDelay, err = strconv.Atoi(typed); err != nil || request.MaxDelay < 0 {
			p.tell("Nothing was saved. The delay to ask about must be a whole number, 0 or more.", true)
			return
		}
	}
	p.session.Schedule.Client.Ask(request, func(reply protocol.Reply) {
		if reply.Error != "" {
			p.tell("Nothing was saved. "+wording.Sentence(reply.Error), true)
			return
		}
		download(format, []byte(reply.Text))
	})
}

func download(format string, data []byte) {
	kind := fileKinds[format]
	dom.Download(kind.name, dom.Blob(data, kind.mediaType))
}
