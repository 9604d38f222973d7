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

// closeOpenCases tries for better bounds than the last release found.
func closeOpenCases(b *bench) error {
	released := map[string][2]value{
		"wave3-147-l3": {11, 12}, "block3-432-l2": {7, 9}, "block3-300-l3": {11, 15}, "block2-256-l10": {48, 53},
	}
	all, err := samples("open")
	if err != nil {
		return err
	}
	header("Case", "Last release", "Found", "Time", "Memory")
	closed, narrowed := 0, 0
	for _, s := range all {
		s.lower, s.upper = released[s.name][0], released[s.name][1]
		a, err := b.solve(s, b.patience)
		if err != nil {
			return err
		}
		row(s.name, interval(s.lower, s.upper), a.bounds(), a.wall, megabytes(a.memory))
		if max(a.Lower, s.lower) == min(a.Delay, s.upper) {
			closed++
		}
		if a.Lower > s.lower || a.Delay < s.upper {
			narrowed++
		}
	}
	verdict(closed >= 1 || narrowed >= 2, "close one (%d are) or narrow two (%d are), in %v each",
		closed, narrowed, b.patience)
	return nil
}

func city2D(side int) *network.Network {
	return families.City(families.Spec{Dim: 2, Side: side, Length: 2, Run: 24, Seed: 11})
}

func city3D(side int) *network.Network {
	return families.City(families.Spec{Dim: 3, Side: side, Length: 1, Run: 12, Seed: 11})
}

func block(dim, side int) *network.Network {
	return families.Block(families.Spec{Dim: dim, Side: side, Length: 2, Jitter: 4, Mixed: true, Seed: 11})
}

var largeNetworks = []struct {
	name         string
	build        func() *network.Network
	lower, upper value
}{
	{"2D city", func() *network.Network { return city2D(1000) }, 5, 5},
	{"2D block", func() *network.Network { return block(2, 1000) }, 6, 6},
	{"3D city", func() *network.Network { return city3D(50) }, 2, 2},
	{"3D block", func() *network.Network { return block(3, 40) }, 7, 12},
}

func countCrossings(net *network.Network) (count int) {
	for range net.Crossings() {
		count++
	}
	return count
}

func large(b *bench) error {
	header("Network", "Lines", "Crossings", "Least delay", "Time", "Memory")
	met := true
	for _, l := range largeNetworks {
		net := l.build()
		s, err := b.save(l.name, net)
		if err != nil {
			return err
		}
		s.lower, s.upper = l.lower, l.upper
		// The limit leaves time for reading, checking and printing.
		a, err := b.solve(s, allowed-time.Second)
		if err != nil {
			return err
		}
		row(l.name, net.Len(), countCrossings(net), a.bounds(), a.wall, megabytes(a.memory))
		solved := a.Delay <= l.upper && (a.proved() || l.lower < l.upper)
		met = met && solved && a.wall <= allowed && a.memory <= 1e9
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
			net = city2D(side)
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
		"ten times the lines cost at most 15 times the time (%s at worst) and memory (%s)",
		times(worstTime), times(worstBytes))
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
