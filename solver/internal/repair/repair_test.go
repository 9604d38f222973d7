package repair

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
)

func TestEachMethodFindsASafeScheduleFromEitherStart(t *testing.T) {
	const lines, bound = 60, 20
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		var crossings []lattice.Crossing
		for i := range int32(lines) {
			for j := range i {
				if first := random.Int32N(41) - 24; random.IntN(3) == 0 {
					crossings = append(crossings, lattice.Crossing{I: i, J: j, First: first, Last: first + 6})
				}
			}
		}
		pace := new(effort.Pace)
		p := lattice.New(lines, crossings, pace)
		greedy := slices.Repeat([]int32{lattice.Unplaced}, lines)
		p.Complete(greedy, pace)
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
