//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"example.com/latticetrains/tools/internal/browser"
)

// informer makes a copy of the page tell the notes round it, whatever their origin, how it is doing.
const informer = `<script>setInterval(() => {
	const canvas = stage.firstChild, box = document.getElementById("embed-fit").getBoundingClientRect();
	parent.postMessage({
		name, loading: document.getElementById("loading-text").textContent, headline: headline.textContent,
		drawing: canvas?.width > 16 && !app.hasAttribute("data-loading"),
		fit: [box.x + box.width / 2, box.y + box.height / 2],
		origin: canvas && trains.project([0, 0]), time: time.textContent,
	}, "*");
}, 100)</script>`

func informingSite() map[string][]byte {
	files := built.Files()
	files["index.html"] = bytes.Replace(files["index.html"], []byte("</html>"), []byte(informer), 1)
	return files
}

// visitNotes shows some frames on a long page of another origin. What each last said is in told[name].
func (p page) visitNotes(frames string) {
	p.t.Helper()
	p.Visit(serve(p.t, map[string][]byte{"index.html": []byte(`<!doctype html><link rel="icon" href="data:,">
		<meta name="viewport" content="width=device-width"><body style="margin:0; padding-bottom:2000px">
		<script>told = {}; onmessage = (event) => told[event.data.name] = event.data</script>` + frames)}))
}

func TestAFrameOnAPhone(t *testing.T) {
	p := newTab(t, browser.Device{Width: 360, Height: 640, Touch: true})
	p.Open(serve(t, informingSite()) + linkTo(t, square))
	p.Click("#share")
	snippet := browser.Eval[string](p.Tab, `document.getElementById("embed-code").value`)
	if attributes := fromManual(t, `width="720".*`); !strings.HasSuffix(snippet, attributes) {
		t.Errorf("Share gives %s, and the manual %s", snippet, attributes)
	}
	p.visitNotes(snippet)
	p.Wait(`told[""]?.headline.includes("Delay 3")`)
	p.Wait("document.documentElement.scrollWidth === 360")
	p.shot("frame-phone")

	fitted, middle := browser.Eval[browser.Point](p.Tab, `told[""].origin`), browser.Point{180, 300}
	p.Drag(middle, middle.Plus(90, 0))
	p.Wait(`told[""].origin[0] > %s + 50`, fitted[0])
	p.ClickAt(browser.Eval[browser.Point](p.Tab, `told[""].fit`))
	p.Wait(`Math.abs(told[""].origin[0] - %s) < 1`, fitted[0])

	p.Wheel(middle, 60)
	p.Wait("scrollY >= 60")
	p.Touch([]browser.Point{middle}, []browser.Point{middle.Plus(0, -200)})
	p.Wait("scrollY > 160")
}

func TestManyFramesInOnePage(t *testing.T) {
	home, frames := serve(t, informingSite()), ""
	for i := range 17 {
		frames += fmt.Sprintf(`<iframe name="%d" src="%s?embed%s" height="300"></iframe><p style="height:500px"></p>`,
			i, home, linkTo(t, square))
	}
	p := newTab(t, browser.Device{})
	p.visitNotes(frames)
	const drawing = `Object.values(told).filter(frame => frame.drawing).map(frame => frame.name).join() === %s`
	p.Wait(drawing, "0")
	p.Click(`[name="0"]`)
	p.Press(".")
	p.Wait(`told[0].time === "t = 1"`)
	p.Element(`[name="16"]`)
	p.Wait(drawing, "16")
	p.Element(`[name="0"]`)
	p.Wait(drawing, "0")
	p.Wait(`told[0].time === "t = 1"`)
	p.Wait(`Object.values(told).filter(frame => frame.loading === "Loading…").length === 15`)
}

func TestSandboxedFrames(t *testing.T) {
	plain := serve(t, informingSite())
	open := serve(t, informingSite(), fromManual(t, `Access-Control-Allow-Origin: \*`))
	frame := func(name, home, sandbox string) string {
		return fmt.Sprintf(`<iframe name=%q src="%s?embed%s" %s height="300"></iframe>`,
			name, home, linkTo(t, square), sandbox)
	}
	const scriptsOnly = `sandbox="allow-scripts"`
	p := newTab(t, browser.Device{})
	manual := frame("manual", plain, fromManual(t, `sandbox="[^"]*"`))
	p.visitNotes(manual + frame("open", open, scriptsOnly) + frame("shut", plain, scriptsOnly))
	p.Wait(`told.manual?.headline.includes("Delay 3") && told.open?.headline.includes("Delay 3")`)
	p.Wait(`told.shut?.loading.includes("needs allow-same-origin")`)
	for _, fault := range p.Faults() {
		if !strings.Contains(fault, "CORS") && !strings.Contains(fault, "ERR_FAILED") {
			t.Errorf("the page logged: %s", fault)
		}
	}
}
