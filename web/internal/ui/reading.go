//go:build js

package ui

import (
	"errors"
	"fmt"
	"strings"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/web/internal/dom"
)

// reading is the files that the worker is reading, or is waiting to be told a distance for.
type reading struct {
	name     string // for messages
	files    []dom.NamedFile
	progress float64
	// finish receives what was read, or why nothing was. A reading that is cancelled never finishes.
	finish func(*protocol.Contents, error)
}

func (p *Page) startReading() {
	p.onSubmit("distance-form", p.readWithDistance)
}

func (p *Page) isReading() bool { return p.session.Schedule.Client.Running(protocol.Read) }

// readFiles replaces the network with what some files hold, or tells the user why not.
func (p *Page) readFiles(name string, files []dom.NamedFile) {
	p.beginReading(reading{name: name, files: files, finish: func(contents *protocol.Contents, err error) {
		if err != nil {
			p.refuse(name+" was not opened, and your network is unchanged.", err)
			return
		}
		p.openContents(contents)
		if !p.toast.shown() {
			lines := report.Count(len(contents.Lines), "line")
			p.notify(name + " is open, with " + lines + ". Undo brings back the last network.")
		}
	}})
}

// readLink has the worker read a link that is too long to read between two frames.
func (p *Page) readLink(link string, finish func(*protocol.Contents, error)) {
	p.beginReading(reading{name: "The link", files: textFile("#" + link), finish: finish})
}

func textFile(text string) []dom.NamedFile {
	return []dom.NamedFile{{Path: "text", File: dom.Blob([]byte(text), "text/plain")}}
}

func (p *Page) beginReading(r reading) {
	closeDialogs()
	p.toast.hide()
	p.reading = r
	p.worker.hand(r.files)
	p.session.Schedule.Client.Read(edit.Distance{}, p.followReading)
}

func (p *Page) followReading(reply protocol.Reply, arrived []*edit.Line) {
	// Laying the tracks out as they come leaves little for the task that opens them all.
	axes, _ := scene.AxesFor(reply.Spanned)
	for _, line := range arrived {
		line.Shape(axes)
	}
	switch {
	case !reply.Done:
		p.reading.progress = reply.Progress
	case reply.Unsized != nil:
		p.askDistance(reply.Unsized)
	case reply.Error != "":
		p.reading.finish(nil, errors.New(reply.Error))
	default:
		p.reading.finish(reply.Contents, nil)
	}
}

// isBusy reports whether the worker has a file to read or to write.
func (p *Page) isBusy() bool {
	return p.isReading() || p.session.Schedule.Client.Running(protocol.Export)
}

func (p *Page) cancelFile() {
	if p.isReading() {
		p.session.Schedule.Client.Cancel(protocol.Read)
		p.notify(p.reading.name + " was not opened, and your network is unchanged.")
	} else {
		p.session.Schedule.Client.Cancel(protocol.Export)
		p.notify("Nothing was saved.")
	}
	dom.ID("stage").Focus()
}

func (p *Page) askDistance(unsized *protocol.Unsized) {
	about := fmt.Sprintf("%s is a %s with %s. It does not say how far apart they must stay.",
		p.reading.name, unsized.Kind, report.Count(unsized.Vehicles, "vehicle"))
	if unsized.Fault != "" {
		about = p.reading.name + " can be opened only if its trains have a width. " + wording.Sentence(unsized.Fault)
	}
	dom.ID("distance-about").SetText(about)
	dom.ID("distance-error").SetText("")
	showDialog("distance-dialog")
	dom.ID("distance-form").Find("input").Call("select")
}

func (p *Page) readWithDistance(field func(string) *dom.Element) {
	distance, err := session.ParseDistance(field("across").Typed(), field("upright").Typed())
	if err == nil && distance.Across.Sign() == 0 {
		err = errors.New("the distance must be more than 0")
	}
	if err != nil {
		dom.ID("distance-error").SetText(wording.Sentence(err.Error()))
		return
	}
	closeDialogs()
	p.reading.progress = 0
	p.session.Schedule.Client.Read(distance, p.followReading)
}

func (p *Page) renderBusy() {
	dom.ID("busy").Show(p.isBusy())
	dom.ID("busy-progress").Show(p.isReading())
	dom.ID("busy-waiting").Show(!p.isReading())
	if p.isReading() {
		dom.ID("busy-name").SetText("Reading " + lowerArticle(p.reading.name))
		dom.ID("busy-progress").SetAttr("value", fmt.Sprintf("%.2f", p.reading.progress))
	} else {
		dom.ID("busy-name").SetText("Writing the file")
	}
}

// lowerArticle fits a name such as "The link" into a sentence, and leaves a file's name alone.
func lowerArticle(name string) string {
	if strings.HasPrefix(name, "The ") || strings.HasPrefix(name, "What you ") {
		return strings.ToLower(name[:1]) + name[1:]
	}
	return name
}
