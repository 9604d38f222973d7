//go:build js

package ui

import (
	"strings"
	"syscall/js"

	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

const (
	mostFileBytes   = 32 << 20
	mostFaultsShown = 4
)

func (p *Page) startFiles() {
	picker, veil := dom.ID("file"), dom.ID("drop")
	p.on(dom.ID("menu"), "beforetoggle", func(dom.Event) { p.prepareMenu() })
	picker.On("change", func(dom.Event) {
		p.openFrom(picker.Value, "")
		picker.Set("value", "")
	})
	if p.session.Locked {
		return
	}
	dom.Window.On("dragover", func(e dom.Event) {
		if !typing(e) || hasFiles(e) {
			e.Prevent()
			veil.Show(true)
		}
	})
	dom.Window.On("dragleave", func(e dom.Event) { veil.Show(e.Is("relatedTarget") && !veil.Get("hidden").Bool()) })
	p.on(dom.Window, "drop", func(e dom.Event) {
		if veil.Show(false); !typing(e) || hasFiles(e) {
			e.Prevent()
			p.openFrom(e.Get("dataTransfer"), "What you dropped")
		}
	})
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
			p.openFrom(e.Get("clipboardData"), "What you pasted")
		}
	})
}

func hasFiles(e dom.Event) bool {
	return e.Get("dataTransfer").Get("types").Call("includes", "Files").Bool()
}

// openFrom opens the text or the file that a picker, a drop or a paste holds.
func (p *Page) openFrom(source js.Value, name string) {
	text := ""
	if source.Get("getData").Truthy() {
		text = source.Call("getData", "text/plain").String()
	}
	// Cells copied from a spreadsheet come with a picture of themselves.
	file := source.Get("files").Index(0)
	if file.Truthy() && (text == "" || !strings.HasPrefix(file.Get("type").String(), "image/")) {
		p.openFile(file)
	} else if strings.TrimSpace(text) != "" && !p.session.Paste(text) {
		p.openAndTell(name, []byte(text))
	}
}

func (p *Page) openFile(file js.Value) {
	name, size := file.Get("name").String(), file.Get("size").Float()
	if size > mostFileBytes {
		p.tell(name+" is over the page's limit of 32 MB. The trains command takes larger files.", true)
		return
	}
	dom.ReadFile(file, func(data []byte, ok bool) {
		defer p.render()
		if !ok || len(data) == 0 {
			p.tell(name+" is empty or could not be read. Your network is unchanged.", true)
		} else {
			p.openAndTell(name, data)
		}
	})
}

func (p *Page) openAndTell(name string, data []byte) {
	if p.open(name, data) == nil && p.toast.remaining == 0 {
		p.notify(name + " is open, with " + report.Count(len(p.session.Plan.Lines), "line") + ". Undo brings back the last network.")
	}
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
	p.toast.hide()
	p.measureStage()
	p.session.Load(document)
	if len(document.Notes) > 0 {
		p.notify(wording.Sentence(strings.Join(document.Notes, ".\n")))
	}
}

func (p *Page) refuse(lead string, err error) {
	faults := faultsOf(err)
	for _, fault := range faults[:min(len(faults), mostFaultsShown)] {
		lead += "\n" + wording.Sentence(fault.Error())
	}
	if len(faults) > mostFaultsShown {
		lead += "\nThere are more faults after these."
	}
	p.tell(lead, true)
}
