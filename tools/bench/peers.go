//go:build !js

package main

import (
	"bytes"
	"fmt"
	"slices"
	"time"
)

// The exit codes of a SAT solver.
const (
	satisfiable   = 10
	unsatisfiable = 20
)

// A peer decides whether a sample has a schedule within the bound that a file encodes.
type peer struct {
	encoding string        // the command of trains that writes the file
	limit    time.Duration // for both questions together
	command  []string
	bounds   func(least value) (below, above value)
	says     func(timing, sample) (yes, no bool)
}

func wholeBounds(least value) (below, above value) { return least - 1, least }

var cadical = peer{
	encoding: "cnf", limit: 2 * time.Minute, command: []string{"cadical", "-q"}, bounds: wholeBounds,
	says: func(t timing, _ sample) (yes, no bool) { return t.exit == satisfiable, t.exit == unsatisfiable },
}

var cliquer = peer{
	encoding: "graph", limit: 10 * time.Second, command: []string{"cliquer", "-q", "-q", "-u"}, bounds: wholeBounds,
	says: func(t timing, s sample) (yes, no bool) {
		yes = bytes.HasPrefix(t.output, fmt.Appendf(nil, "size=%d,", s.lines))
		return yes, !yes && bytes.HasPrefix(t.output, []byte("size="))
	},
}

var z3 = peer{
	encoding: "smt", limit: 15 * time.Second, command: []string{"z3", "-smt2"},
	bounds: func(least value) (below, above value) {
		const margin = 1e-5 // ten times the gap that a proof may leave
		return least - margin, least + margin
	},
	says: func(t timing, _ sample) (yes, no bool) {
		return bytes.HasPrefix(t.output, []byte("sat")), bytes.HasPrefix(t.output, []byte("unsat"))
	},
}

// ask tells a peer the least delay, and times it on a bound just below and on one that holds it.
func (b *bench) ask(p peer, s sample, least value) (total time.Duration, capped bool, err error) {
	below, above := p.bounds(least)
	for _, bound := range []value{below, above} {
		file, err := b.encode(p.encoding, bound, s)
		if err != nil {
			return 0, false, err
		}
		t, err := timed(p.limit-total, p.command[0], append(slices.Clone(p.command[1:]), file)...)
		if err != nil || t.capped {
			return p.limit, true, err
		}
		yes, no := p.says(t, s)
		if yes != (bound == above) || no != (bound == below) {
			return 0, false, fmt.Errorf("%s: about delay %s, %s says %.80q",
				s.name, bound.inFull(), p.command[0], t.output)
		}
		total += t.wall
	}
	return total, false, nil
}

// A race is one sample, solved by trains and by a peer.
type race struct {
	proved bool
	theirs time.Duration
	ratio  float64
}

func (p peer) header() {
	header("Case", "Least delay", "`trains solve`", "`"+p.command[0]+"`", "Ratio")
}

// race prints a row. The peer is asked only if trains has proved what to ask.
func (b *bench) race(p peer, s sample, limit time.Duration) (race, error) {
	ours, err := b.solveMedian(s, limit)
	if err != nil {
		return race{}, err
	}
	if !ours.proved() {
		row(s.name, ours.bounds(), ours.wall, "not asked", "")
		return race{}, nil
	}
	theirs, capped, err := b.ask(p, s, ours.Delay)
	if err != nil {
		return race{}, err
	}
	ratio := theirs.Seconds() / ours.wall.Seconds()
	row(s.name, ours.bounds(), ours.wall, overIf(capped)+duration(theirs), overIf(capped)+times(ratio))
	return race{true, theirs, ratio}, nil
}

func (b *bench) compete(folder string, p peer) (races []race, err error) {
	all, err := samples(folder)
	if err != nil {
		return nil, err
	}
	p.header()
	for _, s := range all {
		r, err := b.race(p, s, time.Minute)
		if err != nil {
			return nil, err
		}
		races = append(races, r)
	}
	return races, nil
}

// judge ends a section in which every case must be proved, at a mean ratio and a least one.
func judge(races []race, wantMean, wantLeast float64) {
	var ratios []float64
	for _, r := range races {
		if r.proved {
			ratios = append(ratios, r.ratio)
		}
	}
	if len(ratios) == 0 {
		verdict(false, "all proved (none is)")
		return
	}
	mean, least := geometricMean(ratios), slices.Min(ratios)
	verdict(len(ratios) == len(races) && mean >= wantMean && least >= wantLeast,
		"all proved (%d of %d are), a geometric mean of at least %s (it is %s), and none below %s (the least is %s)",
		len(ratios), len(races), times(wantMean), times(mean), times(wantLeast), times(least))
}

func hard(b *bench) error {
	races, err := b.compete("hard", cadical)
	if err != nil {
		return err
	}
	judge(races, 1.5, 0.5)
	return nil
}

func small(b *bench) error {
	races, err := b.compete("small", cliquer)
	if err != nil {
		return err
	}
	missed := func(r race) bool { return !r.proved || r.theirs > time.Second && r.ratio < 100 }
	verdict(!slices.ContainsFunc(races, missed), "all proved, and at least 100× wherever Cliquer takes over a second")
	return nil
}
