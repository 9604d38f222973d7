package search

import "example.com/latticetrains/solver/internal/learn"

// A prover is one worker's part in a proof.
type prover struct {
	proof   *proof
	engine  engine // nil until its first turn
	cube    cube
	hasCube bool
	entered bool  // the engine is in the cube
	bound   int64 // the proof's, when the turn began
}

// idle reports whether the proof has nothing for this prover. It needs the board's lock.
func (p *prover) idle() bool { return !p.hasCube && (p.proof == nil || len(p.proof.waiting) == 0) }

// takeCube makes sure that a prover that is not idle has a cube. It needs the board's lock.
func (p *prover) takeCube() {
	p.bound = p.proof.bound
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
	if rest, ok := p.engine.split(); ok {
		p.proof.waiting = append(p.proof.waiting, rest)
		p.proof.open++
	}
}

// prove takes a turn at the cube of one of the proofs.
func (w *worker) prove(kind int, v view) {
	p, b, began := &w.provers[kind], w.board, w.pace.Spent()
	if p.engine == nil {
		p.engine = w.newEngine(p, v)
	}
	if p.engine == nil {
		return
	}
	if !p.entered {
		p.engine.enter(p.cube)
		p.entered = true
	}
	outcome, delays := p.engine.run(p.bound, &v, w.turn, w.pace)
	if outcome == learn.Found {
		b.offer(delays, w.pace)
	}
	b.Lock()
	defer b.Unlock()
	p.proof.cost += w.pace.Spent() - began
	b.spent[kind] += w.pace.Spent() - began
	if outcome == learn.CubeRefuted {
		p.hasCube = false
		p.proof.open--
	}
	if outcome == learn.Refuted || p.proof.open == 0 {
		b.refuted(p.proof, p.engine)
	}
	if outcome == learn.Undecided {
		p.shareCube(b.workers)
	}
}
