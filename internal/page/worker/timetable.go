package worker

import (
	"math"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/timetable"
)

// The page lists no more of one line's passes than this. The saved timetable has them all.
const mostPasses = 100

func (s *subject) scene() *scene.Scene {
	axes, _ := scene.AxesFor(s.net.Axes())
	return scene.New(edit.PlanOf(s.lines), axes)
}

func (t *task) passes() (reply protocol.Reply, err error) {
	passes := timetable.Passes(t, t.scene(), t.request.Delays, t.request.Line)
	reply.Cut = len(passes) > mostPasses
	for _, pass := range passes[:min(len(passes), mostPasses)] {
		reply.Passes = append(reply.Passes, protocol.Pass{
			Other: pass.Other, Own: stay(pass.Start, pass.End), Others: stay(pass.OtherStart, pass.OtherEnd),
		})
	}
	return reply, nil
}

func stay(start, end float64) (s protocol.Stay) {
	if !math.IsInf(start, 0) {
		s.Start = &start
	}
	if !math.IsInf(end, 0) {
		s.End = &end
	}
	return s
}
