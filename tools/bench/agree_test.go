//go:build !js

package main

import (
	"os"
	"os/exec"
	"testing"
)

// This is the start of what the "agree" section checks at length.
func TestSolveAgreesWithCaDiCaL(t *testing.T) {
	if _, err := exec.LookPath("cadical"); err != nil && os.Getenv("CI") == "true" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip(err)
	}
	most := 0
	for _, k := range kinds {
		for seed := range uint64(9) {
			conflicts, err := confirm(k.draw(seed), 1+int(seed%3))
			if err != nil {
				t.Fatalf("%s, seed %d: %v", k.name, seed, err)
			}
			most = max(most, conflicts)
		}
	}
	if most < 1000 {
		t.Errorf("no network needed real search: CaDiCaL had at most %d conflicts", most)
	}
}
