//go:build !js

package e2e

import (
	"bytes"
	"image"
	"image/png"
	"math"
	"testing"

	"example.com/latticetrains/tools/internal/browser"
)

func (p page) picture() image.Image {
	p.t.Helper()
	picture, err := png.Decode(bytes.NewReader(p.Screenshot()))
	if err != nil {
		p.t.Fatal(err)
	}
	return picture
}

// differs is the largest difference between two pictures' colours at two points, from 0 to 255.
func differs(a image.Image, at browser.Point, b image.Image, other browser.Point) float64 {
	r1, g1, b1, _ := a.At(int(at[0]), int(at[1])).RGBA()
	r2, g2, b2, _ := b.At(int(other[0]), int(other[1])).RGBA()
	gap := func(x, y uint32) float64 { return math.Abs(float64(x)-float64(y)) / 257 }
	return max(gap(r1, r2), gap(g1, g2), gap(b1, b2))
}

func TestView(t *testing.T) {
	p := open(t, square)
	origin, unit := p.Lattice(0, 0), p.unit()
	p.DragWith("middle", browser.Point{200, 300}, browser.Point{260, 320})
	p.wantNear("the panned origin", p.Lattice(0, 0), origin.Plus(60, 20))
	corner := p.Lattice(2, 2)
	p.Wheel(corner, -200)
	p.wantNear("the point zoomed at", p.Lattice(2, 2), corner)
	if p.unit() < unit*1.2 {
		t.Errorf("the wheel zoomed from %v to %v", unit, p.unit())
	}
	p.Click(action("fit"))
	p.wantNear("the fitted origin", p.Lattice(0, 0), origin)
	p.ClickAt(p.Lattice(4, 1))
	p.Click("#centre")
	p.wantNear("the selection", p.Lattice(2.5, 1), p.Element("#stage"))

	p.Click("#deep")
	p.Click(action("fit"))
	before := p.Lattice(5, 5, 0)
	p.Drag(browser.Point{40, 150}, browser.Point{140, 170})
	if p.Lattice(5, 5, 0).Distance(before) < 20 {
		t.Error("a drag beside the plane did not turn the view")
	}
	p.wantText(square)
	turned := p.Lattice(5, 5, 3)
	p.Until(func() (bool, string) {
		other := chromium.NewTab(t, browser.Device{})
		defer other.Close()
		other.Open(p.url())
		return other.Lattice(5, 5, 3).Distance(turned) < 1.5, "the link does not restore the camera"
	})

	p.Choose("#view", "isometric")
	origin = p.Lattice(0, 0, 0)
	if x, z := p.unit(), origin.Distance(p.Lattice(0, 0, 1)); math.Abs(x-z) > 0.01 {
		t.Errorf("an isometric unit is %v along x and %v along z", x, z)
	}
	for view, hidden := range map[string][]float64{"top": {0, 0, 7}, "front": {0, 7, 0}, "side": {7, 0, 0}} {
		p.Choose("#view", view)
		p.wantNear("the hidden axis of view "+view, p.Lattice(hidden...), p.Lattice(0, 0, 0))
	}

	p.Run("trains.load(%s)", readFile(t, "assets", "examples", "four-dimensions.txt"))
	p.wantNear("the fourth axis", p.Lattice(0, 0, 0, 3), p.Lattice(0, 0, 0, 0))
	p.Choose("#axis-2", "3")
	if p.Lattice(0, 0, 0, 3).Distance(p.Lattice(0, 0, 0, 0)) < 20 {
		t.Error("the fourth axis is still hidden")
	}
}

func TestWheelInLines(t *testing.T) {
	p := open(t, square)
	unit := p.unit()
	p.Run(`stage.dispatchEvent(new WheelEvent("wheel", {deltaY: 3, deltaMode: WheelEvent.DOM_DELTA_LINE, clientX: 300, clientY: 300}))`)
	if ratio := p.unit() / unit; ratio > 0.9 || ratio < 0.7 {
		t.Errorf("three lines of the wheel zoomed by %v", ratio)
	}
}

