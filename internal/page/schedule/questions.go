package schedule

import (
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/network"
)

// need returns a job's answer, and asks for it unless the same question has been put about this network.
func (b *Board) need(request protocol.Request, question int) *Answer {
	answer := b.Answer(request.Job)
	if answer.asked && answer.question == question {
		return answer
	}
	*answer = Answer{asked: true, question: question}
	b.Client.Ask(request, func(reply protocol.Reply) {
		answer.Reply = reply
		if request.Job.ShowsOnStage() {
			b.Revision++
		}
		b.settle()
	})
	return answer
}

func (b *Board) forget(job protocol.Job) {
	b.Client.Cancel(job)
	delete(b.answers, job)
}

// Retry asks again for everything that ended in an error.
func (b *Board) Retry() {
	for job, answer := range b.answers {
		if answer.Error != "" && job != protocol.Solve {
			b.forget(job)
		}
	}
	b.Search()
	b.settle()
}

// Verdict is what sim says of the shown delays, or nil until it has spoken.
func (b *Board) Verdict() *protocol.Verdict {
	switch {
	case b.delays == nil:
		return nil
	case b.Mode == Least && b.Best() != nil, b.Mode == Formula:
		return &protocol.Verdict{} // the worker sends no schedule that sim has not passed
	}
	return b.need(protocol.Request{Job: protocol.Check, Delays: b.delays}, 0).Verdict
}

// Collisions are the earliest ones under the shown delays.
func (b *Board) Collisions() []protocol.Collision {
	if verdict := b.Verdict(); verdict != nil {
		return verdict.Collisions
	}
	return nil
}

func (b *Board) Clearance() *Answer {
	if b.delays == nil {
		return &Answer{}
	}
	return b.need(protocol.Request{Job: protocol.Clearance, Delays: b.delays}, 0)
}

// Distances is the least distance over time under the shown delays. until ends it if the tracks do not end.
func (b *Board) Distances(until float64) *Answer {
	if b.delays == nil {
		return &Answer{}
	}
	patient := b.Mode == Least && b.Searching()
	return b.need(protocol.Request{Job: protocol.Distances, Delays: b.delays, Until: until, Patient: patient}, 0)
}

// Undelayed is Distances with every train at its earliest, to compare the shown delays with. It waits for the search.
func (b *Board) Undelayed(until float64) *Answer {
	if b.Mode == None || b.ShowsFailure() || b.Searching() {
		return &Answer{}
	}
	return b.need(protocol.Request{Job: protocol.Undelayed, Delays: b.earliest(network.Number{}), Until: until}, 0)
}

// Passes are the crossing times of the line at an index, under the shown delays.
func (b *Board) Passes(index int) *Answer {
	if b.delays == nil {
		return &Answer{}
	}
	return b.need(protocol.Request{Job: protocol.Passes, Delays: b.delays, Line: index}, index)
}

// Working is the closed form worked out for the line at an index.
func (b *Board) Working(index int) *Answer {
	return b.need(protocol.Request{Job: protocol.Working, Line: index}, index)
}

// ClosedForm is the formula's schedule, whatever the mode.
func (b *Board) ClosedForm() *Answer { return b.need(protocol.Request{Job: protocol.Formula}, 0) }

// Explanation is a sub-network that forces the least delay.
func (b *Board) Explanation() *Answer {
	request := protocol.Request{Job: protocol.Explain, Goal: b.plan.Goal}
	if best := b.Best(); best != nil {
		request.Delays = best.Delays
	}
	return b.need(request, 0)
}

// Conditions are what the lines that force the result ask of their delays. A network has one such set of lines.
func (b *Board) Conditions(forcing []int) []string {
	if len(forcing) == 0 {
		return nil
	}
	return b.need(protocol.Request{Job: protocol.Conditions, Lines: forcing}, 0).Texts
}

func (b *Board) Graph(maxDelay int) *Answer {
	return b.need(protocol.Request{Job: protocol.Graph, MaxDelay: maxDelay}, maxDelay)
}
