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
