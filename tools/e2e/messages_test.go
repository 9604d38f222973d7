//go:build !js

package e2e

import (
	"strings"
	"testing"

	"example.com/latticetrains/tools/internal/browser"
)

func (p page) wantGone(selector string) {
	p.t.Helper()
	p.Until(func() (bool, string) { return p.count(selector) == 0, selector + " is still shown" })
}

func TestAMessageGoesWhenItStopsBeingTrue(t *testing.T) {
	p := open(t, square)
	for _, change := range []string{action("mode", "least"), action("step", "1"), action("lengthen", "1")} {
		p.Click(action("mode", "none"))
		p.Click("#next-collision")
		p.see("#toast", "collide")
		p.Click(change)
		if p.count("#toast") > 0 {
			t.Errorf("the collision is still told of after %s", change)
		}
	}
}

func (p page) wantNoControlCovered() {
	p.t.Helper()
	p.Frame()
	covered := browser.Eval[[]string](p.Tab, `(() => {
		const m = messages.getBoundingClientRect();
		return [...document.querySelectorAll("#app :is(button, input, select, a)")].filter(e => {
			const c = e.getBoundingClientRect();
			return !messages.contains(e) &&
				c.left < m.right && m.left < c.right && c.top < m.bottom && m.top < c.bottom &&
				document.elementsFromPoint(c.left + c.width / 2, c.top + c.height / 2).includes(e);
		}).map(e => e.outerHTML.slice(0, 80));
	})()`)
	if len(covered) > 0 {
		p.t.Errorf("a message covers %q", covered)
	}
}

func TestMessagesCoverNoControl(t *testing.T) {
	p := open(t, "A 2 x+ 0 1 0 run=5\nB 2 z+ 1 1 -1 run=5\n")
	p.Press("[")
	for name, device := range map[string]browser.Device{
		"laptop": {Width: 1100, Height: 600}, "phone": {Width: 360, Height: 640}, "sideways": {Width: 667, Height: 340},
	} {
		p.Emulate(device)
		p.Run("trains.load(%s).catch(() => {})", strings.Repeat("A two q+ 0 1\n", 5))
		p.see("#toast", "not opened")
		p.wantNoControlCovered()
		p.shot("message-" + name)
		p.Click("#toast-dismiss")
		p.wantGone("#toast")
	}
}
