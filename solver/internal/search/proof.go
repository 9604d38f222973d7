package search

import (
	"example.com/latticetrains/solver/internal/learn"
	"example.com/latticetrains/solver/internal/ticks"
)

const (
	// splitAfter is the work after which a proof is worth sharing between cores.
	splitAfter = 1_000_000
	// notches is how many of the shortest strides add up to the lower bound of a wide problem.
	notches = 64
	// Proofs can turn dear all at once, so such a stride may be halved so many times.
	mostHalvings = 3
	// A stride grows after a proof that cost less than cheap times the usual, and
	// a proof is given up for a shorter stride at dear times the usual.
	cheap, dear = 3, 16
	// setUpPasses is the work of setting up a proof, in passes over the problem.
	setUpPasses = 10
)

// A proof is an attempt to refute one bound. Its cubes cover the search space:
// each waits here, or is held by a worker, or has been refuted. The board's
// lock guards it.
type proof struct {
	problem *ticks.Problem
	narrow  bool // it is for package learn
	climbs  bool
	bound   int64 // that of a closing proof may fall
	waiting []cube
	open    int // cubes waiting or held
	cost    int64
}

// The two proofs that can be under way.
const (
	// climbing refutes a bound a stride above the lower one. Each bound costs a few
	// times the one before, so the climb costs little more than its last proof, and
	// leaves a lower bound at any time.
	climbing = iota
	// closing refutes any improvement. A wide problem has too many bounds to climb them all.
	closing
)

func (b *board) newProof(bound int64) *proof {
	return &proof{problem: b.problem, narrow: b.narrow(), bound: bound, waiting: []cube{{}}, open: 1}
}

// narrow reports whether the next bound to refute fits package learn.
func (b *board) narrow() bool { return b.problem.Narrow && b.bounds.Lower <= learn.MaxBound }

// updateProofs replaces those that the bounds have overtaken.
func (b *board) updateProofs() {
	if b.leftToTangles() {
		b.proofs = [2]*proof{}
		return
	}
	b.updateClimb()
	switch p := b.proofs[closing]; {
	case b.narrow() || b.tooSoonToClose():
		b.proofs[closing] = nil
	case p == nil || p.problem != b.problem:
		b.proofs[closing] = b.newProof(b.highest())
	default:
		p.bound = b.highest()
	}
}

// tooSoonToClose spares the memory for a proof on a huge problem while the bounds are far apart.
func (b *board) tooSoonToClose() bool {
	const hugeSize = 1_000_000
	return b.problem.Size() > hugeSize && b.bounds.Delays != nil && b.highest()/2 > b.bounds.Lower
}

func (b *board) updateClimb() {
	lower, highest, notch := b.bounds.Lower, b.highest(), int64(1)
	if b.narrow() {
		highest = min(highest, learn.MaxBound)
	} else {
		highest -= 2 * max(1, lower/notches)
		notch = max(1, lower/notches>>b.halvings)
	}
	if p := b.proofs[climbing]; p != nil && lower <= p.bound && p.bound <= highest {
		shortest := p.bound < lower+notch
		if p.cost <= dear*b.usualCost() || shortest && (notch == 1 || b.halvings == mostHalvings) {
			return
		}
		if shortest {
			b.halvings, notch = b.halvings+1, max(1, notch/2)
		}
		b.stride = 1
	}
	b.proofs[climbing] = nil
	if lower+notch-1 <= highest {
		rise := min(b.stride*notch-1, lower/3, max(notch-1, (highest-lower+1)/2))
		b.proofs[climbing] = b.newProof(lower + rise)
		b.proofs[climbing].climbs = true
	}
}

// nextProof chooses the proof that is owed work. The closing one gets most, unless
// the climb has become dear while still far below it.
func (b *board) nextProof() int {
	const most, farShare = 4, 0.9
	p := b.proofs[climbing]
	switch {
	case p == nil:
		return closing
	case b.proofs[closing] == nil:
		return climbing
	}
	owed := b.spent[closing] / most
	if p.cost > splitAfter && float64(p.bound) < farShare*float64(b.highest()) && b.bounds.Delays != nil {
		owed = b.spent[closing] * most
	}
	if b.spent[climbing] < owed {
		return climbing
	}
	return closing
}

// proofInSight guesses whether narrow proofs will reach the best schedule within
// some ten seconds, if each bound costs four times the one before.
func (b *board) proofInSight() bool {
	const tenSeconds, mostBoundsLeft = 2_000_000_000, 3
	p := b.proofs[climbing]
	if p == nil {
		return false
	}
	boundsLeft := min(max(b.highest()-p.bound, 0), mostBoundsLeft)
	return max(p.cost, b.lastCost)<<(2*boundsLeft) < tenSeconds
}

// usualCost is that of the last proof, and of setting up another.
func (b *board) usualCost() int64 { return b.lastCost + setUpPasses*b.problem.Size() }

// refuted raises the lower bound, and takes longer strides while proofs stay cheap.
func (b *board) refuted(p *proof, e engine) {
	if p.bound < b.bounds.Lower {
		return
	}
	if p.cost < cheap*b.usualCost() {
		b.stride, b.halvings = b.stride+1, max(0, b.halvings-1)
	} else {
		b.stride = max(1, b.stride/2)
	}
	b.bounds.Lower, b.lastCost = p.bound+1, p.cost
	if narrow, ok := e.(narrowEngine); ok {
		b.focus = narrow.Focus()
	}
}
