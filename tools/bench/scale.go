//go:build !js

package main

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

const allowed = 10 * time.Second

func open(b *bench) error {
	all, err := samples("open")
	if err != nil {
		return err
	}
	header("Case", "Known before", "Found", "Time", "Memory")
	met := true
	for _, s := range all {
		a, err := b.solve(s, allowed)
		if err != nil {
			return err
		}
		row(s.name, interval(s.lower, s.upper), a.bounds(), a.wall, megabytes(a.memory))
		met = met && a.Delay <= s.upper
	}
	verdict(met, "the known upper bound or better, with a time limit of 10 s")
	return nil
}

var largeNetworks = []struct {
	name         string
	family       func(families.Spec) *network.Network
	spec         families.Spec
	lower, upper int
}{
	{"2D city", families.City, families.Spec{Dim: 2, Side: 1000, Length: 2, Run: 24, Seed: 11}, 5, 5},
	{"2D block", families.Block, families.Spec{Dim: 2, Side: 1000, Length: 2, Jitter: 4, Mixed: true, Seed: 11}, 6, 6},
	{"3D city", families.City, families.Spec{Dim: 3, Side: 50, Length: 1, Run: 12, Seed: 11}, 2, 2},
	{"3D block", families.Block, families.Spec{Dim: 3, Side: 40, Length: 2, Jitter: 4, Mixed: true, Seed: 11}, 7, 12},
}

func large(b *bench) error {
	header("Network", "Lines", "Crossings", "Least delay", "Time", "Memory")
	met := true
	for _, l := range largeNetworks {
		net := l.family(l.spec)
		path, err := b.save("large", net)
		if err != nil {
			return err
		}
		// The limit leaves time for reading, checking and printing.
		a, err := b.solve(sample{l.name, path, net.Len(), l.lower, l.upper}, allowed-time.Second)
		if err != nil {
			return err
		}
		crossings := 0
		for range net.Crossings() {
			crossings++
		}
		row(l.name, net.Len(), crossings, a.bounds(), a.wall, megabytes(a.memory))
		met = met && a.Delay <= l.upper && (a.proved() || l.lower < l.upper) && a.wall <= allowed && a.memory <= 1e9
	}
	verdict(met, "the first three proved and the fourth at 12 or less, each within 10 s and 1 GB")
	return nil
}

func growth(*bench) error {
	header("Lines", "First safe schedule", "Allocated")
	var lastTime time.Duration
	var lastBytes int64
	var worstTime, worstBytes float64
	for _, side := range []int{290, 945, 3010} {
		var net *network.Network
		took, bytes := time.Duration(math.MaxInt64), int64(0)
		for range 3 { // each on a fresh network, which has not yet sorted its tracks
			net = families.City(families.Spec{Dim: 2, Side: side, Length: 2, Run: 24, Seed: 11})
			t, allocated, err := firstSchedule(net)
			if err != nil {
				return err
			}
			took, bytes = min(took, t), allocated
		}
		row(net.Len(), took, megabytes(bytes))
		if lastTime > 0 {
			worstTime = max(worstTime, took.Seconds()/lastTime.Seconds())
			worstBytes = max(worstBytes, float64(bytes)/float64(lastBytes))
		}
		lastTime, lastBytes = took, bytes
	}
	verdict(worstTime <= 15 && worstBytes <= 15,
		"ten times the lines cost at most 15 times the time (%s at worst) and memory (%s)", times(worstTime), times(worstBytes))
	return nil
}

// firstSchedule measures Solve up to its first safe schedule.
func firstSchedule(net *network.Network) (took time.Duration, allocated int64, err error) {
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	began := time.Now()
	r, err := solver.Solve(context.Background(), net, solver.Options{TimeLimit: time.Nanosecond})
	took = time.Since(began)
	runtime.ReadMemStats(&after)
	if err == nil && r.Delays == nil {
		err = fmt.Errorf("no schedule for %d lines", net.Len())
	}
	return took, int64(after.TotalAlloc - before.TotalAlloc), err
}
