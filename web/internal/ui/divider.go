//go:build js

package ui

import (
	"math"
	"strconv"

	"example.com/latticetrains/web/internal/dom"
)

// startDivider lets the user share the height between the stage and the timeline.
func (p *Page) startDivider() {
	const least, most, keyStep = 20, 70, 5 // percent of the page
	divider, dock, dragging := dom.ID("divider"), dom.ID("dock"), false
	moveTo := func(y, more float64) {
		_, top, _, height := dock.Box()
		_, _, _, page := dom.ID("app").Box()
		share := strconv.Itoa(int(max(least, min(most, math.Round(100*(top+height-y)/page)+more))))
		dock.SetStyle("--share", share+"%")
		divider.SetAttr("aria-valuenow", share)
	}
	divider.On("pointerdown", func(e dom.Event) {
		dragging = dom.Try(func() { divider.Call("setPointerCapture", e.Get("pointerId")) }) == nil
	})
	divider.On("lostpointercapture", func(dom.Event) { dragging = false })
	p.onStream(divider, "pointermove", func(e dom.Event) {
		if dragging {
			moveTo(e.Number("clientY"), 0)
		}
	})
	p.on(divider, "keydown", func(e dom.Event) {
		if more := map[string]float64{"ArrowUp": keyStep, "ArrowDown": -keyStep}[e.Get("key").String()]; more != 0 {
			e.Prevent()
			_, top, _, _ := dock.Box()
			moveTo(top, more)
		}
	})
}
