package solver

import (
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/general"
)

// answerInGeneral takes any problem with no step, at a cost that does not depend
// on lengths or denominators.
func (q *question) answerInGeneral() answer {
	search := general.Begin(q.problem.InTime(), q.Start, q.ceiling, q.Workers, q.setUp)
	if search == nil {
		return q.unknown()
	}
	var last answer
	progress := func(b general.Bounds) {
		last = q.generalAnswer(b)
		if q.Progress != nil && (b.Delays != nil || b.OverCeiling) {
			q.Progress(last.Result)
		}
	}
	progress(search.Bounds)
	enough := func() bool { return q.anyWillDo && last.Delays != nil }
	if !enough() {
		limited := q.searchPace(func() bool { return last.scheduled })
		poll := limited.Poll
		limited.Poll = func() bool { return enough() || poll() }
		search.Close(limited, progress)
	}
	return q.generalAnswer(search.Bounds)
}

func (q *question) generalAnswer(b general.Bounds) answer {
	a := answer{Result: q.blank(Feasible), scheduled: b.Delays != nil, impossible: b.Impossible}
	a.LowerBound, a.Method, a.Approximate = b.Lower, "search", b.Approximate
	if b.Irrational {
		a.Method = "search; only irrational delays could do better"
	}
	switch {
	case b.Impossible:
		a.Status, a.LowerBound = Infeasible, network.Number{}
	case b.OverCeiling:
		a.Status = Infeasible
	case b.Delays == nil || q.ceiling != nil && b.Upper.Cmp(*q.ceiling) > 0:
		a.Status = Unknown
	default:
		if b.Closed {
			a.Status = Optimal
		}
		a.Result = q.withSchedule(a.Result, append([]network.Number{}, b.Delays...))
	}
	return a
}
