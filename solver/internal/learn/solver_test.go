package learn

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/ticks"
	"example.com/latticetrains/solver/internal/tickstest"
)

// planted makes a random problem, of a shape that no geometry gives, in which
// the hidden schedule is safe.
func planted(random *rand.Rand, lines int, bound int32) (p *ticks.Problem, hidden []int32) {
	for range lines {
		hidden = append(hidden, random.Int32N(bound+1))
	}
	var conflicts []ticks.Conflict
	for i := range int32(lines) {
		for j := range i {
			first := random.Int32N(2*bound+1) - bound - bound/4
			c := lattice.Crossing{I: i, J: j, First: first, Last: first + random.Int32N(bound/2+1)}
			if random.IntN(4) > 0 && !c.Collides(hidden) {
				conflicts = append(conflicts, ticks.Conflict{I: i, J: j, Low: int64(c.First - 1), High: int64(c.Last + 1)})
			}
		}
	}
	return ticks.New(ticks.Terms{Lines: lines, Scale: 1}, conflicts, new(effort.Pace)), hidden
}

// searchInCubes splits at every chance, as if other workers were always idle.
func searchInCubes(s *Solver, cube Cube) (found bool) {
	for waiting := []Cube{cube}; len(waiting) > 0; waiting = waiting[1:] {
		s.Enter(waiting[0])
		outcome := Undecided
		for outcome == Undecided {
			if rest, ok := s.Split(); ok {
				waiting = append(waiting, rest)
			}
			outcome = s.Run(100_000, new(effort.Pace))
		}
		if outcome != CubeRefuted {
			return outcome == Found
		}
	}
	return false
}

func TestNoClauseRulesOutASafeSchedule(t *testing.T) {
	conflicts, reductions := 0, 0
	for seed := range uint64(60) {
		bound := []int32{3, 9, 30, MaxBound}[seed%4]
		p, hidden := planted(rand.New(rand.NewPCG(seed, 0)), min(20+2*int(bound), 60), bound)
		s := New(p, bound, nil, Focus{}, new(effort.Pace))
		s.nextReduction = 50
		if !searchInCubes(s, nil) {
			t.Fatalf("seed %d: refuted, but %v is safe", seed, hidden)
		}
		delays := s.Schedule()
		if !tickstest.Safe(p, lattice.Convert[int64](delays)) {
			t.Fatalf("seed %d: %v collides", seed, delays)
		}
		holds := func(l literal) bool { return l.delays>>hidden[l.line]&1 == 1 }
		for at := int32(1); int(at) < len(s.arena); at += 1 + s.arena[at].line {
			if !slices.ContainsFunc(s.clause(at), holds) {
				t.Fatalf("seed %d: the clause %v rules out %v", seed, s.clause(at), hidden)
			}
		}
		conflicts, reductions = conflicts+s.conflicts, reductions+s.reductions
	}
	if conflicts < 5000 || reductions < 10 {
		t.Errorf("too easy to test much: %d conflicts and %d reductions", conflicts, reductions)
	}
}

// Six trains through one point, each holding it for 3, need delay 15.
func TestPigeonholes(t *testing.T) {
	var conflicts []ticks.Conflict
	for i := range int32(6) {
		for j := range i {
			conflicts = append(conflicts, ticks.Conflict{I: i, J: j, Low: -3, High: 3})
		}
	}
	p := ticks.New(ticks.Terms{Lines: 6, Scale: 1}, conflicts, new(effort.Pace))
	for bound := range int32(18) {
		if found := searchInCubes(New(p, bound, nil, Focus{}, new(effort.Pace)), nil); found != (bound >= 15) {
			t.Errorf("bound %d: found is %v", bound, found)
		}
	}
}
