//go:build !js

// Demo records docs/demo.gif: two hundred drones take off all at once and collide, and then with the least delay.
package main

import (
	"bytes"
	"image/png"
	"log"
	"os"
	"path/filepath"

	"example.com/latticetrains/tools/internal/browser"
	"example.com/latticetrains/tools/internal/site"
)

// pointer stands in for the mouse pointer, which a screenshot leaves out.
const pointer = `document.getElementById("app").insertAdjacentHTML("beforeend", ` + "`" + `
	<svg id="pointer" width="20" height="24" style="position:fixed;left:-40px;pointer-events:none;z-index:99">
	<path d="M1 1v18l5-4 3 7 3-1-3-7h7z" fill="#000" stroke="#fff" stroke-width="1.5"/></svg>` + "`" + `);
	addEventListener("pointermove", e => Object.assign(pointer.style, {left: e.clientX + "px", top: e.clientY + "px"}))`

// secondsInFrame is how far the page's clock moves between frames.
const secondsInFrame = 0.4

// director moves the page's clock itself, so that the film is smooth however slowly the browser draws.
type director struct {
	tab  *browser.Tab
	film film
	at   browser.Point // the pointer
}

func (*director) Helper()                           {}
func (*director) Fatalf(format string, args ...any) { log.Panicf(format, args...) }

func must(err error) {
	if err != nil {
		log.Panic(err)
	}
}

func main() {
	root, err := site.Root()
	must(err)
	built, err := site.Build(root)
	must(err)
	address, stop := browser.Serve(built.Files())
	defer stop()
	chromium, err := browser.Launch()
	must(err)
	defer chromium.Close()

	d := &director{}
	d.tab = chromium.NewTab(d, browser.Device{Width: 1160, Height: 780, Dark: true})
	d.tab.Open(address)
	d.tab.Run(pointer)
	d.act()
	var gif bytes.Buffer
	must(d.film.encode(&gif))
	must(os.WriteFile(filepath.Join(root, "docs", "demo.gif"), gif.Bytes(), 0o644))
}

// act starts at the end, so that a still of the first frame shows the finished figure.
func (d *director) act() {
	const noDelays, leastDelay = `[data-action="mode"][data-value="none"]`, "#least-mode"
	d.tab.Click(`[data-action="examples"]`)
	d.tab.Run(`[...gallery.children].find(card => card.textContent.includes("Two hundred drones")).click()`)
	d.tab.Wait(`trains.result()?.status === "optimal" && trains.result().delays.length === 200`)
	d.at = d.tab.Element(leastDelay)
	d.tab.Mouse("Moved", d.at, "none")

	const collided, hovering = 5, 5 // seconds from the start, and before the end
	formed := browser.Eval[float64](d.tab, `Number(scrub.max)`) - hovering
	d.play(formed, formed)
	d.film.hold()
	d.press(noDelays)
	d.play(0, collided)
	d.film.hold()
	d.press(leastDelay)
	d.play(0, formed)
}

func (d *director) play(from, to float64) {
	for time := from; time <= to; time += secondsInFrame {
		d.tab.Run(`scrub.value = %s, scrub.dispatchEvent(new Event("input"))`, time)
		d.shoot()
	}
}

// press glides to a button that changes the schedule, and clicks it.
func (d *director) press(selector string) {
	const frames = 5
	from, to := d.at, d.tab.Element(selector)
	for step := range frames {
		t := float64(step+1) / frames
		d.at = from.Towards(to, t*t*(3-2*t))
		d.tab.Mouse("Moved", d.at, "none")
		d.shoot()
	}
	before := browser.Eval[string](d.tab, `verdict.dataset.tone`)
	d.tab.ClickAt(to)
	d.tab.Wait(`["good", "bad"].includes(verdict.dataset.tone) && verdict.dataset.tone !== %s`, before)
}

func (d *director) shoot() {
	d.tab.Frame()
	picture, err := png.Decode(bytes.NewReader(d.tab.Screenshot()))
	must(err)
	d.film = append(d.film, frame{picture, hundredthsInFrame})
}
