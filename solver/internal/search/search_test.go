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
