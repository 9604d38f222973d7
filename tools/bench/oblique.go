//go:build !js

package main

import (
	"fmt"
	"time"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
)

// mostGrowth is what ten times the input may cost.
const mostGrowth = 13

func obliqueGrowth(b *bench) error {
	header("Work", "Lines", "Time", "Ten times the lines", "Time", "Ratio")
	works := []struct {
		name    string
		lines   int
		measure func(lines int, seed uint64) (took time.Duration, done bool, err error)
	}{
		{"Proving short 2D tracks", 10_000, b.proveScattered},
		{"Finding the crossings of long 3D tracks", 3_000, crossSkew},
	}
	ratios, allDone := make([][]float64, len(works)), true
	for seed := range b.seeds() {
		for w, work := range works {
			few, fewDone, err := work.measure(work.lines, seed)
			if err != nil {
				return err
			}
			many, manyDone, err := work.measure(10*work.lines, seed)
			if err != nil {
				return err
			}
			ratio := many.Seconds() / few.Seconds()
			row(fmt.Sprintf("%s, seed %d", work.name, seed), work.lines, overIf(!fewDone)+duration(few),
				10*work.lines, overIf(!manyDone)+duration(many), times(ratio))
			ratios[w] = append(ratios[w], ratio)
			allDone = allDone && fewDone && manyDone
		}
	}
	proving, crossing := geometricMean(ratios[0]), geometricMean(ratios[1])
	verdict(allDone && max(proving, crossing) <= mostGrowth,
		"at the same density, at most %d times the time (by geometric mean, %s to prove and %s to find crossings)",
		mostGrowth, times(proving), times(crossing))
	return nil
}

func (b *bench) proveScattered(lines int, seed uint64) (time.Duration, bool, error) {
	s, err := b.save("scattered", families.Scattered(lines, seed))
	if err != nil {
		return 0, false, err
	}
	a, err := b.solveMedian(s, 30*time.Second)
	return a.wall, a.proved(), err
}

// crossSkew includes network.New, which may find the crossings to hold them to its limit.
func crossSkew(lines int, seed uint64) (time.Duration, bool, error) {
	given := families.Skew(lines, seed).Lines()
	began := time.Now()
	net, err := network.New(given)
	if err != nil {
		return 0, false, err
	}
	countCrossings(net)
	return time.Since(began), true, nil
}

func manyCrossings(b *bench) error {
	net := families.Braid(8800, 1)
	s, err := b.save("braid", net)
	if err != nil {
		return err
	}
	header("Lines", "Crossings", "Least delay", "Time", "Memory")
	limited := []string{"sh", "-c", `ulimit -v 4000000 && exec "$@"`, "sh", b.trains}
	a, err := solveWith(limited, s, 30*time.Second)
	if err != nil && a.wall == 0 {
		return err
	}
	// To die for want of memory misses the target; it is not a wrong answer.
	row(net.Len(), countCrossings(net), a.bounds(), a.wall, megabytes(a.memory))
	verdict(err == nil && a.scheduled(), "a checked schedule under `ulimit -v 4000000`, with a time limit of 30 s")
	return nil
}
