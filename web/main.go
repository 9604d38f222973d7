//go:build js

// Web is the page's WebAssembly program. It runs twice, in the page and in its Web Worker,
// because two programs would each bring their own copy of Go's runtime.
package main

import (
	"runtime"
	"syscall/js"

	"example.com/latticetrains/game"
	"example.com/latticetrains/web/internal/ui"
)

// ballast is never touched, so it takes no real memory. It keeps the collector, which here shares
// the one thread, from running several times for each edit while the heap is small.
var ballast = make([]byte, 48<<20)

func main() {
	defer runtime.KeepAlive(ballast)
	if js.Global().Get("WorkerGlobalScope").Truthy() {
		runWorker()
	}
	if err := game.Run(ui.Start()); err != nil {
		panic(err)
	}
}
