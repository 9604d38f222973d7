package report

import (
	"math"
	"strconv"
	"strings"
	"unicode"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

// Summary gives the result in plain words, such as "Delay 3, proved least" or
// "Delay 12, at least 7 needed, still searching".
func (r Report) Summary(searching bool) string {
	text := "No schedule found"
	switch {
	case r.Status == solver.Infeasible && len(r.Culprits) > 0:
		return "No schedule exists, proved"
	case r.Status == solver.Infeasible:
		return "No schedule within the delay allowed, proved"
	case r.HasSchedule() && r.Objective == solver.MinimizeFinish:
		return "Finish " + Number(r.Value()) + r.proof(searching) + "; delay " + Number(r.Delay)
	case r.HasSchedule():
		text = "Delay " + Number(r.Delay)
	case searching:
		text = "No schedule yet"
	}
	return text + r.proof(searching)
}

// proof says what is proved of the objective.
func (r Report) proof(searching bool) string {
	bound := ""
	if r.LowerBound.Sign() > 0 {
		bound = ", at least " + Number(r.LowerBound) + " needed"
	}
	switch {
	case r.Status == solver.Optimal && r.Approximate:
		return ", proved least to within " + Tolerance(r.HasRadius)
	case r.Status == solver.Optimal:
		return ", proved least"
	case searching:
		return bound + ", still searching"
	case r.Status == solver.Feasible:
		return bound + ", not proved least"
	}
	return bound + ", undecided"
}

// Tolerance writes how far an approximate optimum may lie above the true one.
func Tolerance(hasRadius bool) string {
	if hasRadius {
		return "1e-6"
	}
	return "1e-9"
}

// Blame returns sentences that name the culprits and give the reason, if there are any.
func (r Report) Blame() []string {
	const maxNamed = 20
	if len(r.Culprits) == 0 {
		return nil
	}
	var names []string
	for _, i := range r.Culprits[:min(len(r.Culprits), maxNamed)] {
		names = append(names, label(r.Labels[i]))
	}
	if more := len(r.Culprits) - len(names); more > 0 {
		names = append(names, Count(more, "other"))
	}
	last := len(names) - 1
	sentences := []string{"The culprit is " + names[0] + "."}
	if last > 0 {
		sentences[0] = "The culprits are " + strings.Join(names[:last], ", ") + " and " + names[last] + "."
	}
	if r.Reason != "" {
		sentences = append(sentences, Sentence(r.Reason))
	}
	return sentences
}

// Sentence ends a reason with a full stop, and keeps it on one row.
func Sentence(reason string) string {
	if reason == "" {
		return ""
	}
	return strings.TrimSuffix(label(reason), ".") + "."
}

// Collision describes a collision between the lines with the given labels.
func Collision(c sim.Collision, labelI, labelJ string) string {
	coordinates := make([]string, len(c.Point))
	for a, x := range c.Point {
		coordinates[a] = x.String()
	}
	start, end := decimal(c.Start), decimal(c.End)
	when := " from time " + start + " to " + end
	if start == end {
		when = " for an instant at time " + start
	}
	return label(labelI) + " and " + label(labelJ) + " collide at (" + strings.Join(coordinates, ", ") + ")" + when
}

// label quotes a label that would break its row, or that a terminal would obey.
func label(text string) string {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}

// Number writes n for a reader: exactly if that is short, and otherwise as
// "about" a decimal.
func Number(n network.Number) string {
	text := n.String()
	if len(text) <= 11 || !strings.ContainsAny(text, "./") || decimal(n.Float64()) == text {
		return text
	}
	return "about " + decimal(n.Float64())
}

// decimal writes x with at most nine places.
func decimal(x float64) string {
	if math.Abs(x) < 1e6 {
		x = math.Round(x*1e9) / 1e9
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// Count writes a number of things, such as "1 line" or "109,876 lines".
func Count(n int, noun string) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	if n != 1 {
		noun += "s"
	}
	return digits + " " + noun
}
