//go:build js

package ui

import (
	"image"
	"image/color"
	"strings"
	"syscall/js"
	"unicode"

	"example.com/latticetrains/internal/page/crop"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

const csvType = "text/csv"

var fileKinds = map[string]struct{ name, mediaType string }{
	"text":      {"network.txt", "text/plain"},
	"csv":       {"network.csv", csvType},
	"json":      {"network.json", "application/json"},
	"timetable": {"timetable.csv", csvType},
	"show":      {"show.zip", "application/zip"},
	"waypoints": {"waypoints.csv", csvType},
	"delays":    {"delays.csv", csvType},
	"graph":     {"network.clq", "text/plain"},
	"cnf":       {"network.cnf", "text/plain"},
	"smt":       {"network.smt2", "text/plain"},
	"svg":       {"network.svg", "image/svg+xml"},
	"tikz":      {"network.tex", "application/x-tex"},
}

// prepareMenu shows the files that suit the network, and offers the best result as the one to ask another solver about.
func (p *Page) prepareMenu() {
	plan := p.session.Plan
	dom.ID("save-fleet").Show(plan.HasRadius())
	dom.ID("export-bound").SetText(wording.Objective(plan.Goal))
	if best := p.session.Schedule.Best(); best != nil {
		dom.ID("export-delay").SetValue(best.Value().String())
	}
}

func (p *Page) save(format string) {
	p.session.CancelGesture()
	plan := p.session.Plan
	request := protocol.Request{Job: protocol.Export, Format: format, Goal: plan.Goal, Fleet: plan.Fleet}
	switch format {
	case "png":
		p.savePicture()
	case "text", "csv", "json":
		p.saveNetwork(format)
	case "svg", "tikz":
		request.Delays, request.Figure = p.session.Delays(), p.session.Figure()
		p.export(request)
	case "graph", "cnf", "smt":
		p.saveQuestion(request)
	default:
		p.saveSchedule(request)
	}
}

func (p *Page) notSaved(reason string) { p.tell("Nothing was saved. "+wording.Sentence(reason), true) }

// saveNetwork never waits for the worker, so that a network can be saved whatever has become of it.
func (p *Page) saveNetwork(format string) {
	var file strings.Builder
	document, err := p.session.Document()
	if err == nil {
		err = document.Write(&file, network.Format(format))
	}
	if err != nil {
		p.notSaved(err.Error())
		return
	}
	download(format, file.String())
}

// saveQuestion writes a file for another solver.
func (p *Page) saveQuestion(request protocol.Request) {
	bound, err := session.ParseAmount("bound", dom.ID("export-delay").Typed())
	if err != nil {
		p.notSaved(err.Error())
		return
	}
	request.Bound = bound
	p.export(request)
}

// saveSchedule writes the delays on the stage in a form that can be flown or read.
func (p *Page) saveSchedule(request protocol.Request) {
	board := &p.session.Schedule
	request.Delays = board.Delays()
	switch {
	case board.ShowsFailure():
		p.notSaved("There is no schedule.")
	case request.Delays == nil:
		p.notSaved("There is no schedule yet.")
	default:
		p.export(request)
	}
}

func (p *Page) export(request protocol.Request) {
	if p.session.Schedule.Client.Running(protocol.Export) { // asking again would drop that file without a word
		p.notSaved("Another file is still being written. Try again when it has been saved.")
		return
	}
	p.session.Schedule.Client.Ask(request, func(reply protocol.Reply) {
		if reply.Error != "" {
			p.notSaved(reply.Error)
			return
		}
		download(request.Format, reply.Text)
		if len(reply.Texts) > 0 {
			p.tell(wording.Sentences(reply.Texts), true)
		}
	})
}

func download(format, content string) {
	kind := fileKinds[format]
	// Without a byte-order mark, Excel would take UTF-8 for the system's code page.
	if kind.mediaType == csvType && strings.ContainsFunc(content, func(r rune) bool { return r > unicode.MaxASCII }) {
		content = "\ufeff" + content
	}
	dom.Download(kind.name, dom.Blob([]byte(content), kind.mediaType))
}

// savePicture leaves out the marks that serve editing, and the empty ground.
func (p *Page) savePicture() {
	p.fitCanvas() // a panel may have opened since the last frame
	selected := p.session.Selected
	p.session.Selected, p.session.Cursor.Shown = nil, false
	p.session.Leave()
	p.photograph = func(picture *image.RGBA) {
		p.session.Selected, p.stale = selected, true
		ground := p.canvas.theme.Ground
		opaque := color.RGBA{R: uint8(255 * ground.R), G: uint8(255 * ground.G), B: uint8(255 * ground.B), A: 255}
		ratio := p.canvas.ratio
		picture = picture.SubImage(p.stagePixels(ratio)).(*image.RGBA)
		picture = crop.Around(picture, p.tracksBox(ratio), opaque, ratio)
		dom.PNG(picture, func(blob js.Value) { dom.Download("network.png", blob) })
	}
}

// tracksBox bounds the network, and in 3D its floor, on the stage, in device pixels.
func (p *Page) tracksBox(ratio float64) (box image.Rectangle) {
	const farOff = 1e6
	lens := p.session.Camera.Lens()
	points := p.session.Scene.Outline()
	if p.session.View.Orbits() {
		floor := p.session.Room
		floor.Max[2] = floor.Min[2]
		corners := floor.Corners()
		points = append(points, corners[:]...)
	}
	for _, point := range points {
		at := lens.Project(point).Times(ratio)
		x, y := int(max(-farOff, min(farOff, at.X))), int(max(-farOff, min(farOff, at.Y)))
		box = box.Union(image.Rect(x, y, x+1, y+1))
	}
	return box
}
