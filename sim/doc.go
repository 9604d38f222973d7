// Package sim runs the trains of a network under a schedule: where each train
// is at a given time, which trains collide, and how close they come.
//
// It is the referee for package solver, so it trusts nothing but the lines
// themselves. It finds which tracks cross with a search tree of its own, and
// then follows the head and the tail of each train past each crossing.
//
// Collisions are decided exactly, on tracks of irrational length too: floating
// point with an error bound settles the clear cases, and rational arithmetic the
// rest. A head may reach a crossing at the instant a tail leaves it. Times,
// positions and clearances are reported as float64.
//
// Time and memory follow the number of lines and crossings, never the size of a
// coordinate, a delay or a train.
package sim
