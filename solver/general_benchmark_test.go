package solver_test

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

// Each operation proves one of ten networks of thirty oblique lines. The target is seconds.
func BenchmarkGeneralProof(b *testing.B) {
	for _, family := range slices.Sorted(maps.Keys(obliqueFamilies)) {
		for _, length := range []int64{1, 3} {
			b.Run(fmt.Sprintf("%s/length=%d", family, length), func(b *testing.B) {
				for seed := uint64(0); b.Loop(); seed++ {
					provedGeneral(b, obliqueNetwork(family, 30, length, seed%10), solver.Options{})
				}
			})
		}
	}
}

// The target for 1,000 oblique lines is under a second.
func BenchmarkGeneralFirstSchedule(b *testing.B) {
	net := obliqueNetwork("scattered", 1000, 1, 1)
	var r solver.Result
	for b.Loop() {
		r, _ = solver.Solve(context.Background(), net, solver.Options{TimeLimit: 1})
	}
	requireSafe(b, net, r.Delays)
	b.ReportMetric(float64(len(orderPairs(net))), "crossings")
}

// Each operation hunts from scratch with a new seed. The target is 60 s.
func BenchmarkHunt(b *testing.B) {
	for _, c := range [][3]int{{2, 2, 7}, {2, 3, 13}, {3, 1, 3}, {3, 2, 7}} {
		b.Run(fmt.Sprintf("dim=%d/length=%d/delay=%d", c[0], c[1], c[2]), func(b *testing.B) {
			reached := func(f solver.Find) bool { return f.Delay.Cmp(network.Int(int64(c[2]))) >= 0 }
			for seed := uint64(1); b.Loop(); seed++ {
				if find, err := huntUntil(solver.HuntOptions{Dim: c[0], Length: c[1], Seed: seed}, reached); err != nil || !reached(find) {
					b.Fatalf("seed %d reached %s, with error %v", seed, find.Delay, err)
				}
			}
		})
	}
}
