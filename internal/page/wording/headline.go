package wording

import (
	"fmt"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
)

const solving = "Solving…"

// Headline is the result in plain words.
func Headline(s *session.Session) string {
	board := &s.Schedule
	switch {
	case len(s.Scene.Tracks) == 0:
		return "No lines yet"
	case board.Mode == schedule.None && report.Largest(board.Delays()).Sign() > 0:
		return "Each leaves at its earliest" + besides(s)
	case board.Mode == schedule.None:
		return "All leave at once" + besides(s)
	case board.Mode == schedule.Own:
		return ownHeadline(s)
	case board.Mode == schedule.Formula:
		return formulaHeadline(s)
	}
	return searchHeadline(s)
}

func searchHeadline(s *session.Session) string {
	board := &s.Schedule
	if board.Impossible() != nil {
		return "No schedule exists, proved"
	}
	best := board.Best()
	if best == nil && board.Searching() {
		return solving
	} else if best == nil {
		return "No schedule found"
	}
	text := "Delay " + Number(best.Delay)
	if s.Scene.Plan.Goal.Finish {
		text = "Finish " + Number(best.Value())
	}
	if board.Proved() != nil {
		return text + ", proved least" // Fact has the tolerance, if there is one
	}
	if best.LowerBound.Sign() > 0 {
		text += ", at least " + Number(best.LowerBound) + " needed"
	}
	if board.Searching() {
		return text + ", still searching"
	}
	return text + ", not proved least"
}

func formulaHeadline(s *session.Session) string {
	form := s.Schedule.ClosedForm()
	switch {
	case form.Error != "":
		return "No closed form" + besides(s)
	case form.Result == nil:
		return solving
	}
	text := fmt.Sprintf("Delay %s by the %s formula", Number(form.Result.Delay), form.Guarantee.Name)
	if s.Scene.Plan.Goal.Finish {
		return text + besides(s)
	}
	return text + against(s)
}

func ownHeadline(s *session.Session) string {
	board, goal := &s.Schedule, s.Scene.Plan.Goal
	verdict, best := board.Verdict(), board.Proved()
	switch {
	case verdict != nil && verdict.Count > 0:
		return "Your delays collide" + besides(s)
	case verdict != nil && !verdict.Safe():
		return "Your delays break a limit" + besides(s)
	case !onStep(board.Delays(), goal):
		return "Your delays are off the step" + besides(s)
	case goal.Finish:
		return "Yours finish at " + Rounded(finish(s)) + against(s)
	}
	yours := report.Largest(board.Delays())
	text := "Yours " + Number(yours) + against(s)
	switch {
	case verdict == nil || best == nil || yours.Cmp(best.Delay) > 0:
		return text
	case s.AsOpened():
		return "Delay " + Number(yours) + " as given, proved least"
	}
	return text + ": you have matched it!"
}

func onStep(delays []network.Number, goal edit.Goal) bool {
	if goal.Step.Sign() == 0 {
		return true
	}
	for _, delay := range delays {
		if _, whole := delay.Div(goal.Step).Int64(); !whole {
			return false
		}
	}
	return true
}

// finish is when the last tail arrives under the shown delays.
func finish(s *session.Session) (time float64) {
	for i, delay := range s.Schedule.Times() {
		time = max(time, delay+s.Scene.Tracks[i].Journey())
	}
	return time
}

// against follows a number in a headline with the search's.
func against(s *session.Session) string { return bestValue(s, ", best ", ", best so far ") }

// besides is against for a headline that has no number of its own.
func besides(s *session.Session) string {
	if s.Scene.Plan.Goal.Finish {
		return bestValue(s, "; the earliest finish is ", "; the best finish so far is ")
	}
	return bestValue(s, "; the least delay is ", "; the best delay so far is ")
}

func bestValue(s *session.Session, ifProved, otherwise string) string {
	switch board := &s.Schedule; {
	case board.Impossible() != nil:
		return "; no schedule exists"
	case board.Proved() != nil:
		return ifProved + Number(board.Best().Value())
	case board.Best() != nil:
		return otherwise + Number(board.Best().Value())
	}
	return ""
}
