// Package learn decides whether a lattice problem has a schedule within a bound
// of at most 63, by conflict-driven clause learning over sets of delays.
//
// A line's domain, the delays it may still take, is one 64-bit word. A literal
// says that a line's delay lies in a set, and a clause has at most one literal
// for each line. Crossings are never written as clauses: they are propagated
// with shifts and masks, and explained only when a conflict needs them.
//
// The trail records each narrowing of a domain, linked to the line's previous
// one. Learned clauses lie in one arena, each a header followed by its literals.
package learn
