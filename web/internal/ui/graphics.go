//go:build js

package ui

import (
	"math"
	"syscall/js"
	"time"

	"example.com/latticetrains/web/internal/dom"
)

const (
	// Every WebGL 2 can draw this many pixels across.
	leastSide = 2048
	// Chromium shrinks a larger drawing buffer without a word.
	mostPixels = 5760 * 5760

	// A frame keeps its context this long out of sight, so that a reader who scrolls to and fro sees no blink.
	farPatience = 500 * time.Millisecond
	// A browser gives a context back within this time, if it means to.
	lossPatience = 1500 * time.Millisecond
	// beatInterval stands in for frames while there are none.
	beatInterval = 50 * time.Millisecond
)

// graphics is the canvas's WebGL context. A browser may take it at any time, and allows a page's frames about 16.
type graphics struct {
	context js.Value
	// lever is the extension that gives the context up and asks for it back.
	lever js.Value
	side  float64 // the most pixels across
	// generation counts the times that it has come back.
	generation int
	// gone is set from the browser's word of a loss until that of the return.
	gone bool
	// far is set while the page is a frame out of sight, and awaited once it is back without a context.
	far, awaited bool
}

func (p *Page) startGraphics() {
	g := &p.graphics
	// Ebitengine asks for the same, and so gets this one.
	g.context = p.canvas.element.Call("getContext", "webgl2", map[string]any{"stencil": true})
	g.lever = g.context.Call("getExtension", "WEBGL_lose_context")
	g.side = min(g.limit("MAX_TEXTURE_SIZE"), g.limit("MAX_RENDERBUFFER_SIZE"))

	dom.Window.Intercept("webglcontextlost", func(e dom.Event) {
		// Ebitengine's own listener would reload the page.
		e.Call("stopPropagation")
		e.Prevent()
		g.gone = true
		p.fitCanvas()
		go p.beatWhileGone(g.generation)
	})
	p.canvas.element.On("webglcontextrestored", func(dom.Event) {
		g.gone = false
		g.generation++
		p.fitCanvas()
	})
	if framed := !dom.Window.Equal(dom.Window.Get("top")); framed {
		p.watchDistance()
	}
}

func (g *graphics) limit(name string) float64 {
	if value := g.context.Call("getParameter", g.context.Get(name)); value.Truthy() {
		return value.Float()
	}
	return leastSide
}

// lost may be true before the browser has said so.
func (g *graphics) lost() bool { return g.gone || g.context.Call("isContextLost").Bool() }

func (g *graphics) reclaim() {
	if g.gone && g.lever.Truthy() {
		g.lever.Call("restoreContext")
	}
}

// ratio is the screen's pixel ratio, or as much of it as can be drawn on a stage of some size.
func (g *graphics) ratio(width, height float64) float64 {
	// A pixel is spare for rounding up.
	return min(pixelRatio(), (g.side-1)/max(width, height), math.Sqrt(mostPixels/((width+1)*(height+1))))
}

// watchDistance has a frame hold a context only while it is in sight, or nearly.
func (p *Page) watchDistance() {
	g := &p.graphics
	var release *time.Timer
	release = time.AfterFunc(farPatience, func() {
		switch {
		case !g.far || g.lost() || !g.lever.Truthy():
		case !p.canvas.connected: // a script may be waiting for the first frame
			release.Reset(farPatience)
		default:
			g.lever.Call("loseContext")
			p.fitCanvas()
		}
	})
	dom.ID("app").OnApproach(func(near bool) {
		g.far, g.awaited = !near, near && g.lost()
		release.Reset(farPatience)
	})
}

// beatWhileGone keeps the panels and the address alive. It asks for a context only when the frame comes into sight:
// with too many there, each would otherwise take another's for ever.
func (p *Page) beatWhileGone(generation int) {
	g, missedSince, told := &p.graphics, time.Now(), false
	gone := func() bool { return g.generation == generation }
	for ; gone(); time.Sleep(beatInterval) {
		if g.far {
			missedSince = time.Now()
			continue
		}
		if g.awaited {
			g.awaited = false
			g.reclaim()
		}
		p.beat()
		if !told && time.Since(missedSince) > lossPatience {
			told = true
			p.toast.show(message{
				text:  "The browser has stopped drawing the stage. Your network is unchanged.",
				holds: gone, offer: "Draw it again", accept: g.reclaim,
			})
		}
	}
}
