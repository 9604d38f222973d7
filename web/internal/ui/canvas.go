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
	p.fitCanvas()
	dom.ID("stage").OnResize(p.fitCanvas)
}

// measureStage gives the session the stage's size.
func (p *Page) measureStage() {
	_, _, width, height := dom.ID("stage").Box()
	p.session.Resize(camera.Pixel{X: max(width, 1), Y: max(height, 1)})
}

// stagePixels is the part of the canvas that the stage shows, at some pixel ratio.
func (p *Page) stagePixels(ratio float64) image.Rectangle {
	size := p.session.Camera.Size.Times(ratio)
	return image.Rect(0, 0, int(math.Ceil(size.X)), int(math.Ceil(size.Y)))
}

// covers reports whether the canvas can stay as it is for a stage of some size.
// A new size waits for the graphics card, so a little waste is cheaper.
func (c *canvas) covers(pixels image.Point) bool {
	const mostWaste = 1.2
	within := pixels.X <= c.pixels.X && pixels.Y <= c.pixels.Y
	return within && float64(c.pixels.X*c.pixels.Y) <= mostWaste*float64(pixels.X*pixels.Y)
}

// fitCanvas makes the body, by which Ebitengine sizes its canvas, as many CSS pixels as the stage has device pixels.
func (p *Page) fitCanvas() {
	c := &p.canvas
	p.measureStage()
	size := p.session.Camera.Size
	ratio := p.graphics.ratio(size.X, size.Y)
	pixels := p.stagePixels(ratio).Size()
	if p.graphics.lost() {
		pixels = image.Point{} // Ebitengine runs no frame for an empty body, and a frame would fail
	}
	p.stale, c.screenRatio = true, pixelRatio()
	c.element.SetStyle("transform-origin", dom.Pixels(size.X/2)+" "+dom.Pixels(size.Y/2))
	if c.covers(pixels) && ratio == c.ratio {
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
		go p.fitCanvas()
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
