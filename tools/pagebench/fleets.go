//go:build !js

package main

import (
	"archive/zip"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/tools/internal/browser"
)

func (b *bench) drones() {
	const drones = 2000
	empty := b.emptyRate()
	tab := b.open(browser.Device{Motion: true})
	defer tab.Close()
	path := b.writeShow(drones, 0)
	defer os.RemoveAll(filepath.Dir(path))
	drop(tab, path)
	tab.Wait(`trains.result()?.delays?.length === %s`, drones)
	// The search would take the core that draws in software.
	tab.Run(`trains.result().status === "optimal" || document.getElementById("search").click()`)
	// The chart of the least distance is the worker's last job. Then play from where most drones are in the air.
	tab.Element("#gauge-plot svg")
	watch(tab, 3000)
	tab.Run(`scrub.value = scrub.max / 4; scrub.dispatchEvent(new Event("input"))`)
	tab.Click("#play")
	reportPlaying("2,000 drones playing", "70% of an empty scene's frame rate", watch(tab, 8000), empty)
}

func (b *bench) curves() {
	const edits = 15
	tab := b.open(browser.Device{})
	defer tab.Close()
	load(tab, textOf(families.Curves(30, 1).Lines()), "proved least")
	var times []float64
	for range edits {
		tab.Run(`for (const key of "]kkkk") probe.press(key)`)
		watch(tab, 400)
		times = append(times, browser.Eval[float64](tab, `probe.until(() => probe.press("ArrowUp"), "proved least")`))
	}
	row("30 curves, from moving a bend to proof", "100 ms",
		"Median %.0f ms; slowest %.0f ms", median(times), slices.Max(times))
}

func (b *bench) show() {
	const drones, seconds = 1000, 60
	tab := b.open(browser.Device{})
	defer tab.Close()
	path := b.writeShow(drones, seconds)
	defer os.RemoveAll(filepath.Dir(path))
	tab.Run(`void (window.watching = probe.watch(1500, () => trains.result()?.delays?.length === %s))`, drones)
	drop(tab, path)
	loading := browser.Eval[watched](tab, "watching")
	row("Loading a show of 1,000 drones, a minute long", "No task over 100 ms",
		"%s; a schedule after %.1f s", loading.stalls(), loading.Seconds-1.5)
}

func drop(tab *browser.Tab, path string) {
	data := browser.Object{"items": []any{}, "files": []string{path}, "dragOperationsMask": 1}
	for _, event := range []string{"dragEnter", "dragOver", "drop"} {
		tab.Command("Input.dispatchDragEvent", browser.Object{"type": event, "x": 300, "y": 300, "data": data})
	}
}

// writeShow saves a takeoff as a Skybrush show, with four samples a second and a colour that changes in each.
// Each drone flies for at least some seconds.
func (b *bench) writeShow(drones int, seconds float64) (path string) {
	const interval = 0.25
	folder, err := os.MkdirTemp("", "show")
	b.must(err)
	file, err := os.Create(filepath.Join(folder, "show.zip"))
	b.must(err)
	archive := zip.NewWriter(file)
	for i, line := range families.Takeoff(drones, 1).Lines() {
		member, err := archive.Create(line.Label + ".csv")
		b.must(err)
		fmt.Fprintln(member, "Time [msec],x [m],y [m],z [m],Red,Green,Blue")
		flight := line.Times[len(line.Times)-1].Float64()
		pace := min(1, flight/seconds)
		for step := 0; float64(step-1)*interval*pace < flight; step++ {
			at := position(line, float64(step)*interval*pace)
			fmt.Fprintf(member, "%.0f,%.3f,%.3f,%.3f,%d,%d,255\n",
				float64(step)*interval*1000, at[0], at[1], at[2], i%256, step%256)
		}
	}
	b.must(archive.Close())
	b.must(file.Close())
	return file.Name()
}

// position is where a timed line's vehicle is at a time from its departure on.
func position(line network.Line, time float64) (at [3]float64) {
	leg, began := 0, 0.0
	for ; leg < len(line.Times)-1 && line.Times[leg].Float64() < time; leg++ {
		began = line.Times[leg].Float64()
	}
	from, to := line.Leg(leg)
	share := min(1, (time-began)/(line.Times[leg].Float64()-began))
	for axis := range at {
		at[axis] = from[axis].Float64() + share*(to[axis].Float64()-from[axis].Float64())
	}
	return at
}
