package worker

import (
	"math"
	"time"

	"example.com/latticetrains/internal/page/protocol"
)

// The page can mark and plot no more than this.
const (
	mostCollisions = 3000
	mostSteps      = 1500
	chartParts     = 360
)

const (
	collisionsPerPoll = 1024
	// While a search improves its schedule faster than this, a chart of each would only slow it.
	chartWait = 600 * time.Millisecond
)

func (t *task) check() (protocol.Reply, error) {
	simulation, err := t.simulation.WithDelays(t.request.Delays)
	if err != nil {
		return protocol.Reply{}, err
	}
	verdict := &protocol.Verdict{OutOfLimits: simulation.OutOfLimits()}
	for c := range simulation.Collisions() {
		verdict.Count++
		if verdict.Count <= mostCollisions {
			verdict.Collisions = append(verdict.Collisions, protocol.CollisionOf(c))
		}
		if verdict.Count%collisionsPerPoll == 0 && t.Err() != nil {
			break
		}
	}
	return protocol.Reply{Verdict: verdict}, nil
}

func (t *task) clearance() (reply protocol.Reply, err error) {
	simulation, err := t.simulation.WithDelays(t.request.Delays)
	if err != nil {
		return reply, err
	}
	for step := range simulation.Steps(0) {
		reply.Cut = len(reply.Steps) == mostSteps
		if reply.Cut || t.Err() != nil {
			break
		}
		reply.Steps = append(reply.Steps, protocol.Step{Time: step.Time, Clearance: step.Clearance})
	}
	return reply, nil
}

// distances finds the closest approach in each part of the time until all have arrived.
func (t *task) distances() (reply protocol.Reply, err error) {
	if t.request.Patient {
		select {
		case <-time.After(chartWait):
		case <-t.Done():
			return reply, nil
		}
	}
	simulation, err := t.simulation.WithDelays(t.request.Delays)
	if err != nil {
		return reply, err
	}
	until := simulation.Finish()
	if math.IsInf(until, 1) || until == 0 {
		until = max(t.request.Until, 1)
	}
	reply.Series = &protocol.Series{Width: until / chartParts}
	for part, a := range simulation.Approaches(0, until, chartParts) {
		reply.Series.Approaches = append(reply.Series.Approaches, protocol.Approach{
			Part: part, I: a.I, J: a.J, Time: a.Time, Distance: a.Distance, Needed: a.Needed, Share: a.Share,
		})
		if t.Err() != nil {
			break
		}
	}
	return reply, nil
}
