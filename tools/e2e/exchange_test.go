//go:build !js

package e2e

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/tools/internal/browser"
)

func (p page) allowClipboard() {
	p.Command("Browser.grantPermissions", browser.Object{"permissions": []string{"clipboardReadWrite", "clipboardSanitizedWrite"}})
}

func (p page) paste(text string) {
	p.t.Helper()
	p.Run("navigator.clipboard.writeText(%s)", text)
	p.Press("Ctrl+v")
}

// saver returns a function that saves from the menu, and reads the file that the browser wrote.
func (p page) saver() func(format, name string) []byte {
	return p.saverBy(func(format string) { p.menu(action("save", format)) })
}

func (p page) saverBy(press func(format string)) func(format, name string) []byte {
	folder := p.t.TempDir()
	p.Command("Browser.setDownloadBehavior", browser.Object{"behavior": "allow", "downloadPath": folder})
	return func(format, name string) (content []byte) {
		p.t.Helper()
		press(format)
		p.Until(func() (bool, string) {
			content, _ = os.ReadFile(filepath.Join(folder, name))
			return len(content) > 0, name + " was not saved"
		})
		return content
	}
}

func TestShareAndPaste(t *testing.T) {
	p := open(t, square)
	p.allowClipboard()
	p.proved()
	p.Click("#share")
	p.see("#copied", "Link copied")
	link := browser.Eval[string](p.Tab, "navigator.clipboard.readText()")
	if !strings.HasPrefix(link, address+"#") || p.count("#long-link") > 0 {
		t.Errorf("copied %q", link)
	}
	p.Press("Escape")
	p.ClickAt(p.Lattice(4, 2))
	p.Press("Ctrl+c", "Ctrl+v")
	p.wantText(square + "E 2 x+ 0 3 run=5\n")
	p.Press("Ctrl+x")
	p.wantText(square)
	p.menu(action("new"))
	p.wantText("")

	p.paste(link)
	p.wantText(square)
	p.paste("A 2 x+ 0 1\nB two y+ 1 0\n")
	p.see("#toast", "Line 2")
	p.wantText(square)
	p.Press("Ctrl+z")
	p.wantText("")
}

func TestOpenAndDrop(t *testing.T) {
	p := open(t, "A 1 x+ 0 0\n")
	files, _ := filepath.Glob(filepath.Join(root, "testdata", "inputs", "*"))
	if len(files) == 0 {
		t.Fatal("no sample files")
	}
	for _, file := range files {
		p.drop(file)
		p.Wait("trains.result()?.delay === 3")
		p.Click("#undo")
		p.wantText("A 1 x+ 0 0\n")
	}

	p.Command("Page.setInterceptFileChooserDialog", browser.Object{"enabled": true})
	p.menu(action("open"))
	picker := p.Command("Runtime.evaluate", browser.Object{"expression": "file"})["result"].(browser.Object)["objectId"]
	p.Command("DOM.setFileInputFiles", browser.Object{"objectId": picker, "files": files[:1]})
	p.Wait("trains.result()?.delay === 3")
}

func TestEditAsText(t *testing.T) {
	p := open(t, square)
	p.menu(action("panel", "editor"))
	p.see("#source", square)
	broken := "A 2 x+ 0 1\n# a note\nB 0 y+ 1 0\n"
	p.Type("#source", broken)
	p.see("#source-errors", "Line 3")
	p.see("#gutter .error", "3")
	p.wantText(square)

	// An edit on the stage leaves the unfinished text alone.
	p.Click(action("lengthen", "1"))
	p.see("#source", broken)
	p.Click("#source-errors button")
	p.Command("Input.insertText", browser.Object{"text": "B 2 y+ 1 0"})
	// Nor does the mended text undo that edit unasked.
	p.Element("#source-use")
	p.wantLine("A 3 x+ 0 1 run=5")
	p.Click("#source-use")
	p.wantText("A 2 x+ 0 1\nB 2 y+ 1 0\n")
	p.wantDelay(2)
	p.Click(action("lengthen", "1"))
	p.see("#source", "A 3 x+ 0 1\n# a note\nB 3 y+ 1 0\n")
}

