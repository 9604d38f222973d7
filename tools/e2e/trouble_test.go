//go:build !js

package e2e

import (
	"strings"
	"testing"

	"example.com/latticetrains/tools/internal/browser"
)

// keepWorkers lets a test reach the page's workers.
const keepWorkers = `{
	const Original = Worker;
	window.workers = [];
	window.Worker = function (address) {
		workers.push(new Original(window.sabotaged ? "data:text/javascript,postMessage(null)" : address));
		return workers.at(-1);
	};
}`

func TestScriptInterface(t *testing.T) {
	p := newTab(t, browser.Device{Script: `addEventListener("DOMContentLoaded", () => {
		if (location.protocol === "about:") return;
		window.early = [trains.result(), trains.text()];
		window.loaded = trains.load("A 2 x+ 0 1\nC 2 y+ 1 0\n");
	})`})
	p.Visit(address)
	p.Run("loaded")
	p.Wait(`early[0] === null && early[1] === ""`)
	p.wantDelay(2)
	if !browser.Eval[bool](p.Tab, `trains.load(%s), trains.result() === null`, square) {
		t.Error("the last network's result was given for a new one")
	}
	if fault := browser.Eval[string](p.Tab, `trains.load("A 2 q+ 0 0").catch(error => error.message)`); !strings.Contains(fault, "line 1") {
		t.Errorf("a bad text was refused with %q", fault)
	}
	p.wantText(square)
}

func TestLinksInTheAddressBar(t *testing.T) {
	link := linkTo(t, square)
	p := newTab(t, browser.Device{})
	p.Open(address + link[:len(link)-9])
	p.see("#toast", "cut off")
	p.proved()
	example := p.text()

	p.Run("location.hash = %s", link)
	p.wantText(square)
	p.Run(`location.hash = "v99.AAAA.AAAA"`)
	p.see("#toast", "newer")
	p.wantText(square)
	p.wantInAddress()
	p.Click("#undo")
	p.wantText(example)
}

func TestDeadWorker(t *testing.T) {
	p := openOn(t, browser.Device{Script: keepWorkers}, square)
	p.proved()
	p.Run("workers[0].terminate()")
	p.Drag(p.Lattice(4, 2), p.Lattice(4, 4))
	p.see("#toast", "restarted")
	p.proved()

	p.Run(`window.sabotaged = true, workers.at(-1).dispatchEvent(new Event("error"))`)
	p.Press("Ctrl+z")
	p.see("#verdict", "keeps stopping")
	p.wantText(square)
	p.Run("window.sabotaged = false")
	p.Click("#search")
	p.wantDelay(3)
	p.Press("Ctrl+y")
	p.wantLine("B 2 x+ 0 4 run=5")
}

func TestEndlessSolveGivesWayToAnEdit(t *testing.T) {
	p := open(t, readFile(t, "testdata", "cases", "open", "block3-432-l2.txt"))
	p.see("#headline", "still searching")
	p.Click("#search")
	p.see("#headline", "not proved least")
	p.Click("#search")
	p.see("#headline", "still searching")
	p.Run("trains.load(%s)", square)
	p.wantDelay(3)
}

func TestFailuresToStartAreExplained(t *testing.T) {
	p := newTab(t, browser.Device{Script: "HTMLCanvasElement.prototype.getContext = () => null"})
	p.Visit(address)
	p.see("#loading", "needs WebGL 2")

	withoutProgram, stop := browser.Serve(map[string][]byte{"index.html": built.Files()["index.html"]})
	defer stop()
	p = newTab(t, browser.Device{})
	p.Visit(withoutProgram)
	p.see("#loading", "The download failed")
	p.Until(func() (bool, string) { return len(p.Faults()) > 0, "the browser logs the missing file" })
}
