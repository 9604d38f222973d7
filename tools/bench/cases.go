//go:build !js

package main

import (
	"bytes"
	"fmt"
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
	lower, upper int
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
		s.name, s.path = strings.TrimSuffix(filepath.Base(file), ".txt"), filepath.Join(casesDir, file)
		all = append(all, s)
	}
	return all, nil
}

// save writes a network into the scratch folder, and returns its path.
func (b *bench) save(name string, net *network.Network) (string, error) {
	var text bytes.Buffer
	if err := (&network.Document{Network: net}).Write(&text, network.Text); err != nil {
		return "", err
	}
	path := filepath.Join(b.dir, name+".txt")
	return path, os.WriteFile(path, text.Bytes(), 0o600)
}
