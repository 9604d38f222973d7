//go:build !js

package main

import (
	"context"
	"fmt"
	"os"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

// A fleet is a family of routes at one size.
type fleet struct {
	family   string
	vehicles int
}

func (f fleet) String() string { return fmt.Sprintf("%s %d", f.family, f.vehicles) }

func (f fleet) build(seed uint64) *network.Network {
	return families.Fleets[f.family](f.vehicles, seed)
}

func (b *bench) saveFleet(f fleet, seed uint64) (sample, error) {
	return b.save(fmt.Sprintf("%v, seed %d", f, seed), f.build(seed))
}

func againstZ3(b *bench) error {
	fleets := []fleet{
		{"curves", 100}, {"curves", 120}, {"flights", 300}, {"flights", 600},
		{"takeoff", 500}, {"takeoff", 1000}, {"aisles", 1000}, {"aisles", 3000},
	}
	z3.header()
	var races []race
	for seed := range b.seeds() {
		for _, f := range fleets {
			s, err := b.saveFleet(f, seed)
			if err != nil {
				return err
			}
			r, err := b.race(z3, s, z3.limit)
			if err != nil {
				return err
			}
			races = append(races, r)
		}
	}
	judge(races, 5, 1)
	return nil
}

func bigFleets(b *bench) error {
	targets := []struct {
		fleet
		first, proof time.Duration
	}{
		{fleet{"takeoff", 3000}, allowed, allowed},
		{fleet{"flights", 3000}, allowed, allowed},
		{fleet{"aisles", 30_000}, allowed, allowed},
		{fleet{"takeoff", 5000}, 2 * time.Second, 30 * time.Second},
	}
	header("Fleet", "First safe schedule", "Least delay", "Time", "Memory")
	met := true
	for seed := range b.seeds() {
		for _, target := range targets {
			s, err := b.saveFleet(target.fleet, seed)
			if err != nil {
				return err
			}
			first, found, err := firstChecked(s, allowed)
			if err != nil {
				return err
			}
			a, err := b.solve(s, target.proof)
			if err != nil {
				return err
			}
			row(s.name, overIf(!found)+duration(first), a.bounds(), a.wall, megabytes(a.memory))
			met = met && found && first <= target.first && a.proved() && a.wall <= target.proof
		}
	}
	verdict(met, "each proved in 10 s, but takeoff 5000: a safe schedule in 2 s, and proved in 30 s")
	return nil
}

// firstChecked measures the way from a file to the first schedule that sim has passed.
func firstChecked(s sample, limit time.Duration) (took time.Duration, found bool, err error) {
	began := time.Now()
	text, err := os.ReadFile(s.path)
	if err != nil {
		return 0, false, err
	}
	doc, err := network.Parse(text)
	if err != nil {
		return 0, false, err
	}
	ctx, stop := context.WithTimeout(context.Background(), limit)
	defer stop()
	stopAtSchedule := func(r solver.Result) {
		if r.Delays != nil {
			stop()
		}
	}
	r, err := solver.Solve(ctx, doc.Network, solver.Options{Progress: stopAtSchedule})
	if err != nil || r.Delays == nil {
		return limit, false, err
	}
	referee, err := sim.New(doc.Network, r.Delays)
	if err != nil {
		return 0, false, err
	}
	if !referee.Safe() {
		return 0, false, fmt.Errorf("%s: sim rejects the first schedule", s.name)
	}
	return time.Since(began), true, nil
}

func denseFleets(b *bench) error {
	targets := []struct {
		fleet
		gap value
	}{{fleet{"curves", 150}, 0.05}, {fleet{"curves", 300}, 0.35}}
	header("Fleet", "Least delay", "Gap, as a share of the delay", "Time")
	met := true
	for seed := range b.seeds() {
		for _, target := range targets {
			s, err := b.saveFleet(target.fleet, seed)
			if err != nil {
				return err
			}
			a, err := b.solve(s, allowed)
			if err != nil {
				return err
			}
			gap := 1 - a.Lower/a.Delay
			row(s.name, a.bounds(), fmt.Sprintf("%.1f%%", 100*gap), a.wall)
			met = met && gap <= target.gap
		}
	}
	verdict(met, "after 10 s, a gap of at most 5%% for curves 150, and 35%% for curves 300")
	return nil
}
