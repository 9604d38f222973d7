//go:build !js

package main

import (
	"bytes"
	"context"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"strconv"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
	"example.com/latticetrains/tools/internal/agree"
)

// A kind is a range of networks, sized so that CaDiCaL takes at most seconds.
type kind struct {
	name                   string
	family                 func(families.Spec) *network.Network
	dim, side, length, run int // the largest of each
}

var kinds = []kind{
	{"2D block", families.Block, 2, 32, 5, 0},
	{"2D wave", families.Wave, 2, 32, 5, 0},
	{"2D city", families.City, 2, 40, 6, 20},
	{"3D block", families.Block, 3, 5, 3, 0},
	{"3D wave", families.Wave, 3, 5, 3, 0},
	{"3D city", families.City, 3, 9, 4, 8},
	{"4D block", families.Block, 4, 3, 2, 0},
	{"2D block, long trains", families.Block, 2, 10, 60, 0},
}

// draw makes the network of a seed. A third have mixed train lengths.
func (k kind) draw(seed uint64) *network.Network {
	random := rand.New(rand.NewPCG(seed, 0))
	upTo := func(most int) int { return most - random.IntN(most/2+1) }
	spec := families.Spec{
		Dim: k.dim, Side: upTo(k.side), Length: upTo(k.length), Run: upTo(k.run),
		Jitter: random.IntN(9), Mixed: random.IntN(8) > 0, Seed: seed,
	}
	if random.IntN(3) == 0 {
		spec.Length, spec.MaxLength = 1+random.IntN(max(1, spec.Length-1)), max(2, spec.Length)
	}
	return k.family(spec)
}

func agreeWithPeers(*bench) error {
	if err := agreeWithCaDiCaL(); err != nil {
		return err
	}
	fmt.Println()
	return agreeWithZ3()
}

func agreeWithZ3() error {
	const seeds = 2000
	type tally struct{ networks, delayed, refuted int }
	names := []string{"Least delay", "Least delay, with a step", "Least finish", "Least finish, with a step"}
	tallies := map[string]tally{}
	for seed := range uint64(seeds) {
		r, err := agree.ConfirmSeed(seed)
		if err != nil {
			return err
		}
		opts, name := agree.Draw(seed).Opts, "Least delay"
		if opts.Minimize == solver.MinimizeFinish {
			name = "Least finish"
		}
		if opts.Step.Sign() > 0 {
			name += ", with a step"
		}
		t := tallies[name]
		t.networks++
		if r.Status == solver.Infeasible {
			t.refuted++
		} else if r.Delay.Sign() > 0 {
			t.delayed++
		}
		tallies[name] = t
	}
	header("Routes", "Networks", "Need a delay", "Have no schedule")
	for _, name := range names {
		row(name, tallies[name].networks, tallies[name].delayed, tallies[name].refuted)
	}
	fmt.Printf("\nAll %d agree with z3.\n", seeds)
	return nil
}

func agreeWithCaDiCaL() error {
	const seeds, realSearch = 260, 1000
	header("Kind", "Networks", "Over 1,000 conflicts in CaDiCaL", "Most conflicts")
	for _, k := range kinds {
		searched, most := 0, 0
		for seed := range uint64(seeds) {
			conflicts, err := confirm(k.draw(seed), 1+int(seed%3))
			if err != nil {
				return fmt.Errorf("%s, seed %d: %w", k.name, seed, err)
			}
			most = max(most, conflicts)
			if conflicts > realSearch {
				searched++
			}
		}
		row(k.name, seeds, searched, most)
	}
	fmt.Printf("\nAll %d agree with CaDiCaL.\n", seeds*len(kinds))
	return nil
}

var conflictCount = regexp.MustCompile(`(?m)^c conflicts: +(\d+)`)

// confirm solves a network, has sim pass the schedule, and has CaDiCaL refute
// one less than its delay. It returns the conflicts that CaDiCaL needed.
func confirm(net *network.Network, workers int) (conflicts int, err error) {
	r, err := solver.Solve(context.Background(), net, solver.Options{Workers: workers, TimeLimit: time.Minute})
	if err != nil || r.Status != solver.Optimal {
		return 0, fmt.Errorf("status %s, error %v", r.Status, err)
	}
	if s, err := sim.New(net, r.Delays); err != nil || !s.Safe() {
		return 0, fmt.Errorf("sim rejects the schedule %v, error %v", r.Delays, err)
	}
	for _, t := range r.Delays {
		if t.Cmp(r.Delay) > 0 {
			return 0, fmt.Errorf("a train waits %s, but the delay is given as %s", t, r.Delay)
		}
	}
	least, _ := r.Delay.Int64()
	if least == 0 {
		return 0, nil
	}
	var cnf bytes.Buffer
	if err := solver.WriteCNF(&cnf, net, int(least-1)); err != nil {
		return 0, err
	}
	cmd := exec.Command("cadical", "-n")
	cmd.Stdin = &cnf
	output, err := cmd.Output()
	if cmd.ProcessState.ExitCode() != unsatisfiable {
		return 0, fmt.Errorf("CaDiCaL does not refute delay %d: %v", least-1, err)
	}
	if count := conflictCount.FindSubmatch(output); count != nil {
		return strconv.Atoi(string(count[1]))
	}
	return 0, nil
}
