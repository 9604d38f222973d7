package worker

import (
	"slices"
	"time"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

// explainTime is how long "Why not less?" may shrink its answer.
const explainTime = 20 * time.Second

const (
	// A small network is proved within firstWait, and its trains should not jump twice for one edit.
	firstWait = 15 * time.Millisecond
	// Later schedules are sent sendInterval apart, or so that the search has searchShare times as long as sim.
	sendInterval = 150 * time.Millisecond
	searchShare  = 5
)

// search passes a solver's progress to the page, no faster than sim can check it and a reader can follow it.
type search struct {
	*task
	guarantee *protocol.Guarantee
	held      *solver.Result
	nextSend  time.Time
}

func (t *task) solve() (protocol.Reply, error) {
	s := &search{task: t}
	if name, bound, ok := solver.Guarantee(t.net); ok {
		_, regular := t.net.Regular()
		paper := regular && slices.Contains([]string{"positive", "planar", "spatial"}, name)
		s.guarantee = &protocol.Guarantee{Name: name, Bound: bound, Paper: paper}
	}
	s.nextSend = time.Now().Add(firstWait)
	options := t.options()
	options.Progress = s.progress
	result, err := solver.Solve(s, t.net, options)
	if err != nil || t.Context.Err() != nil {
		return protocol.Reply{}, err
	}
	return s.verified(result)
}

func (t *task) options() solver.Options {
	options := t.request.Goal.Options()
	options.Start, options.Workers = t.request.Delays, 1
	return options
}

func (s *search) progress(result solver.Result) {
	result.Delays = slices.Clone(result.Delays)
	s.held = &result
	s.release()
}

func (s *search) Err() error {
	s.release()
	return s.task.Err()
}

func (s *search) release() {
	began := time.Now()
	if s.held == nil || began.Before(s.nextSend) || s.Context.Err() != nil {
		return
	}
	// A schedule that fails is withheld here. If it is also the last, its error ends the job.
	if reply, err := s.verified(*s.held); err == nil {
		s.send(reply)
	}
	s.held, s.nextSend = nil, time.Now().Add(max(sendInterval, searchShare*time.Since(began)))
}

func (s *search) verified(result solver.Result) (protocol.Reply, error) {
	_, err := report.Verify(s.simulation, s.net, result)
	return protocol.Reply{Result: protocol.ResultOf(result), Guarantee: s.guarantee}, err
}

func (t *task) formula() (protocol.Reply, error) {
	form, err := solver.Formula(t.net)
	if err != nil {
		return protocol.Reply{}, err
	}
	s := search{task: t, guarantee: &protocol.Guarantee{Name: form.Name, Bound: form.Bound}}
	return s.verified(report.FromFormula(form))
}

func (t *task) working() (protocol.Reply, error) {
	form, err := solver.Formula(t.net)
	if err != nil {
		return protocol.Reply{}, err
	}
	return protocol.Reply{Texts: form.Working(t.request.Line)}, nil
}

func (t *task) explain() (protocol.Reply, error) {
	options := t.options()
	options.TimeLimit = explainTime
	why, err := solver.Explain(t, t.net, options)
	return protocol.Reply{Lines: why.Lines, Minimal: why.Minimal}, err
}

func (t *task) graph() (protocol.Reply, error) {
	graph, err := solver.CompatibilityGraph(t, t.net, t.request.MaxDelay)
	if err != nil || graph.Clique == nil {
		return protocol.Reply{Graph: graph}, err
	}
	delays, err := solver.DecodeClique(t.net, t.request.MaxDelay, graph.Clique)
	if err == nil {
		_, err = report.Verify(t.simulation, t.net, report.FromDelays(delays, "clique"))
	}
	return protocol.Reply{Graph: graph}, err
}

func (t *task) hunt() (protocol.Reply, error) {
	class := t.request.Class
	find, err := solver.Hunt(t, solver.HuntOptions{
		Dim: class.Dim, Length: class.Length, Positive: class.Positive, Seed: class.Seed,
		Workers: 1, TimeLimit: time.Minute,
		Progress: func(find solver.Find) {
			if reply, err := describe(find); err == nil {
				t.send(reply)
			}
		},
	})
	if err != nil {
		return protocol.Reply{}, err
	}
	return describe(find)
}

func describe(find solver.Find) (protocol.Reply, error) {
	if find.Network == nil {
		return protocol.Reply{Tried: find.Tried}, nil
	}
	simulation, err := sim.New(find.Network, nil)
	if err != nil {
		return protocol.Reply{}, err
	}
	result := report.FromDelays(find.Delays, "hunt")
	if _, err := report.Verify(simulation, find.Network, result); err != nil {
		return protocol.Reply{}, err
	}
	text := &boundedText{}
	err = (&network.Document{Network: find.Network}).Write(text, network.Text)
	reply := protocol.Reply{Result: protocol.ResultOf(result), Tried: find.Tried, Minimal: find.Minimal}
	reply.Text = text.String()
	return reply, err
}
