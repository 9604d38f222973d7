//go:build !js

package e2e

import (
	"testing"

	"example.com/latticetrains/tools/internal/browser"
)

func TestShortcutsOnOtherLayouts(t *testing.T) {
	p := open(t, square)
	press := func(key, code string, modifiers int) {
		for _, event := range []string{"keyDown", "keyUp"} {
			p.Command("Input.dispatchKeyEvent",
				browser.Object{"type": event, "key": key, "code": code, "modifiers": modifiers})
		}
	}
	const control = 2
	press("ъ", "BracketRight", 0)
	p.see("#line-label", "A")
	press("ρ", "KeyR", 0)
	p.wantLine("A 2 x- 5 1 run=5")
	press("я", "KeyZ", control)
	p.wantText(square)
	press("ю", "Period", 0)
	p.see("#time", "t = 1")
}

func TestArrowsInTheMenuAndEscape(t *testing.T) {
	p := open(t, square)
	const focusIs = `document.activeElement ===
		[...menu.querySelectorAll("button")].filter(e => e.checkVisibility()).at(%s)`
	p.Click("#menu-button")
	for _, step := range []struct {
		key  string
		item int
	}{{"ArrowDown", 0}, {"ArrowDown", 1}, {"ArrowUp", 0}, {"ArrowUp", -1}, {"Home", 0}, {"End", -1}, {"ArrowDown", 0}} {
		p.Press(step.key)
		p.Wait(focusIs, step.item)
	}
	p.Press("Escape")
	p.wantGone("#menu")

	p.Click(action("timeline"))
	p.Click(action("panel", "timetable"))
	p.Press("Escape")
	p.wantGone("#side")
	p.Click(action("panel", "timetable"))
	p.ClickAt(p.Lattice(4, 2))
	for _, shown := range []string{"#inspector", "#side", "#dock"} {
		p.Element(shown)
		p.Press("Escape")
		p.wantGone(shown)
	}
}
