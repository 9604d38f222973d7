// Package precedence decides who goes first at each crossing, so that every
// delay fits in 0 … limit.
//
// Times are integers, but nothing here visits them one by one: the only choices
// are orders, and delays follow as longest paths. Multiplying every number by a
// billion therefore costs nothing.
//
// [Prover] is complete and learns clauses. [Repairer] is a local search that
// finds schedules sooner and proves nothing.
package precedence

// MaxTime bounds the limit, and nearly bounds the size of each gap. Sums of a
// few dozen such numbers do not overflow.
const MaxTime = 1 << 56

// Order is one way to settle a crossing: t[Second] ≥ t[First] + Gap.
type Order struct {
	First, Second int32
	Gap           int64
}

// Problem asks for one of the two orders at each crossing.
type Problem struct {
	Lines int
	// Orders 2c and 2c+1 are the alternatives at crossing c.
	Orders []Order
	// Junctions repeat what the crossings say, in a form that can be counted.
	Junctions []Junction
}

// Junction is a place that its trains hold one at a time.
type Junction []Visit

// Visit says that a line holds a junction from Arrival after its delay, for Duration.
type Visit struct {
	Line              int32
	Arrival, Duration int64
}
