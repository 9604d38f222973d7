//go:build !js

// Package e2e tests the built site in Chromium. No test may make the page log an error.
package e2e

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/tools/internal/browser"
	"example.com/latticetrains/tools/internal/site"
)

var (
	root     string
	built    *site.Site
	chromium *browser.Browser
	address  string
)

// square is the paper's Network 1 on finite tracks. It needs delay 3.
const square = "A 2 x+ 0 1 run=5\nB 2 x+ 0 2 run=5\nC 2 y+ 1 0 run=5\nD 2 y+ 2 0 run=5\n"

func TestMain(m *testing.M) {
	code, err := run(m)
	if errors.Is(err, browser.ErrMissing) && os.Getenv("CI") == "" {
		fmt.Println("skipping the browser tests:", err)
	} else if err != nil {
		fmt.Println(err)
		code = 1
	}
	os.Exit(code)
}

func run(m *testing.M) (code int, err error) {
	// A test is over before optimised wasm would repay its compiling.
	chromium, err = browser.Launch("--no-wasm-tier-up", "--no-wasm-dynamic-tiering", "--wasm-lazy-validation")
	if err != nil {
		return 0, err
	}
	defer chromium.Close()
	root, err = site.Root()
	if err != nil {
		return 0, err
	}
	built, err = site.Build(root)
	if err != nil {
		return 0, err
	}
	var stop func()
	address, stop = browser.Serve(built.Files())
	defer stop()
	return m.Run(), nil
}

// visible is the script for the elements that match a selector and show.
const visible = "[...document.querySelectorAll(%s)].filter(e => e.checkVisibility())"

// page is a tab with the checks that the tests share.
type page struct {
	*browser.Tab
	t *testing.T
}

func newTab(t *testing.T, device browser.Device) page {
	tab := chromium.NewTab(t, device)
	// Or this test would be offered the last one's drawing.
	tab.Command("Storage.clearDataForOrigin", browser.Object{"origin": origin(address), "storageTypes": "indexeddb"})
	t.Cleanup(func() {
		defer tab.Close()
		for _, fault := range tab.Faults() {
			t.Errorf("the page logged: %s", fault)
		}
		page{tab, t}.shot(strings.ReplaceAll(t.Name(), "/", "-"))
	})
	return page{tab, t}
}

func origin(address string) string { return strings.Join(strings.Split(address, "/")[:3], "/") }

func linkTo(t *testing.T, text string) string {
	t.Helper()
	document, err := network.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return "#" + document.Link()
}

// open shows a network, solved, on the default device.
func open(t *testing.T, text string) page { return openOn(t, browser.Device{}, text) }

func openOn(t *testing.T, device browser.Device, text string) page {
	t.Helper()
	p := newTab(t, device)
	p.Open(address + linkTo(t, text))
	p.Wait("trains.result()")
	return p
}

func readFile(t *testing.T, path ...string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(append([]string{root}, path...)...))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

type result struct {
	Status string
	Delay  float64
	Delays []float64
}

func (p page) proved() result {
	p.t.Helper()
	p.Wait(`trains.result()?.status === "optimal"`)
	return browser.Eval[result](p.Tab, "trains.result()")
}

func (p page) wantDelay(delay float64) {
	p.t.Helper()
	if got := p.proved().Delay; got != delay {
		p.t.Fatalf("the least delay is %v, want %v, for\n%s", got, delay, p.text())
	}
}

func (p page) text() string { return browser.Eval[string](p.Tab, "trains.text()") }
func (p page) url() string  { return browser.Eval[string](p.Tab, "location.href") }

func (p page) wantText(want string) {
	p.t.Helper()
	p.Until(func() (bool, string) {
		got := p.text()
		return got == want, fmt.Sprintf("the network is\n%.500s\nwant\n%.500s", got, want)
	})
}

func (p page) wantLine(row string) {
	p.t.Helper()
	p.Until(func() (bool, string) {
		got := p.text()
		return strings.Contains("\n"+got, "\n"+row+"\n"), fmt.Sprintf("no %q in\n%.500s", row, got)
	})
}

// see waits for some words in a visible element.
func (p page) see(selector, words string) {
	p.t.Helper()
	p.Until(func() (bool, string) {
		got := browser.Eval[string](p.Tab, visible+`.map(e => e.value || e.textContent).join("|")`, selector)
		return strings.Contains(got, words), fmt.Sprintf("%s shows %.300q, want %q", selector, got, words)
	})
}

func (p page) count(selector string) int {
	return browser.Eval[int](p.Tab, visible+".length", selector)
}

func action(name string, value ...string) string {
	if len(value) > 0 {
		return fmt.Sprintf(`[data-action=%q][data-value=%q]`, name, value[0])
	}
	return fmt.Sprintf(`[data-action=%q]`, name)
}

func (p page) menu(selector string) {
	p.t.Helper()
	p.Click("#menu-button")
	p.Click("#menu " + selector)
}

// wantInAddress waits until the URL holds the network on the stage, with delays.
func (p page) wantInAddress() {
	p.t.Helper()
	p.Until(func() (bool, string) {
		document, err := network.ParseLink(p.url())
		if err != nil {
			return false, err.Error()
		}
		var text strings.Builder
		for _, line := range document.Network.Lines() {
			text.WriteString(line.String() + "\n")
		}
		return text.String() == p.text() && document.Delays != nil, "the address holds\n" + text.String()
	})
}

// viewInAddress is the settings that the URL holds.
func (p page) viewInAddress() string {
	document, err := network.ParseLink(p.url())
	if err != nil {
		return err.Error()
	}
	return document.View
}

func (p page) wantNear(what string, got, want browser.Point) {
	p.t.Helper()
	if got.Distance(want) > 1.5 {
		p.t.Fatalf("%s is at %v, want %v", what, got, want)
	}
}

// shot saves a screenshot as NAME.png in the folder that SHOTS names, if it names one.
func (p page) shot(name string) {
	p.t.Helper()
	folder := os.Getenv("SHOTS")
	if folder == "" {
		return
	}
	if err := os.WriteFile(filepath.Join(folder, name+".png"), p.Screenshot(), 0o644); err != nil {
		p.t.Fatal(err)
	}
}

// unit is the length on the stage of one step along x.
func (p page) unit() float64 { return p.Lattice(0, 0, 0).Distance(p.Lattice(1, 0, 0)) }
