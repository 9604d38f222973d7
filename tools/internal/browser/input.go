//go:build !js

package browser

import (
	"math"
	"strings"
)

// Point is a place in the page, in CSS pixels.
type Point [2]float64

func (p Point) Plus(x, y float64) Point { return Point{p[0] + x, p[1] + y} }

func (p Point) Towards(q Point, t float64) Point { return p.Plus((q[0]-p[0])*t, (q[1]-p[1])*t) }

func (p Point) Distance(q Point) float64 { return math.Hypot(p[0]-q[0], p[1]-q[1]) }

// Lattice is where a lattice point is drawn.
func (t *Tab) Lattice(coordinates ...float64) Point {
	t.report.Helper()
	return Eval[Point](t, "trains.project(%s)", coordinates)
}

// Element waits for an element that a user could click, and returns its middle.
func (t *Tab) Element(selector string) Point {
	t.report.Helper()
	var middle *Point
	t.Until(func() (bool, string) {
		// An iterator is lazy, so no later match scrolls the first away.
		middle = Eval[*Point](t, `document.querySelectorAll(%s).values().filter(e => e.checkVisibility()).map(e => {
			e.scrollIntoView({block: "nearest"});
			const box = e.getBoundingClientRect(), middle = [box.x + box.width / 2, box.y + box.height / 2];
			return e.contains(document.elementFromPoint(...middle)) ? middle : null;
		}).find(Boolean)`, selector)
		return middle != nil, selector + " is missing or covered"
	})
	return *middle
}

var modifierBits = map[string]int{"Alt": 1, "Ctrl": 2, "Meta": 4, "Shift": 8}

// chord splits a name such as "Ctrl+Shift+z".
func chord(name string) (last string, modifiers int) {
	for {
		first, rest, _ := strings.Cut(name, "+")
		if modifierBits[first] == 0 {
			return name, modifiers
		}
		name, modifiers = rest, modifiers|modifierBits[first]
	}
}

// Mouse sends one event. button is "left", "middle", "right" or "none", after any modifiers, as in "Shift+left".
func (t *Tab) Mouse(event string, at Point, button string) {
	t.report.Helper()
	t.mouse(event, at, button, 1)
}

func (t *Tab) mouse(event string, at Point, button string, clicks int) {
	t.report.Helper()
	button, modifiers := chord(button)
	t.Command("Input.dispatchMouseEvent", Object{
		"type": "mouse" + event, "x": at[0], "y": at[1], "button": button, "modifiers": modifiers, "clickCount": clicks,
	})
}

// Hold presses at one point and moves to another.
func (t *Tab) Hold(from, to Point, button string) {
	t.report.Helper()
	t.Mouse("Moved", from, "none")
	t.Mouse("Pressed", from, button)
	t.Mouse("Moved", from.Towards(to, 0.5), button)
	t.Mouse("Moved", to, button)
}

func (t *Tab) DragWith(button string, from, to Point) {
	t.report.Helper()
	t.Hold(from, to, button)
	t.Mouse("Released", to, button)
}

func (t *Tab) Drag(from, to Point) {
	t.report.Helper()
	t.DragWith("left", from, to)
}

func (t *Tab) ClickAt(at Point) {
	t.report.Helper()
	t.Mouse("Pressed", at, "left")
	t.Mouse("Released", at, "left")
}

func (t *Tab) DoubleClickAt(at Point) {
	t.report.Helper()
	t.ClickAt(at)
	t.mouse("Pressed", at, "left", 2)
	t.mouse("Released", at, "left", 2)
}

func (t *Tab) Click(selector string) {
	t.report.Helper()
	t.ClickAt(t.Element(selector))
}

func (t *Tab) Wheel(at Point, down float64) {
	t.report.Helper()
	t.Command("Input.dispatchMouseEvent", Object{
		"type": "mouseWheel", "x": at[0], "y": at[1], "deltaX": 0, "deltaY": down,
	})
	t.Frame()
}

// Touch puts fingers down, moves each to its place in to, and lifts them. Without to, it is a tap.
func (t *Tab) Touch(from, to []Point) {
	t.report.Helper()
	send := func(event string, fraction float64) {
		fingers := []Object{}
		for i := 0; i < len(from) && event != "touchEnd"; i++ {
			at := from[i]
			if to != nil {
				at = at.Towards(to[i], fraction)
			}
			fingers = append(fingers, Object{"id": i, "x": at[0], "y": at[1]})
		}
		t.Command("Input.dispatchTouchEvent", Object{"type": event, "touchPoints": fingers})
	}
	send("touchStart", 0)
	for step := 1.0; to != nil && step <= 4; step++ {
		send("touchMove", step/4)
	}
	send("touchEnd", 1)
	t.Frame()
}

var keyCodes = map[string]int{
	"Backspace": 8, "Tab": 9, "Enter": 13, "Escape": 27, " ": 32, "PageUp": 33, "PageDown": 34, "End": 35, "Home": 36,
	"ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40, "Delete": 46, "F2": 113,
}

var editingCommands = map[string]string{"a": "selectAll", "c": "copy", "x": "cut", "v": "paste"}

// Press presses and releases each of some keys, such as "Enter" or "Ctrl+z".
func (t *Tab) Press(keys ...string) {
	t.report.Helper()
	for _, name := range keys {
		key, modifiers := chord(name)
		event := Object{"type": "keyDown", "key": key, "modifiers": modifiers, "windowsVirtualKeyCode": keyCodes[key]}
		switch command := modifiers&^modifierBits["Shift"] != 0; {
		case key == "Enter":
			event["text"] = "\r"
		case len(key) == 1 && !command:
			event["text"] = key
		case command && editingCommands[key] != "":
			event["commands"] = []string{editingCommands[key]}
		}
		t.Command("Input.dispatchKeyEvent", event)
		t.Command("Input.dispatchKeyEvent", Object{
			"type": "keyUp", "key": key, "modifiers": modifiers, "windowsVirtualKeyCode": keyCodes[key],
		})
	}
}

// Type replaces the text of a field.
func (t *Tab) Type(selector, text string) {
	t.report.Helper()
	t.Click(selector)
	t.Press("Ctrl+a")
	t.Command("Input.insertText", Object{"text": text})
}

// Choose picks an option of a list with the keys.
func (t *Tab) Choose(selector, value string) {
	t.report.Helper()
	t.Element(selector)
	t.Run("document.querySelector(%s).focus()", selector)
	t.Press("Home")
	t.Until(func() (bool, string) {
		chosen := Eval[string](t, "document.querySelector(%s).value", selector)
		if chosen != value {
			t.Press("ArrowDown")
		}
		return chosen == value, selector + " has no option " + value
	})
}
