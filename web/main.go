//go:build js

// Web is the page's WebAssembly program. It runs twice, in the page and in its Web Worker,
// because two programs would each bring their own copy of Go's runtime.
package main

import (
	"syscall/js"

	"example.com/latticetrains/game"
	"example.com/latticetrains/web/internal/ui"
)

func main() {
	if js.Global().Get("WorkerGlobalScope").Truthy() {
		runWorker()
	}
	if err := game.Run(ui.Start()); err != nil {
		panic(err)
	}
}
