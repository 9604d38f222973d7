//go:build !js

package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

const oneCore = "./tools/bench/onecore"

// wasm runs one program natively and in Chromium.
func wasm(b *bench) error {
	all, err := samples("hard")
	if err != nil {
		return err
	}
	city, err := b.save("city", city2D(90))
	if err != nil {
		return err
	}
	block, err := b.save("block", block(2, 500))
	if err != nil {
		return err
	}
	files := []string{city.path, block.path} // first, so that they meet a cold engine
	for _, s := range all {
		files = append(files, s.path)
	}
	native, err := milestonesOf(files, b.natively)
	if err != nil {
		return err
	}
	inBrowser, err := milestonesOf(files, inChromium)
	if err != nil {
		return err
	}
	header("Case", "Native", "wasm", "Ratio")
	var ratios []float64
	for i, s := range all {
		fast, slow := native[i+2].proof, inBrowser[i+2].proof
		ratios = append(ratios, slow.Seconds()/fast.Seconds())
		row(s.name, fast, slow, times(ratios[i]))
	}
	verdict(slices.Max(ratios) <= 4, "within 4× of one native core (%s by geometric mean, %s at worst)",
		times(geometricMean(ratios)), times(slices.Max(ratios)))
	fmt.Println()
	header("First safe schedule", "Native", "wasm, cold")
	row("2D city of 1,018 lines", native[0].first, inBrowser[0].first)
	row("2D block of 1,000 lines and 250,000 crossings", native[1].first, inBrowser[1].first)
	verdict(max(inBrowser[0].first, inBrowser[1].first) <= 100*time.Millisecond, "within 100 ms as wasm")
	return nil
}

type milestones struct{ first, proof time.Duration }

// A platform runs a main package on some input, and returns what it prints.
type platform func(pkg string, input []byte) (string, error)

func milestonesOf(files []string, run platform) ([]milestones, error) {
	var texts []string
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			return nil, err
		}
		texts = append(texts, string(text))
	}
	input, err := json.Marshal(texts)
	if err != nil {
		return nil, err
	}
	printed, err := run(oneCore, input)
	if err != nil {
		return nil, err
	}
	all, output := make([]milestones, len(files)), strings.NewReader(printed)
	for i := range all {
		if _, err := fmt.Fscan(output, &all[i].first, &all[i].proof); err != nil {
			return nil, fmt.Errorf("no time for %s in %q: %w", files[i], printed, err)
		}
	}
	return all, nil
}

func (b *bench) natively(pkg string, input []byte) (string, error) {
	program, err := b.build(".", pkg, "onecore.exe")
	if err != nil {
		return "", err
	}
	cmd := exec.Command(program)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), os.Stderr
	output, err := cmd.Output()
	return string(output), err
}
