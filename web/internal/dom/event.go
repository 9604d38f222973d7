//go:build js

package dom

import (
	"fmt"
	"syscall/js"
)

type Event struct{ js.Value }

func (e Event) Is(property string) bool        { return e.Get(property).Truthy() }
func (e Event) Number(property string) float64 { return e.Get(property).Float() }
func (e Event) Prevent()                       { e.Call("preventDefault") }

// Within finds the event's target, or its nearest ancestor, that matches a selector.
func (e Event) Within(selector string) (js.Value, bool) {
	target := e.Get("target")
	if !target.Get("closest").Truthy() {
		return js.Null(), false
	}
	found := target.Call("closest", selector)
	return found, found.Truthy()
}

// On listens for as long as the page lives.
func (e *Element) On(event string, handle func(Event)) { e.listen(event, false, handle) }

// Intercept is On for an event that is still on its way to its target.
func (e *Element) Intercept(event string, handle func(Event)) { e.listen(event, true, handle) }

func (e *Element) listen(event string, capture bool, handle func(Event)) {
	e.Call("addEventListener", event, js.FuncOf(func(_ js.Value, args []js.Value) any {
		handle(Event{args[0]})
		return nil
	}), map[string]any{"passive": false, "capture": capture})
}

// OnApproach calls back whenever the element comes near the window, or leaves it. In a frame from another origin,
// near is in sight.
func (e *Element) OnApproach(handle func(near bool)) {
	Window.Get("IntersectionObserver").New(js.FuncOf(func(_ js.Value, args []js.Value) any {
		handle(args[0].Call("at", -1).Get("isIntersecting").Bool())
		return nil
	}), map[string]any{"rootMargin": "50%"}).Call("observe", e.Value)
}

// OnResize calls back whenever the element's size changes.
func (e *Element) OnResize(handle func()) {
	Window.Get("ResizeObserver").New(js.FuncOf(func(js.Value, []js.Value) any {
		handle()
		return nil
	})).Call("observe", e.Value)
}

// Once is a callback that frees itself after its one call.
func Once(handle func(js.Value)) js.Func {
	var callback js.Func
	callback = js.FuncOf(func(_ js.Value, args []js.Value) any {
		callback.Release()
		handle(append(args, js.Undefined())[0])
		return nil
	})
	return callback
}

// Await calls back when a promise settles.
func Await(promise js.Value, handle func(value js.Value, ok bool)) {
	Window.Get("Promise").Call("allSettled", []any{promise}).Call("then", Once(func(outcomes js.Value) {
		outcome := outcomes.Index(0)
		handle(outcome.Get("value"), outcome.Get("status").String() == "fulfilled")
	}))
}

// Try turns an exception into an error. Storage and history throw them in private or sandboxed pages.
func Try(call func()) (err error) {
	defer func() {
		if thrown := recover(); thrown != nil {
			err = fmt.Errorf("%v", thrown)
		}
	}()
	call()
	return nil
}

// Property reads a property of the window so that Try can catch what that throws. From Get it would end the program.
func Property(name string) js.Value { return Window.Get("Reflect").Call("get", Window.Value, name) }
