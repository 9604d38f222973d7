package agree

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

// tolerance is how much better than an optimal schedule the best one may be,
// and a little for what the reference gives.
const tolerance = 1e-6 + 100*give

// A Case is a network and how to solve it.
type Case struct {
	Net  *network.Network
	Opts solver.Options
}

// Draw returns the case of a seed. It has up to a dozen routes that mix every
// key, and perhaps a step, a largest delay, a first schedule or the other objective.
func Draw(seed uint64) Case {
	random := rand.New(rand.NewPCG(seed, 0))
	c := Case{Net: families.Tangle(2+random.IntN(11), seed)}
	c.Opts = solver.Options{Workers: 1 + random.IntN(2), TimeLimit: time.Minute}
	if random.IntN(3) == 0 {
		c.Opts.Step = network.Frac(1+random.Int64N(3), []int64{1, 2, 4, 24}[random.IntN(4)])
	}
	openEnded := func(l network.Line) bool { return l.OpenEnded }
	if random.IntN(3) == 0 && !slices.ContainsFunc(c.Net.Lines(), openEnded) {
		c.Opts.Minimize = solver.MinimizeFinish
	}
	if random.IntN(8) == 0 {
		c.Opts.MaxDelay = new(network.Frac(random.Int64N(20), 2))
	}
	if random.IntN(8) == 0 {
		for range c.Net.Len() {
			c.Opts.Start = append(c.Opts.Start, network.Frac(random.Int64N(40), 2))
		}
	}
	return c
}

// String returns the case as a file, with the options in a comment.
func (c Case) String() string {
	o := c.Opts
	rows := []string{fmt.Sprintf("# step %v, minimize %q, max delay %v, workers %d, start %v",
		o.Step, o.Minimize, o.MaxDelay, o.Workers, o.Start)}
	for _, line := range c.Net.Lines() {
		rows = append(rows, line.String())
	}
	return strings.Join(rows, "\n")
}

// Solve returns the solver's result, once sim and the reference have passed its schedule.
func (c Case) Solve() (solver.Result, error) {
	r, err := solver.Solve(context.Background(), c.Net, c.Opts)
	if err != nil || r.Status == solver.Infeasible {
		return r, err
	}
	if len(r.Delays) != c.Net.Len() {
		return r, fmt.Errorf("the status is %s, with %d delays", r.Status, len(r.Delays))
	}
	return r, errors.Join(c.referee(r), c.checkDelays(r))
}

// Objective returns the value that a result with a schedule made least.
func Objective(r solver.Result) network.Number {
	if r.Objective == solver.MinimizeFinish && r.Finish != nil {
		return *r.Finish
	}
	return r.Delay
}

func (c Case) referee(r solver.Result) error {
	s, err := sim.New(c.Net, r.Delays)
	if err != nil {
		return err
	}
	if !s.Safe() {
		collisions := slices.Collect(s.Collisions())
		return fmt.Errorf("sim rejects %v: %+v, out of limits %v", r.Delays, collisions, s.OutOfLimits())
	}
	finish := math.Inf(1)
	if r.Finish != nil {
		finish = r.Finish.Float64()
	}
	if finish != s.Finish() && !(math.Abs(finish-s.Finish()) <= tolerance) {
		return fmt.Errorf("the finish is %v, not %v", s.Finish(), finish)
	}
	return nil
}

func (c Case) checkDelays(r solver.Result) error {
	var largest network.Number
	for _, delay := range r.Delays {
		if step := c.Opts.Step; step.Sign() > 0 && delay.Div(step).Floor().Mul(step).Cmp(delay) != 0 {
			return fmt.Errorf("the delay %v is off the step", delay)
		}
		if delay.Cmp(largest) > 0 {
			largest = delay
		}
	}
	if largest.Cmp(r.Delay) != 0 || c.Opts.MaxDelay != nil && largest.Cmp(*c.Opts.MaxDelay) > 0 {
		return fmt.Errorf("the delays are %v, and the delay is given as %v", r.Delays, r.Delay)
	}
	gap := Objective(r).Sub(r.LowerBound).Float64()
	if gap < 0 || r.Status == solver.Optimal && (gap > tolerance || gap > 0 && !r.Approximate) {
		return fmt.Errorf("%s at %v, with the lower bound %v", r.Status, Objective(r), r.LowerBound)
	}
	return nil
}

