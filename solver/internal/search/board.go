package search

import (
	"sync"
	"sync/atomic"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/learn"
)

// Work of local search, in passes over the problem.
const (
	easyPasses     = 100  // a target met sooner could have been bolder
	stallPasses    = 500  // without a better schedule: the proof gets most of the time
	hopelessPasses = 5000 // without a better schedule, and with no proof to wait for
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

// highest is the largest delay that would still be an improvement.
func (b *board) highest() int32 { return min(b.bounds.Upper-1, b.ceiling) }

func (b *board) finished() bool {
	tooWide := b.bounds.Lower > learn.MaxBound && b.stalled > hopelessPasses*b.problem.Size()
	return b.bounds.Lower > b.highest() || tooWide
}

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

// offer settles a safe schedule, and takes it if it is better. The problem
// must have every crossing that binds within the schedule's delay.
func (b *board) offer(delays []int32, p *lattice.Problem, pace *effort.Pace) {
	if !p.Settle(delays, pace) {
		return
	}
	upper := largest(delays)
	b.Lock()
	defer b.Unlock()
	if upper < b.bounds.Upper {
		b.bounds.Upper, b.bounds.Delays, b.problem, b.stalled = upper, delays, p, 0
	}
}

// charge shares out work. Local search gets half while it makes headway. After
// that it gets little if the proofs will soon climb to any better schedule.
func (b *board) charge(work int64, descending bool) {
	if b.stalled > stallPasses*b.problem.Size() && b.proofInSight() {
		b.credit += work / 8
	} else {
		b.credit += work / 2
	}
	if descending {
		b.credit -= work
		b.stalled += work
	}
	b.credit = min(max(b.credit, -16*longestTurn), 16*longestTurn)
}
