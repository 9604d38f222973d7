package repair

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/ticks"
)

func TestEachMethodFindsASafeScheduleFromEitherStart(t *testing.T) {
	const lines, bound = 60, 20
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		var crossings []lattice.Crossing
		var conflicts []ticks.Conflict
		for i := range int32(lines) {
			for j := range i {
				if first := random.Int32N(41) - 24; random.IntN(3) == 0 {
					crossings = append(crossings, lattice.Crossing{I: i, J: j, First: first, Last: first + 6})
					conflicts = append(conflicts, ticks.Conflict{I: i, J: j, Low: int64(first - 1), High: int64(first + 7)})
				}
			}
		}
		pace := new(effort.Pace)
		p := lattice.New(lines, crossings, pace)
		placed := slices.Repeat([]int64{ticks.Unplaced}, lines)
		ticks.New(ticks.Plain(lines), conflicts, pace).Complete(placed, pace)
		greedy := lattice.Convert[int32](placed)
		for k, e := range New(p, bound, nil, seed).entrants {
			m := e.create()
			for _, from := range [][]int32{greedy, nil} {
				m.start(from, pace)
				for steps := 0; m.faults() > 0 && steps < 1e6; steps++ {
					m.step()
				}
				delays := m.schedule()
				collides := slices.ContainsFunc(crossings, func(c lattice.Crossing) bool { return c.Collides(delays) })
				if collides || slices.Min(delays) < 0 || slices.Max(delays) > bound {
					t.Fatalf("seed %d, method %d: %d faults, delays %v", seed, k, m.faults(), delays)
				}
			}
		}
	}
}
