package search

import (
	"sync"
	"sync/atomic"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/learn"
	"example.com/latticetrains/solver/internal/ticks"
)

// Work of local search, in passes over the problem.
const (
	easyPasses  = 100 // a target met sooner could have been bolder
	stallPasses = 500 // without a better schedule: the proof gets most of the time
)

// A board is what the workers share. They hold its lock only between turns.
type board struct {
	ceiling int64
	gain    int64
	workers int
	over    atomic.Bool

	sync.Mutex
	problem *ticks.Problem // has every conflict that binds within bounds.Upper
	bounds  Bounds
	credit  int64 // work that local search is owed
	stalled int64 // work of local search since the last better schedule

	proof    *proof
	stride   int64 // how far the next proof aims to raise the lower bound
	lastCost int64 // of the last proof that succeeded
	focus    learn.Focus

	junctions []ticks.Junction
	counted   sync.Once // the junctions
}

// highest is the largest cost that would still be an improvement.
func (b *board) highest() int64 { return min(b.bounds.Upper-b.gain, b.ceiling) }

func (b *board) finished() bool { return b.bounds.Lower > b.highest() }

// raise records that no schedule costs less than lower.
func (b *board) raise(lower int64) {
	b.Lock()
	defer b.Unlock()
	b.bounds.Lower = max(b.bounds.Lower, lower)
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
// must have every conflict that binds within the schedule's cost.
func (b *board) offer(delays []int64, p *ticks.Problem, pace *effort.Pace) {
	if !p.Settle(delays, pace) {
		return
	}
	upper := p.Cost(delays)
	if p = p.Within(upper, pace); p == nil {
		return
	}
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
