//go:build !js

package e2e

import (
	"bytes"
	"regexp"
	"strings"
	"testing"

	"example.com/latticetrains/tools/internal/browser"
)

func serve(t *testing.T, files map[string][]byte, headers ...string) string {
	home, stop := browser.Serve(files, headers...)
	t.Cleanup(stop)
	return home
}

// fromManual is the part of the page on hosting that a pattern matches.
func fromManual(t *testing.T, pattern string) string {
	t.Helper()
	found := regexp.MustCompile(pattern).FindString(readFile(t, "docs", "hosting-and-embedding.md"))
	if found == "" {
		t.Fatalf("the manual has no %s", pattern)
	}
	return found
}

func TestAStrictHost(t *testing.T) {
	policy := fromManual(t, `Content-Security-Policy: .*`)
	p := newTab(t, browser.Device{Script: `if (window.Keyboard) delete Keyboard.prototype.getLayoutMap`})
	const permissions = "Permissions-Policy: gamepad=(), keyboard-map=(), clipboard-write=()"
	p.Open(serve(t, built.Files(), policy, permissions) + linkTo(t, square))
	p.wantDelay(3)
	p.saver()("png", "network.png")

	p.Visit(serve(t, built.Files(), strings.Replace(policy, "connect-src 'self'; ", "", 1)))
	p.see("#loading", "connect-src")
	p.Until(func() (bool, string) { return len(p.Faults()) > 0, "the browser logs the refusal" })
}

func TestSmallTextures(t *testing.T) {
	p := openOn(t, browser.Device{Width: 1440, Height: 860, Ratio: 2, Script: `{
		const gl = WebGL2RenderingContext.prototype, { getParameter } = gl;
		gl.getParameter = function (name) {
			return name === this.MAX_TEXTURE_SIZE ? 2048 : getParameter.call(this, name);
		};
	}`}, square)
	p.Wait(`stage.firstChild.width > 2000 && stage.firstChild.width <= 2048`)
	p.Wait(`Math.abs(stage.firstChild.clientWidth - 1440) <= 1`)
	p.Drag(p.Lattice(4, 2), p.Lattice(4, 4))
	p.wantLine("B 2 x+ 0 4 run=5")
}

// stagePicture is a screenshot without the panels.
func (p page) stagePicture() []byte {
	p.t.Helper()
	p.Run(`app.style.visibility = "hidden", stage.firstChild.style.visibility = "visible"`)
	defer p.Run(`app.style.visibility = ""`)
	return p.Screenshot()
}

func TestALostContextLosesNothing(t *testing.T) {
	// Real GPUs have this extension, which a new context starts without.
	p := openOn(t, browser.Device{Script: `{
		const gl = WebGL2RenderingContext.prototype, { getExtension } = gl;
		gl.getExtension = function (name) {
			return name === "KHR_parallel_shader_compile" ? {} : getExtension.call(this, name);
		};
	}`}, square)
	p.Click(action("lengthen", "1"))
	p.menu(action("panel", "editor"))
	p.proved()
	before := p.stagePicture()
	const unfinished = "A 2 x+"
	p.Type("#source", unfinished)

	p.Run(`window.lever = stage.firstChild.getContext("webgl2").getExtension("WEBGL_lose_context")`)
	p.Run("lever.loseContext()")
	p.see("#toast", "stopped drawing")
	p.see("#source-errors", "Line 1")
	p.shot("lost-context")
	p.Click("#toast-offer")
	p.Until(func() (bool, string) { return bytes.Equal(p.stagePicture(), before), "the stage is not as it was" })

	// Again, and the stage changes size meanwhile.
	p.Run("lever.loseContext()")
	p.see("#source", unfinished)
	p.Click("#undo")
	p.wantText(square)
	p.Emulate(browser.Device{Width: 1000, Height: 600})
	p.Click("#redo")
	p.proved()
	p.Run("lever.restoreContext()")
	p.Frame()
	p.Emulate(browser.Device{})
	p.Until(func() (bool, string) { return bytes.Equal(p.stagePicture(), before), "the stage is not as it was" })
}
