package precedence

import (
	"testing"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
	"example.com/latticetrains/solver/internal/tickstest"
)

// searchInCubes splits at every chance, as if other workers were always idle.
func searchInCubes(p *Prover) (found bool) {
	for waiting := []Cube{nil}; len(waiting) > 0; waiting = waiting[1:] {
		p.Enter(waiting[0])
		verdict := Undecided
		for verdict == Undecided {
			if rest, ok := p.Split(); ok {
				waiting = append(waiting, rest)
			}
			verdict = p.Search(60, &effort.Pace{})
			if verdict == Undecided {
				verdict = p.Search(1000, &effort.Pace{})
			}
		}
		if verdict != CubeRefuted {
			return verdict == Found
		}
	}
	return false
}

func TestProverAgreesWithBruteForce(t *testing.T) {
	impossible, deadEnds := 0, 0
	for seed := range uint64(3000) {
		problem := tickstest.Random(seed)
		want, best := tickstest.Least(problem), int64(ticks.Far)
		p := NewProver(problem, nil, 100, &effort.Pace{})
		for searchInCubes(p) {
			delays := p.Schedule()
			if !tickstest.Safe(problem, delays) || problem.Cost(delays) >= best {
				t.Fatalf("seed %d: %v is unsafe, or no better than %d", seed, delays, best)
			}
			best = problem.Cost(delays)
			p.Tighten(best - 1)
		}
		if best != want {
			t.Fatalf("seed %d: the least cost is %d, not %d", seed, want, best)
		}
		if want == ticks.Far {
			impossible++
		}
		deadEnds += p.deadEnds
	}
	if impossible < 100 || impossible > 2000 || deadEnds < 1000 {
		t.Errorf("too easy to test much: %d with no schedule, and %d dead ends", impossible, deadEnds)
	}
}

// Six trains through one point, each holding it for a billion ticks.
func TestPigeonholes(t *testing.T) {
	const lines, hold = 6, 1_000_000_000
	var conflicts []ticks.Conflict
	var junction ticks.Junction
	for j := range int32(lines) {
		junction = append(junction, ticks.Visit{Line: j, Duration: hold})
		for i := range j {
			conflicts = append(conflicts, ticks.Conflict{I: i, J: j, Low: -hold, High: hold})
		}
	}
	problem := ticks.New(ticks.Plain(lines), conflicts, &effort.Pace{})
	for _, junctions := range [][]ticks.Junction{nil, {junction}} {
		for _, limit := range []int64{(lines-1)*hold - 1, (lines - 1) * hold} {
			if found := searchInCubes(NewProver(problem, junctions, limit, &effort.Pace{})); found != (limit%hold == 0) {
				t.Errorf("limit %d with %d junctions: found is %v", limit, len(junctions), found)
			}
		}
	}
}