// Confirm solves the case and has z3 confirm the answer: that nothing beats the
// lower bound, or that there is no schedule and no culprit can be dropped.
func (c Case) Confirm() (solver.Result, error) {
	r, err := c.Solve()
	if err != nil {
		return r, err
	}
	var h hearing
	if r.Status == solver.Infeasible {
		err = c.claimNoSchedule(&h, r)
	} else {
		err = errors.Join(c.claimLeast(&h, r), c.claimSMT(&h, r))
	}
	if err != nil {
		return r, err
	}
	return r, h.decide()
}

func (c Case) claimLeast(h *hearing, r solver.Result) error {
	lines := c.Net.Lines()
	for _, forbidden := range intervals(lines) {
		lag := r.Delays[forbidden.j].Sub(r.Delays[forbidden.i]).Float64()
		if forbidden.low+tolerance < lag && lag < forbidden.high-tolerance {
			return fmt.Errorf("sim passes %v, but the reference forbids %+v", r.Delays, forbidden)
		}
	}
	least := Objective(r)
	if r.Status != solver.Optimal {
		// With no radius there is no tolerance, and only irrational delays may reach the bound.
		if !strings.Contains(r.Method, "irrational") {
			return fmt.Errorf("the search ended as %s, by %s", r.Status, r.Method)
		}
		least = r.LowerBound
	}
	if len(lines) > 0 {
		h.claim(question{lines, c.Opts, least.Float64() - tolerance}, false, fmt.Sprint("a schedule beats ", least))
	}
	return nil
}

// claimSMT has z3 confirm both bounds from the solver's own encoding, as a user would.
func (c Case) claimSMT(h *hearing, r solver.Result) error {
	margin := network.Frac(int64(c.Net.Len()+1), 1e6) // it may round by this unit for each line
	for _, bound := range []network.Number{r.LowerBound.Sub(margin), Objective(r).Add(margin)} {
		if bound.Sign() < 0 {
			continue
		}
		if err := solver.WriteSMT(&h.script, c.Net, bound, c.Opts); err != nil {
			return err
		}
		h.expect(bound.Cmp(r.LowerBound) > 0, fmt.Sprint("WriteSMT is wrong at ", bound))
	}
	return nil
}

func (c Case) claimNoSchedule(h *hearing, r solver.Result) error {
	lines := c.Net.Lines()
	h.claim(question{lines, c.Opts, horizon}, false, "there is a schedule")
	if len(r.Culprits) == 0 {
		if c.Opts.MaxDelay == nil {
			return errors.New("there is no schedule, and no culprit")
		}
		return nil
	}
	var culprits []network.Line
	for _, i := range r.Culprits {
		culprits = append(culprits, lines[i])
	}
	opts := solver.Options{Step: c.Opts.Step}
	h.claim(question{culprits, opts, horizon}, false, fmt.Sprintf("the culprits %v have a schedule", r.Culprits))
	for k, culprit := range culprits {
		others := slices.Delete(slices.Clone(culprits), k, k+1)
		denial := fmt.Sprintf("%s can be dropped from the culprits %v", culprit.Label, r.Culprits)
		h.claim(question{others, opts, horizon}, true, denial)
	}
	return nil
}

// Shrunk drops lines and bends from a case for as long as it still fails.
func (c Case) Shrunk(fails func(Case) bool) Case {
	for i := range c.Net.Len() {
		simpler := [][]network.Line{slices.Delete(c.Net.Lines(), i, i+1)}
		for k := range c.Net.Line(i).Via {
			lines := c.Net.Lines()
			lines[i].Via = slices.Delete(lines[i].Via, k, k+1)
			if len(lines[i].Times) > 0 {
				lines[i].Times = slices.Delete(lines[i].Times, k, k+1)
			}
			simpler = append(simpler, lines)
		}
		for _, lines := range simpler {
			net, err := network.New(lines)
			if err == nil && fails(Case{net, c.Opts}) {
				return Case{net, c.Opts}.Shrunk(fails)
			}
		}
	}
	return c
}

// ConfirmSeed confirms the case of a seed. Its error has a small case that fails.
func ConfirmSeed(seed uint64) (solver.Result, error) {
	c := Draw(seed)
	r, err := c.Confirm()
	if err == nil {
		return r, nil
	}
	small := c.Shrunk(func(c Case) bool {
		_, failure := c.Confirm()
		if failure != nil {
			err = failure
		}
		return failure != nil
	})
	return r, fmt.Errorf("seed %d: %w\n%v", seed, err, small)
}
