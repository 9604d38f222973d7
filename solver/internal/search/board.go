package search

import (
	"sync"
	"sync/atomic"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/junction"
	"example.com/latticetrains/solver/internal/learn"
	"example.com/latticetrains/solver/internal/ticks"
)

// Work of local search, in passes over the problem.
const (
	easyPasses  = 100 // a target met sooner could have been bolder
	stallPasses = 500 // without a better schedule: the proof gets most of the time
)

// Neither side saves up more than so many turns, or passes if that is more.
const creditTurns, creditPasses = 16, 100

// A board is what the workers share. They hold its lock only between turns.
type board struct {
	ceiling int64
	gain    int64
	workers int
	over    atomic.Bool

	sync.Mutex
	problem  *ticks.Problem // has every conflict that binds within bounds.Upper
	bounds   Bounds
	credit   int64 // work that local search is owed
	fruitful int64 // work of local search up to the last better schedule
	stalled  int64 // work of local search since the last better schedule

	proofs   [2]*proof // climbing and closing; either may be nil
	spent    [2]int64  // on each kind
	stride   int64     // how far the next proof aims to raise the lower bound
	halvings int       // of the shortest stride
	lastCost int64     // of the last proof that succeeded
	focus    learn.Focus

	junctions junction.Junctions
	counted   sync.Once // the junctions
}

// highest is the largest cost that would still be an improvement.
func (b *board) highest() int64 { return min(b.bounds.Upper-b.gain, b.ceiling) }

func (b *board) finished() bool { return b.bounds.Lower > b.highest() }

func (b *board) view() view {
	b.Lock()
	defer b.Unlock()
	return view{b.problem, b.bounds, b.highest(), b.focus}
}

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

// offer settles a safe schedule, and takes it if it is better.
func (b *board) offer(delays []int64, pace *effort.Pace) {
	b.Lock()
	p, best := b.problem, b.bounds.Upper
	b.Unlock()
	if p.Cost(delays) > best {
		return // the problem may lack some of its conflicts
	}
	if !p.Settle(delays, pace) {
		return
	}
	upper := p.Cost(delays)
	p = p.Within(upper, pace)
	if p == nil {
		return
	}
	b.Lock()
	defer b.Unlock()
	if upper < b.bounds.Upper {
		b.bounds.Upper, b.bounds.Delays, b.problem = upper, delays, p
		b.fruitful, b.stalled = b.fruitful+b.stalled, 0
	}
}

// descentHasStalled reports whether the proofs are the better use of time. Narrow
// ones are, if they will soon climb to any better schedule.
func (b *board) descentHasStalled() bool {
	const patience = 8 // times the work that has paid
	stall := b.stalled - stallPasses*b.problem.Size()
	if b.narrow() {
		return stall > 0 && b.proofInSight()
	}
	return stall > patience*b.fruitful
}

// charge shares out work. Local search gets half while it makes headway, and little after that.
func (b *board) charge(work int64, descending bool) {
	if b.descentHasStalled() {
		b.credit += work / 8
	} else {
		b.credit += work / 2
	}
	if descending {
		b.credit -= work
		b.stalled += work
	}
	most := max(creditTurns*longestTurn, creditPasses*b.problem.Size())
	b.credit = min(max(b.credit, -most), most)
}
