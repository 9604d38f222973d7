//go:build js

package main

import (
	"syscall/js"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/worker"
)

// runWorker answers the page for ever.
func runWorker() {
	self := js.Global()
	w := &worker.Worker{
		Post:  func(message string) { self.Call("postMessage", message) },
		Yield: newYield(),
	}
	w.Post(protocol.Reply{}.Encode())
	for waiting := self.Get("waiting"); waiting.Length() > 0; {
		w.Receive(waiting.Call("shift").String())
	}
	self.Set("onmessage", js.FuncOf(func(_ js.Value, args []js.Value) any {
		w.Receive(args[0].Get("data").String())
		return nil
	}))
	select {}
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
