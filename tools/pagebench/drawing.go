//go:build !js

package main

import (
	"fmt"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/tools/internal/browser"
	"example.com/latticetrains/tools/internal/site"
)

// city is the first so many lines of the smallest city that has them.
func city(dim, lines int) string {
	for side := 4; ; side += 1 + side/30 {
		if net := families.City(families.Spec{Dim: dim, Side: side, Length: 2, Run: 12, Seed: 7}); net.Len() >= lines {
			return textOf(net.Lines()[:lines])
		}
	}
}

func (b *bench) download() {
	var size int
	for name, content := range b.files {
		if name != "NOTICES.txt" {
			size += len(content)
		}
	}
	row("Download, from a host that does not compress", "5 MB", "%.2f MB", float64(size)/1e6)
}

func (b *bench) emptyRate() float64 {
	files, err := site.Bare(b.root, "./tools/pagebench/empty")
	b.must(err)
	address, stop := browser.Serve(files)
	defer stop()
	tab := b.chromium.NewTab(b.chromium, browser.Device{Script: probe})
	defer tab.Close()
	tab.Visit(address)
	tab.Run("start()")
	watch(tab, 2000)
	return watch(tab, 6000).rate()
}

func (b *bench) frames() {
	empty := b.emptyRate()
	for _, dim := range []int{2, 3} {
		tab := b.open(browser.Device{Motion: true})
		load(tab, city(dim, 1000), "proved least")
		watch(tab, 2000)
		playing := watch(tab, 8000)
		tab.Close()
		what := fmt.Sprintf("1,000 lines playing in %dD", dim)
		reportPlaying(what, "70% of an empty scene's frame rate; 8 ms a frame", playing, empty)
	}
}

func reportPlaying(what, target string, playing watched, emptyRate float64) {
	var busy float64
	for _, frame := range playing.Frames {
		busy += frame
	}
	row(what, target, "%.0f%% (%.1f against %.1f a second); %.1f ms on average",
		100*playing.rate()/emptyRate, playing.rate(), emptyRate, busy/float64(len(playing.Frames)))
}

func (b *bench) idle() {
	tab := b.open(browser.Device{Motion: true})
	defer tab.Close()
	tab.Click("#play")
	watch(tab, 1000)
	row("Paused and untouched", "No redraws", "%d draw calls in 3 s", watch(tab, 3000).Draws)
}

func (b *bench) large() {
	tab := b.open(browser.Device{})
	defer tab.Close()
	loading := load(tab, city(2, 20_000), "Delay")
	tab.Wait(`trains.result().status === "optimal"`)
	tab.Click(`[data-action="timeline"]`)
	tab.Click(`[data-value="timetable"]`)
	rows := browser.Eval[int](tab, `document.querySelectorAll("[data-index]").length`)

	at, began := tab.Element("#stage"), time.Now()
	const steps = 30
	tab.Mouse("Pressed", at, "middle")
	for step := range steps {
		tab.Mouse("Moved", at.Plus(float64(10+10*step), 0), "middle")
		tab.Run("new Promise(requestAnimationFrame)")
	}
	tab.Mouse("Released", at, "middle")
	panning := time.Since(began) / steps

	tab.Run(`probe.press("]")`)
	editing := browser.Eval[float64](tab, `probe.until(() => probe.press("r"), "Delay")`)
	row("20,000 lines", "Loads and can be edited; only the rows in view; pans at 50 ms a step",
		"A schedule %.1f s after loading and %.1f s after an edit; %d ms a step of panning; %d rows in the page",
		loading/1000, editing/1000, panning.Milliseconds(), rows)
}
