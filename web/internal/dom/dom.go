//go:build js

// Package dom wraps the few parts of the browser that the page uses.
// An Element remembers what it was set to, so that panels can be rendered whole and only changes reach the browser.
package dom

import (
	"image"
	"math"
	"strconv"
	"syscall/js"
)

var (
	Window   = Wrap(js.Global())
	Document = Wrap(js.Global().Get("document"))
	byID     = map[string]*Element{}
)

type Element struct {
	js.Value
	last map[setting]string
}

type setting struct{ kind, name string }

func Wrap(value js.Value) *Element { return &Element{value, map[setting]string{}} }

func ID(id string) *Element {
	if byID[id] == nil {
		byID[id] = Wrap(Document.Call("getElementById", id))
	}
	return byID[id]
}

func Create(tag string) *Element { return Wrap(Document.Call("createElement", tag)) }

func (e *Element) Find(selector string) *Element { return Wrap(e.Call("querySelector", selector)) }

func (e *Element) FindAll(selector string) []*Element {
	found := e.Call("querySelectorAll", selector)
	all := make([]*Element, found.Length())
	for i := range all {
		all[i] = Wrap(found.Index(i))
	}
	return all
}

func (e *Element) changes(kind, name, value string) bool {
	last, known := e.last[setting{kind, name}]
	e.last[setting{kind, name}] = value
	return !known || last != value
}

func (e *Element) SetText(text string) {
	if e.changes("content", "", "text "+text) {
		e.Set("textContent", text)
	}
}

// SetHTML takes markup in which the user's words have been escaped.
func (e *Element) SetHTML(markup string) {
	if e.changes("content", "", "html "+markup) {
		e.Set("innerHTML", markup)
	}
}

func (e *Element) SetAttr(name, value string) {
	if e.changes("attribute", name, value) {
		e.Call("setAttribute", name, value)
	}
}

// SetState sets an ARIA state.
func (e *Element) SetState(name string, on bool) { e.SetAttr(name, strconv.FormatBool(on)) }

// SetFlag adds or removes an attribute with no value.
func (e *Element) SetFlag(name string, on bool) {
	if e.changes("attribute", name, strconv.FormatBool(on)) {
		e.Call("toggleAttribute", name, on)
	}
}

func (e *Element) SetStyle(property, value string) {
	if e.changes("style", property, value) {
		e.Get("style").Call("setProperty", property, value)
	}
}

func (e *Element) Show(shown bool) { e.SetFlag("hidden", !shown) }

// SetValue fills a field, but leaves what the user is typing alone until the value that it stands for changes.
func (e *Element) SetValue(value string) {
	if e.changes("value", "", value) {
		e.Set("value", value)
	}
}

// Stale makes the next SetValue overwrite what was typed.
func (e *Element) Stale() { delete(e.last, setting{"value", ""}) }

// Typed is what a field holds now.
func (e *Element) Typed() string { return e.Get("value").String() }

func (e *Element) Focus() { e.Call("focus", map[string]any{"preventScroll": true}) }

func (e *Element) Contains(node js.Value) bool { return e.Call("contains", node).Bool() }

// Data is a data- attribute, or "".
func Data(node js.Value, name string) string {
	if value := node.Get("dataset").Get(name); value.Truthy() {
		return value.String()
	}
	return ""
}

// Box is where an element is, in the page's CSS pixels.
func (e *Element) Box() (left, top, width, height float64) {
	box := e.Call("getBoundingClientRect")
	return box.Get("left").Float(), box.Get("top").Float(), box.Get("width").Float(), box.Get("height").Float()
}

// Rectangle is Box in whole pixels.
func (e *Element) Rectangle() image.Rectangle {
	left, top, width, height := e.Box()
	corner := image.Pt(int(math.Round(left)), int(math.Round(top)))
	return image.Rectangle{corner, corner.Add(image.Pt(int(math.Round(width)), int(math.Round(height))))}
}

func Pixels(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) + "px" }

// Media is a media query, whose "matches" follows the user's settings.
func Media(query string) *Element { return Wrap(Window.Call("matchMedia", query)) }
