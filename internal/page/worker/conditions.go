package worker

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/network"
)

// More than this is too much to read.
const mostConditionLines, mostConditions = 10, 16

// conditions says what some lines ask of each other's delays, and of their own.
func (t *task) conditions() (reply protocol.Reply, err error) {
	if len(t.request.Lines) > mostConditionLines {
		return reply, nil
	}
	lines := make([]network.Line, len(t.request.Lines))
	for n, index := range t.request.Lines {
		lines[n] = t.net.Line(index)
	}
	part, err := network.New(lines)
	if err != nil {
		return reply, err
	}
	pace := &effort.Pace{Poll: func() bool { return t.Err() != nil }}
	problem := conflict.New(part, conflict.Options{}, pace)
	if problem == nil {
		return reply, nil
	}
	var texts []string
	for _, c := range merged(slices.Collect(problem.InTime().Conflicts(math.Inf(1), 1, pace))) {
		texts = append(texts, condition(term(lines[c.I]), term(lines[c.J]), c))
	}
	for _, line := range lines {
		texts = append(texts, limits(line)...)
	}
	if len(texts) <= mostConditions {
		reply.Texts = texts
	}
	return reply, nil
}

// merged sorts conflicts by pair, and joins those of a pair that overlap.
func merged(conflicts []conflict.Conflict) (joined []conflict.Conflict) {
	slices.SortFunc(conflicts, func(a, b conflict.Conflict) int {
		return cmp.Or(cmp.Compare(a.I, b.I), cmp.Compare(a.J, b.J), cmp.Compare(a.Low, b.Low))
	})
	for _, c := range conflicts {
		last := len(joined) - 1
		if last >= 0 && joined[last].I == c.I && joined[last].J == c.J && c.Low < joined[last].High {
			joined[last].High = max(joined[last].High, c.High)
		} else {
			joined = append(joined, c)
		}
	}
	return joined
}

// term stands for a line in an inequality, where a label such as 5 would be read as a number.
func term(line network.Line) string {
	if strings.ContainsFunc(line.Label, unicode.IsLetter) {
		return line.Label
	}
	return "line " + line.Label
}

func condition(i, j string, c conflict.Conflict) string {
	switch onlyLater, onlyEarlier := math.IsInf(c.Low, -1), math.IsInf(c.High, 1); {
	case onlyLater && onlyEarlier:
		return i + " and " + j + " come too close, whatever their delays"
	case onlyLater:
		return after(j, i, c.High)
	case onlyEarlier:
		return after(i, j, -c.Low)
	}
	return after(j, i, c.High) + ", or " + after(i, j, -c.Low)
}

func after(later, earlier string, gap float64) string {
	const noise = 1e-8
	text, size := later+" ≥ "+earlier, math.Round(math.Abs(gap)*1000)/1000
	switch {
	case size == 0:
		return text
	case gap < 0:
		text += " − "
	default:
		text += " + "
	}
	if math.Abs(size-math.Abs(gap)) > noise {
		text += "about "
	}
	return text + strconv.FormatFloat(size, 'f', -1, 64)
}

func limits(line network.Line) (texts []string) {
	if line.Earliest.Sign() > 0 {
		texts = append(texts, term(line)+" ≥ "+line.Earliest.String()+", its earliest")
	}
	if line.Latest != nil {
		texts = append(texts, term(line)+" ≤ "+line.Latest.String()+", its latest")
	}
	return texts
}
