//go:build js

package ui

import (
	"fmt"
	"image"
	"math"
	"strconv"
	"time"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/host"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/web/internal/dom"
)

// canvas is Ebitengine's, moved into the stage and sized in device pixels.
type canvas struct {
	element *dom.Element
	theme   look.Theme
	// ratio is what is drawn at, and may be less than the screen's.
	ratio, screenRatio float64
	pixels             image.Point
	generation         int // of the context that the last frame had
	lastFrame          time.Time
	drawn              bool
	connected          bool
}

func (p *Page) startCanvas() {
	c := &p.canvas
	c.element = dom.Document.Find("body > canvas")
	c.element.Call("removeAttribute", "tabindex")
	c.element.SetAttr("aria-hidden", "true")
	dom.ID("stage").Call("append", c.element.Value)

	readTheme := func(dom.Event) {
		style := dom.Window.Call("getComputedStyle", dom.ID("app").Value)
		c.theme = look.Read(func(name string) string { return style.Call("getPropertyValue", name).String() })
	}
	readTheme(dom.Event{})
	dom.Media("(prefers-color-scheme: dark)").On("change", readTheme)

	p.startGraphics()
	p.measureStage()
	dom.ID("stage").OnResize(p.measureStage)
}

// measureStage makes the body, by which Ebitengine sizes its canvas, as many CSS pixels as the stage has device pixels.
func (p *Page) measureStage() {
	c := &p.canvas
	_, _, width, height := dom.ID("stage").Box()
	width, height = max(width, 1), max(height, 1)
	p.session.Resize(camera.Pixel{X: width, Y: height})
	ratio := p.graphics.ratio(width, height)
	pixels := image.Pt(int(math.Ceil(width*ratio)), int(math.Ceil(height*ratio)))
	if p.graphics.lost() {
		pixels = image.Point{} // Ebitengine runs no frame for an empty body, and a frame would fail
	}
	p.stale, c.screenRatio = true, pixelRatio()
	if pixels == c.pixels && ratio == c.ratio {
		return
	}
	c.pixels, c.ratio = pixels, ratio
	body := dom.Document.Get("body").Get("style")
	body.Set("width", strconv.Itoa(pixels.X)+"px")
	body.Set("height", strconv.Itoa(pixels.Y)+"px")
	c.element.SetStyle("width", dom.Pixels(float64(pixels.X)/ratio))
	c.element.SetStyle("height", dom.Pixels(float64(pixels.Y)/ratio))
	dom.Window.Call("dispatchEvent", dom.Window.Get("Event").New("resize"))
}

func pixelRatio() float64 { return dom.Window.Get("devicePixelRatio").Float() }

func (p *Page) BeginFrame() host.Frame {
	c := &p.canvas
	if pixelRatio() != c.screenRatio {
		// Not now: Ebitengine answers a resize with a frame of its own.
		go p.measureStage()
	}
	p.beat()
	if p.graphics.lost() {
		return host.Frame{}
	}
	if c.generation != p.graphics.generation {
		c.generation = p.graphics.generation
		return host.Frame{NewContext: true}
	}
	frame := host.Frame{Session: p.session, Theme: c.theme, Ratio: c.ratio, Photograph: p.photograph}
	p.photograph = nil
	return frame
}

// beat lets time pass.
func (p *Page) beat() {
	c, now := &p.canvas, time.Now()
	// A hidden tab has no frames, and should resume where it was.
	seconds := min(now.Sub(c.lastFrame).Seconds(), 0.25)
	c.lastFrame = now
	wasPlaying := p.session.Clock.Playing
	p.session.Advance(seconds)
	p.followFocus()
	p.watchWorker(seconds)
	p.ageMessages(seconds)
	p.connect()
	p.applyEditorWhenIdle()
	if p.stale || wasPlaying != p.session.Clock.Playing || p.hunting() {
		p.render()
	} else if p.session.Clock.Playing && !p.session.Awaiting() {
		p.renderClock()
	}
	if p.address.due() {
		p.followInAddress()
	}
}

func (p *Page) EndFrame() {
	p.canvas.drawn = true
	dom.ID("app").SetFlag("data-loading", false)
	dom.ID("loading").Show(false)
	p.connect()
}

// connect tells scripts that the page is ready, once it has been drawn and has the network in its address.
func (p *Page) connect() {
	if c := &p.canvas; c.drawn && !c.connected && !p.isReading() {
		c.connected = true
		p.loader.Call("connect", p.api())
	}
}

func (p *Page) Slide(zoom float64, by camera.Pixel) {
	transform := ""
	if zoom != 1 || by != (camera.Pixel{}) {
		transform = fmt.Sprintf("translate(%.0fpx, %.0fpx) scale(%f)", by.X, by.Y, zoom)
	}
	p.canvas.element.SetStyle("transform", transform)
}

func (p *Page) Rasterise(text string, size int) *image.Alpha { return dom.Rasterise(text, size) }
