//go:build js

package ui

import (
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/web/internal/dom"
)

func (p *Page) startPointer() {
	stage := dom.ID("stage")
	p.on(stage, "pointerdown", func(e dom.Event) {
		// First, so that a field which is being left acts on the selection that it was typed for.
		stage.Focus()
		stage.SetFlag("data-keyboard", false)
		pointer := pointerOf(e)
		// A scripted event has no pointer to capture.
		_ = dom.Try(func() { stage.Call("setPointerCapture", pointer.ID) })
		p.touched = pointer.Touch
		p.clearFault()
		p.session.Press(pointer)
	})
	stage.On("pointermove", func(e dom.Event) {
		hover, target := p.session.Hover, p.session.Sketch.Target
		looked := p.session.Dragging() && p.session.Looking() // no panel shows the camera
		p.session.Move(pointerOf(e))
		pointed := hover != p.session.Hover || target != p.session.Sketch.Target
		p.stale = p.stale || pointed || p.session.Dragging() && !looked
	})
	p.on(stage, "pointerup", func(e dom.Event) { p.session.Release(pointerOf(e)) })
	p.on(stage, "pointercancel", func(dom.Event) { p.session.Abandon() })
	p.onStream(stage, "pointerleave", func(dom.Event) { p.session.Leave() })
	p.on(stage, "dblclick", func(dom.Event) { p.session.DoubleClick() })
	p.onStream(stage, "wheel", p.wheel)
	stage.On("contextmenu", dom.Event.Prevent)
	// Chrome would take a quick drag for a fling, and spend the next tap on stopping it.
	// An embedded page leaves the drag to the notes that scroll around it.
	if !p.session.Locked {
		stage.On("touchmove", dom.Event.Prevent)
	}
	// The middle button pans, and must not also scroll or, on Linux, paste.
	for _, event := range []string{"mousedown", "mouseup", "auxclick"} {
		stage.On(event, func(e dom.Event) {
			if session.Button(e.Number("button")) == session.Middle {
				e.Prevent()
			}
		})
	}
}

func pointerOf(e dom.Event) session.Pointer {
	return session.Pointer{
		ID: int(e.Number("pointerId")), At: onStage(e), Button: session.Button(max(0, e.Number("button"))),
		Shift: e.Is("shiftKey"), Alt: e.Is("altKey"), Touch: e.Get("pointerType").String() == "touch",
	}
}

func onStage(e dom.Event) camera.Pixel {
	left, top, _, _ := dom.ID("stage").Box()
	return camera.Pixel{X: e.Number("clientX") - left, Y: e.Number("clientY") - top}
}

func (p *Page) wheel(e dom.Event) {
	// A pinch on a trackpad arrives as a wheel with Ctrl. Without it, an embedded page lets the reader scroll past.
	pinch := e.Is("ctrlKey") || e.Is("metaKey")
	if p.session.Locked && !pinch {
		return
	}
	e.Prevent()
	pixelsPer := [...]float64{1, 33, 400}[int(e.Number("deltaMode"))%3]
	across, down := e.Number("deltaX")*pixelsPer, e.Number("deltaY")*pixelsPer
	if math.Abs(across) > math.Abs(down) {
		p.session.Pan(camera.Pixel{X: -across})
		return
	}
	if pinch && math.Abs(down) < 40 {
		down *= 5
	}
	p.session.ZoomAt(math.Exp(-0.0018*max(-300, min(300, down))), onStage(e))
}

func (p *Page) pointerShape() string {
	switch target := p.session.Sketch.Target; {
	case p.session.Sketch.Fault != nil:
		return "not-allowed"
	case target == session.OnTrack:
		return "move"
	case target == session.OnPoint:
		return "pointer"
	case target == session.OnLift || target == session.OnCrossing:
		return "ns-resize"
	case target == session.OnSky && p.session.Hover.Part != scene.Nothing && !p.session.Dragging():
		return "pointer"
	case target == session.OnSky:
		return "grab"
	}
	return "crosshair"
}

// followFocus has the panels follow a focus, which may come and go with the passing of time alone.
func (p *Page) followFocus() {
	if focus := p.session.Focus(); focus != p.focus {
		p.focus, p.stale = focus, true
	}
}
