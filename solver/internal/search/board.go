package search

import (
	"sync"
	"sync/atomic"

	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/learn"
)

// A board is what the workers share. They hold its lock only between turns.
type board struct {
	ceiling int32
	workers int
	over    atomic.Bool

	sync.Mutex
	problem *lattice.Problem // has every crossing that binds within bounds.Upper
	bounds  Bounds
	credit  int64 // work that local search is owed
	stalled int64 // work of local search since the last better schedule

	proof    *proof
	stride   int32 // how far the next proof aims to raise the lower bound
	lastCost int64 // of the last proof that succeeded
	focus    learn.Focus
}

// A proof is an attempt to refute one bound. Its cubes cover the search space:
// each waits here, or is held by a worker, or has been refuted.
type proof struct {
	bound   int32
	waiting []learn.Cube
	open    int // cubes waiting or held
	cost    int64
}

// highest is the largest delay that would still be an improvement.
func (b *board) highest() int32 { return min(b.bounds.Upper-1, b.ceiling) }

func (b *board) finished() bool {
	tooWide := b.bounds.Lower > learn.MaxBound && b.stalled > b.patience()
	return b.bounds.Lower > b.highest() || tooWide
}

// patience is work enough for local search to solve an easy problem.
func (b *board) patience() int64 { return 2000 * int64(b.problem.Lines+len(b.problem.Crossings)) }

// report tells progress of the bounds if they differ from known, and returns them.
func (b *board) report(known Bounds, progress func(Bounds)) Bounds {
	b.Lock()
	now := b.bounds
	b.Unlock()
	if progress != nil && (now.Lower != known.Lower || now.Upper != known.Upper) {
		progress(now)
	}
	return now
}

// offer takes a safe, settled schedule if it is better, with a problem that
// has every crossing that binds within its delay.
func (b *board) offer(delays []int32, p *lattice.Problem) {
	upper := largest(delays)
	b.Lock()
	defer b.Unlock()
	if upper < b.bounds.Upper {
		b.bounds.Upper, b.bounds.Delays, b.problem, b.stalled = upper, delays, p, 0
	}
}

// currentProof returns the proof to work on, or nil if the bound is too wide.
//
// Each bound costs a few times the one before, so climbing from below costs
// little more than the last proof, and leaves a lower bound at any time.
func (b *board) currentProof() *proof {
	lower, highest := b.bounds.Lower, min(b.highest(), learn.MaxBound)
	if p := b.proof; p != nil && lower <= p.bound && p.bound <= highest {
		if overreached := p.bound > lower && p.cost > 16*(b.lastCost+b.setUpCost()); !overreached {
			return p
		}
		b.stride = 1
	}
	if b.proof = nil; lower <= highest {
		b.proof = &proof{bound: min(lower+b.stride-1, (lower+highest+1)/2), waiting: []learn.Cube{nil}, open: 1}
	}
	return b.proof
}

func (b *board) setUpCost() int64 { return 10 * int64(b.problem.Lines+len(b.problem.Crossings)) }

// refuted raises the lower bound, and takes longer strides while proofs stay cheap.
func (b *board) refuted(p *proof, focus learn.Focus) {
	if p.bound < b.bounds.Lower {
		return
	}
	if float64(p.cost) < lattice.T("grow", 3)*float64(b.lastCost+b.setUpCost()) {
		b.stride++
	} else {
		b.stride = max(1, b.stride/2)
	}
	b.bounds.Lower, b.lastCost, b.focus = p.bound+1, p.cost, focus
}

// charge shares out work. Local search gets less once a proof of the last
// bound is under way, since that proof finds any better schedule too.
func (b *board) charge(work int64, repairing bool) {
	percent := int64(lattice.T("share", 40))
	if b.proof != nil && b.proof.bound == b.highest() {
		percent = int64(lattice.T("share1", 15))
	}
	b.credit += work * percent / 100
	if repairing {
		b.credit -= work
		b.stalled += work
	}
	b.credit = min(max(b.credit, -4*longestTurn), 4*longestTurn)
}
