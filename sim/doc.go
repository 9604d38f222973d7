// Package sim runs the trains of a network under a schedule: where each train
// is at a given time, which trains collide, and how close they come.
//
// It is the referee for package solver, so it trusts nothing but the lines
// themselves, and knows nothing of forbidden intervals.
//
// Two lines with no radius collide only where their tracks cross. It finds those
// places with a search tree of its own, and follows the head and the tail of each
// train past them. That is decided exactly, on tracks of irrational length too:
// floating point with an error bound settles the clear cases, and rational
// arithmetic the rest. A head may reach a crossing at the instant a tail leaves it.
//
// If either line has a radius, it follows the two through time in floating point,
// and finds their closest approach in closed form, never from samples. They collide
// if they come within 1 − 10⁻⁹ of the distance that they need; a case that is
// too close to call is worked out again in rationals. A vehicle at its floor's
// height counts as above it. One may appear where another vanishes at that
// instant, or up to 10⁻¹² of the time since departure later.
//
// Times, positions and distances are reported as float64. Time and memory follow
// the number of points, crossings and near passes, never the size of a coordinate,
// a delay or a train.
package sim
