package search

const (
	// manyLines is where a proof on the whole problem spends most of its time far from the difficulty.
	manyLines = 1500
	// tangleLines is the size of the part that is solved by itself.
	tangleLines = 80
)

// solveTangle solves the few lines round the place where local search is stuck.
// Their least cost is a lower bound, and in a large network often the answer.
func (w *worker) solveTangle(v view, work int64) {
	lines := w.wideDescent.search.Tangle(tangleLines, w.pace)
	part := v.problem.Part(lines, w.pace)
	if len(lines) == 0 || part == nil {
		return
	}
	var start []int64
	for k := 0; v.bounds.Delays != nil && k < len(lines); k++ {
		start = append(start, v.bounds.Delays[lines[k]])
	}
	bounds, until := First(part, start, w.pace), w.pace.Spent()+work
	bounds.Lower = max(bounds.Lower, v.bounds.Lower) // smaller bounds are not worth proving
	config := Config{Ceiling: v.highest, Gain: 1, Enough: func() bool { return w.pace.Spent() > until }}
	w.board.raise(Close(part, bounds, config, w.pace).Lower)
}

// leftToTangles reports whether a large problem is better served by local search
// and its tangles, for now, than by proofs on the whole. It needs the board's lock.
func (b *board) leftToTangles() bool {
	even := b.problem.Even // its local search finds no tangles
	return b.problem.Lines > manyLines && !even && b.bounds.Delays != nil && !b.descentHasStalled()
}
