package search

import (
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/learn"
	"example.com/latticetrains/solver/internal/ticks"
)

// Amounts of work, in the units of effort.Pace.
const (
	firstTurn   = 4_000
	longestTurn = 100_000
	workAlone   = 100_000 // a problem that takes less is not worth a goroutine
)

// widestDescent is the largest bound within which local search visits delays one by one.
const widestDescent = 1 << 14

// A worker takes turns at local search and at the proof.
type worker struct {
	board *board
	pace  *effort.Pace
	turn  int64

	// Odd workers descend only when idle, so that on two cores one descent gets all that time.
	prefersProof bool

	descent     descent
	provers     [2]prover // climbing and closing
	wideDescent wideDescent
	seed        uint64
}

// A view is the board as it stood when a turn began.
type view struct {
	problem *ticks.Problem
	bounds  Bounds
	highest int64
	focus   learn.Focus
}

// guide is the best schedule, for a search among few delays.
func (v *view) guide() []int32 {
	guide := make([]int32, v.problem.Lines)
	for line, t := range v.bounds.Delays {
		guide[line] = int32(min(t, widestDescent))
	}
	return guide
}

func newWorker(b *board, id int, pace *effort.Pace) *worker {
	return &worker{board: b, pace: pace, turn: firstTurn, prefersProof: id%2 == 1, seed: uint64(id) << 32}
}

func (w *worker) work() {
	for w.takeTurn() {
	}
}

// descending is the task that is not one of the two proofs.
const descending = 2

// takeTurn does a little work, and reports whether there may be more.
func (w *worker) takeTurn() bool {
	v, task, ok := w.plan()
	if !ok {
		return false
	}
	began := w.pace.Spent()
	switch {
	case task != descending:
		w.prove(task, v)
	case v.problem.Even && v.highest < widestDescent:
		w.descend(v)
	default:
		w.descendWide(v)
	}
	w.turn = min(w.turn+w.turn/4, longestTurn)
	w.board.Lock()
	defer w.board.Unlock()
	w.board.charge(w.pace.Spent()-began, task == descending)
	return true
}

// plan chooses what to do in a turn. It is not ok once the search is over.
func (w *worker) plan() (v view, task int, ok bool) {
	b := w.board
	b.Lock()
	defer b.Unlock()
	if b.finished() || b.over.Load() || w.pace.Stopped() {
		return view{}, 0, false
	}
	b.updateProofs()
	for kind, p := range b.proofs {
		if p != w.provers[kind].proof {
			w.provers[kind] = prover{proof: p}
		}
	}
	task = b.nextProof()
	if w.provers[task].idle() {
		task = climbing + closing - task
	}
	if w.provers[task].idle() || !w.prefersProof && b.credit > 0 {
		task = descending
	} else {
		w.provers[task].takeCube()
	}
	return view{b.problem, b.bounds, b.highest(), b.focus}, task, true
}
