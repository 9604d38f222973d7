//go:build !js

package e2e

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/tools/internal/browser"
)

// solveShow drops a zipped show in which two drones meet, and checks the one that the page saves.
func (p page) solveShow() {
	p.t.Helper()
	var show bytes.Buffer
	writer := zip.NewWriter(&show)
	files := fstest.MapFS{}
	for name, rows := range crossingShow() {
		files[name] = &fstest.MapFile{Data: []byte(rows)}
	}
	if err := errors.Join(writer.AddFS(files), writer.Close()); err != nil {
		p.t.Fatal(err)
	}
	p.dropFile("crossing.zip", show.String())
	p.see("#toast", "Skybrush show")
	p.wantDelay(2.5)
	readSafeFleet(p.t, p.saver()("show", "show.zip"), 3)
}

func TestSingleFileRunsOffline(t *testing.T) {
	file := filepath.Join(t.TempDir(), "lattice-trains.html")
	if err := os.WriteFile(file, built.SingleFile(), 0o644); err != nil {
		t.Fatal(err)
	}
	p := newTab(t, browser.Device{})
	p.Command("Network.emulateNetworkConditions", browser.Object{"offline": true, "latency": 0, "downloadThroughput": -1, "uploadThroughput": -1})
	p.Open("file://" + filepath.ToSlash(file))
	p.Run("trains.load(%s)", square)
	p.wantDelay(3)
	p.Drag(p.Lattice(4, 2), p.Lattice(4, 4))
	p.wantLine("B 2 x+ 0 4 run=5")
	p.wantInAddress()
	p.solveShow()
}

func TestZippedSiteRunsAndAsksNothingOfOtherHosts(t *testing.T) {
	archive, err := built.Zip()
	if err != nil {
		t.Fatal(err)
	}
	unpacked, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for _, file := range unpacked.File {
		files[file.Name], err = fs.ReadFile(unpacked, file.Name)
		if err != nil {
			t.Fatal(err)
		}
	}
	for _, credit := range []string{"MIT License", "Apache License", "FreeType Project", "The Go Authors", "Bigelow & Holmes"} {
		if !bytes.Contains(files["NOTICES.txt"], []byte(credit)) {
			t.Errorf("the notices lack %q", credit)
		}
	}
	home, stop := browser.Serve(files)
	defer stop()
	p := newTab(t, browser.Device{})
	p.Open(home)
	p.proved()
	p.solveShow()
	p.Click(action("examples"))
	p.Element("#gallery button")
	requests := p.Requests()
	if !slices.Contains(requests, home) {
		t.Fatalf("no requests were recorded: %v", requests)
	}
	for _, request := range requests {
		if !strings.HasPrefix(request, home) && !strings.HasPrefix(request, "blob:") && !strings.HasPrefix(request, "data:") {
			t.Errorf("the page asked for %s", request)
		}
	}
}

// The sample was saved by the first version of the page, and must open in every later one.
func TestSavedStorageOpens(t *testing.T) {
	link := strings.TrimSpace(readFile(t, "tools", "e2e", "testdata", "storage-v1.txt"))
	p := open(t, "A 1 x+ 0 0\n")
	p.Run(`localStorage.setItem("latticetrains.v1.sample", %s)`, link)
	p.Open(address + "#local-sample")
	p.wantText(square)
	p.see("#headline", "Yours 5, best 3")
	p.see("#view", "isometric")
	p.see("#level", "2")
	p.see("#time", "t = 2.5")

	p.Open(address + "#local-unknown")
	p.see("#toast", "kept in the browser that made it")
}

func TestLargeNetwork(t *testing.T) {
	var text strings.Builder
	city := families.City(families.Spec{Dim: 2, Side: 480, Length: 1, Run: 30, Seed: 5})
	if city.Len() < 20_000 {
		t.Fatalf("only %d lines", city.Len())
	}
	for i, line := range city.Lines() {
		line.Label = strings.Repeat("n", i*i%5) + line.Label // so that the link is too long for an address
		text.WriteString(line.String() + "\n")
	}
	p := open(t, square)
	p.Run("trains.load(%s)", text.String())
	p.Wait("trains.result()")
	p.Click(action("panel", "timetable"))
	p.Click(action("timeline"))
	p.Press("[")
	p.Element("#timetable [data-selected]")
	if rows := p.count("[data-index]"); rows > 60 {
		t.Errorf("%d rows are in the page", rows)
	}
	whole := p.storedAddress("")
	p.Press("Delete")
	p.storedAddress(whole)
	p.Click("#share")
	p.see("#long-link", "Save it as a file")

	edited := p.text()
	if strings.Count(edited, "\n") != city.Len()-1 {
		t.Fatal("no line was deleted")
	}
	p.Open(p.url())
	p.wantText(edited)
}
