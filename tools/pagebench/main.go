//go:build !js

// Pagebench measures the page in headless Chromium, and prints a table in Markdown.
// Its arguments choose among the sections; with none it runs them all.
package main

import (
	_ "embed"
	"fmt"
	"os"
	"slices"
	"strings"

	"example.com/latticetrains/network"
	"example.com/latticetrains/tools/internal/browser"
	"example.com/latticetrains/tools/internal/site"
)

//go:embed probe.js
var probe string

type bench struct {
	root     string
	files    map[string][]byte
	address  string
	chromium *browser.Browser
}

func (b *bench) must(err error) {
	if err != nil {
		b.chromium.Fatalf("%v", err)
	}
}

func main() {
	b := &bench{}
	var err error
	b.root, err = site.Root()
	b.must(err)
	built, err := site.Build(b.root)
	b.must(err)
	b.files = built.Files()
	b.address, _ = browser.Serve(b.files)
	b.chromium, err = browser.Launch()
	b.must(err)
	defer b.chromium.Close()

	fmt.Print("\n## The page\n\n| What | Target | Measured |\n| --- | --- | --- |\n")
	for _, section := range []struct {
		name string
		run  func()
	}{
		{"download", b.download}, {"frames", b.frames}, {"idle", b.idle}, {"large", b.large},
		{"drones", b.drones}, {"curves", b.curves}, {"show", b.show},
		{"endless", b.endless}, {"small", b.small}, {"first", b.first}, {"hard", b.hard},
	} {
		if len(os.Args) == 1 || slices.Contains(os.Args[1:], section.name) {
			section.run()
		}
	}
}

func row(what, target, format string, args ...any) {
	fmt.Printf("| %s | %s | %s |\n", what, target, fmt.Sprintf(format, args...))
}

func (b *bench) open(device browser.Device) *browser.Tab {
	device.Script = probe
	tab := b.chromium.NewTab(b.chromium, device)
	tab.Open(b.address)
	tab.Wait(`trains.result()?.status === "optimal"`)
	return tab
}

// load is the milliseconds from opening a network until the headline has some words.
func load(tab *browser.Tab, text, words string) float64 {
	return browser.Eval[float64](tab, "probe.until(() => trains.load(%s), %s)", text, words)
}

type watched struct {
	Seconds, LongestTask, LongestWait float64
	Draws                             int
	Frames                            []float64
}

func watch(tab *browser.Tab, milliseconds int) watched {
	return browser.Eval[watched](tab, "probe.watch(%s)", milliseconds)
}

func (w watched) rate() float64 { return float64(len(w.Frames)) / w.Seconds }

// stalls words how long the main thread was held.
func (w watched) stalls() string {
	task := "under 50"
	if w.LongestTask > 0 {
		task = fmt.Sprintf("%.0f", w.LongestTask)
	}
	return fmt.Sprintf("Longest task %s ms; a timer at most %.0f ms late", task, w.LongestWait)
}

func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	return slices.Sorted(slices.Values(values))[len(values)/2]
}

func textOf(lines []network.Line) string {
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(line.String() + "\n")
	}
	return text.String()
}
