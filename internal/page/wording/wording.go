// Package wording puts a session's state into the page's sentences.
package wording

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

// Headline is the result in plain words.
func Headline(s *session.Session) string {
	board := &s.Schedule
	if len(s.Scene.Tracks) == 0 {
		return "No lines yet"
	}
	switch board.Mode {
	case schedule.None:
		return "No train waits" + besides(board)
	case schedule.Own:
		yours, best := report.Largest(board.Delays()), board.Best()
		text, verdict := "Yours "+Number(yours), board.Verdict()
		switch {
		case verdict != nil && verdict.Count > 0:
			return "Your delays collide" + besides(board)
		case verdict == nil || !proved(best) || yours.Cmp(best.Delay) > 0:
			return text + against(board)
		case s.AsOpened():
			return "Delay " + Number(yours) + " as given, proved least"
		}
		return text + against(board) + ": you have matched it!"
	case schedule.Formula:
		form := board.ClosedForm()
		if form.Error != "" {
			return "No closed form" + besides(board)
		} else if form.Result != nil {
			return fmt.Sprintf("Delay %s by the %s formula%s", Number(form.Result.Delay), form.Guarantee.Name, against(board))
		}
	default:
		if best := board.Best(); best != nil {
			delay, lower := best.Delay, best.LowerBound
			result := solver.Result{Status: best.Status, Delay: delay, LowerBound: lower, Approximate: best.Approximate}
			shorten := strings.NewReplacer(report.Number(delay), Number(delay), report.Number(lower), Number(lower))
			return shorten.Replace(report.Report{Result: result}.Summary(board.Searching()))
		} else if !board.Searching() {
			return "No schedule"
		}
	}
	return "Solving…"
}

// Number is exact if that is short. The timetable has every digit.
func Number(n network.Number) string {
	switch exact := n.String(); {
	case len(exact) <= 7 && strings.Contains(exact, "/"):
		return exact + " ≈ " + strconv.FormatFloat(n.Float64(), 'f', max(2, 2-int(math.Ceil(math.Log10(n.Float64())))), 64)
	case len(exact) <= 7 || !strings.ContainsAny(exact, "./"):
		return exact
	}
	if x := n.Float64(); x < 0.1 {
		return "about " + strconv.FormatFloat(x, 'g', 3, 64)
	}
	return "about " + strconv.FormatFloat(n.Float64(), 'f', 3, 64)
}

func proved(best *protocol.Result) bool { return best != nil && best.Status == solver.Optimal }

// against follows a number in a headline with the search's delay.
func against(board *schedule.Board) string { return bestDelay(board, ", best ", ", best so far ") }

// besides is against for a headline that has no number of its own.
func besides(board *schedule.Board) string {
	return bestDelay(board, "; the least delay is ", "; the best delay so far is ")
}

func bestDelay(board *schedule.Board, ifProved, otherwise string) string {
	switch best := board.Best(); {
	case best == nil:
		return ""
	case proved(best):
		return ifProved + Number(best.Delay)
	default:
		return otherwise + Number(best.Delay)
	}
}

// Tone is whether a verdict is good news.
type Tone string

const (
	Neutral Tone = "neutral"
	Good    Tone = "good"
	Bad     Tone = "bad"
)

// Verdict is what sim says of the shown schedule, or why there is none.
func Verdict(s *session.Session) (string, Tone) {
	board := &s.Schedule
	job := map[schedule.Mode]protocol.Job{schedule.Least: protocol.Solve, schedule.Formula: protocol.Formula}[board.Mode]
	if job == "" {
		job = protocol.Check
	}
	switch verdict := board.Verdict(); {
	case len(s.Scene.Tracks) == 0:
		return "Nothing to collide", Neutral
	case board.Answer(job).Error != "":
		return "✕ " + Sentence(board.Answer(job).Error), Bad
	case verdict == nil:
		return "Not yet checked", Neutral
	case verdict.Count > 0:
		return "✕ " + report.Count(verdict.Count, "collision") + " in simulation", Bad
	}
	return "✓ No collisions in simulation", Good
}

// Guarantee is the bound that holds for every network of this kind.
func Guarantee(s *session.Session) string {
	answer := s.Schedule.Answer(protocol.Solve)
	switch guarantee := answer.Guarantee; {
	case answer.Result == nil || len(s.Scene.Tracks) == 0:
		return ""
	case guarantee == nil:
		return "No formula applies"
	case guarantee.Paper:
		return "The paper guarantees ≤ " + Number(guarantee.Bound)
	default:
		return "A formula guarantees ≤ " + Number(guarantee.Bound)
	}
}

// Why says what forces the least delay, as far as is known.
func Why(s *session.Session) string {
	best := s.Schedule.Best()
	switch {
	case !proved(best):
		return "This can be answered once the least delay is proved."
	case best.Delay.Sign() == 0:
		return "No train has to wait, so there is nothing to explain."
	}
	delay := Number(best.Delay)
	if !s.Explaining {
		return "With every wait under " + delay + ", some two trains collide. Often a few lines are enough to force that."
	}
	answer := s.Schedule.Explanation()
	lines := report.Count(len(answer.Lines), "line")
	switch {
	case answer.Error != "":
		return Sentence(answer.Error)
	case !answer.Done:
		return "Looking for the lines that force it…"
	case !answer.Minimal:
		return "These " + lines + " alone need delay " + delay + ". Time ran out, so fewer may do."
	case len(answer.Lines) == len(s.Scene.Tracks):
		return "It takes all " + lines + " to force delay " + delay + ". Without any one of them, less would do."
	}
	return "These " + lines + " alone need delay " + delay + ". Drop any one, and the rest of them need less."
}

// Sentence dresses an error's text for the page.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	if text[0] >= 'a' && text[0] <= 'z' {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	return strings.TrimSuffix(text, ".") + "."
}

// Sentences dresses several texts, and gives each a row.
func Sentences(texts []string) string {
	rows := make([]string, len(texts))
	for i, text := range texts {
		rows[i] = Sentence(text)
	}
	return strings.Join(rows, "\n")
}
