package solver_test

import (
	"context"
	"reflect"
	"testing"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
	"pgregory.net/rapid"
)

func mixedBlock(dim, side, length int, seed uint64) *network.Network {
	return families.Block(families.Spec{Dim: dim, Side: side, Length: length, Jitter: 6, Mixed: true, Seed: seed})
}

// outOfReach is a network whose proof no test will see.
func outOfReach() *network.Network { return mixedBlock(3, 10, 3, 1) }

func TestProgressClosesIn(t *testing.T) {
	for _, net := range []*network.Network{mixedBlock(2, 24, 4, 1), mixedBlock(2, 6, 70, 1)} {
		var seen []solver.Result
		last := provedGeneral(t, net, solver.Options{Progress: func(r solver.Result) { seen = append(seen, r) }})
		if len(seen) < 3 || !reflect.DeepEqual(seen[len(seen)-1], last) {
			t.Fatalf("the reports %v do not lead to %v", seen, last)
		}
		for i, r := range seen[:len(seen)-1] {
			checkGeneralSchedule(t, net, r)
			if next := seen[i+1]; r.Status != solver.Feasible || next.Delay.Cmp(r.Delay) > 0 || next.LowerBound.Cmp(r.LowerBound) < 0 {
				t.Fatalf("%v is followed by %v", r, next)
			}
		}
	}
}

func TestMaxDelayDecidesAndStillMinimises(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		net := mixedBlock(2, 4, rapid.SampledFrom([]int{1, 3, 8, 70}).Draw(t, "length"), rapid.Uint64().Draw(t, "seed"))
		least, _ := provedGeneral(t, net, solver.Options{}).Delay.Int64()
		limit := network.Frac(max(0, 2*least+rapid.Int64Range(-6, 6).Draw(t, "halves")), 2)
		if limit.Cmp(network.Int(least)) >= 0 {
			requireLeastDelay(t, net, solver.Options{MaxDelay: &limit}, least)
			return
		}
		r, err := solver.Solve(context.Background(), net, solver.Options{MaxDelay: &limit})
		if err != nil || r.Status != solver.Infeasible || r.Delays != nil || r.LowerBound.Cmp(network.Int(least)) > 0 {
			t.Fatalf("least delay %d, limit %s: got %+v, error %v", least, limit, r, err)
		}
	})
}

func TestAnyStartGivesTheSameDelay(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		net := mixedBlock(3, 3, 2, rapid.Uint64().Draw(t, "seed"))
		least, _ := provedGeneral(t, net, solver.Options{}).Delay.Int64()
		delay := rapid.Map(rapid.OneOf(rapid.Int64Range(-2, 30), rapid.Int64()), func(n int64) network.Number { return network.Frac(n, 2) })
		requireLeastDelay(t, net, solver.Options{Start: rapid.SliceOfN(delay, 0, 40).Draw(t, "start")}, least)
	})
}

func TestAnOptimalStartIsKept(t *testing.T) {
	net := families.Grid(2, 2, 2)
	start := []network.Number{network.Int(2), network.Int(3), network.Int(0), network.Int(0)}
	if r := requireLeastDelay(t, net, solver.Options{Start: start}, 3); !reflect.DeepEqual(r.Delays, start) {
		t.Errorf("got %v, want %v", r.Delays, start)
	}
}

func TestOneWorkerIsRepeatable(t *testing.T) {
	net, opts := mixedBlock(2, 24, 4, 2), solver.Options{Workers: 1}
	if a, b := provedGeneral(t, net, opts), provedGeneral(t, net, opts); !reflect.DeepEqual(a, b) {
		t.Errorf("first %v, then %v", a, b)
	}
}

// endsAfterPolls ends as the page's context does: only Err tells.
type endsAfterPolls struct {
	context.Context
	polls int
}

func (c *endsAfterPolls) Err() error {
	if c.polls--; c.polls < 0 {
		return context.Canceled
	}
	return nil
}

func TestAStoppedSearchReturnsASettledSchedule(t *testing.T) {
	net := outOfReach()
	check := func(ctx context.Context, opts solver.Options) {
		r, err := solver.Solve(ctx, net, opts)
		if err != nil || r.Status != solver.Feasible || r.LowerBound.Cmp(r.Delay) >= 0 {
			t.Fatalf("got %s from %s to %s, error %v", r.Status, r.LowerBound, r.Delay, err)
		}
		checkGeneralSchedule(t, net, r)
	}
	for workers := 1; workers <= 3; workers++ {
		for _, polls := range []int{0, 1, 5, 100} {
			check(&endsAfterPolls{context.Background(), polls}, solver.Options{Workers: workers})
		}
		check(context.Background(), solver.Options{Workers: workers, TimeLimit: time.Nanosecond})
		check(context.Background(), solver.Options{Workers: workers, TimeLimit: 20 * time.Millisecond})
	}
}

func TestAnUndecidedLimitIsUnknown(t *testing.T) {
	r, err := solver.Solve(context.Background(), outOfReach(), solver.Options{MaxDelay: new(network.Int(13)), TimeLimit: 20 * time.Millisecond})
	if err != nil || r.Status != solver.Unknown || r.Delays != nil {
		t.Errorf("got %+v, error %v", r, err)
	}
}

func TestOptionsOutOfRangeAreErrors(t *testing.T) {
	for _, opts := range []solver.Options{{TimeLimit: -1}, {Workers: -1}, {MaxDelay: new(network.Int(-1))}} {
		if _, err := solver.Solve(context.Background(), families.Grid(1, 1, 1), opts); err == nil {
			t.Errorf("no error for %+v", opts)
		}
	}
}

// A dense network is solved without its distant crossings, at which a poor start could collide.
func TestADenseNetworkStartsWithinItsClosedFormsDelay(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		net := mixedBlock(2, rapid.IntRange(32, 50).Draw(t, "side"), rapid.IntRange(1, 3).Draw(t, "length"), rapid.Uint64().Draw(t, "seed"))
		start := rapid.SliceOfN(rapid.Map(rapid.Int64Range(0, 60), network.Int), 0, net.Len()).Draw(t, "start")
		r, err := solver.Solve(context.Background(), net, solver.Options{Start: start, TimeLimit: time.Nanosecond})
		if _, bound, _ := solver.Guarantee(net); err != nil || r.Delay.Cmp(bound) > 0 {
			t.Fatalf("the first delay is %s, and the closed form promises %s; error %v", r.Delay, bound, err)
		}
		checkGeneralSchedule(t, net, r)
	})
}
