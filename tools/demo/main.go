//go:build !js

// Demo records docs/demo.gif: the page plays, a track is dragged, and the view turns to 3D.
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
const pointer = `document.getElementById("app").insertAdjacentHTML("beforeend",
	'<svg id="pointer" width="20" height="24" style="position:fixed;left:-40px;pointer-events:none"><path d="M1 1v18l5-4 3 7 3-1-3-7h7z" fill="#000" stroke="#fff" stroke-width="1.5"/></svg>');
	addEventListener("pointermove", e => Object.assign(pointer.style, {left: e.clientX + "px", top: e.clientY + "px"}))`

// director moves the page's clock itself, so that the film is smooth however slowly the browser draws.
type director struct {
	tab  *browser.Tab
	film film
	time float64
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
	d.tab = chromium.NewTab(d, browser.Device{Width: 1040, Height: 660})
	d.tab.Open(address)
	d.tab.Run(pointer)
	d.act()
	var gif bytes.Buffer
	must(d.film.encode(&gif))
	must(os.WriteFile(filepath.Join(root, "docs", "demo.gif"), gif.Bytes(), 0o644))
}

func (d *director) act() {
	d.glide(browser.Point{760, 400}, d.tab.Lattice(8, 5), 14, "none")
	from, to := d.tab.Lattice(8, 5), d.tab.Lattice(8, 6)
	d.tab.Mouse("Pressed", from, "left")
	d.glide(from, to, 8, "left")
	d.glide(to, to, 6, "left")
	d.tab.Mouse("Released", to, "left")
	d.tab.Press("Escape")
	d.glide(to, d.tab.Element(`nav [data-action="examples"]`), 22, "none")

	d.tab.Click(`[data-action="examples"]`)
	d.tab.Run(`[...gallery.children].find(card => card.textContent.includes("Storage cube")).click()`)
	d.time = 0
	from, to = browser.Point{180, 300}, browser.Point{160, 290}
	d.tab.Mouse("Pressed", from, "left")
	d.glide(from, to, 6, "left")
	d.tab.Mouse("Released", to, "left")
	d.glide(to, to, 38, "none")
}

// glide moves the pointer while the trains run.
func (d *director) glide(from, to browser.Point, frames int, button string) {
	for frame := 1; frame <= frames; frame++ {
		t := float64(frame) / float64(frames)
		d.tab.Mouse("Moved", from.Towards(to, t*t*(3-2*t)), button)
		d.tab.Wait(`trains.result()?.status === "optimal"`)
		d.time += 0.2
		d.tab.Run(`scrub.value = %s, scrub.dispatchEvent(new Event("input"))`, d.time)
		picture, err := png.Decode(bytes.NewReader(d.tab.Screenshot()))
		must(err)
		d.film = append(d.film, picture)
	}
}
