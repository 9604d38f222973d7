// Package precedence decides who goes first at each conflict, so that a
// schedule stays within a cost, by conflict-driven clause learning.
//
// Times are integers, but nothing here visits them one by one: the only choices
// are orders, and delays follow as longest paths. Multiplying every number by a
// billion therefore costs nothing.
//
// Package learn does the same job for narrow problems within a bound of 63. It
// stays because it also sees the holes in a window, and proves most of the hard
// lattice cases two to four times as fast.
package precedence
