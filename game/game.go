// Package game runs the page's stage in Ebitengine.
//
// It serves this module's web page only. Its one function takes an internal type,
// so other programs cannot call it; they want packages network, sim and solver.
package game

import (
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"

	"example.com/latticetrains/game/internal/paint"
	"example.com/latticetrains/game/internal/stage"
	"example.com/latticetrains/internal/page/host"
	"example.com/latticetrains/internal/page/look"
)

// Run draws the host's session until something fails.
func Run(h host.Host) error {
	letters, err := paint.NewType(h.Rasterise)
	if err != nil {
		return err
	}
	painter, err := paint.NewPainter(letters)
	if err != nil {
		return err
	}
	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetScreenClearedEveryFrame(false)
	// Ebitengine reads the pixel ratio only once, so the host sizes the canvas in device pixels itself.
	options := &ebiten.RunGameOptions{DisableHiDPI: true, InitUnfocused: true}
	return ebiten.RunGameWithOptions(&game{host: h, painter: painter, stage: stage.Stage{Type: letters}}, options)
}

// game keeps the backdrop in Ebitengine's offscreen image, and adds the trains on the way to the screen.
// A frame so fills the screen once, as an empty one does.
type game struct {
	host     host.Host
	frame    host.Frame
	painter  *paint.Painter
	stage    stage.Stage
	backdrop *ebiten.Image
}

func (g *game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Update() error {
	g.frame = g.host.BeginFrame()
	if g.frame.NewContext {
		g.moveToNewContext()
	}
	return nil
}

func (g *game) Draw(offscreen *ebiten.Image) {
	if g.frame.Session == nil {
		return
	}
	var newBackdrop, newFront bool
	if !g.frame.Session.Awaiting() || g.backdrop == nil {
		newBackdrop, newFront = g.stage.Compose(g.frame.Session.Picture(), g.frame.Theme, g.frame.Ratio)
	}
	g.host.Slide(g.stage.Slide())
	switch ground := rgba(g.frame.Theme.Ground); {
	case newBackdrop || offscreen != g.backdrop:
		g.backdrop = offscreen
		offscreen.Fill(ground)
		g.stage.PaintBackdrop(g.painter)
		g.painter.Flush(offscreen)
	case newFront:
		// Ebitengine shows a frame only if the offscreen image was touched.
		offscreen.SubImage(image.Rect(0, 0, 1, 1)).(*ebiten.Image).Fill(ground)
	}
	if g.frame.Photograph != nil {
		g.frame.Photograph(g.photograph())
	}
}

func (g *game) DrawFinalScreen(screen ebiten.FinalScreen, offscreen *ebiten.Image, _ ebiten.GeoM) {
	if g.frame.Session == nil {
		return
	}
	screen.DrawImage(offscreen, &ebiten.DrawImageOptions{Blend: ebiten.BlendCopy})
	g.stage.PaintFront(g.painter)
	g.painter.Flush(screen)
	g.host.EndFrame()
}

func (g *game) photograph() *image.RGBA {
	copied := ebiten.NewImageWithOptions(g.backdrop.Bounds(), &ebiten.NewImageOptions{Unmanaged: true})
	defer copied.Deallocate()
	copied.DrawImage(g.backdrop, nil)
	g.stage.PaintFront(g.painter)
	g.painter.Flush(copied)
	picture := image.NewRGBA(copied.Bounds())
	copied.ReadPixels(picture.Pix)
	return picture
}

func rgba(c look.Colour) color.RGBA {
	return color.RGBA{uint8(c.R*255 + 0.5), uint8(c.G*255 + 0.5), uint8(c.B*255 + 0.5), 255}
}
