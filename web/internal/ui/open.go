//go:build js

package ui

import (
	"strings"
	"syscall/js"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

const mostFaultsShown = 4

func (p *Page) startFiles() {
	p.on(dom.ID("menu"), "beforetoggle", func(dom.Event) { p.prepareMenu() })
	for _, picker := range []*dom.Element{dom.ID("file"), dom.ID("folder")} {
		p.on(picker, "change", func(dom.Event) {
			p.openFiles(dom.ListedFiles(picker.Get("files")))
			picker.Set("value", "")
		})
	}
	if !p.session.Locked {
		p.startDrops()
		p.startClipboard()
	}
}

func (p *Page) startDrops() {
	veil := dom.ID("drop")
	dom.Window.On("dragover", func(e dom.Event) {
		if !typing(e) || hasFiles(e) {
			e.Prevent()
			veil.Show(true)
		}
	})
	dom.Window.On("dragleave", func(e dom.Event) { veil.Show(e.Is("relatedTarget") && !veil.Get("hidden").Bool()) })
	p.on(dom.Window, "drop", func(e dom.Event) {
		veil.Show(false)
		switch {
		case hasFiles(e):
			e.Prevent()
			dom.DroppedFiles(e.Get("dataTransfer"), p.openDropped)
		case !typing(e):
			e.Prevent()
			p.openTransfer(e.Get("dataTransfer"), "What you dropped")
		}
	})
}

func (p *Page) startClipboard() {
	for _, event := range []string{"copy", "cut"} {
		p.on(dom.Document, event, func(e dom.Event) {
			if typing(e) || len(p.session.Selected) == 0 || dom.Window.Call("getSelection").Call("toString").Truthy() {
				return
			}
			e.Prevent()
			e.Get("clipboardData").Call("setData", "text/plain", p.session.Copy())
			if event == "cut" {
				p.session.Delete()
			}
		})
	}
	p.on(dom.Document, "paste", func(e dom.Event) {
		if !typing(e) {
			e.Prevent()
			p.openTransfer(e.Get("clipboardData"), "What you pasted")
		}
	})
}

func hasFiles(e dom.Event) bool {
	return e.Get("dataTransfer").Get("types").Call("includes", "Files").Bool()
}

// openTransfer opens the text or the files that a paste holds, or the text of a drop.
func (p *Page) openTransfer(transfer js.Value, name string) {
	text, files := transfer.Call("getData", "text/plain").String(), dom.ListedFiles(transfer.Get("files"))
	// Cells copied from a spreadsheet come with a picture of themselves.
	if len(files) > 0 && (text == "" || !strings.HasPrefix(files[0].File.Get("type").String(), "image/")) {
		p.openFiles(files)
		return
	}
	if strings.TrimSpace(text) == "" {
		return
	}
	if pasted := p.session.Paste(text); !pasted {
		p.readFiles(name, textFile(text))
	}
}

func (p *Page) openDropped(files []dom.NamedFile, complete bool) {
	defer p.render()
	switch {
	case !complete:
		// A fleet that lacks a vehicle might be called safe when it is not.
		p.tell("Some of the files could not be read, so none was opened. Your network is unchanged.", true)
	case len(files) == 0:
		p.tell("The folder has no files. Your network is unchanged.", true)
	default:
		p.openFiles(files)
	}
}

func (p *Page) openFiles(files []dom.NamedFile) {
	if len(files) == 0 {
		return
	}
	name := files[0].Path
	if folder, _, inFolder := strings.Cut(name, "/"); inFolder {
		name = "The folder " + folder
	} else if len(files) > 1 {
		name = "The set of " + report.Count(len(files), "file")
	}
	p.readFiles(name, files)
}

// open replaces the network, or tells the user why not.
func (p *Page) open(name string, data []byte) error {
	document, err := session.Parse(data)
	if err != nil {
		p.refuse(name+" was not opened, and your network is unchanged.", err)
		return err
	}
	p.openDocument(document)
	return nil
}

func (p *Page) openEmpty() {
	p.session.Load(&network.Document{Network: &network.Network{}})
	dom.ID("stage").Focus()
}

func (p *Page) openDocument(document *network.Document) {
	p.openContents(protocol.ContentsOf(document))
}

func (p *Page) openContents(contents *protocol.Contents) {
	p.session.Schedule.Client.Cancel(protocol.Read)
	p.toast.hide()
	dom.ID("intro").Show(false) // it is for the first screen
	p.clearGauge()
	p.measureStage()
	p.session.LoadContents(contents)
	if len(contents.Notes) > 0 {
		p.notify(wording.Sentences(contents.Notes))
	}
}

func (p *Page) refuse(lead string, err error) {
	faults := strings.Split(err.Error(), "\n")
	lead += "\n" + wording.Sentences(faults[:min(len(faults), mostFaultsShown)])
	if len(faults) > mostFaultsShown {
		lead += "\nThere are more faults after these."
	}
	p.tell(lead, true)
}
