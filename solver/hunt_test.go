package solver_test

import (
	"context"
	"fmt"
	"log"
	"testing"
	"time"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

// huntUntil cancels a hunt at the first find that is enough. The time limit only
// keeps a failure from hanging.
func huntUntil(opts solver.HuntOptions, enough func(solver.Find) bool) (solver.Find, error) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	opts.TimeLimit = 3 * time.Minute
	opts.Progress = func(f solver.Find) {
		if enough(f) {
			cancel()
		}
	}
	return solver.Hunt(ctx, opts)
}

func TestHuntFindsMinimalNetworksInItsClass(t *testing.T) {
	for _, c := range []struct {
		solver.HuntOptions
		want int64
	}{
		{solver.HuntOptions{Dim: 2, Length: 2, Seed: 1}, 7},
		{solver.HuntOptions{Dim: 2, Length: 2, Seed: 2}, 7},
		{solver.HuntOptions{Dim: 3, Length: 1, Seed: 1}, 3},
		{solver.HuntOptions{Dim: 2, Length: 4, Positive: true}, 7},
		{solver.HuntOptions{Dim: 3, Length: 40, Positive: true}, 81},
		{solver.HuntOptions{Dim: 5, Length: 1, Positive: true}, 4},
	} {
		var last solver.Find
		find, err := huntUntil(c.HuntOptions, func(f solver.Find) bool {
			if r := provedGeneral(t, f.Network, solver.Options{Workers: 1}); r.Delay.Cmp(f.Delay) != 0 {
				t.Fatalf("a find claims %s, but needs %s:\n%s", f.Delay, r.Delay, networkText(f.Network))
			}
			requireSafe(t, f.Network, f.Delays)
			if order := f.Delay.Cmp(last.Delay); order < 0 || order == 0 && f.Network.Len() > last.Network.Len() {
				t.Errorf("%+v: %+v follows the better %+v", c, f, last)
			}
			last = f
			return f.Minimal && f.Delay.Cmp(network.Int(c.want)) >= 0
		})
		if err != nil || !find.Minimal || find.Delay.Cmp(network.Int(c.want)) < 0 {
			t.Fatalf("%+v: got %+v and error %v", c, find, err)
		}
		length, regular := find.Network.Regular()
		for _, line := range find.Network.Lines() {
			_, sign, _ := line.Axis()
			regular = regular && (sign > 0 || !c.Positive)
		}
		if !regular || length != int64(c.Length) || find.Network.Dim() != c.Dim {
			t.Errorf("%+v: outside the class:\n%s", c, networkText(find.Network))
		}
		if e := checkExplanation(t, find.Network); len(e.Lines) != find.Network.Len() {
			t.Errorf("%+v: %d of the %d lines are enough", c, len(e.Lines), find.Network.Len())
		}
	}
}

func TestHuntIsSeeded(t *testing.T) {
	course := func(seed uint64) (finds string) {
		_, err := huntUntil(solver.HuntOptions{Dim: 2, Length: 2, Seed: seed}, func(f solver.Find) bool {
			finds += networkText(f.Network)
			return f.Delay.Cmp(network.Int(6)) >= 0
		})
		return fmt.Sprint(finds, err)
	}
	if first := course(1); first != course(1) || first == course(2) {
		t.Error("the finds do not follow the seed")
	}
}

func TestHuntAlwaysHasAFind(t *testing.T) {
	for _, opts := range []solver.HuntOptions{
		{Dim: 2, Length: 1}, // ends by itself
		{Dim: 8, Length: 128, TimeLimit: 1},
		{Dim: 8, Length: 128, TimeLimit: 100 * time.Millisecond},
		{Dim: 2, Length: 128, TimeLimit: 100 * time.Millisecond, Workers: 2},
	} {
		find, err := solver.Hunt(context.Background(), opts)
		if err != nil || find.Delay.Cmp(network.Int(int64(opts.Length))) < 0 {
			t.Fatalf("%+v: got %+v and error %v", opts, find, err)
		}
		requireSafe(t, find.Network, find.Delays)
	}
}

func TestHuntRefusesOptionsOutOfRange(t *testing.T) {
	for _, opts := range []solver.HuntOptions{{Dim: 1, Length: 1}, {Dim: 9, Length: 1}, {Dim: 2}, {Dim: 2, Length: 129}, {Dim: 2, Length: 1, TimeLimit: -1}} {
		if _, err := solver.Hunt(context.Background(), opts); err == nil {
			t.Errorf("%+v was accepted", opts)
		}
	}
}

func ExampleHunt() {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	find, err := solver.Hunt(ctx, solver.HuntOptions{Dim: 2, Length: 2, Seed: 1, TimeLimit: time.Minute,
		Progress: func(f solver.Find) {
			if f.Delay.Cmp(network.Int(7)) >= 0 {
				stop()
			}
		}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("a network that needs", find.Delay)
	// Output: a network that needs 7
}
