package worker

import "example.com/latticetrains/internal/page/protocol"

// The page can mark and plot no more than this.
const (
	mostCollisions = 3000
	mostSteps      = 1500
)

func (t *task) check() (protocol.Reply, error) {
	simulation, err := t.simulation.WithDelays(t.request.Delays)
	if err != nil {
		return protocol.Reply{}, err
	}
	verdict := &protocol.Verdict{}
	for c := range simulation.Collisions() {
		verdict.Count++
		if verdict.Count <= mostCollisions {
			verdict.Collisions = append(verdict.Collisions, protocol.Collision{I: c.I, J: c.J, Point: protocol.Numbers(c.Point), Start: c.Start, End: c.End})
		} else if verdict.Count%1024 == 0 && t.Err() != nil {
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
		if reply.Cut = len(reply.Steps) == mostSteps; reply.Cut || t.Err() != nil {
			break
		}
		reply.Steps = append(reply.Steps, protocol.Step{Time: step.Time, Clearance: step.Clearance})
	}
	return reply, nil
}
