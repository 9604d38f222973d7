//go:build js

package ui

import (
	"syscall/js"

	"example.com/latticetrains/web/internal/dom"
)

const (
	// A worker that owes an answer sends a sign of life twice a second, except while it takes in a network.
	patience         = 5.0 // seconds
	patiencePerPoint = 0.0005
	patienceToRead   = 60.0
	patienceToStart  = 20.0
	mostRestarts     = 3
)

// workerLink is the Web Worker, and what it takes to notice that it has died.
type workerLink struct {
	worker   js.Value
	silence  float64 // seconds
	heard    bool
	restarts int // since the last answer
}

func (w *workerLink) post(message string) {
	if w.worker.Truthy() {
		w.worker.Call("postMessage", message)
	}
}

// hand gives the worker files to read. Their bytes never pass through this thread.
func (w *workerLink) hand(files []dom.NamedFile) {
	list := make([]any, len(files))
	for i, file := range files {
		list[i] = []any{file.Path, file.File}
	}
	if w.worker.Truthy() {
		w.worker.Call("postMessage", list)
	}
}

func (p *Page) startWorker() {
	w := &p.worker
	w.worker, w.silence, w.heard = js.Undefined(), 0, false
	if dom.Try(func() { w.worker = p.loader.Call("startWorker") }) != nil {
		return
	}
	started := dom.Wrap(w.worker)
	started.On("error", func(e dom.Event) {
		e.Prevent()
		if started.Equal(w.worker) {
			p.restartWorker()
		}
	})
	started.On("message", func(e dom.Event) {
		switch message := e.Get("data"); {
		case !started.Equal(w.worker):
		case !message.Truthy():
			p.restartWorker()
		default:
			w.silence, w.heard = 0, true
			wanted := p.session.Schedule.Client.Receive(string(dom.Bytes(message)))
			if wanted {
				p.answered()
			}
		}
	})
}

func (p *Page) answered() {
	if !p.session.Schedule.Client.Waiting() {
		p.worker.restarts = 0
	}
	if p.session.Dragging() || p.isReading() {
		p.stale = true
	} else {
		p.render()
	}
}

func (p *Page) watchWorker(seconds float64) {
	w := &p.worker
	switch {
	case !p.session.Schedule.Client.Waiting():
		w.silence = 0
		return
	case !w.worker.Truthy():
		p.restartWorker()
		return
	}
	w.silence += seconds
	if w.silence > patience && w.silence > p.longestSilence() {
		p.restartWorker()
	}
}

// longestSilence grows with the work, and doubles with each restart in case the device is only slow.
func (p *Page) longestSilence() float64 {
	limit := patience + patiencePerPoint*float64(p.session.Plan.Points())
	if p.isReading() {
		limit += patienceToRead
	}
	limit *= float64(int(1) << p.worker.restarts)
	if !p.worker.heard {
		limit += patienceToStart
	}
	return limit
}

func (p *Page) restartWorker() {
	w := &p.worker
	if w.worker.Truthy() {
		w.worker.Call("terminate")
	}
	p.stale = true
	w.restarts++
	if w.restarts > mostRestarts {
		w.worker, w.restarts = js.Undefined(), 0
		p.session.Schedule.Client.Fail("the solver keeps stopping")
		notRetried := func() bool { return !p.session.Schedule.Searching() }
		p.warnWhile(notRetried, "The solver keeps stopping, perhaps for lack of memory. "+
			"Your network is unchanged, and can still be edited and saved.")
		return
	}
	p.startWorker()
	w.hand(p.reading.files)
	p.session.Schedule.Client.Repeat()
	p.notify("The solver stopped and has been restarted. Your network is unchanged.")
}
