//go:build js

package ui

import (
	"slices"

	"example.com/latticetrains/web/internal/dom"
)

// menuSteps is the way that each key moves through the menu. Home and End start from outside it.
var menuSteps = map[string]int{"arrowdown": 1, "arrowright": 1, "home": 1, "arrowup": -1, "arrowleft": -1, "end": -1}

func menuIsOpen() bool { return dom.ID("menu").Call("matches", ":popover-open").Bool() }

// stepInMenu moves the focus, round from the last item to the first, and reports whether it used the key.
// A field keeps the keys that move its caret.
func stepInMenu(key string, e dom.Event) bool {
	if typing(e) && key != "arrowdown" && key != "arrowup" {
		return false
	}
	items := slices.DeleteFunc(dom.ID("menu").FindAll(":is(button, input):enabled"), func(item *dom.Element) bool {
		return item.Rectangle().Empty()
	})
	step := menuSteps[key]
	at := slices.IndexFunc(items, func(item *dom.Element) bool { return item.Equal(e.Get("target")) })
	if at < 0 || key == "home" || key == "end" {
		at = min(0, -step)
	}
	items[(at+step+len(items))%len(items)].Call("focus")
	return true
}
