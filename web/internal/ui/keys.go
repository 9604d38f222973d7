//go:build js

package ui

import (
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/keyboard"
	"example.com/latticetrains/web/internal/dom"
)

// shortcuts are keys that stand for a button: its action and value.
var shortcuts = map[string][2]string{
	"t": {"tool", "draw"}, "o": {"tool", "route"}, "p": {"tool", "pen"},
	"v": {"tool", "select"}, "h": {"tool", "hand"},
	"2": {"view", "2d"}, "3": {"view", "perspective"}, "f": {"fit"}, "c": {"centre"},
	"+": {"zoom", "1"}, "=": {"zoom", "1"}, "-": {"zoom", "-1"},
	",": {"step", "-1"}, ".": {"step", "1"}, "n": {"next-collision"}, "?": {"keys"},
	"g": {"snap"}, "l": {"slice"}, "i": {"isolate"}, "x": {"next-meeting"},
}

var directions = map[string]camera.Pixel{
	"arrowleft": {X: -1}, "arrowright": {X: 1}, "arrowup": {Y: -1}, "arrowdown": {Y: 1},
	"a": {X: -1}, "d": {X: 1}, "w": {Y: -1}, "s": {Y: 1},
}

// liveFields show a part of the session, and change it on Enter.
const liveFields = "#inspector input, #tools input, #views input, #timetable input, #rules input"

func (p *Page) startKeys() {
	for event, midWord := range map[string]bool{"input": true, "change": false, "focusin": false} {
		dom.Document.On(event, func(dom.Event) { p.midWord = midWord })
	}
	p.on(dom.Document, "keydown", func(e dom.Event) {
		// While an input method puts a word together, every key is its own, Escape too.
		if !e.Get("key").Truthy() || e.Is("defaultPrevented") || e.Is("isComposing") {
			return
		}
		key := keyboard.Name(e.Get("key").String(), e.Get("code").String(), e.Is("shiftKey"))
		if key == "tab" {
			dom.ID("stage").SetFlag("data-keyboard", true)
		}
		if p.key(key, e) {
			e.Prevent()
		}
	})
}

// typing reports whether an event belongs to a field or a dialog.
func typing(e dom.Event) bool {
	_, inside := e.Within("input:not([type=range]), textarea, select, dialog")
	return inside
}

// key reports whether it used the key. The browser keeps all others, such as reload and zoom.
func (p *Page) key(key string, e dom.Event) bool {
	// AltGr, which many keyboards need for brackets, counts as Ctrl and Alt.
	command := (e.Is("ctrlKey") || e.Is("metaKey")) && !e.Is("altKey")
	_, onStage := e.Within("#stage")
	_, onControl := e.Within("#app")
	_, inField := e.Within(liveFields)
	onStage = onStage || !onControl
	switch {
	case key == "escape":
		return p.escape(e)
	case menuIsOpen() && menuSteps[key] != 0:
		return stepInMenu(key, e)
	case inField && !p.midWord && command && (key == "z" || key == "y"):
		// The browser's own undo would change the field and not the network.
		return p.commandKey(key, e.Is("shiftKey"))
	case typing(e):
		return false
	case command:
		return !p.session.Locked && p.commandKey(key, e.Is("shiftKey"))
	case e.Is("altKey") && key != "[" && key != "]":
		return false
	case key == " ":
		if _, isButton := e.Within("button, summary"); isButton {
			return false
		}
		p.session.TogglePlay()
	case shortcuts[key][0] != "":
		p.act(shortcuts[key][0], shortcuts[key][1], e)
	case len(key) == 1 && directions[key] != camera.Pixel{}:
		p.session.Steer(directions[key], e.Is("shiftKey"))
	case p.session.Locked:
		return false
	default:
		return p.editingKey(key) || onStage && p.stageKey(key, e.Is("shiftKey"))
	}
	return true
}

func (p *Page) escape(e dom.Event) bool {
	if dom.Document.Find("dialog[open], :popover-open").Truthy() {
		return false
	}
	if _, inField := e.Within(liveFields); inField {
		p.abandonTyping()
		dom.ID("stage").Focus()
		return true
	}
	_, inPanel := e.Within("#side")
	_, inTimeline := e.Within("#dock")
	p.toast.hide()
	// What has the focus goes first. From the stage, that is its gesture or its selection.
	switch {
	case p.isBusy():
		p.cancelFile()
	case inPanel:
		p.showPanel("")
	case p.session.CancelGesture():
	case inTimeline:
		p.toggleTimeline()
	case p.session.Escape():
	case p.panel != "":
		p.showPanel("")
	case p.timeline.open:
		p.toggleTimeline()
	default:
		p.notice.hide()
	}
	return true
}

// abandonTyping puts back the value of every field, so that leaving one changes nothing.
func (p *Page) abandonTyping() {
	for _, field := range dom.Document.FindAll("#inspector input, #tools input, #views input") {
		dom.ID(field.Get("id").String()).Stale()
	}
	p.timetable.stale = true
	p.render()
}

func (p *Page) commandKey(key string, shift bool) bool {
	switch {
	case key == "z" && !shift:
		p.session.Undo()
	case key == "z" || key == "y":
		p.session.Redo()
	case key == "a" && !shift:
		p.session.SelectAll()
	case key == "d" && len(p.session.Selected) > 0:
		p.session.Duplicate()
	default:
		return false
	}
	return true
}

func (p *Page) editingKey(key string) bool {
	erases := key == "delete" || key == "backspace"
	switch {
	case key == "]":
		p.session.SelectNext(1)
	case key == "[":
		p.session.SelectNext(-1)
	case erases && len(p.session.Laid()) > 0:
		p.session.TakeBackPoint()
	case len(p.session.Selected) == 0:
		return false
	case key == "b":
		p.session.AddBend()
	case key == "k":
		p.session.ChooseNextPoint(1)
	case key == "j":
		p.session.ChooseNextPoint(-1)
	case erases && p.session.Bend() >= 0:
		p.session.RemoveBend()
	case key == "r":
		p.session.Reverse()
	case erases:
		p.session.Delete()
	case key == "f2":
		dom.ID("line-label").Focus()
		dom.ID("line-label").Call("select")
	default:
		return false
	}
	return true
}

func (p *Page) stageKey(key string, shift bool) bool {
	switch {
	case key == "enter":
		p.session.Enter()
	case key == "pageup":
		p.session.Rise(1, shift)
	case key == "pagedown":
		p.session.Rise(-1, shift)
	case strings.HasPrefix(key, "arrow"):
		p.session.Arrow(directions[key], shift)
	default:
		return false
	}
	return true
}
