//go:build !js

package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
)

// lastRelease is the revision that the hard cases must keep up with.
const lastRelease = "994198d"

func (b *bench) buildRelease() (string, error) {
	root := filepath.Join(b.dir, "release")
	unpack := exec.Command("sh", "-c", `mkdir "$1" && git archive "$2" | tar -x -C "$1"`, "sh", root, b.release)
	output, err := unpack.CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("unpacking revision %s: %w\n%s", b.release, err, output)
	}
	return b.build(root, "./cmd/trains", "released.exe")
}

// againstRelease lets the two builds take turns, so that a busy machine slows both alike.
func againstRelease(b *bench) error {
	const rounds, noise = 9, 0.05
	released, err := b.buildRelease()
	if err != nil {
		return err
	}
	all, err := samples("hard")
	if err != nil {
		return err
	}
	header("Case", "Now", "Release "+b.release, "Ratio")
	var ratios []float64
	proved := true
	for _, s := range all {
		runs := map[string][]answer{}
		for range rounds {
			for _, trains := range []string{b.trains, released} {
				a, err := solveWith([]string{trains}, s, allowed)
				if err != nil {
					return err
				}
				runs[trains] = append(runs[trains], a)
			}
		}
		now, before := median(runs[b.trains]), median(runs[released])
		ratio := before.wall.Seconds() / now.wall.Seconds()
		row(s.name, now.timeToProof(), before.timeToProof(), times(ratio))
		ratios = append(ratios, ratio)
		proved = proved && now.proved()
	}
	mean := geometricMean(ratios)
	verdict(proved && mean >= 1-noise, "no slower, give or take %.0f%% of noise (%s as fast, by geometric mean)",
		100*noise, times(mean))
	return nil
}
