//go:build !js

package e2e

import (
	"strconv"
	"strings"
	"testing"

	"example.com/latticetrains/internal/page/gallery"
	"example.com/latticetrains/tools/internal/browser"
)

func delayField(index int) string {
	return `#timetable [data-index="` + strconv.Itoa(index) + `"] .delay`
}

func TestSchedule(t *testing.T) {
	p := open(t, square)
	p.Click(action("mode", "formula"))
	p.see("#headline", "Delay 3 by the positive formula")
	p.ClickAt(p.Lattice(4, 2))
	p.see("#inspector-working", "mod 4")
	p.Click(action("mode", "none"))
	p.see("#verdict", "4 collisions")

	p.Click(action("panel", "timetable"))
	p.Click(action("mode", "own"))
	for index, delay := range []string{"5", "0", "1", "2"} {
		p.Type(delayField(index), delay)
		p.Press("Enter")
	}
	p.see("#headline", "Yours 5, best 3")
	p.see("#verdict", "No collisions")
	p.Press("Ctrl+z")
	p.see("#verdict", "✕")
	p.Press("Ctrl+y")
	p.see("#headline", "Yours 5, best 3")
	p.Click(delayField(0))
	p.Press("ArrowDown", "ArrowDown")
	p.see("#headline", "Yours 3, best 3: you have matched it")
	p.Press("ArrowDown")
	p.see("#verdict", "✕")

	// The user's delays survive a visit to another mode, and a link.
	p.Click(action("mode", "least"))
	p.see("#headline", "proved least")
	p.wantInAddress()
	p.Open(p.url())
	p.Click(action("mode", "own"))
	p.see("#headline", "Your delays collide; the least delay is 3")
	p.see("#chart b", "2|0|1|2")

	p.Run("trains.load(%s)", "A 1 x+ 0 1 speed=3 delay=0\nB 2 y+ 1 0 delay=0")
	p.wantDelay(0)
	p.Click(action("mode", "formula"))
	p.see("#toast", "No closed form applies")
	p.see("#headline", "Delay 0 as given, proved least")
}

func TestRead(t *testing.T) {
	p := open(t, square)
	least := p.proved()
	p.Click(action("panel", "timetable"))
	p.Click(action("timeline"))
	p.Element(`#clearance[aria-label*="from 0"]`)
	if bars := p.count(".hold"); bars != 8 {
		t.Errorf("%d bars for four crossings", bars)
	}

	p.ClickAt(p.Lattice(4, 2))
	p.Element(`#timetable [data-index="1"][data-selected]`)
	p.Element(`#chart [data-index="1"][data-selected]`)
	p.Click(`#timetable [data-index="2"] .chip`)
	p.see("#line-label", "C")

	unit := browser.Eval[float64](p.Tab, "ruler.children[1].offsetLeft / ruler.children[1].textContent")
	row := p.Element(`#chart [data-index="0"] .lane`)
	p.Drag(row, row.Plus(4*unit, 0))
	p.see(delayField(0), strconv.Itoa(int(least.Delays[0])+4))
	p.see("#headline", "Yours")
	p.Press("Ctrl+z")
	p.see("#headline", "proved least")

	p.ClickAt(p.Element("#ruler"))
	p.see("#time", "t = 5.5")

	divider := p.Element("#divider")
	p.Drag(divider, divider.Plus(0, 45))
	if moved := p.Element("#divider")[1] - divider[1]; moved < 40 || moved > 50 {
		t.Errorf("a drag of 45 px moved the divider by %v", moved)
	}
}

func TestUnderstand(t *testing.T) {
	p := open(t, square+"E 2 x+ 7 7 run=2\n")
	p.Click("#why")
	p.see("#why-text", "These 4 lines alone need delay 3")
	p.see("#why-lines .chip", "A|B|C|D")
	p.see("#why-conditions", "D ≥ A + 3, or A ≥ D + 1")
	p.see("#graph-text", "No clique of 5")
	p.Click("#try-less")
	p.see("#headline", "Your delays collide; the least delay is 3")
	p.Press("Ctrl+z")
	p.Click("#keep-forcing")
	p.wantText(square)

	p.see("#graph-text", "A clique of 4")
	if chosen := p.count("#graph .chosen"); chosen != 4 {
		t.Errorf("%d vertices are picked out", chosen)
	}
	p.Run(`document.getElementById("graph-slider").focus()`)
	p.Press("ArrowLeft")
	p.see("#graph-text", "No clique of 4, so no schedule with delay 2")
	p.Click("#graph .name")
	p.see("#formula-working", "mod 4")
}

func TestStart(t *testing.T) {
	p := open(t, square)
	for index, example := range gallery.All()[:3] {
		p.Click(action("examples"))
		p.see("#gallery", example.About)
		p.Click(action("example", strconv.Itoa(index)))
		document, err := example.Document()
		if err != nil || !strings.HasPrefix(p.text(), document.Network.Line(0).String()+"\n") {
			t.Errorf("%s opened as\n%s", example.Title, p.text())
		}
	}
	p.Press("Ctrl+z", "Ctrl+z", "Ctrl+z")
	p.wantText(square)

	p.Click(action("examples"))
	p.Click(action("start", "generate"))
	p.Click("#grid-form button")
	p.wantDelay(7)
	p.Click(action("examples"))
	p.Click(action("start", "generate"))
	p.Type("#random-form [name=dim]", "4")
	p.Type("#random-form [name=side]", "600")
	p.Click("#random-form button")
	p.see("#random-error", "too large")
	p.Type("#random-form [name=side]", "3")
	p.Click("#random-form button")
	p.Element("#axis-0")

	p.Click(action("examples"))
	p.Click(action("start", "hunt"))
	p.Type("#hunt-form [name=length]", "1")
	p.Click("#hunt-run")
	p.see("#hunt-best", "Delay 1, with")
	p.Click("#hunt-open")
	p.wantDelay(1)
}
