package solver

import "example.com/latticetrains/network"

// Status says how much is known about a network's least delay.
type Status string

const (
	// Optimal means that the schedule is safe and none has a smaller objective.
	Optimal Status = "optimal"
	// Feasible means that the schedule is safe, but a better one may exist.
	Feasible Status = "feasible"
	// Infeasible means that there is no safe schedule: none at all if the result
	// has Culprits, and otherwise none within Options.MaxDelay.
	Infeasible Status = "infeasible"
	// Unknown means that the search ended with neither a schedule nor a proof
	// that there is none.
	Unknown Status = "unknown"
)

// Result is what a search has found and proved.
type Result struct {
	Status Status
	// Delay is the largest of Delays.
	Delay network.Number
	// LowerBound is proved: no safe schedule has a smaller objective.
	LowerBound network.Number
	// Delays has one delay for each line, in the network's order. It is nil
	// when Status is Infeasible or Unknown.
	Delays []network.Number
	// Method names what produced the schedule.
	Method string
	// Approximate is set when a distance is irrational. The delays are then
	// within 1e-9 of the exact ones, on the safe side. It is also set when a line
	// has a radius, and Optimal then means within 1e-6 of LowerBound.
	Approximate bool

	// Objective is what was made least.
	Objective Objective
	// Finish is when the last tail arrives. It is nil without Delays, and when a
	// track has no end.
	Finish *network.Number
	// Culprits are the indices of some lines that have no schedule, in ascending
	// order. None of them can be dropped, unless the search was stopped early.
	Culprits []int
	// Reason says in words why the culprits have no schedule.
	Reason string
}
