package wording

import (
	"strings"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/report"
)

// Fact stands beside the verdict: why there is no schedule, or the bound that holds for every network of this kind,
// or else what the network is. more is for a tooltip.
func Fact(s *session.Session) (fact, more string) {
	plan, answer := s.Scene.Plan, s.Schedule.Answer(protocol.Solve)
	switch guarantee := answer.Guarantee; {
	case len(plan.Lines) == 0:
		return "", ""
	case s.Schedule.Impossible() != nil && answer.Result.Reason != "":
		return answer.Result.Reason, Blame(s)
	case s.Schedule.Impossible() != nil:
		return Blame(s), Blame(s)
	case plan.HasRadius():
		return report.Count(len(plan.Lines), "vehicle") + tolerance(s), ""
	case answer.Result == nil:
		return "", ""
	case guarantee == nil || !plan.Goal.Equal(edit.Goal{}):
		return "No formula applies" + tolerance(s), ""
	case guarantee.Paper:
		return "The paper guarantees ≤ " + Number(guarantee.Bound), "No network of this kind needs more"
	default:
		return "A formula guarantees ≤ " + Number(guarantee.Bound), "No network of this kind needs more"
	}
}

// tolerance says how exact "proved least" is, unless it is exact.
func tolerance(s *session.Session) string {
	if best := s.Schedule.Proved(); best != nil && best.Approximate {
		return "; least to within " + report.Tolerance(s.Scene.Plan.HasRadius())
	}
	return ""
}

// Blame names the culprits and says why they have no schedule. It is empty if there is one.
func Blame(s *session.Session) string {
	if s.Schedule.Impossible() == nil {
		return ""
	}
	result, _ := s.Schedule.Report()
	return strings.Join(result.Blame(), " ")
}

// Question is the one that Why answers.
func Question(s *session.Session) string {
	switch {
	case s.Schedule.Impossible() != nil:
		return "Why not?"
	case s.Scene.Plan.Goal.Finish:
		return "Why not sooner?"
	}
	return "Why not less?"
}

// Why says what forces the result, as far as is known.
func Why(s *session.Session) string {
	best, objective := s.Schedule.Proved(), Objective(s.Scene.Plan.Goal)
	switch {
	case s.Schedule.Impossible() != nil:
		return Blame(s) + " No delays mend that: change a route, a limit or the distance."
	case best == nil:
		return "This can be answered once the least " + objective + " is proved."
	case best.Value().Sign() == 0:
		return "No train has to wait, so there is nothing to explain."
	case s.Explaining:
		return explanation(s, objective+" "+Number(best.Value()))
	case s.Scene.Plan.Goal.Finish:
		return "No safe schedule ends before " + Number(best.Value()) + ". Often a few lines are enough to force that."
	}
	return "With every wait under " + Number(best.Delay) +
		", some two trains collide. Often a few lines are enough to force that."
}

func explanation(s *session.Session, forced string) string {
	answer := s.Schedule.Explanation()
	lines := report.Count(len(answer.Lines), "line")
	switch {
	case answer.Error != "":
		return Sentence(answer.Error)
	case !answer.Done:
		return "Looking for the lines that force it…"
	case len(answer.Lines) == 1:
		return "This line alone needs " + forced + "."
	case !answer.Minimal:
		return "These " + lines + " alone need " + forced + ". Time ran out, so fewer may do."
	case len(answer.Lines) == 2:
		return "These two lines alone need " + forced + ". Either by itself needs less."
	case len(answer.Lines) == len(s.Scene.Tracks):
		return "It takes all " + lines + " to force " + forced + ". Without any one of them, less would do."
	}
	return "These " + lines + " alone need " + forced + ". Drop any one, and the rest of them need less."
}

// Conclusion follows the Conditions.
func Conclusion(s *session.Session) string {
	best, goal := s.Schedule.Proved(), s.Scene.Plan.Goal
	delays := "No delays"
	if goal.Step.Sign() > 0 {
		delays += " in steps of " + goal.Step.String()
	}
	switch {
	case best == nil:
		return delays + " meet all of these."
	case goal.Finish:
		return delays + " meet all of these and finish before " + Number(best.Value()) + "."
	}
	return delays + " under " + Number(best.Delay) + " meet all of these."
}
