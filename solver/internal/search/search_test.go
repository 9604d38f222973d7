package search

import (
	"testing"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
	"example.com/latticetrains/solver/internal/tickstest"
)

func TestTheDriverAgreesWithBruteForce(t *testing.T) {
	for seed := range uint64(2000) {
		p, pace := tickstest.Random(seed), &effort.Pace{}
		if seed%2 == 0 {
			p = ticks.New(ticks.Plain(p.Lines), p.Conflicts, pace) // which the narrow engines take
		}
		ceiling := p.Scale * tickstest.Top
		b := Close(p, First(p, nil, pace), Config{Ceiling: ceiling, Workers: 1}, pace)
		switch least := tickstest.Least(p); {
		case b.Delays != nil && (!tickstest.Safe(p, b.Delays) || p.Cost(b.Delays) != b.Upper):
			t.Fatalf("seed %d: %+v is unsafe, or has another cost", seed, b)
		case least > ceiling && b.Lower <= ceiling, least <= ceiling && (b.Lower != least || b.Upper != least):
			t.Fatalf("seed %d: got %+v, want the cost %d", seed, b, least)
		}
	}
}

// Six trains through one point hide at the end of a long, easy chain.
func TestATangleBoundsALargeProblem(t *testing.T) {
	const lines, crowd, hold = 2 * manyLines, 6, 1000
	var conflicts []ticks.Conflict
	for j := int32(1); j < lines; j++ {
		for i := min(j-1, lines-crowd); i < j; i++ {
			conflicts = append(conflicts, ticks.Conflict{I: i, J: j, Low: -hold, High: hold})
		}
	}
	pace := &effort.Pace{}
	p := ticks.New(ticks.Plain(lines), conflicts, pace)
	b := &board{problem: p, bounds: First(p, nil, pace), ceiling: ticks.MaxTime, gain: 1, workers: 1}
	w := newWorker(b, 0, pace)
	b.raise(hold)
	for turns := 0; !b.finished() && turns < 100_000; turns++ {
		w.descendWide(b.view())
	}
	if want := int64((crowd - 1) * hold); b.bounds.Lower != want || b.bounds.Upper != want {
		t.Errorf("with no proof on the whole, got %d to %d, want %d", b.bounds.Lower, b.bounds.Upper, want)
	}
}
