package game

import (
	"time"
	_ "unsafe" // for go:linkname
)

// In a browser, Ebitengine answers a lost WebGL context by reloading the page. On Android it makes its shaders and
// textures anew, with these three functions, which it exports to no other platform.

//go:linkname saveResources github.com/hajimehoshi/ebiten/v2/internal/atlas.SaveGPUResources
func saveResources()

//go:linkname resourcesAreSaved github.com/hajimehoshi/ebiten/v2/internal/atlas.AreGPUResourcesSaved
func resourcesAreSaved() bool

//go:linkname restoreResources github.com/hajimehoshi/ebiten/v2/internal/atlas.RestoreGPUResources
func restoreResources() bool

// moveToNewContext spends this frame, in which nothing may be drawn, on that. What the images held is gone.
func (g *game) moveToNewContext() {
	g.painter.Type.Forget()
	if g.backdrop != nil {
		g.backdrop.Deallocate()
		g.backdrop = nil
	}
	saveResources()
	go func() {
		for !resourcesAreSaved() {
			time.Sleep(time.Millisecond)
		}
		restoreResources()
	}()
}
