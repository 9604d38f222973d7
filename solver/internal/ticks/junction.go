package ticks

// A Junction is a place that its trains hold one at a time. It repeats what
// their conflicts say, in a form that can be counted.
type Junction []Visit

// A Visit says that a line holds a junction from Arrival after its delay, for Duration.
type Visit struct {
	Line              int32
	Arrival, Duration int64
}
