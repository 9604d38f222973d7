//go:build !js

package browser

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// patience is generous, because other tests may be using every core.
const patience = 90 * time.Second

// Reporter is a test, or anything else that stops at a failure.
type Reporter interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Device is what a tab pretends to be. The zero value is a small laptop whose user wants reduced motion,
// where the page starts paused and the camera never glides.
type Device struct {
	Width, Height int
	Ratio         float64
	Touch, Dark   bool
	Motion        bool
	// Script runs before the page's own.
	Script string
}

// Object is the parameters of a DevTools command.
type Object = map[string]any

// Tab is one page. Its methods report a failure and do not return.
type Tab struct {
	Close func()

	report   Reporter
	ctx      context.Context
	mutex    sync.Mutex
	faults   []string
	requests []string
}

func (b *Browser) NewTab(report Reporter, device Device) *Tab {
	ctx, cancel := chromedp.NewContext(b.ctx, chromedp.WithNewWindow(true))
	t := &Tab{Close: cancel, report: report, ctx: ctx}
	if err := chromedp.Listen(ctx, t.noteRequest); err != nil {
		report.Fatalf("opening a tab: %v", err)
	}
	messages := chromedp.Console(ctx)
	go func() {
		for message, err := range messages {
			if err != nil {
				return
			}
			// A Go panic is logged as plain text, and nothing else is.
			faults := []chromedp.ConsoleType{chromedp.ConsoleError, chromedp.ConsoleException, chromedp.ConsoleLog}
			if slices.Contains(faults, message.Type) {
				t.note(&t.faults, message.Text)
			}
		}
	}()
	t.Emulate(device)
	t.Command("Emulation.setFocusEmulationEnabled", Object{"enabled": true})
	t.Command("Page.addScriptToEvaluateOnNewDocument", Object{"source": device.Script})
	return t
}

func (t *Tab) noteRequest(event any) {
	if request, ok := event.(*network.EventRequestWillBeSent); ok {
		t.note(&t.requests, request.Request.URL)
	}
}

func (t *Tab) note(list *[]string, text string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	*list = append(*list, text)
}

func (t *Tab) take(list *[]string) (taken []string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	taken, *list = *list, nil
	return taken
}

// Faults takes the errors that the page has logged, and Requests the addresses that it has asked for.
func (t *Tab) Faults() []string   { return t.take(&t.faults) }
func (t *Tab) Requests() []string { return t.take(&t.requests) }

func (t *Tab) Emulate(d Device) {
	if d.Width == 0 {
		d.Width, d.Height = 1280, 720
	}
	t.Command("Emulation.setDeviceMetricsOverride", Object{
		"width": d.Width, "height": d.Height, "deviceScaleFactor": max(d.Ratio, 1), "mobile": d.Touch,
	})
	t.Command("Emulation.setTouchEmulationEnabled", Object{"enabled": d.Touch, "maxTouchPoints": 5})
	t.Command("Emulation.setEmulatedMedia", Object{"features": []Object{
		{"name": "prefers-color-scheme", "value": map[bool]string{true: "dark", false: "light"}[d.Dark]},
		{"name": "prefers-reduced-motion", "value": map[bool]string{true: "no-preference", false: "reduce"}[d.Motion]},
	}})
}

// Command calls a method of the DevTools protocol.
func (t *Tab) Command(method string, parameters Object) Object {
	t.report.Helper()
	ctx, cancel := context.WithTimeout(t.ctx, patience)
	defer cancel()
	result, err := chromedp.Call(ctx, cdp.Command[Object, Object]{Method: method}, parameters)
	if err != nil {
		t.report.Fatalf("%s: %v", method, err)
	}
	return result
}

// Visit loads an address afresh.
func (t *Tab) Visit(address string) {
	t.report.Helper()
	ctx, cancel := context.WithTimeout(t.ctx, patience)
	defer cancel()
	if err := chromedp.Do(ctx, chromedp.Navigate("about:blank"), chromedp.Navigate(address)); err != nil {
		t.report.Fatalf("visiting %.80s: %v", address, err)
	}
}

// Open visits the page and waits for its first frame.
func (t *Tab) Open(address string) {
	t.report.Helper()
	t.Visit(address)
	t.Run("trains.ready")
}

// Eval is the value of a script, once that has settled. Each %s in it stands for an argument, as JSON.
func Eval[T any](t *Tab, script string, args ...any) (value T) {
	t.report.Helper()
	if len(args) > 0 {
		quoted := make([]any, len(args))
		for i, arg := range args {
			text, _ := json.Marshal(arg)
			quoted[i] = text
		}
		script = fmt.Sprintf(script, quoted...)
	}
	reply := t.Command("Runtime.evaluate", Object{"expression": script, "awaitPromise": true, "returnByValue": true})
	if thrown := reply["exceptionDetails"]; thrown != nil {
		t.report.Fatalf("%.200s threw %v", script, thrown)
	}
	text, _ := json.Marshal(reply["result"].(Object)["value"])
	if err := json.Unmarshal(text, &value); err != nil {
		t.report.Fatalf("%.200s gave %.200s: %v", script, text, err)
	}
	return value
}

func (t *Tab) Run(script string, args ...any) {
	t.report.Helper()
	Eval[any](t, script, args...)
}

// Until waits for a condition, which also says what it saw.
func (t *Tab) Until(condition func() (ok bool, saw string)) {
	t.report.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(25 * time.Millisecond) {
		ok, saw := condition()
		if ok {
			return
		}
		if time.Now().After(deadline) {
			t.report.Fatalf("gave up waiting: %s", saw)
		}
	}
}

// Wait waits for a script to give a true value.
func (t *Tab) Wait(script string, args ...any) {
	t.report.Helper()
	t.Until(func() (bool, string) { return Eval[bool](t, "Boolean("+script+")", args...), fmt.Sprint(script, args) })
}

// WaitAt waits for the tab to reach an address. It asks the browser, because leaving a page kills its scripts.
func (t *Tab) WaitAt(address string) {
	t.report.Helper()
	t.Until(func() (bool, string) {
		target := t.Command("Target.getTargetInfo", Object{})["targetInfo"].(Object)
		return target["url"] == address, fmt.Sprint("the tab is at ", target["url"])
	})
}

// Frame waits until what has happened so far has been drawn.
func (t *Tab) Frame() {
	t.report.Helper()
	t.Run("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))))")
}

// Screenshot is a PNG.
func (t *Tab) Screenshot() []byte {
	t.report.Helper()
	t.Frame()
	reply := t.Command("Page.captureScreenshot", Object{"optimizeForSpeed": true})
	picture, err := base64.StdEncoding.DecodeString(reply["data"].(string))
	if err != nil {
		t.report.Fatalf("screenshot: %v", err)
	}
	return picture
}
