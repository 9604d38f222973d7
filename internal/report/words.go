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
	where, start, end, how := "("+strings.Join(coordinates, ", ")+")", decimal(c.Start), decimal(c.End), ""
	if c.Closest.Needed > 0 {
		distance, _ := distances(c.Closest)
		where, start, end, how = briefPoint(c.Closest.Point), brief(c.Start), brief(c.End), ", within "+distance
	}
	when := " from time " + start + " to " + end
	switch {
	case c.Endless:
		when = " from time " + start + " on"
	case start == end:
		when = " for an instant at time " + start
	}
	return label(labelI) + " and " + label(labelJ) + " collide at " + where + when + how
}

// distances writes how close two vehicles come, and what they need, with enough
// digits to show that they are too close if they are.
func distances(a sim.Approach) (distance, needed string) {
	const safeShare = 1 - 1e-9
	distance, needed = brief(a.Distance), brief(a.Needed)
	if distance == needed && a.Share < safeShare {
		return strconv.FormatFloat(a.Distance, 'g', 11, 64), strconv.FormatFloat(a.Needed, 'g', 11, 64)
	}
	return distance, needed
}

// brief writes a measurement with four places, or with up to nine if it is small.
func brief(x float64) string {
	scale := 1e4
	for scale < 1e9 && math.Abs(x)*scale < 100 {
		scale *= 10
	}
	if rounded := math.Round(x*scale) / scale; rounded != 0 {
		return strconv.FormatFloat(rounded, 'f', -1, 64)
	}
	return "0"
}

func briefPoint(p []float64) string {
	coordinates := make([]string, len(p))
	for a, x := range p {
		coordinates[a] = brief(x)
	}
	return "(" + strings.Join(coordinates, ", ") + ")"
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