func TestSave(t *testing.T) {
	const markup = `<img/src=x/onerror=console.error(1)>`
	text := strings.Replace(strings.Replace(square, "A ", `"`+markup+`" `, 1), "B ", `"=1+1" `, 1)
	p := open(t, text)
	p.proved()
	p.Click(action("timeline"))
	p.Click("#why")
	p.see("#why-lines", markup)
	p.see("#chart .chip", markup)
	if p.count("#app img") > 0 {
		t.Error("a label became markup")
	}

	save := p.saver()
	for format, name := range map[string]string{"text": "network.txt", "csv": "network.csv", "json": "network.json"} {
		document, err := network.Parse(save(format, name))
		if err != nil {
			t.Fatal(err)
		}
		simulation, err := sim.New(document.Network, document.Delays)
		if err != nil || !simulation.Safe() || document.Network.Line(0).Label != markup || document.Network.Line(1).Label != "=1+1" {
			t.Errorf("%s came back as %v with delays %v: %v", name, document.Network.Lines(), document.Delays, err)
		}
	}
	for _, file := range [][3]string{
		{"graph", "network.clq", "p edge 16 "}, {"cnf", "network.cnf", "p cnf 12 "},
		{"svg", "network.svg", "&lt;img"}, {"tikz", "network.tex", `\begin{tikzpicture}`},
	} {
		if content := save(file[0], file[1]); !bytes.Contains(content, []byte(file[2])) {
			t.Errorf("no %q in %s:\n%.400s", file[2], file[1], content)
		}
	}
	picture, err := png.Decode(bytes.NewReader(save("png", "network.png")))
	if err != nil {
		t.Fatal(err)
	}
	// The tracks span five units each way, and the picture is cropped to them and their labels.
	size := picture.Bounds().Size()
	if tracks := int(5 * p.unit()); size.Y < tracks || size.X < tracks || size.X > tracks+400 || size.Y > tracks+160 {
		t.Errorf("the PNG is %v, for tracks that span %d pixels", size, tracks)
	}
	contrast := 0
	for y := size.Y / 2; y < size.Y-40; y++ {
		contrast = max(contrast, int(differs(picture, browser.Point{float64(size.X) * 0.7, float64(y)}, picture, browser.Point{2, 2})))
	}
	if contrast < 40 {
		t.Error("the PNG shows no track")
	}
}

func TestEmbed(t *testing.T) {
	p := newTab(t, browser.Device{Width: 720, Height: 480})
	p.Open(address + "?embed" + linkTo(t, square))
	p.wantDelay(3)
	if others := p.count("button, input, select") - p.count("#transport :is(button, input, select)"); others > 0 {
		t.Errorf("%d controls besides the play controls", others)
	}
	p.Click(action("step", "1"))
	p.see("#time", "t = 1")
	unit := p.unit()
	p.Wheel(p.Lattice(3, 3), 200)
	p.Drag(p.Lattice(4, 2), p.Lattice(4, 4))
	p.wantText(square)
	if p.unit() != unit {
		t.Error("the wheel zoomed, when it should scroll the notes round the frame")
	}
}

func TestAFingerScrollsPastAnEmbeddedPage(t *testing.T) {
	p := newTab(t, browser.Device{Width: 390, Height: 480, Touch: true, Script: `addEventListener("touchmove", e => window.cancelled = e.defaultPrevented)`})
	p.Open(address + "?embed" + linkTo(t, square))
	middle := p.Element("#stage")
	p.Touch([]browser.Point{middle}, []browser.Point{middle.Plus(0, -100)})
	if !browser.Eval[bool](p.Tab, "window.cancelled === false") {
		t.Error("the page cancels the touch, so the notes round the frame cannot scroll")
	}
}
