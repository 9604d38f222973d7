//go:build js

// Empty is an Ebitengine app that draws nothing: the frame rate to compare the page's with.
package main

import "github.com/hajimehoshi/ebiten/v2"

type empty struct{}

func (empty) Update() error                       { return nil }
func (empty) Draw(*ebiten.Image)                  {}
func (empty) Layout(width, height int) (int, int) { return width, height }

func main() {
	if err := ebiten.RunGame(empty{}); err != nil {
		panic(err)
	}
}
