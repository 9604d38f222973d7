// Package motion follows vehicles through time in floating point: where each one
// is, and how close those with a radius come.
//
// A [Journey] is a line's motion, and a path is a part of it in which the vehicle
// is in the way without a break. Time is cut into slabs. In each slab every path
// lies in a tube, a box in steady motion, and a tree of tubes finds the pairs of
// paths that may come close. Such a pair is then followed piece by piece, where
// both move steadily and the closest approach has a closed form. Where rounding
// could change the verdict, that is worked out again in rationals.
//
// A slab holds a few bends for each vehicle, so the cost follows the number of
// points and of near passes, never the size of a coordinate or of a time.
package motion
