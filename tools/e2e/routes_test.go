//go:build !js

package e2e

import (
	"fmt"
	"image"
	"math"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/tools/internal/browser"
)

const straight = "A 1 x+ 0 2 run=8\nB 1 y+ 7 0 run=5\n"

func (p page) lastLine() network.Line {
	p.t.Helper()
	document, err := network.Parse([]byte(p.text()))
	if err != nil {
		p.t.Fatal(err)
	}
	return document.Network.Line(document.Network.Len() - 1)
}

func TestLayAndBendRoutes(t *testing.T) {
	p := open(t, straight)
	p.Click(action("tool", "route"))
	for _, point := range [][]float64{{1, 1}, {1.1, 3.9}, {3, 4}, {5, 5}} {
		p.ClickAt(p.Lattice(point...))
	}
	p.Press("Backspace")
	p.DoubleClickAt(p.Lattice(3, 0))
	p.wantLine("C 1 from 1 1 via 1 4 via 3 4 to 3 0")
	p.wantDelay(1)

	// The schedule follows while the bend is held.
	p.Hold(p.Lattice(1, 4), p.Lattice(3, 3), "left")
	p.see("#hint", "C")
	p.Mouse("Moved", p.Lattice(2, 4), "left")
	p.wantLine("C 1 from 1 1 via 2 4 via 3 4 to 3 0")
	if delay := p.proved().Delay; delay <= 0 || delay >= 1 {
		t.Errorf("during the drag the delay is %v", delay)
	}
	p.Mouse("Released", p.Lattice(2, 4), "left")
	p.Drag(p.Lattice(3, 2), p.Lattice(5, 3))
	p.wantLine("C 1 from 1 1 via 2 4 via 3 4 via 5 3 to 3 0")
	p.DoubleClickAt(p.Lattice(3, 4))
	p.wantLine("C 1 from 1 1 via 2 4 via 5 3 to 3 0")

	// The same with keys, off the lattice.
	p.Press("Ctrl+z", "Ctrl+z", "Ctrl+z", "Ctrl+z")
	p.wantText(straight)
	p.Press("g", "ArrowUp", "Enter", "ArrowUp", "ArrowRight", "Enter", "ArrowRight", "Enter", "Enter")
	p.wantLine("C 1 from 0 0 via 0.25 0.25 to 0.5 0.25")
	p.Press("g", "k", "ArrowUp", "b")
	p.wantLine("C 1 from 0 0 via 0.25 1.25 via 0.375 0.75 to 0.5 0.25")
	p.Press("j", "Delete")
	p.wantLine("C 1 from 0 0 via 0.375 0.75 to 0.5 0.25")

	p.Press("Escape", "Escape", "p")
	p.Mouse("Pressed", p.Lattice(1, 1), "left")
	for step := 1.0; step <= 8; step++ {
		p.Mouse("Moved", p.Lattice(3.5-2.5*math.Cos(step*math.Pi/8), 1+2.5*math.Sin(step*math.Pi/8)), "left")
	}
	p.Mouse("Released", p.Lattice(6, 1), "left")
	curve := p.lastLine()
	for _, bend := range curve.Via {
		if radius := math.Hypot(bend[0].Float64()-3.5, bend[1].Float64()-1); math.Abs(radius-2.5) > 0.1 {
			t.Errorf("the curve leaves the stroke: %s", curve)
		}
	}
	if curve.Label != "D" || len(curve.Via) < 8 {
		t.Errorf("the stroke became %s", curve)
	}
	p.proved()
	p.Click("#more")
	p.Press("k")
	p.audit("the tools for routes")
}

func TestRoutesByTouch(t *testing.T) {
	p := openOn(t, phone, straight)
	tapAt := func(x, y float64) { p.Touch([]browser.Point{p.Lattice(x, y)}, nil) }
	slide := func(from, to browser.Point) { p.Touch([]browser.Point{from}, []browser.Point{to}) }
	tapAt(7, 2)
	p.see("#focus-words", "Crossing at (7, 2). B passes from t = 2 to 3. A passes from t = 7 to 8")

	p.tap(action("tool", "route"))
	tapAt(1, 0)
	tapAt(1, 4)
	tapAt(5, 4)
	p.tap("#finish")
	p.wantLine("C 1 from 1 0 via 1 4 to 5 4")
	slide(p.Lattice(3, 4), p.Lattice(3, 6))
	p.wantLine("C 1 from 1 0 via 1 4 via 3 6 to 5 4")
	tapAt(1, 4)
	p.tap("#remove-bend")
	p.wantLine("C 1 from 1 0 via 3 6 to 5 4")
	p.tap("#more")
	p.wantNothingCut("#inspector input, #inspector button")

	p.tap(action("tool", "pen"))
	slide(p.Lattice(4.5, 6.5), p.Lattice(7.5, 7.5))
	if line := p.lastLine(); line.Label != "D" || math.Abs(line.To[0].Float64()-7.5) > 0.05 {
		t.Errorf("the stroke became %s", line)
	}
}

// coloured reports whether a picture has more than the ground and its lattice at a point.
func coloured(picture image.Image, at browser.Point) bool {
	r, g, b, _ := picture.At(int(at[0]), int(at[1])).RGBA()
	return (max(r, g, b)-min(r, g, b))/257 > 60
}

