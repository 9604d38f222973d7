//go:build js

// App is the program that runs in the page.
package main

import (
	"example.com/latticetrains/game"
	"example.com/latticetrains/web/internal/ui"
)

func main() {
	if err := game.Run(ui.Start()); err != nil {
		panic(err)
	}
}
