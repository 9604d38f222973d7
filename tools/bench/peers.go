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

// A peer decides whether a sample has a schedule within the bound that file encodes.
type peer struct {
	encoding string
	limit    time.Duration // for both questions together
	command  []string
	saysYes  func(timing, sample) bool
}

var cadical = peer{"cnf", 2 * time.Minute, []string{"cadical", "-q"},
	func(t timing, _ sample) bool { return t.exit == satisfiable }}

var cliquer = peer{"graph", 10 * time.Second, []string{"cliquer", "-q", "-q", "-u"},
	func(t timing, s sample) bool { return bytes.HasPrefix(t.output, fmt.Appendf(nil, "size=%d,", s.lines)) }}

// ask tells a peer the least delay D, and times it on D − 1 and D alone.
func (b *bench) ask(p peer, s sample) (total time.Duration, capped bool, err error) {
	for _, bound := range []int{s.upper - 1, s.upper} {
		file, err := b.encode(p.encoding, bound, s)
		if err != nil {
			return 0, false, err
		}
		t, err := timed(p.limit-total, p.command[0], append(slices.Clone(p.command[1:]), file)...)
		if err != nil || t.capped {
			return p.limit, true, err
		}
		if p.saysYes(t, s) != (bound == s.upper) {
			return 0, false, fmt.Errorf("%s: %s disagrees about delay %d", s.name, p.command[0], bound)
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

func (b *bench) compete(folder string, p peer) (races []race, err error) {
	all, err := samples(folder)
	if err != nil {
		return nil, err
	}
	header("Case", "Least delay", "`trains solve`", "`"+p.command[0]+"`", "Ratio")
	for _, s := range all {
		ours, err := b.solveMedian(s)
		if err != nil {
			return nil, err
		}
		theirs, capped, err := b.ask(p, s)
		if err != nil {
			return nil, err
		}
		ratio, over := theirs.Seconds()/ours.wall.Seconds(), ""
		if capped {
			over = "over "
		}
		row(s.name, ours.bounds(), ours.wall, over+duration(theirs), over+times(ratio))
		races = append(races, race{ours.proved(), theirs, ratio})
	}
	return races, nil
}

func hard(b *bench) error {
	races, err := b.compete("hard", cadical)
	if err != nil {
		return err
	}
	proved, ratios := true, []float64{}
	for _, r := range races {
		proved, ratios = proved && r.proved, append(ratios, r.ratio)
	}
	mean, worst := geometricMean(ratios), slices.Min(ratios)
	verdict(proved && mean >= 1.5 && worst >= 0.5,
		"all proved, a geometric mean of at least 1.5× (it is %s), and none below 0.5× (the least is %s)", times(mean), times(worst))
	return nil
}

func small(b *bench) error {
	races, err := b.compete("small", cliquer)
	if err != nil {
		return err
	}
	missed := slices.ContainsFunc(races, func(r race) bool { return !r.proved || r.theirs > time.Second && r.ratio < 100 })
	verdict(!missed, "all proved, and at least 100× wherever Cliquer takes over a second")
	return nil
}
