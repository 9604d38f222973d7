//go:build !js

package main

import (
	"fmt"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
)

// A ladder is a family whose proofs get longer with its size. The benchmark
// climbs it to a search that is long enough, however fast the solver has become.
type ladder struct {
	name       string
	search     string // which one the family exercises
	sizes      []int
	leastDelay value // of the networks that count
	build      func(size int, seed uint64) *network.Network
}

var ladders = []ladder{
	{"curves", "general", []int{100, 110, 120, 130, 140, 150, 160}, 0, families.Curves},
	{"flights", "general", []int{600, 1000, 1500, 2000, 3000, 4000, 6000}, 0, families.Flights},
	{"2D block of long trains, side", "lattice", []int{40, 44, 48, 52, 56, 60, 64, 68, 72}, 64, longTrains},
}

func longTrains(side int, seed uint64) *network.Network {
	return families.Block(families.Spec{Dim: 2, Side: side, Length: 20, Jitter: 40, Mixed: true, Seed: seed})
}

func cores(b *bench) error {
	header("Network", "Least delay", "One core", "Two cores", "Ratio")
	ratios := map[string][]float64{}
	for seed := range b.seeds() {
		for _, l := range ladders {
			ratio, found, err := b.climb(l, seed)
			if err != nil {
				return err
			}
			if found {
				ratios[l.search] = append(ratios[l.search], ratio)
			}
		}
	}
	for _, search := range []string{"general", "lattice"} {
		if len(ratios[search]) == 0 {
			verdict(false, "1.6× for the %s search (no network took over a second and was proved)", search)
			continue
		}
		mean := geometricMean(ratios[search])
		verdict(mean >= 1.6, "1.6× for the %s search, on proofs of over a second (%s by geometric mean)",
			search, times(mean))
	}
	return nil
}

// climb prints a row for the first network of a ladder that takes one core over a second.
func (b *bench) climb(l ladder, seed uint64) (ratio float64, found bool, err error) {
	const limit = 20 * time.Second
	for _, size := range l.sizes {
		s, err := b.save(fmt.Sprintf("%s %d, seed %d", l.name, size, seed), l.build(size, seed))
		if err != nil {
			return 0, false, err
		}
		one, err := solveWith([]string{"env", "GOMAXPROCS=1", b.trains}, s, limit)
		if err != nil {
			return 0, false, err
		}
		if one.wall <= time.Second || one.Delay < l.leastDelay {
			continue
		}
		two, err := solveWith([]string{"env", "GOMAXPROCS=2", b.trains}, s, limit)
		if err != nil {
			return 0, false, err
		}
		if !one.proved() && !two.proved() {
			row(s.name, two.bounds(), "no proof", "no proof", "")
			break
		}
		ratio = one.wall.Seconds() / two.wall.Seconds()
		row(s.name, two.bounds(), one.timeToProof(), two.timeToProof(), times(ratio))
		return ratio, true, nil
	}
	return 0, false, nil
}

func (a answer) timeToProof() string { return overIf(!a.proved()) + duration(a.wall) }
