//go:build js

package ui

import (
	"syscall/js"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/web/internal/dom"
)

// api is what the loader builds window.trains from.
func (p *Page) api() map[string]any {
	method := func(call func(argument js.Value) any) js.Func {
		return js.FuncOf(func(_ js.Value, args []js.Value) any { return call(append(args, js.Undefined())[0]) })
	}
	return map[string]any{
		"load": method(func(text js.Value) any {
			defer p.render()
			if err := p.open("That text", []byte(text.String())); err != nil {
				return err.Error()
			}
			return ""
		}),
		"text": method(func(js.Value) any { return p.session.Scene.Plan.Text() }),
		"result": method(func(js.Value) any {
			if result, ok := p.session.Schedule.Report(); ok {
				return string(result.JSON())
			}
			return "null"
		}),
		"project": method(p.project),
	}
}

func (p *Page) project(point js.Value) any {
	p.measureStage()
	var shown camera.Vec
	for i, axis := range p.session.Axes {
		if axis < point.Length() {
			shown[i] = point.Index(axis).Float()
		} else if axis < p.session.Plan.Dim && !p.session.Deep() {
			shown[i] = p.session.Plane.Level
		}
	}
	left, top, _, _ := dom.ID("stage").Box()
	at := p.session.Goal.Lens().Project(shown)
	return []any{left + at.X, top + at.Y}
}
