package search

import (
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/learn"
)

// splitAfter is the work after which a proof is worth sharing between cores.
const splitAfter = 1_000_000

// A proof is an attempt to refute one bound. Its cubes cover the search space:
// each waits here, or is held by a worker, or has been refuted. The board's
// lock guards it.
type proof struct {
	bound   int64
	waiting []learn.Cube
	open    int // cubes waiting or held
	cost    int64
}

// currentProof returns the proof to work on, or nil if the bound is too wide.
//
// Each bound costs a few times the one before, so climbing from below costs
// little more than the last proof, and leaves a lower bound at any time.
func (b *board) currentProof() *proof {
	lower, highest := b.bounds.Lower, min(b.highest(), learn.MaxBound)
	if !b.problem.Narrow {
		return nil
	}
	if p := b.proof; p != nil && lower <= p.bound && p.bound <= highest {
		if overreached := p.bound > lower && p.cost > 16*b.usualCost(); !overreached {
			return p
		}
		b.stride = 1
	}
	if b.proof = nil; lower <= highest {
		bound := lower + min(b.stride-1, lower/3, (highest-lower+1)/2)
		b.proof = &proof{bound: bound, waiting: []learn.Cube{nil}, open: 1}
	}
	return b.proof
}

// proofInSight guesses whether the proofs will reach the best schedule within
// some ten seconds, if each bound costs four times the one before.
func (b *board) proofInSight() bool {
	const tenSeconds = 2_000_000_000
	if b.proof == nil {
		return false
	}
	boundsLeft := min(max(b.highest()-b.proof.bound, 0), 3)
	return max(b.proof.cost, b.lastCost)<<(2*boundsLeft) < tenSeconds
}

// usualCost is that of the last proof, and of setting up another.
func (b *board) usualCost() int64 { return b.lastCost + 10*b.problem.Size() }

// refuted raises the lower bound, and takes longer strides while proofs stay cheap.
func (b *board) refuted(p *proof, focus learn.Focus) {
	if p.bound < b.bounds.Lower {
		return
	}
	if p.cost < 3*b.usualCost() {
		b.stride++
	} else {
		b.stride = max(1, b.stride/2)
	}
	b.bounds.Lower, b.lastCost, b.focus = p.bound+1, p.cost, focus
}

// A prover is one worker's part in a proof.
type prover struct {
	proof   *proof
	solver  *learn.Solver // nil until its first turn
	cube    learn.Cube
	hasCube bool
	entered bool // the solver is in the cube
}

// idle reports whether the proof has nothing for this prover. It needs the board's lock.
func (p *prover) idle() bool { return !p.hasCube && (p.proof == nil || len(p.proof.waiting) == 0) }

// takeCube makes sure that a prover that is not idle has a cube. It needs the board's lock.
func (p *prover) takeCube() {
	if !p.hasCube {
		p.cube, p.proof.waiting = p.proof.waiting[0], p.proof.waiting[1:]
		p.hasCube, p.entered = true, false
	}
}

// shareCube splits the cube if some worker has none. It needs the board's lock.
func (p *prover) shareCube(workers int) {
	if !p.hasCube || p.proof.open >= workers || p.proof.cost < splitAfter {
		return
	}
	if rest, ok := p.solver.Split(); ok {
		p.proof.waiting = append(p.proof.waiting, rest)
		p.proof.open++
	}
}

// prove takes a turn at the cube.
func (w *worker) prove(v view) {
	p, b, began := &w.prover, w.board, w.pace.Spent()
	if p.solver == nil {
		if narrow := lattice.Within(v.problem, int32(p.proof.bound), w.pace); narrow != nil {
			p.solver = learn.New(narrow, int32(p.proof.bound), v.guide(), v.focus, w.pace)
		}
		if p.solver == nil {
			return
		}
	}
	if !p.entered {
		p.solver.Enter(p.cube)
		p.entered = true
	}
	outcome := p.solver.Run(w.turn, w.pace)
	if outcome == learn.Found {
		b.offer(lattice.Convert[int64](p.solver.Schedule()), v.problem, w.pace)
	}
	b.Lock()
	defer b.Unlock()
	p.proof.cost += w.pace.Spent() - began
	if outcome == learn.CubeRefuted {
		p.hasCube = false
		p.proof.open--
	}
	if outcome == learn.Refuted || p.proof.open == 0 {
		b.refuted(p.proof, p.solver.Focus())
	}
	if outcome == learn.Undecided {
		p.shareCube(b.workers)
	}
}
