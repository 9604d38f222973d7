//go:build !js

package main

import (
	"context"
	"fmt"
	"runtime"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

// endless is a network whose proof is far out of reach.
func endless() *network.Network {
	return families.Block(families.Spec{Dim: 3, Side: 10, Length: 3, Jitter: 6, Mixed: true, Seed: 1})
}

func cancel(*bench) error {
	header("Network", "Slowest return after a cancel")
	var worst time.Duration
	measure := func(name string, net *network.Network) error {
		lag, err := slowestReturn(net)
		row(name, lag)
		worst = max(worst, lag)
		return err
	}
	if err := measure("3D block of 300 lines", endless()); err != nil {
		return err
	}
	for _, l := range largeNetworks {
		if err := measure("large "+l.name, l.build()); err != nil {
			return err
		}
	}
	for _, f := range []fleet{{"curves", 300}, {"takeoff", 5000}, {"aisles", 30_000}} {
		if err := measure(f.String(), f.build(1)); err != nil {
			return err
		}
	}
	verdict(worst <= 100*time.Millisecond, "within 100 ms")
	fmt.Println()
	return longSolve()
}

// slowestReturn cancels solves at moments from set-up to deep search.
func slowestReturn(net *network.Network) (worst time.Duration, err error) {
	for after := time.Millisecond; after < time.Second; after *= 2 {
		deadline := time.Now().Add(after)
		ctx, stop := context.WithDeadline(context.Background(), deadline)
		_, err := solver.Solve(ctx, net, solver.Options{})
		worst = max(worst, time.Since(deadline))
		stop()
		if err != nil {
			return 0, err
		}
	}
	return worst, nil
}

// longSolve reports the most live memory in each third of a long solve.
func longSolve() error {
	const third = 10 // seconds
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	done := make(chan error, 1)
	go func() {
		_, err := solver.Solve(ctx, endless(), solver.Options{})
		done <- err
	}()
	header("A long solve", "Most live memory")
	var peaks [3]int64
	for part := range peaks {
		for range 2 * third {
			time.Sleep(time.Second / 2)
			var stats runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&stats)
			peaks[part] = max(peaks[part], int64(stats.HeapAlloc))
		}
		row(fmt.Sprintf("%d to %d s", part*third, (part+1)*third), megabytes(peaks[part]))
	}
	stop()
	verdict(peaks[2] <= peaks[1]*3/2, "memory levels off")
	return <-done
}
