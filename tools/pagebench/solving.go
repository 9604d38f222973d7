//go:build !js

package main

import (
	"os"
	"path/filepath"
	"slices"

	"example.com/latticetrains/tools/internal/browser"
)

func (b *bench) cases(pattern string) (texts []string) {
	files, err := filepath.Glob(filepath.Join(b.root, "testdata", "cases", pattern))
	b.must(err)
	for _, file := range files {
		text, err := os.ReadFile(file)
		b.must(err)
		texts = append(texts, string(text))
	}
	return texts
}

func (b *bench) endless() {
	tab := b.open(browser.Device{})
	defer tab.Close()
	load(tab, b.cases("open/block3-432-l2.txt")[0], "still searching")
	watch(tab, 500)
	solving := watch(tab, 8000)
	tab.Run(`probe.press("]")`)
	tab.Frame()
	editing := browser.Eval[float64](tab, `probe.until(() => probe.press("r"), "Delay")`)
	row("During an endless solve", "No task over 100 ms; an edit answered at once",
		"%s; an edit answered in %.0f ms", solving.stalls(), editing)
}

func (b *bench) small() {
	tab := b.open(browser.Device{})
	defer tab.Close()
	var loads, edits []float64
	for _, text := range b.cases("small/*.txt") {
		loads = append(loads, load(tab, text, "proved least"))
		for range 5 {
			tab.Run(`probe.press("]")`)
			watch(tab, 200)
			edits = append(edits, browser.Eval[float64](tab, `probe.until(() => probe.press("r"), "proved least")`))
		}
		watch(tab, 200)
	}
	row("cases/small, from edit to proof", "Median under 50 ms",
		"Median %.0f ms after reversing a line, %.0f ms after loading; slowest %.0f ms",
		median(edits), median(loads), slices.Max(append(loads, edits...)))
}

func (b *bench) first() {
	tab := b.open(browser.Device{})
	defer tab.Close()
	var times []float64
	for _, dim := range []int{2, 3, 2, 3, 2, 3, 2} {
		times = append(times, load(tab, city(dim, 1000), "Delay"))
		tab.Wait(`trains.result().status === "optimal"`)
		watch(tab, 400)
	}
	row("1,000 lines, from loading to a checked schedule", "100 ms",
		"Median %.0f ms; the first time, %.0f ms", median(times), times[0])
}

func (b *bench) hard() {
	tab := b.open(browser.Device{})
	defer tab.Close()
	var times []float64
	for _, text := range b.cases("hard/*.txt") {
		times = append(times, load(tab, text, "proved least"))
		watch(tab, 300)
	}
	row("cases/hard, from loading to proof", "All proved",
		"Median %.0f ms; slowest %.0f ms", median(times), slices.Max(times))
}