func TestVehiclesWithARadius(t *testing.T) {
	p := open(t, "A 3 from 0 0 via 4 0 to 4 4\nB 1 x- 9 2 run=7\n")
	p.Click(action("mode", "none"))
	p.Press(".", ".", ".", ".", ".")
	picture := p.picture()
	// Beside the rail, only a train has colour.
	onBothLegs := coloured(picture, p.Lattice(3, 0.11)) && coloured(picture, p.Lattice(4.11, 0.5))
	if !onBothLegs || coloured(picture, p.Lattice(3.2, 0.6)) {
		t.Error("the train does not bend round the corner")
	}

	p.Click(action("mode", "least"))
	p.Drag(p.Lattice(7, 2), p.Lattice(7, 0))
	p.Click("#toast-offer")
	p.wantLine("B 1 x- 9 0 run=7 radius=0.25")
	p.Click("#more")
	p.enter("#line-latest", "20")
	p.Click(action("select-all"))
	p.enter("#line-radius", "0.8")
	p.enter("#line-length", "0")
	p.Choose("#line-parks", "both")
	p.wantText("A 0 from 0 0 via 4 0 to 4 4 radius=0.8 parks=both\nB 0 x- 9 0 run=7 radius=0.8 parks=both latest=20\n")
	p.Press("Escape")
	p.ClickAt(p.Lattice(0, 3))
	p.proved()
	p.Click("#scrub")
	p.Press("End")
	picture = p.picture()
	if !coloured(picture, p.Lattice(3.25, 4)) || coloured(picture, p.Lattice(3.12, 4)) {
		t.Error("the parked vehicle is not drawn at its true size")
	}

	p.Drag(p.Lattice(4, 4), p.Lattice(2, 1))
	p.see("#hint", "marked in red")
	if r, g, _, _ := p.picture().At(int(p.Lattice(6, 0.6)[0]), int(p.Lattice(6, 0.6)[1])).RGBA(); (r-g)/257 < 20 {
		t.Error("the culprits have no red band")
	}
}

func TestReadingAModelInSpace(t *testing.T) {
	const model = "A 1 x+ 0 2 0 run=4\nB 1 y+ 2 0 0 run=4\nC 1 x+ 0 0 3 run=4\n"
	p := open(t, model)
	p.proved()
	onC := func() bool { return coloured(p.picture(), p.Lattice(1.2, 0, 3)) }
	if !onC() {
		t.Fatal("C is not drawn")
	}
	p.Mouse("Moved", p.Lattice(2, 2, 0), "none")
	p.see("#focus-words", "Crossing at (2, 2, 0)")
	p.see("#focus-words", "passes from t = 2 to 3")
	p.see("#focus-words", "passes from t = 3 to 4")
	if onC() {
		t.Error("the focus does not dim C")
	}

	corner := p.Lattice(4, 4, 0)
	p.Drag(p.Lattice(1, 2, 0), p.Lattice(1, 3, 0))
	p.wantText(model)
	if p.Lattice(4, 4, 0).Distance(corner) < 10 {
		t.Error("a drag on a track did not turn the view")
	}
	p.ClickAt(p.Lattice(1, 2, 0))
	p.Drag(p.Lattice(1, 2, 0), p.Lattice(1, 3, 0))
	p.wantLine("A 1 x+ 0 3 0 run=4")
	p.Press("Escape", "f")

	p.Click("#slice")
	if onC() {
		t.Error("the slice at z = 0 draws C")
	}
	p.enter("#level", "3")
	if !onC() || coloured(p.picture(), p.Lattice(2, 1.2, 0)) {
		t.Error("the slice at z = 3 does not draw C alone")
	}

	origin := p.Lattice(0, 0, 0)
	for range 2 {
		p.DragWith("middle", browser.Point{100, 300}, browser.Point{1000, 300})
	}
	p.Click("#lost")
	p.wantNear("the origin", p.Lattice(0, 0, 0), origin)
}

func TestDronesAreLights(t *testing.T) {
	p := openOn(t, browser.Device{Dark: true}, square)
	_, paths := writeFolder(t, crossingShow())
	p.drop(paths...)
	p.Wait("trains.result()?.delays?.length === 3")
	p.Click(action("mode", "none"))
	p.Press(".", ".")
	at := p.Lattice(-6, 0, 10)
	if r, g, b, _ := p.picture().At(int(at[0]), int(at[1])).RGBA(); r < 0xe000 || g > 0x8000 || b > 0x8000 {
		t.Errorf("the red drone is %x %x %x", r, g, b)
	}
	p.Click("#next-collision")
	p.see("#focus-words", "Collision: 0 apart, and they need 3")
	p.see("#focus-words", "green passes from t = 3.5 to 6.5. red passes")
}

func TestAVastNetworkSlidesAndIsDrawnAgain(t *testing.T) {
	var text strings.Builder
	for row := range 3100 {
		fmt.Fprintf(&text, "1 x+ %d %d run=3\n", row%31*4, row/31)
	}
	p := open(t, square)
	p.Run("trains.load(%s)", text.String())
	p.Wait("trains.result()?.delays.length === 3100")
	p.Frame()
	p.Run(`new MutationObserver(() => window.slid ||= stage.firstChild.style.transform)
		.observe(stage.firstChild, {attributeFilter: ["style"]})`)
	p.Hold(browser.Point{100, 300}, browser.Point{220, 300}, "middle")
	p.Wait(`window.slid?.startsWith("translate") && !stage.firstChild.style.transform`)
	picture, inked := p.picture(), 0.0
	for y := -3.0; y <= 3; y++ {
		inked = max(inked, differs(picture, p.Lattice(122, 50).Plus(0, y), picture, p.Lattice(135.5, 52.5)))
	}
	if inked < 30 {
		t.Error("no track is drawn where the pan has taken it")
	}
}
