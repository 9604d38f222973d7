package game

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"example.com/latticetrains/game/internal/stage"
)

// updateLayer keeps the tracks of a vast network in an image of their own.
func (g *game) updateLayer(bounds image.Rectangle, change stage.Change) {
	if !g.stage.Layered() {
		return
	}
	fresh := g.layer == nil || g.layer.Bounds() != bounds
	if fresh {
		if g.layer != nil {
			g.layer.Deallocate()
		}
		g.layer = ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
	}
	if fresh || change.Tracks {
		g.layer.Clear()
		g.stage.PaintTracks(g.painter)
	}
	if change.Freeze {
		g.stage.PaintTrains(g.painter)
	}
	g.painter.Flush(g.layer)
}

func (g *game) drawBackdrop() {
	g.backdrop.Fill(rgba(g.frame.Theme.Ground))
	g.stage.PaintGround(g.painter)
	if !g.stage.Layered() {
		g.stage.PaintTracks(g.painter)
		g.painter.Flush(g.backdrop)
		return
	}
	g.painter.Flush(g.backdrop)
	var place ebiten.DrawImageOptions
	zoom, corner := g.stage.LayerPlace()
	place.GeoM.Scale(zoom, zoom)
	place.GeoM.Translate(corner.X, corner.Y)
	g.backdrop.DrawImage(g.layer, &place)
}
