//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/tools/internal/browser"
)

// crossingShow is two drones that would meet at (0, 0, 10) at time 5, sampled twice a second, and one far away.
func crossingShow() map[string]string {
	files := map[string]string{}
	for name, drone := range map[string]struct {
		x, y, dx, dy float64
		colour       string
	}{"red": {-10, 0, 2, 0, "255,0,0"}, "green": {0, -10, 0, 2, "0,255,0"}, "far": {30, 30, 1, 0, "0,0,255"}} {
		rows := "Time [msec],x [m],y [m],z [m],Red,Green,Blue\n"
		for time := 0.0; time <= 10; time += 0.5 {
			rows += fmt.Sprintf("%v,%v,%v,10,%s\n", time*1000, drone.x+drone.dx*time, drone.y+drone.dy*time, drone.colour)
		}
		files[name+".csv"] = rows
	}
	return files
}

// writeFolder returns the folder, and the paths of the files in it.
func writeFolder(t *testing.T, files map[string]string) (folder string, paths []string) {
	t.Helper()
	folder = filepath.Join(t.TempDir(), "flights")
	if err := os.Mkdir(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	for name, content := range files {
		paths = append(paths, filepath.Join(folder, name))
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return folder, paths
}

func (p page) drop(paths ...string) {
	for _, event := range []string{"dragEnter", "dragOver", "drop"} {
		p.Command("Input.dispatchDragEvent", browser.Object{"type": event, "x": 300, "y": 300,
			"data": browser.Object{"items": []any{}, "files": paths, "dragOperationsMask": 1}})
	}
}

func (p page) dropFile(name, content string) {
	_, paths := writeFolder(p.t, map[string]string{name: content})
	p.drop(paths...)
}

// readSafeFleet fails unless a saved file keeps its vehicles a distance apart with no further delay.
func readSafeFleet(t *testing.T, content []byte, distance int64) *fleet.Fleet {
	t.Helper()
	read, err := fleet.Read(t.Context(), []fleet.File{fleet.Bytes("saved", content)}, fleet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	document, err := read.Document(network.Defaults{Distance: network.Int(distance)})
	if err != nil {
		t.Fatal(err)
	}
	if simulation, err := sim.New(document.Network, nil); err != nil || !simulation.Safe() {
		t.Errorf("the saved %s is not safe: %v", read.Kind, err)
	}
	return read
}

func TestShow(t *testing.T) {
	p := open(t, square)
	folder, _ := writeFolder(t, crossingShow())
	p.drop(folder)
	p.see("#toast", "Skybrush show")
	// At speed 2 and right angles, 3 apart takes a lead of 3/√2, and the step is the show's interval.
	p.wantDelay(2.5)
	p.see("#rules-summary", "Distance 3, step 0.5")
	p.see("#verdict", "No collisions above z = 2.5")
	p.see("#closest", "Closest: green and red, 3.54 apart")
	p.see("#gauge-key", "with no delays")
	p.audit("a show")

	p.Click(action("mode", "none"))
	p.see("#closest[data-breach]", "✕ green and red, 0 apart at t = 5; they need 3")
	p.ClickAt(p.Element("#gauge-curves i").Plus(3, -20))
	p.see("#time", "t = 5")
	p.see("#status", "green")
	p.Click(action("mode", "least"))

	p.Click("#rules-button")
	p.enter("#rule-across", "4")
	p.Press("Escape")
	p.wantDelay(3)

	// A reload keeps the distance, the step, the interval and the colours.
	p.wantInAddress()
	p.Open(p.url())
	p.wantDelay(3)
	save := p.saver()
	zipped := save("show", "show.zip")
	show := readSafeFleet(t, zipped, 4).Show
	if light := fleet.LightAt(show.Lights["red"], 1); light.R != 255 || light.G != 0 || show.Interval.String() != "0.5" {
		t.Errorf("the red drone shines %v, with samples %v apart", light, show.Interval)
	}
	readSafeFleet(t, save("waypoints", "waypoints.csv"), 4)
	if delays := save("delays", "delays.csv"); !bytes.Contains(delays, []byte(",3,13,6,0")) {
		t.Errorf("the delays are\n%s", delays)
	}

	p.dropFile("saved.zip", string(zipped))
	p.see("#headline", "Delay 0,")
	p.Press("Ctrl+z")
	p.wantDelay(3)
}

func TestFleetWithoutADistance(t *testing.T) {
	p := open(t, square)
	_, paths := writeFolder(t, map[string]string{
		"a.csv": "id,x,y,t\nA,-4,0,0\nA,4,0,8\n", "b.csv": "id,x,y,t\nB,0,-4,0\nB,0,4,8\n",
	})
	p.Command("Page.setInterceptFileChooserDialog", browser.Object{"enabled": true})
	p.menu(action("open"))
	picker := p.Command("Runtime.evaluate", browser.Object{"expression": "file"})["result"].(browser.Object)["objectId"]
	p.Command("DOM.setFileInputFiles", browser.Object{"objectId": picker, "files": paths})
	p.see("#distance-about", "waypoint table with 2 vehicles")
	p.enter("#distance-form [name=across]", "far")
	p.see("#distance-error", "not a distance")
	p.audit("the question of the distance")
	p.wantText(square)
	p.enter("#distance-form [name=across]", "1")
	p.see("#headline", "Delay ≈1.414, proved least")
	p.see("#guarantee", "to within 1e-6")

	opened := p.text()
	p.dropFile("broken.csv", "id,x,y,t\nA,0,0,0\nA,1,one,1\n")
	p.see("#toast", "broken.csv was not opened")
	p.wantText(opened)
}

func TestAgentsNamedByNumbers(t *testing.T) {
	p := open(t, square)
	p.dropFile("plan.txt", "0:(0,1),(1,0),\n1:(1,1),(1,1),\n2:(2,1),(1,2),\n")
	p.see("#toast", "MAPF plan")
	p.Click("#why")
	p.see("#why-conditions", "line 1 ≥ line 0 + ")
	p.Click("#rules-button")
	p.enter("#rule-across", "0")
	p.see("#rule-error", "need a distance above 0")
}

func TestReadingCanBeCancelled(t *testing.T) {
	var plan strings.Builder
	for agent := range 300 {
		fmt.Fprintf(&plan, "Agent %d: %s\n", agent, strings.Repeat(fmt.Sprintf("(%d,0)->(%[1]d,1)->", agent), 1500))
	}
	p := open(t, square)
	p.dropFile("plan.txt", plan.String())
	p.see("#busy-name", "Reading plan.txt")
	p.Wait(`document.getElementById("busy-progress").value > 0`)
	p.Click(action("cancel-file"))
	p.see("#toast", "was not opened")
	p.Click(action("lengthen", "-1"))
	p.wantDelay(1)
	p.wantLine("D 1 y+ 2 0 run=5")
}
