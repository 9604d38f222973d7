//go:build !js

package e2e

import (
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/tools/internal/browser"
)

func TestMainJob(t *testing.T) {
	p := open(t, square)
	p.wantDelay(3)
	p.see("#headline", "Delay 3, proved least")
	p.see("#verdict", "No collisions")
	p.see("#guarantee", "The paper guarantees ≤ 3")
	entries := browser.Eval[int](p.Tab, "history.length")

	// The schedule follows while the button is still down, and the address only afterwards.
	before, target := p.url(), p.Lattice(4, 4)
	p.Hold(p.Lattice(4, 2), target, "left")
	p.wantLine("B 2 x+ 0 4 run=5")
	moved := p.proved()
	if moved.Delay >= 3 || p.url() != before {
		t.Fatalf("during the drag the delay is %v and the address %s", moved.Delay, p.url())
	}
	p.Mouse("Released", target, "left")
	p.wantInAddress()

	other := newTab(t, browser.Device{})
	other.Open(p.url())
	other.wantText(p.text())
	if got := other.proved(); !slices.Equal(got.Delays, moved.Delays) {
		t.Errorf("the link gives delays %v, want %v", got.Delays, moved.Delays)
	}
	other.wantNear("the origin", other.Lattice(0, 0), p.Lattice(0, 0))

	p.Press("Ctrl+z")
	p.wantText(square)
	p.wantDelay(3)
	p.wantInAddress()
	if got := browser.Eval[int](p.Tab, "history.length"); got != entries {
		t.Errorf("editing grew the history from %d entries to %d", entries, got)
	}
}

func TestEdit(t *testing.T) {
	p := open(t, square)
	p.Drag(p.Lattice(4, 5), p.Lattice(4.2, 0.1))
	p.wantLine("E 2 y- 4 5 run=5")
	p.Drag(p.Lattice(4, 0), p.Lattice(4, 3))
	p.wantLine("E 2 y- 4 5 run=2")
	p.Click(action("reverse"))
	p.wantLine("E 2 y+ 4 3 run=2")
	p.DoubleClickAt(p.Lattice(4, 4))
	p.wantLine("E 2 y- 4 5 run=2")

	for field, text := range map[string]string{"#line-label": "Night mail", "#line-length": "1.5", "#line-speed": "3/4"} {
		p.Type(field, text)
		p.Press("Enter")
	}
	p.wantLine(`"Night mail" 1.5 y- 4 5 run=2 speed=0.75`)
	p.Type("#line-length", "-1")
	p.Press("Enter")
	p.see("#toast", "above 0")
	p.see("#line-length", "1.5")
	p.Click(action("duplicate"))
	p.wantLine("E 1.5 y- 5 5 run=2 speed=0.75")
	p.Click("#to-all")
	p.wantLine("A 1.5 x+ 0 1 run=5 speed=0.75")
	p.Press("Meta+z")

	p.DragWith("Shift+left", p.Lattice(3.4, 4.4), p.Lattice(5.5, 3.6))
	p.see("#selection-count", "2 lines")
	p.Drag(p.Lattice(5, 4), p.Lattice(6, 4))
	p.wantLine("E 1.5 y- 6 5 run=2 speed=0.75")
	p.wantLine(`"Night mail" 1.5 y- 5 5 run=2 speed=0.75`)
	p.Press("Delete")
	p.wantText(square)

	p.Click(action("lengthen", "1"))
	p.wantLine("D 3 y+ 2 0 run=5")
	p.Click(action("tool", "route"))
	p.Drag(p.Lattice(0, 0), p.Lattice(3, 4))
	p.wantLine("E 3 from 0 0 to 3 4")
	p.proved()
	p.Click("#undo")
	p.Click("#undo")
	p.wantText(square)
	p.Press("Ctrl+Shift+z")
	p.wantLine("D 3 y+ 2 0 run=5")
}

func TestOverlapIsShownAndRefused(t *testing.T) {
	p := open(t, square)
	p.Hold(p.Lattice(4, 2), p.Lattice(4, 1), "left")
	p.see("#hint", "B would overlap A")
	p.Mouse("Released", p.Lattice(4, 1), "left")
	p.see("#toast", "B would overlap A")
	p.wantText(square)

	p.Hold(p.Lattice(4, 2), p.Lattice(4, 4), "left")
	p.wantLine("B 2 x+ 0 4 run=5")
	p.Press("Escape")
	p.Mouse("Released", p.Lattice(4, 4), "left")
	p.wantText(square)
	p.wantDelay(3)
	p.Element(`#undo[aria-disabled="true"]`)
}

func TestThreeTracksThroughOnePoint(t *testing.T) {
	p := open(t, "A 1 x+ 0 2 run=4\n")
	p.Click("#deep")
	p.Click(action("tool", "draw"))
	p.Drag(p.Lattice(2, 0, 0), p.Lattice(2, 4, 0))
	p.wantLine("B 1 y+ 2 0 run=4")
	p.Drag(p.Lattice(2, 2, 0), p.Lattice(2, 2, 2))
	p.wantLine("C 1 z+ 2 2 -2 run=4")
	p.wantDelay(2)
	p.Press("Ctrl+z", "Escape")

	p.Drag(p.Lattice(4, 4, 0), p.Lattice(4, 4, 2))
	p.wantLine("C 1 z+ 4 4 0 run=2")
	p.Drag(p.Lattice(4, 4, 1), p.Lattice(2, 2, 1))
	p.wantLine("C 1 z+ 2 2 0 run=2")

	// The lift handle stands 46 pixels above the selection's middle.
	middle, below := p.Lattice(2, 2, 1), p.Lattice(2, 2, 0)
	handle := middle.Towards(below, -46/middle.Distance(below))
	p.Drag(handle, handle.Plus(below[0]-middle[0], below[1]-middle[1]))
	p.wantLine("C 1 z+ 2 2 -1 run=2")
	p.Type("#line-from", "2, 2, -2")
	p.Press("Enter")
	p.wantDelay(2)

	p.Choose("#view", "front")
	p.Drag(p.Lattice(0, 0, -1), p.Lattice(1, 0, -1))
	if text := p.text(); strings.Count(text, "\n") != 4 || !strings.Contains(text, " -1 run=1\n") {
		t.Errorf("no track was laid in the front view:\n%s", text)
	}
}
