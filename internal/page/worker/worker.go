// Package worker does the page's slow work: solving, checking, explaining and exporting.
package worker

import (
	"context"
	"fmt"
	"sync"
	"time"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

const (
	timeSlice = 8 * time.Millisecond
	heartbeat = 500 * time.Millisecond
)

// Worker runs each request in a goroutine of its own.
type Worker struct {
	// Post sends a message to the page.
	Post func(message string)
	// Yield returns once waiting messages have been received. Go on wasm is never pre-empted,
	// so without it a running job could not be cancelled.
	Yield func()

	// held are the lines of the page's network, and read those that were last read from files.
	held, read []*edit.Line
	upload     *upload
	subject    func() (*subject, error)
	cancel     map[protocol.Job]context.CancelFunc
}

// subject is the network that requests refer to. All jobs share its simulation's crossings.
type subject struct {
	lines      []*edit.Line
	net        *network.Network
	simulation *sim.Simulation
}

func newSubject(lines []*edit.Line) (*subject, error) {
	net, err := edit.PlanOf(lines).Network()
	if err != nil {
		return nil, err
	}
	simulation, err := sim.New(net, nil)
	return &subject{lines, net, simulation}, err
}

// Receive takes a message from the page, and returns at once.
func (w *Worker) Receive(message string) {
	request, err := protocol.DecodeRequest(message)
	if w.cancel == nil {
		w.cancel = map[protocol.Job]context.CancelFunc{}
		w.takeNetwork(protocol.Request{})
	}
	if request.NewNetwork {
		w.takeNetwork(request)
	}
	if cancel := w.cancel[request.Job]; cancel != nil {
		cancel()
	}
	if request.Cancel {
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	w.cancel[request.Job] = cancel
	t := &task{Context: ctx, worker: w, request: request, upload: w.upload, lastBeat: time.Now()}
	if err != nil {
		t.send(protocol.Reply{Done: true, Error: err.Error()})
		return
	}
	go t.run(w.subject)
}

func (w *Worker) takeNetwork(request protocol.Request) {
	if request.FromRead {
		w.held, w.read = w.read, nil
	}
	lines, err := protocol.Apply(w.held, request.Network)
	w.held = lines
	// Validation waits for the first job, because a drag replaces most networks before one starts.
	w.subject = sync.OnceValues(func() (*subject, error) {
		if err != nil {
			return nil, err
		}
		return newSubject(lines)
	})
}

// task is one running job. It is also the job's context, which yields whenever the solver polls it.
type task struct {
	context.Context
	*subject
	worker              *Worker
	request             protocol.Request
	upload              *upload
	lastYield, lastBeat time.Time
}

func (t *task) Err() error {
	if time.Since(t.lastYield) > timeSlice {
		t.worker.Yield()
		t.lastYield = time.Now()
		if t.lastYield.Sub(t.lastBeat) > heartbeat {
			t.lastBeat = t.lastYield
			t.worker.Post(protocol.Reply{}.Encode())
		}
	}
	return t.Context.Err()
}

func (t *task) send(reply protocol.Reply) {
	if t.Context.Err() == nil {
		reply.Job, reply.Serial = t.request.Job, t.request.Serial
		t.worker.Post(reply.Encode())
	}
}

func (t *task) run(load func() (*subject, error)) {
	defer func() {
		if fault := recover(); fault != nil {
			t.send(protocol.Reply{Done: true, Error: fmt.Sprint("internal error: ", fault)})
		}
	}()
	if t.Err() != nil {
		return
	}
	var reply protocol.Reply
	var err error
	if t.request.Job.NeedsNetwork() {
		t.subject, err = load()
	}
	if err == nil {
		reply, err = t.work()
	}
	if err != nil {
		reply = protocol.Reply{Error: err.Error()}
	}
	reply.Done = true
	t.send(reply)
}

func (t *task) work() (protocol.Reply, error) {
	switch t.request.Job {
	case protocol.Solve:
		return t.solve()
	case protocol.Formula:
		return t.formula()
	case protocol.Working:
		return t.working()
	case protocol.Check:
		return t.check()
	case protocol.Clearance:
		return t.clearance()
	case protocol.Distances, protocol.Undelayed:
		return t.distances()
	case protocol.Passes:
		return t.passes()
	case protocol.Conditions:
		return t.conditions()
	case protocol.Explain:
		return t.explain()
	case protocol.Graph:
		return t.graph()
	case protocol.Hunt:
		return t.hunt()
	case protocol.Read:
		return t.read()
	case protocol.Link:
		return protocol.Reply{Text: t.link()}, nil
	case protocol.Export:
		return t.export()
	}
	return protocol.Reply{}, fmt.Errorf("unknown job %q", t.request.Job)
}

func (t *task) link() string {
	view := edit.WithLights(t.request.View, t.lines)
	return (&network.Document{Network: t.net, Delays: t.request.Delays, View: view}).Link()
}
