package network

import (
	"slices"
	"sync"

	"example.com/latticetrains/network/internal/oblique"
	"example.com/latticetrains/network/internal/sweep"
)

// An index finds where the legs of the lines without a radius cross or overlap.
// It numbers those legs, line by line.
type index struct {
	lines []Line
	dim   int
	legs  []legPlace

	bends        []int32 // the legs that start at one, sorted by where that is
	parallel     *sweep.Index
	obliqueCount int
	floats       func() *floatLegs
	oblique      func() *oblique.Index

	found   [][2]int32 // the legs that cross, if they had to be counted and were few
	lengths func() []legLength
}

// A legPlace says which leg of which line has a number.
type legPlace struct {
	line, k int32
	course
}

func newIndex(n *Network) *index {
	x := &index{lines: n.lines, dim: n.dim}
	x.legs = make([]legPlace, 0, len(n.lines))
	for i := range n.lines {
		if !n.lines[i].HasRadius() {
			x.addLegs(i)
		}
	}
	slices.SortStableFunc(x.bends, x.compareStarts)
	x.parallel = x.indexParallelLegs()
	x.floats = sync.OnceValue(func() *floatLegs { return x.convertLegs(n) })
	x.oblique = sync.OnceValue(x.indexObliqueLegs)
	x.lengths = sync.OnceValue(x.measureLegs)
	return x
}

func (x *index) addLegs(line int) {
	l := &x.lines[line]
	for k := range l.Legs() {
		g := l.leg(k)
		place := legPlace{int32(line), int32(k), g.course()}
		if g.atBend {
			x.bends = append(x.bends, int32(len(x.legs)))
		}
		if place.sign == 0 {
			x.obliqueCount++
		}
		x.legs = append(x.legs, place)
	}
}

func (x *index) leg(number int) leg {
	place := x.legs[number]
	return x.lines[place.line].leg(int(place.k))
}

func (x *index) compareStarts(a, b int32) int {
	return slices.CompareFunc(x.leg(int(a)).from, x.leg(int(b)).from, Number.Cmp)
}

// pairs yields each pair of legs that cross, a track's own included.
func (x *index) pairs(yield func(a, b int) bool) {
	if x.found != nil {
		for _, pair := range x.found {
			if !yield(int(pair[0]), int(pair[1])) {
				return
			}
		}
		return
	}
	elsewhere := yield
	if len(x.bends) > 0 {
		elsewhere = func(a, b int) bool {
			g, h := x.leg(a), x.leg(b)
			return g.sharesBend(&h) || yield(a, b)
		}
	}
	if x.pairsAtBends(yield) && x.parallel.Crossings(elsewhere) {
		x.obliquePairs(elsewhere)
	}
}

// pairsAtBends yields the legs that start at bends in one place. The two
// searches would miss some, since such legs may be parallel.
func (x *index) pairsAtBends(yield func(a, b int) bool) bool {
	start := 0 // of the run of bends in one place
	for end, b := range x.bends {
		if x.compareStarts(x.bends[start], b) != 0 {
			start = end
		}
		for _, a := range x.bends[start:end] {
			if !yield(int(a), int(b)) {
				return false
			}
		}
	}
	return true
}

func (x *index) obliquePairs(yield func(a, b int) bool) {
	if x.obliqueCount == 0 {
		return
	}
	x.oblique().Pairs(func(a, b int, certain bool) bool {
		return !certain && !x.crosses(a, b) || yield(a, b)
	})
}

// crosses settles a pair that floating point leaves in doubt. It spares itself
// the pairs within one track, which nobody asks for.
func (x *index) crosses(a, b int) bool {
	if x.legs[a].line == x.legs[b].line {
		return true
	}
	g, h := x.leg(a), x.leg(b)
	return g.crosses(&h)
}

// checkCrossings refuses too many crossings, with no more work than it takes to tell.
func (x *index) checkCrossings() error {
	all, slanted := int64(len(x.legs)), int64(x.obliqueCount)
	if len(x.bends) > 0 {
		slanted = all // the sweep's counts would include a track's own crossings
	}
	uncounted := slanted*(all-slanted) + slanted*(slanted-1)/2
	if x.parallel.Bound()+uncounted <= maxCrossings {
		return nil
	}
	if len(x.bends) == 0 {
		count := x.parallel.Count()
		if count > maxCrossings {
			return refusal(tooManyCrossings)
		}
		if count+uncounted <= maxCrossings {
			return nil
		}
	}
	return x.countCrossings()
}

// countCrossings keeps the crossings if they are few, in place of a second search.
func (x *index) countCrossings() error {
	const few = 1 << 21
	found := [][2]int32{}
	count, own := 0, 0
	for a, b := range x.pairs {
		if x.legs[a].line == x.legs[b].line {
			own++
		} else {
			count++
		}
		switch {
		case count > maxCrossings:
			return refusal(tooManyCrossings)
		case own > maxOwnCrossings:
			return refusal(tooManyOwnCrossings)
		case count <= few && x.legs[a].line != x.legs[b].line:
			found = append(found, [2]int32{int32(a), int32(b)})
		}
	}
	if count <= few {
		x.found, x.oblique = found, nil
	}
	return nil
}
