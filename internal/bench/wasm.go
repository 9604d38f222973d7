package main

import (
	"bytes"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"example.com/latticetrains/internal/families"
)

// wasm runs one program natively and under Node.js, whose engine is Chromium's.
func wasm(b *bench) error {
	if _, err := exec.LookPath("node"); err != nil {
		fmt.Println("Skipped: this section needs Node.js.")
		return nil
	}
	all, err := samples("hard")
	if err != nil {
		return err
	}
	city, err := b.save("city", families.City(families.Spec{Dim: 2, Side: 90, Length: 2, Run: 24, Seed: 11}))
	if err != nil {
		return err
	}
	block, err := b.save("block", families.Block(families.Spec{Dim: 2, Side: 500, Length: 2, Jitter: 4, Mixed: true, Seed: 11}))
	if err != nil {
		return err
	}
	files := []string{city, block} // first, so that they meet a cold engine
	for _, s := range all {
		files = append(files, s.path)
	}
	goRoot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return err
	}
	native, err := b.oneCore(files, nil)
	if err != nil {
		return err
	}
	runner := []string{"node", filepath.Join(strings.TrimSpace(string(goRoot)), "lib", "wasm", "wasm_exec_node.js")}
	inNode, err := b.oneCore(files, runner, "GOOS=js", "GOARCH=wasm")
	if err != nil {
		return err
	}
	header("Case", "Native", "wasm", "Ratio")
	var ratios []float64
	for i, s := range all {
		ours, theirs := native[i+2].proof, inNode[i+2].proof
		ratios = append(ratios, theirs.Seconds()/ours.Seconds())
		row(s.name, ours, theirs, times(ratios[i]))
	}
	verdict(slices.Max(ratios) <= 4, "within 4× of one native core (%s by geometric mean, %s at worst)",
		times(geometricMean(ratios)), times(slices.Max(ratios)))
	fmt.Println()
	header("First safe schedule", "Native", "wasm, cold")
	row("2D city of 1,018 lines", native[0].first, inNode[0].first)
	row("2D block of 1,000 lines and 250,000 crossings", native[1].first, inNode[1].first)
	verdict(max(inNode[0].first, inNode[1].first) <= 100*time.Millisecond, "within 100 ms as wasm")
	return nil
}

type milestones struct{ first, proof time.Duration }

// oneCore builds ./onecore with env, and runs it on the files through runner.
func (b *bench) oneCore(files, runner []string, env ...string) ([]milestones, error) {
	program, err := b.build("./internal/bench/onecore", "onecore.exe", env...)
	if err != nil {
		return nil, err
	}
	command := slices.Concat(runner, []string{program}, files)
	t, err := timed(5*time.Minute, command[0], command[1:]...)
	if err != nil {
		return nil, err
	}
	all, output := make([]milestones, len(files)), bytes.NewReader(t.output)
	for i := range all {
		if _, err := fmt.Fscan(output, &all[i].first, &all[i].proof); err != nil {
			return nil, fmt.Errorf("no time for %s: %w", files[i], err)
		}
	}
	return all, nil
}
