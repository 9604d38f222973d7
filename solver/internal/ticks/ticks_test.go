package ticks_test

import (
	"slices"
	"testing"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
	"example.com/latticetrains/solver/internal/tickstest"
)

func problem(windows []ticks.Window, conflicts ...ticks.Conflict) *ticks.Problem {
	return ticks.New(ticks.NewTerms(windows, 1), conflicts, &effort.Pace{})
}

var free = ticks.Window{Latest: ticks.Far}

func greedy(p *ticks.Problem) ([]int64, bool) {
	delays := slices.Repeat([]int64{ticks.Unplaced}, p.Lines)
	return delays, p.Complete(delays, &effort.Pace{})
}

func TestTheGreedyScheduleNeedNotExist(t *testing.T) {
	limited := ticks.Window{Latest: 2}
	for name, p := range map[string]*ticks.Problem{
		"no room within the limits": problem([]ticks.Window{limited, limited}, ticks.Conflict{J: 1, Low: -3, High: 3}),
		"each must follow the other": problem([]ticks.Window{free, free},
			ticks.Conflict{J: 1, Low: -ticks.Far, High: 1}, ticks.Conflict{J: 1, Low: -1, High: ticks.Far}),
		"they always collide": problem([]ticks.Window{free, free}, ticks.Conflict{J: 1, Low: -ticks.Far, High: ticks.Far}),
	} {
		if delays, ok := greedy(p); ok {
			t.Errorf("%s: got %v", name, delays)
		}
	}
}

func TestAPlacedLineMakesWayForOneThatMustGoFirst(t *testing.T) {
	p := problem([]ticks.Window{free, free}, ticks.Conflict{J: 1, Low: -5, High: ticks.Far})
	if delays, ok := greedy(p); !ok || !slices.Equal(delays, []int64{5, 0}) {
		t.Errorf("got %v, %v", delays, ok)
	}
}

func TestADelayNeedNotFallToZero(t *testing.T) {
	for _, unit := range []int64{1, 1_000_000_000} {
		p := problem([]ticks.Window{{Earliest: 4 * unit, Latest: ticks.Far}, free, free},
			ticks.Conflict{J: 1, Low: -ticks.Far, High: 2 * unit},
			// Line 2 fits between two conflicts with line 0.
			ticks.Conflict{J: 2, Low: -9 * unit, High: -unit}, ticks.Conflict{J: 2, Low: 0, High: 9 * unit})
		delays := []int64{20 * unit, 30 * unit, 40 * unit}
		if !p.Settle(delays, &effort.Pace{}) || !slices.Equal(delays, []int64{4 * unit, 6 * unit, 3 * unit}) {
			t.Errorf("in units of %d: got %v", unit, delays)
		}
	}
}

func TestTrainsThatHoldEachOtherBackFallTogether(t *testing.T) {
	const late = 1 << 50
	p := problem([]ticks.Window{free, free},
		ticks.Conflict{J: 1, Low: -ticks.Far, High: 1000}, ticks.Conflict{J: 1, Low: 1001, High: ticks.Far})
	delays := []int64{late, late + 1000}
	if !p.Settle(delays, &effort.Pace{}) || !slices.Equal(delays, []int64{0, 1000}) {
		t.Errorf("got %v", delays)
	}
}

func TestWhatNeedsNoSearchAgreesWithBruteForce(t *testing.T) {
	for seed := range uint64(2000) {
		p, pace := tickstest.Random(seed), &effort.Pace{}
		least := tickstest.Least(p)
		if delays, ok := greedy(p); ok && !(p.Settle(delays, pace) && tickstest.Safe(p, delays)) {
			t.Fatalf("seed %d: %v is unsafe", seed, delays)
		}
		if least == ticks.Far {
			continue
		}
		bound, _ := p.LeastCost(pace)
		if _, possible := p.Domains(least, pace); !possible || bound > least || p.EnoughCost() < least {
			t.Fatalf("seed %d: the least cost is %d; got %d to %d, and %v", seed, least, bound, p.EnoughCost(), possible)
		}
	}
}

func TestCoarseningKeepsAChainApart(t *testing.T) {
	p := problem([]ticks.Window{free, free, free},
		ticks.Conflict{J: 1, Low: -ticks.Far, High: 101}, ticks.Conflict{I: 1, J: 2, Low: -ticks.Far, High: 101})
	if coarse := p.Coarsen([]int64{0, 101, 202}, 10, 20, 300); !slices.Equal(coarse, []int64{0, 110, 220}) {
		t.Errorf("got %v", coarse)
	}
	if coarse := p.Coarsen([]int64{0, 101, 202}, 10, 20, 219); coarse != nil {
		t.Errorf("got %v, which is over the limit", coarse)
	}
}
