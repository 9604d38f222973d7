package agree

import (
	"fmt"
	"math"
	"os/exec"
	"strings"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

const (
	// finestTick is the unit of z3's delays when there is no step.
	finestTick = 1e-9
	// give is how far the reference relaxes each constraint, so that vehicles
	// which touch exactly are allowed despite its rounding.
	give = 3e-9
)

// A question asks whether some lines have a schedule whose objective is within a bound.
type question struct {
	lines []network.Line
	opts  solver.Options
	bound float64
}

// writeTo states the question in difference logic, with delays in whole ticks.
func (q question) writeTo(script *strings.Builder) {
	tick := max(q.opts.Step.Float64(), finestTick)
	atLeast := func(term string, x float64) string { return compare(">=", term, math.Ceil((x-give)/tick)) }
	atMost := func(term string, x float64) string { return compare("<=", term, math.Floor((x+give)/tick)) }
	script.WriteString("(set-logic QF_IDL)\n")
	for i, line := range q.lines {
		t := fmt.Sprint("t", i)
		latest := min(q.bound-headStart(line, q.opts), limitOf(line.Latest), limitOf(q.opts.MaxDelay))
		fmt.Fprintf(script, "(declare-const %s Int)\n", t)
		fmt.Fprintf(script, "(assert (and %s %s))\n", atLeast(t, line.Earliest.Float64()), atMost(t, latest))
	}
	for _, c := range intervals(q.lines) {
		lag := fmt.Sprintf("(- t%d t%d)", c.j, c.i)
		fmt.Fprintf(script, "(assert (or %s %s))\n", atMost(lag, c.low), atLeast(lag, c.high))
	}
	script.WriteString("(check-sat)\n")
}

// headStart returns what a line adds to its delay in the objective.
func headStart(line network.Line, opts solver.Options) float64 {
	if opts.Minimize == solver.MinimizeFinish {
		return duration(line)
	}
	return 0
}

func limitOf(limit *network.Number) float64 {
	if limit == nil {
		return horizon
	}
	return limit.Float64()
}

func compare(operator, term string, ticks float64) string {
	if ticks < 0 {
		return fmt.Sprintf("(%s %s (- %d))", operator, term, int64(-ticks))
	}
	return fmt.Sprintf("(%s %s %d)", operator, term, int64(ticks))
}

// A hearing gathers claims, so that one run of z3 decides them all.
type hearing struct {
	script strings.Builder
	claims []claim
}

type claim struct {
	answer string // that z3 must give
	denial string // what it means if z3 does not
}

func (h *hearing) claim(q question, possible bool, denial string) {
	q.writeTo(&h.script)
	h.expect(possible, denial)
}

// expect records the claim for the script that was just written.
func (h *hearing) expect(possible bool, denial string) {
	h.script.WriteString("(reset)\n")
	c := claim{"unsat", denial}
	if possible {
		c.answer = "sat"
	}
	h.claims = append(h.claims, c)
}

func (h *hearing) decide() error {
	if len(h.claims) == 0 {
		return nil
	}
	cmd := exec.Command("z3", "-in", "-T:120")
	cmd.Stdin = strings.NewReader(h.script.String())
	output, err := cmd.Output()
	answers := strings.Fields(string(output))
	if err != nil || len(answers) != len(h.claims) {
		return fmt.Errorf("z3 said %.300q to %d questions; error %v", output, len(h.claims), err)
	}
	for k, c := range h.claims {
		if answers[k] != c.answer {
			return fmt.Errorf("z3 says %s: %s", answers[k], c.denial)
		}
	}
	return nil
}
