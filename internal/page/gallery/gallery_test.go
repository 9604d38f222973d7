package gallery

import (
	"context"
	"strconv"
	"testing"

	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

// The sentences quote some of these delays.
func TestEveryExampleIsProvedAsDescribed(t *testing.T) {
	want := map[string]string{
		"town": "3", "network1": "3", "d2-l5-positive": "9", "d3-l1-positive": "2",
		"d2-l2": "7", "d3-l1": "3", "d3-l2": "7",
		"warehouse": "3", "storage-cube": "5", "three-at-a-point": "2", "express": "59/24", "four-dimensions": "3",
		"takeoff": "2.9380", "curves": "2.4605", "aisles": "9.2728",
	}
	seen := map[string]bool{}
	for _, example := range All() {
		doc, err := example.Document()
		if err != nil || seen[example.Name] {
			t.Fatalf("%s is listed twice or does not parse: %v", example.Name, err)
		}
		seen[example.Name] = true
		r, _ := solver.Solve(context.Background(), doc.Network, solver.Options{Workers: 1})
		delay := r.Delay.String()
		if doc.Network.HasRadius() {
			delay = strconv.FormatFloat(r.Delay.Float64(), 'f', 4, 64)
		}
		s, err := sim.New(doc.Network, r.Delays)
		if err != nil || !s.Safe() || r.Status != solver.Optimal || delay != want[example.Name] {
			t.Errorf("%s: got %s with delay %s, want a safe proof of %s",
				example.Name, r.Status, r.Delay, want[example.Name])
		}
	}
	if len(seen) != len(want) {
		t.Errorf("%d examples for %d delays", len(seen), len(want))
	}
}
