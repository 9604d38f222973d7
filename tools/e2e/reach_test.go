//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/tools/internal/browser"
)

var phone = browser.Device{Width: 390, Height: 844, Touch: true}

func (p page) tap(selector string) {
	p.t.Helper()
	p.Touch([]browser.Point{p.Element(selector)}, nil)
}

func (p page) tabTo(selector string) {
	p.t.Helper()
	for range 60 {
		p.Press("Tab")
		if browser.Eval[bool](p.Tab, "document.activeElement.matches(%s)", selector) {
			return
		}
	}
	p.t.Fatalf("Tab never reaches %s", selector)
}

func (p page) repeat(key string, times int) {
	for range times {
		p.Press(key)
	}
}

func TestKeyboardAlone(t *testing.T) {
	p := open(t, square)
	p.allowClipboard()
	p.tabTo("#stage")
	p.Press("Ctrl+a", "Delete", "ArrowUp") // the first arrow shows the cursor, at the origin
	p.wantText("")
	lay := func(direction string) {
		p.Press("Enter")
		p.repeat(direction, 5)
		p.Press("Enter")
	}
	p.Press("ArrowUp")
	lay("ArrowRight")
	p.Press("]", "Ctrl+d", "ArrowUp", "Escape") // the copy lands below, and hops over the original
	p.repeat("ArrowLeft", 4)
	p.Press("ArrowDown")
	lay("ArrowUp")
	p.Press("[", "Meta+d")
	p.wantText(square)
	p.wantDelay(3)

	p.Press("?")
	p.see("#keys", "Start or end a track")
	p.Press("Escape")
	p.tabTo("#share")
	p.Press("Enter")
	p.see("#copied", "Link copied")
	document, err := network.ParseLink(browser.Eval[string](p.Tab, "navigator.clipboard.readText()"))
	if err != nil || document.Network.Len() != 4 {
		t.Errorf("the shared link: %v", err)
	}
}

func TestBrowserKeepsItsKeys(t *testing.T) {
	p := open(t, square)
	p.ClickAt(p.Lattice(4, 4))
	for _, key := range []string{"r", "+", "-", "0", "v", "l"} {
		if !browser.Eval[bool](p.Tab, `stage.dispatchEvent(new KeyboardEvent("keydown", {key: %s, ctrlKey: true, bubbles: true, cancelable: true}))`, key) {
			t.Errorf("the page cancels Ctrl+%s", key)
		}
	}
}

func TestPhone(t *testing.T) {
	p := openOn(t, phone, square)
	if overflowing := browser.Eval[[]string](p.Tab, `[...document.querySelectorAll("button, input, select, #headline")].filter(e => {
		const box = e.getBoundingClientRect();
		return e.checkVisibility() && (box.left < 0 || box.right > 390 || box.bottom > 844);
	}).map(e => e.outerHTML)`); len(overflowing) > 0 {
		t.Errorf("off the screen: %v", overflowing)
	}
	p.Touch([]browser.Point{p.Lattice(4, 2)}, []browser.Point{p.Lattice(4, 4)})
	p.wantLine("B 2 x+ 0 4 run=5")
	p.tap("#undo")

	unit, middle := p.unit(), p.Lattice(3, 3)
	p.Touch([]browser.Point{middle.Plus(-40, 0), middle.Plus(40, 0)}, []browser.Point{middle.Plus(-80, 30), middle.Plus(80, 30)})
	p.wantNear("the pinched point", p.Lattice(3, 3), middle.Plus(0, 30))
	if ratio := p.unit() / unit; ratio < 1.95 || ratio > 2.05 {
		t.Errorf("a pinch to twice the width zoomed by %v", ratio)
	}
	p.wantText(square)

	p.tap("#menu-button")
	p.tap("#menu " + action("panel", "timetable"))
	p.Element(delayField(3))
	p.tap("#share")
	p.see("#link", address+"#")
}

func TestReducedMotionStartsPaused(t *testing.T) {
	p := open(t, square)
	p.Element(`#play[aria-label="Play"]`)
	p.see("#time", "t = 0")
}

// audit runs axe-core on the page as it is, in light and dark. Without axe-core it does nothing, except in CI.
func (p page) audit(state string) {
	p.t.Helper()
	axe, err := os.ReadFile(filepath.Join(root, ".tools", "node_modules", "axe-core", "axe.min.js"))
	if err != nil && os.Getenv("CI") == "" {
		p.t.Log("not audited: ./build.sh test installs axe-core")
		return
	} else if err != nil {
		p.t.Fatal(err)
	}
	if !browser.Eval[bool](p.Tab, `"axe" in window`) {
		p.Run(string(axe))
	}
	for _, device := range []browser.Device{{Dark: true}, {}} {
		p.Emulate(device)
		for _, fault := range browser.Eval[[]string](p.Tab, `axe.run({resultTypes: ["violations"]}).then(found => found.violations
			.filter(v => v.impact === "serious" || v.impact === "critical")
			.map(v => v.id + ": " + v.nodes.slice(0, 3).map(node => node.html + node.failureSummary)))`) {
			p.t.Errorf("%s, dark %v: %s", state, device.Dark, fault)
		}
	}
}

func TestAccessibility(t *testing.T) {
	p := open(t, readFile(t, "assets", "examples", "town.txt"))
	p.proved()
	audit := p.audit
	audit("the first screen")
	p.Press("3", "]")
	p.Click(action("timeline"))
	p.Click("#why")
	p.see("#why-text", "alone")
	audit("an explanation")
	p.Click(action("mode", "none"))
	p.Click(action("panel", "timetable"))
	p.Click("#menu-button")
	audit("the timetable and the menu")
	p.Click("#menu " + action("panel", "editor"))
	p.Type("#source", "A")
	p.see("#source-errors", "Line 1")
	audit("the editor")
	for _, dialog := range [][]string{{action("examples")}, {action("examples"), action("start", "generate")}, {action("examples"), action("start", "hunt")}, {"#share"}} {
		for _, button := range dialog {
			p.Click(button)
		}
		audit(dialog[len(dialog)-1])
		p.Press("Escape")
	}
	p.Press("?")
	audit("the keys")
}
