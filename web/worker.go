//go:build js

package main

import (
	"syscall/js"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/worker"
	"example.com/latticetrains/web/internal/dom"
)

// runWorker answers the page for ever.
func runWorker() {
	self := js.Global()
	w := &worker.Worker{Post: post, Yield: newYield()}
	receive := func(message js.Value) {
		if message.Type() == js.TypeString {
			w.Receive(message.String())
		} else {
			w.Hand(filesIn(message))
		}
	}
	w.Post(protocol.Reply{}.Encode())
	for waiting := self.Get("waiting"); waiting.Length() > 0; {
		receive(waiting.Call("shift"))
	}
	self.Set("onmessage", js.FuncOf(func(_ js.Value, args []js.Value) any {
		receive(args[0].Get("data"))
		return nil
	}))
	select {}
}

// post sends bytes, since a reply may hold a ZIP, which a JavaScript string would garble.
func post(message string) {
	array := js.Global().Get("Uint8Array").New(len(message))
	js.CopyBytesToJS(array, []byte(message))
	js.Global().Call("postMessage", array, []any{array.Get("buffer")})
}

// filesIn takes a list of pairs, each a path and a Blob.
func filesIn(list js.Value) []worker.File {
	files := make([]worker.File, list.Length())
	for i := range files {
		path, blob := list.Index(i).Index(0), list.Index(i).Index(1)
		load := func() (data []byte, err error) {
			err = dom.Try(func() {
				buffer := js.Global().Get("FileReaderSync").New().Call("readAsArrayBuffer", blob)
				data = dom.Bytes(js.Global().Get("Uint8Array").New(buffer))
			})
			return data, err
		}
		files[i] = worker.File{Name: path.String(), Size: blob.Get("size").Int(), Load: load}
	}
	return files
}

// newYield waits for a message to itself. Unlike a timer, that has no least delay, and a hidden tab does not slow it.
func newYield() func() {
	channel := js.Global().Get("MessageChannel").New()
	var queue []chan struct{}
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value, []js.Value) any {
		close(queue[0])
		queue = queue[1:]
		return nil
	}))
	port := channel.Get("port2")
	return func() {
		turn := make(chan struct{})
		queue = append(queue, turn)
		port.Call("postMessage", 0)
		<-turn
	}
}
