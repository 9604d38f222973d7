//go:build !js

package main

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"

	"example.com/latticetrains/network"
)

const casesDir = "testdata/cases"

// A sample is a network in a file, with known bounds on its least delay.
type sample struct {
	name, path   string
	lines        int
	lower, upper value
}

// samples lists the cases of one folder, from expected.tsv.
func samples(folder string) (all []sample, err error) {
	table, err := os.ReadFile(filepath.Join(casesDir, "expected.tsv"))
	if err != nil {
		return nil, err
	}
	for entry := range strings.Lines(string(table)) {
		if !strings.HasPrefix(entry, folder+"/") {
			continue
		}
		var s sample
		var file string
		var crossings int
		if _, err := fmt.Sscan(entry, &file, &s.lines, &crossings, &s.lower, &s.upper); err != nil {
			return nil, fmt.Errorf("expected.tsv: %q: %w", entry, err)
		}
		s.name = strings.TrimSuffix(filepath.Base(file), ".txt")
		s.path = filepath.Join(casesDir, file)
		all = append(all, s)
	}
	return all, nil
}

// save writes a network into the scratch folder, as a sample of which nothing is known.
func (b *bench) save(name string, net *network.Network) (sample, error) {
	var text bytes.Buffer
	if err := (&network.Document{Network: net}).Write(&text, network.Text); err != nil {
		return sample{}, err
	}
	s := sample{name: name, path: filepath.Join(b.dir, name+".txt"), lines: net.Len(), upper: value(math.Inf(1))}
	return s, os.WriteFile(s.path, text.Bytes(), 0o600)
}
