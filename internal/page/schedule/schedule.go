// Package schedule keeps the worker's answers about the network on the stage, and asks for the ones that are missing.
package schedule

import (
	"slices"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

// Mode is where the shown delays come from. The names are saved in links.
type Mode string

const (
	Least   Mode = "least"
	Formula Mode = "formula"
	None    Mode = "none"
	Own     Mode = "own"
)

func (m Mode) Known() bool { return m == Least || m == Formula || m == None || m == Own }

// Answer is the last word from one job. Its zero value means that there is none yet.
type Answer struct {
	protocol.Reply
	asked    bool
	question int
}

// Board holds only answers about its current plan: a new network wipes it.
type Board struct {
	Client *protocol.Client
	Mode   Mode
	// Revision grows whenever the shown delays or their verdict change.
	Revision int

	plan    *edit.Plan
	answers map[protocol.Job]*Answer
	start   map[int]network.Number // the last good delay of each line, by ID
	delays  []network.Number
	times   []float64
}

// Show turns to a plan and a mode. start, if not nil, is a schedule to search from.
func (b *Board) Show(plan *edit.Plan, mode Mode, start []network.Number) {
	newNetwork := b.plan == nil || !plan.SameLines(b.plan) || !plan.Goal.Equal(b.plan.Goal)
	b.plan, b.Mode = plan, mode
	if start != nil {
		b.remember(start)
	}
	if newNetwork || start != nil {
		b.Client.SetNetwork(plan.Lines)
		b.answers, b.delays = map[protocol.Job]*Answer{}, nil
		b.Revision++
		b.Search()
	}
	b.settle()
}

// Search looks for the least delay, from the best schedule so far.
func (b *Board) Search() {
	var start []network.Number
	if len(b.start) > 0 {
		for _, line := range b.plan.Lines {
			start = append(start, b.start[line.ID])
		}
	}
	least := b.Answer(protocol.Solve)
	least.Error = ""
	request := protocol.Request{Job: protocol.Solve, Delays: start, Goal: b.plan.Goal}
	b.Client.Ask(request, func(reply protocol.Reply) {
		least.Error = reply.Error
		if reply.Result != nil && b.improves(reply.Result) {
			least.Reply = reply
			b.remember(reply.Result.Delays)
		}
		b.settle()
	})
}

// improves keeps a resumed search from taking back what is already proved.
func (b *Board) improves(result *protocol.Result) bool {
	known := b.Answer(protocol.Solve).Result
	if known == nil {
		return result.Status != solver.Unknown
	}
	if known.LowerBound.Cmp(result.LowerBound) > 0 {
		result.LowerBound = known.LowerBound
	}
	if result.Status == solver.Feasible {
		return result.Value().Cmp(known.Value()) <= 0
	}
	return result.Status != solver.Unknown
}

func (b *Board) remember(delays []network.Number) {
	b.start = make(map[int]network.Number, len(delays))
	for i, delay := range delays {
		b.start[b.plan.Lines[i].ID] = delay
	}
}

func (b *Board) Stop()           { b.Client.Cancel(protocol.Solve) }
func (b *Board) Searching() bool { return b.Client.Running(protocol.Solve) }

// Answer is never nil.
func (b *Board) Answer(job protocol.Job) *Answer {
	if b.answers[job] == nil {
		b.answers[job] = &Answer{}
	}
	return b.answers[job]
}

// Best is the search's schedule so far, or nil.
func (b *Board) Best() *protocol.Result {
	if b.Impossible() != nil {
		return nil
	}
	return b.Answer(protocol.Solve).Result
}

// Impossible is the proof that there is no schedule, or nil.
func (b *Board) Impossible() *protocol.Result {
	if result := b.Answer(protocol.Solve).Result; result != nil && result.Status == solver.Infeasible {
		return result
	}
	return nil
}

// Proved is the schedule that is proved best, or nil.
func (b *Board) Proved() *protocol.Result {
	if best := b.Best(); best != nil && best.Status == solver.Optimal {
		return best
	}
	return nil
}

// Decided reports whether nothing is left to search for.
func (b *Board) Decided() bool { return b.Proved() != nil || b.Impossible() != nil }

// Explainable reports whether some lines force the result.
func (b *Board) Explainable() bool {
	return b.Impossible() != nil || b.Proved() != nil && b.Proved().Value().Sign() > 0
}

// ShowsFailure reports whether the shown delays are there only to show why no schedule exists.
func (b *Board) ShowsFailure() bool { return b.Mode == Least && b.Impossible() != nil }

// Culprits are the indices of the lines that have no schedule among themselves.
func (b *Board) Culprits() []int {
	if proof := b.Impossible(); proof != nil {
		return proof.Culprits
	}
	return nil
}

// LacksFormula reports whether it is known that no closed form applies.
func (b *Board) LacksFormula() bool {
	answer := b.Answer(protocol.Solve)
	return answer.Result != nil && answer.Guarantee == nil
}

// Report is the search's result with the lines' labels.
func (b *Board) Report() (r report.Report, ok bool) {
	result := b.Answer(protocol.Solve).Result
	if result == nil {
		return r, false
	}
	r = report.Report{Result: result.Solver(), HasRadius: b.plan.HasRadius()}
	r.Labels = make([]string, len(b.plan.Lines))
	for i, line := range b.plan.Lines {
		r.Labels[i] = line.Label
	}
	return r, true
}

// Delays are the ones to show, or nil while there are none.
func (b *Board) Delays() []network.Number { return b.delays }

// Times are Delays in floating point.
func (b *Board) Times() []float64 {
	if b.delays == nil {
		return nil
	}
	return b.times
}

// earliest lets every train leave as soon as it may, at a multiple of step unless that is 0.
func (b *Board) earliest(step network.Number) []network.Number {
	delays := make([]network.Number, len(b.plan.Lines))
	for i, line := range b.plan.Lines {
		delays[i] = line.Earliest
		if step.Sign() > 0 {
			delays[i] = line.Earliest.Div(step).Neg().Floor().Neg().Mul(step)
		}
	}
	return delays
}

// settle picks the delays that the mode calls for.
func (b *Board) settle() {
	var result *protocol.Result
	var delays []network.Number
	switch b.Mode {
	case Least:
		result = b.Best()
		if b.Impossible() != nil {
			delays = b.earliest(b.plan.Goal.Step) // so that the user can watch what goes wrong
		}
	case Formula:
		result = b.need(protocol.Request{Job: protocol.Formula}, 0).Result
	case None:
		delays = b.earliest(network.Number{})
	case Own:
		delays = b.plan.OwnDelays()
	}
	if result != nil {
		delays = append([]network.Number{}, result.Delays...)
	}
	same := func(x, y network.Number) bool { return x.Cmp(y) == 0 }
	if (delays == nil) != (b.delays == nil) || !slices.EqualFunc(delays, b.delays, same) {
		b.delays, b.times = delays, make([]float64, len(delays))
		for i, delay := range delays {
			b.times[i] = delay.Float64()
		}
		for _, job := range []protocol.Job{protocol.Check, protocol.Clearance, protocol.Distances, protocol.Passes} {
			b.forget(job)
		}
		b.Revision++
	}
	b.Verdict()
}
