package search

import (
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/learn"
	"example.com/latticetrains/solver/internal/repair"
)

// Amounts of work, in the units of lattice.Pace.
const (
	firstTurn   = 4_000
	longestTurn = 200_000
	workAlone   = 200_000 // a problem that takes less is not worth a goroutine
)

// A worker takes turns at local search and at the proof.
type worker struct {
	board *board
	id    int
	pace  *lattice.Pace
	turn  int64

	repairer *repair.Search
	thinned  *lattice.Problem // the repairer's
	target   int32            // the repairer's bound
	effort   int64            // spent on that target
	leap     int32            // how far below the best schedule it aims
	attempts uint64

	proof   *proof
	prover  *learn.Solver // for proof; nil until its first turn
	hasCube bool
}

func newWorker(b *board, id int, pace *lattice.Pace) *worker {
	return &worker{board: b, id: id, pace: pace, turn: firstTurn, leap: 1}
}

func (w *worker) work() {
	for w.takeTurn() {
	}
}

// takeTurn does a little work, and reports whether there may be more.
func (w *worker) takeTurn() bool {
	b := w.board
	b.Lock()
	if b.finished() || w.pace.Stopped() || b.over.Load() {
		b.Unlock()
		return false
	}
	if p := b.currentProof(); p != w.proof {
		w.proof, w.prover, w.hasCube = p, nil, false
	}
	// Odd workers repair only when idle, so that on two cores one search gets all that time.
	idle := !w.hasCube && (w.proof == nil || len(w.proof.waiting) == 0)
	repairing := idle || w.id%2 == 0 && b.credit > 0
	var cube learn.Cube
	fresh := !repairing && !w.hasCube
	if fresh {
		cube, w.proof.waiting, w.hasCube = w.proof.waiting[0], w.proof.waiting[1:], true
	}
	w.shareCube(fresh)
	problem, bounds, highest, focus := b.problem, b.bounds, b.highest(), b.focus
	b.Unlock()

	began, outcome := w.pace.Spent(), learn.Undecided
	if repairing {
		w.repair(problem, bounds, highest)
	} else {
		if w.prover == nil {
			if w.prover = learn.New(problem, w.proof.bound, bounds.Delays, focus, w.pace); w.prover == nil {
				return false
			}
		}
		if fresh {
			w.prover.Enter(cube)
		}
		if outcome = w.prover.Run(w.turn, w.pace); outcome == learn.Found {
			w.submit(w.prover.Schedule(), problem)
		}
	}
	w.turn = min(w.turn+w.turn/4, longestTurn)
	w.record(w.pace.Spent()-began, repairing, outcome)
	return true
}

// shareCube splits the worker's cube if another worker has none.
func (w *worker) shareCube(fresh bool) {
	if !w.hasCube || fresh || w.proof.open >= w.board.workers || w.proof.cost < int64(lattice.T("splitat", 1e6)) {
		return
	}
	if rest, ok := w.prover.Split(); ok {
		w.proof.waiting = append(w.proof.waiting, rest)
		w.proof.open++
	}
}

// record puts the outcome of a turn on the board.
func (w *worker) record(work int64, repairing bool, outcome learn.Outcome) {
	b := w.board
	b.Lock()
	defer b.Unlock()
	b.charge(work, repairing)
	if repairing {
		return
	}
	w.proof.cost += work
	if outcome == learn.CubeRefuted {
		w.hasCube = false
		w.proof.open--
	}
	if outcome == learn.Refuted || w.proof.open == 0 {
		b.refuted(w.proof, w.prover.Focus())
	}
}

// repair takes a turn at local search. It leaps further while that is easy.
func (w *worker) repair(p *lattice.Problem, bounds Bounds, highest int32) {
	easy := int64(lattice.T("easy", 100)) * int64(p.Lines+len(p.Crossings))
	tooFar := w.target < bounds.Lower || w.target < highest && w.effort > easy
	if w.repairer == nil || w.target > highest || tooFar {
		if w.repairer != nil && tooFar {
			w.leap = 1
		}
		w.target, w.effort, w.repairer = max(min(bounds.Upper-w.leap, highest), (bounds.Lower+highest+1)/2), 0, nil
		if w.thinned = p.Within(w.target, w.pace); w.thinned == nil {
			return
		}
		w.attempts++
		if w.repairer = repair.New(w.thinned, w.target, bounds.Delays, w.attempts<<16+uint64(w.id), w.pace); w.repairer == nil {
			return
		}
	}
	began := w.pace.Spent()
	delays := w.repairer.Run(w.turn, w.pace)
	if w.effort += w.pace.Spent() - began; delays == nil {
		return
	}
	if w.effort < easy/4 {
		w.leap++
	} else {
		w.leap = max(1, w.leap/2)
	}
	w.repairer = nil
	w.submit(delays, w.thinned)
}

// submit settles a safe schedule and offers it to the board.
func (w *worker) submit(delays []int32, p *lattice.Problem) {
	if p.Settle(delays, w.pace) {
		w.board.offer(delays, p)
	}
}
