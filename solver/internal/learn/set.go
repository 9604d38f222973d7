package learn

import (
	"math/bits"

	"example.com/latticetrains/solver/internal/ticks"
)

// MaxBound is the largest delay that a set holds.
const MaxBound = 63

// A set of delays has bit t for delay t.
type set uint64

// atLeast and atMost are indexed by an int8, so that they need no range check.
var atLeast, atMost = func() (from, upTo [256]set) {
	for t := int32(-128); t < 128; t++ {
		from[uint8(t)], upTo[uint8(t)] = set(ticks.Span(t, MaxBound)), set(ticks.Span(0, t))
	}
	return from, upTo
}()

// span is the set of delays from first to last, which may lie outside 0 … 63.
func span(first, last int8) set { return atLeast[uint8(first)] & atMost[uint8(last)] }

func (s set) low() int8         { return int8(bits.TrailingZeros64(uint64(s))) }
func (s set) high() int8        { return int8(bits.Len64(uint64(s)) - 1) }
func (s set) count() int        { return bits.OnesCount64(uint64(s)) }
func (s set) single() bool      { return s&(s-1) == 0 }
func (s set) within(t set) bool { return s&^t == 0 }

// A gap is the forbidden range of a neighbour's delay minus a line's own, cut to the bound.
type gap struct{ first, last int8 }

// blocks is the neighbour's delays that collide with all of the line's own.
func (g gap) blocks(own set) set { return span(own.high()+g.first, own.low()+g.last) }

// blockers is the line's own delays that collide with all of the neighbour's.
func (g gap) blockers(theirs set) set { return span(theirs.high()-g.last, theirs.low()-g.first) }

// A literal says that a line's delay is among delays.
type literal struct {
	delays set
	line   int32
	spare  int32 // used by a clause's header
}

// A Cube is a part of the search space. The nil cube is all of it.
type Cube []literal