// The ratio changes while the page runs, as it does with the browser's zoom.
func TestPixelRatios(t *testing.T) {
	p := openOn(t, browser.Device{Ratio: 1.25}, square)
	for _, ratio := range []float64{1.25, 2, 1} {
		p.Emulate(browser.Device{Ratio: ratio})
		p.Wait(`Math.abs(stage.firstChild.width - stage.clientWidth * %s) <= 1`, ratio)
		p.Wait(`Math.abs(stage.firstChild.getBoundingClientRect().height * %s - stage.firstChild.height) < 0.1`, ratio)
		scaled := func(at browser.Point) browser.Point { return browser.Point{at[0] * ratio, at[1] * ratio} }
		if picture := p.picture(); differs(picture, scaled(p.Lattice(4.5, 1)), picture, scaled(p.Lattice(4.5, 1.5))) < 60 {
			t.Errorf("at ratio %v no track is drawn where project says", ratio)
		}
	}
}

func TestLabelsInAnyScriptAreDrawn(t *testing.T) {
	p := open(t, "東京 1 x+ 0 0 run=4\n")
	picture, anchor := p.picture(), p.Lattice(0, 0)
	fill, inked := anchor.Plus(-55, -9), 0
	for x := -72.0; x < -50; x++ {
		for y := -5.0; y <= 5; y++ {
			if differs(picture, anchor.Plus(x, y), picture, fill) > 60 {
				inked++
			}
		}
	}
	if differs(picture, fill, picture, anchor.Plus(-55, -25)) < 60 || inked < 10 || inked > 200 {
		t.Errorf("no label beside the tunnel: %d pixels of ink", inked)
	}
}

func TestPlay(t *testing.T) {
	p := newTab(t, browser.Device{Motion: true})
	p.Open(address)
	p.Wait("scrub.valueAsNumber > 0.2")
	p.Run("trains.load(%s)", square)
	p.proved()
	p.Click("#play")
	p.Element(`#play[aria-label="Play"]`)

	p.ClickAt(p.Element("#scrub"))
	p.Wait("Math.abs(scrub.valueAsNumber - 5) < 0.2")
	p.Press("Home")
	p.Click(action("mode", "none"))
	waiting := p.picture()
	p.Click(action("step", "1"))
	p.Press(".", ".", ",")
	p.see("#time", "t = 2")
	if onTrain := p.Lattice(0.5, 1.1); differs(waiting, onTrain, p.picture(), onTrain) < 60 {
		t.Error("no train has come out by time 2")
	}
	p.Click("#next-collision")
	p.see("#toast", "collide at")
	p.see("#time", "t = 2.5")

	p.Choose("#pace", "16")
	p.Click(action("loop"))
	p.Click("#play")
	p.Wait(`scrub.value === scrub.max && play.ariaLabel === "Play"`)
	p.Click(action("loop"))
	p.Click("#play")
	p.Wait("scrub.valueAsNumber > 3")
	p.Wait(`scrub.valueAsNumber < 3 && play.ariaLabel === "Pause"`)
}

func TestPausedPageDrawsNothing(t *testing.T) {
	p := openOn(t, browser.Device{Script: `{
		const draw = WebGL2RenderingContext.prototype.drawElements;
		window.draws = 0;
		WebGL2RenderingContext.prototype.drawElements = function (...args) { draws++; draw.apply(this, args); };
	}`}, square)
	p.proved()
	drawsOver := func(frames int) int {
		for range frames / 2 {
			p.Frame()
		}
		return browser.Eval[int](p.Tab, "[draws, draws = 0][0]")
	}
	if drawsOver(20) == 0 {
		t.Fatal("no drawing was counted")
	}
	if draws := drawsOver(20); draws > 0 {
		t.Errorf("a paused page drew %d times", draws)
	}
}
