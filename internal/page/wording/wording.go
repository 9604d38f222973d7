// Package wording puts a session's state into the page's sentences.
package wording

import (
	"math"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
)

// Number is exact if that is short. The timetable has every digit.
func Number(n network.Number) string {
	switch exact := n.String(); {
	case len(exact) <= 7 && strings.Contains(exact, "/"):
		places := max(2, 2-int(math.Ceil(math.Log10(n.Float64()))))
		return exact + " ≈ " + strconv.FormatFloat(n.Float64(), 'f', places, 64)
	case len(exact) <= 7 || !strings.ContainsAny(exact, "./"):
		return exact
	}
	if x := n.Float64(); x < 0.1 {
		return "≈" + strconv.FormatFloat(x, 'g', 3, 64)
	}
	return "≈" + strconv.FormatFloat(n.Float64(), 'f', 3, 64)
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
	job := protocol.Check
	if board.Mode == schedule.Formula {
		job = protocol.Formula
	} else if board.Mode == schedule.Least && !board.ShowsFailure() {
		job = protocol.Solve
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
	case len(verdict.OutOfLimits) == 1:
		return "✕ The delay of " + s.Scene.Tracks[verdict.OutOfLimits[0]].Label + " is outside its limits", Bad
	case !verdict.Safe():
		return "✕ " + report.Count(len(verdict.OutOfLimits), "delay") + " are outside their limits", Bad
	}
	if floor := s.Scene.Plan.HighestFloor(); floor != nil {
		return "✓ No collisions above z = " + floor.String(), Good
	}
	return "✓ No collisions in simulation", Good
}

// Sentence dresses an error's text for the page.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	firstWord, _, _ := strings.Cut(text, " ")
	isFileName := strings.ContainsAny(firstWord, "./_")
	if text[0] >= 'a' && text[0] <= 'z' && !isFileName {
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

// Rounded writes a time or a distance with at most three places, and marks it if that is not all of it.
func Rounded(x float64) string {
	const noise = 1e-11
	rounded := math.Round(x*1000) / 1000
	text := strconv.FormatFloat(rounded+0, 'f', -1, 64)
	if math.Abs(rounded-x) > noise*max(1, math.Abs(x)) {
		return "≈" + text
	}
	return text
}
