// Package report is the one path from the solver to the user: it has sim check
// a result, and then puts it into words or JSON.
package report

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

// A Report is a result whose schedule, if it has one, has passed sim.
type Report struct {
	solver.Result
	Labels []string
	// HasRadius widens the tolerance of an approximate result.
	HasRadius bool
}

// Verify returns an error unless the result is consistent, keeps its lines' limits,
// and has no collision. The simulation may be of net under any delays: it lends
// its geometry.
func Verify(s *sim.Simulation, net *network.Network, r solver.Result) (Report, error) {
	if net == nil || s == nil {
		return Report{}, errors.New("there is no network to check the result on")
	}
	report := Report{Result: r, Labels: make([]string, net.Len()), HasRadius: net.HasRadius()}
	for i := range report.Labels {
		report.Labels[i] = net.Line(i).Label
	}
	if !report.HasSchedule() {
		return report, nil
	}
	if err := report.verify(s, net); err != nil {
		return Report{}, fmt.Errorf("the schedule was withheld because it failed its check: %w", err)
	}
	return report, nil
}

func (r *Report) verify(s *sim.Simulation, net *network.Network) error {
	if len(r.Delays) != len(r.Labels) {
		return fmt.Errorf("it has %s for %s", Count(len(r.Delays), "delay"), Count(len(r.Labels), "line"))
	}
	if largest := Largest(r.Delays); largest.Cmp(r.Delay) != 0 {
		return fmt.Errorf("its delay is %v, not %v", largest, r.Delay)
	}
	if r.Objective == solver.MinimizeFinish && r.Finish == nil {
		return errors.New("it has no finish")
	}
	gap := r.Value().Sub(r.LowerBound)
	if gap.Sign() < 0 {
		return fmt.Errorf("its %s is below the lower bound", r.objective())
	}
	if r.Status == solver.Optimal && gap.Cmp(r.tolerance()) > 0 {
		return fmt.Errorf("it is called optimal, but its %s is above the lower bound", r.objective())
	}
	s, err := s.WithDelays(r.Delays)
	if err != nil {
		return err
	}
	for _, i := range s.OutOfLimits() {
		return errors.New(limitFault(net.Line(i), r.Delays, i))
	}
	for c := range s.Collisions() {
		return errors.New(Collision(c, r.Labels[c.I], r.Labels[c.J]))
	}
	return r.verifyFinish(s.Finish())
}

// verifyFinish fills in the finish of a result that has none.
func (r *Report) verifyFinish(finish float64) error {
	const slack = 1e-8 // a share; an irrational finish is rounded up
	switch {
	case r.Finish == nil && math.IsInf(finish, 1):
	case r.Finish == nil:
		if measured, err := network.ParseNumber(decimal(finish)); err == nil {
			r.Finish = &measured
		}
	case !(math.Abs(r.Finish.Float64()-finish) <= slack*max(1, r.Finish.Float64())):
		return fmt.Errorf("its finish is %s, not %v", decimal(finish), r.Finish)
	}
	return nil
}

// tolerance is how far an optimum may lie above the true one.
func (r Report) tolerance() network.Number {
	switch {
	case !r.Approximate:
		return network.Number{}
	case r.HasRadius:
		return network.Frac(1, 1e6)
	}
	return network.Frac(1, 1e9)
}

func (r Report) objective() solver.Objective { return cmp.Or(r.Objective, solver.MinimizeDelay) }

// Value returns what the search made least: the delay, or the finish.
func (r Report) Value() network.Number {
	if r.Objective == solver.MinimizeFinish && r.Finish != nil {
		return *r.Finish
	}
	return r.Delay
}

// HasSchedule reports whether Delay and Delays mean anything.
func (r Report) HasSchedule() bool {
	return r.Status == solver.Optimal || r.Status == solver.Feasible
}

// FromFormula presents a closed form as a result. It proves no lower bound, so
// it is optimal only when no train waits.
func FromFormula(form *solver.ClosedForm) solver.Result {
	r := FromDelays(form.Delays, form.Name)
	r.Delay = form.Delay
	return r
}

// FromDelays presents a schedule that did not come from a search as a result.
func FromDelays(delays []network.Number, method string) solver.Result {
	r := solver.Result{Status: solver.Feasible, Delay: Largest(delays), Delays: delays, Method: method}
	if r.Delay.Sign() == 0 {
		r.Status = solver.Optimal
	}
	return r
}

// Largest returns the delay of a schedule.
func Largest(delays []network.Number) network.Number {
	var largest network.Number
	for _, delay := range delays {
		if delay.Cmp(largest) > 0 {
			largest = delay
		}
	}
	return largest
}
