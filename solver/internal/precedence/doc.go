// Package precedence decides who goes first at each conflict, so that a
// schedule stays within a cost, by conflict-driven clause learning.
//
// Times are integers, but nothing here visits them one by one: the only choices
// are orders, and delays follow as longest paths. Multiplying every number by a
// billion therefore costs nothing.
//
// Package learn does the same job for narrow problems within a bound of 63. It
// stays because it also sees the holes in a window, and proves the hard lattice
// cases several times as fast.
package precedence
