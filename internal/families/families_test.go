package families

import (
	"os"
	"strings"
	"testing"

	"example.com/latticetrains/network"
)

// Each file in testdata was written by an independent generator in Python.
func TestASeedNamesTheSameNetworkAsInPython(t *testing.T) {
	for name, net := range map[string]*network.Network{
		"block": Block(Spec{Dim: 3, Side: 2, Length: 1, MaxLength: 3, Jitter: 4, Mixed: true, Seed: 7}),
		"wave":  Wave(Spec{Dim: 3, Side: 2, Length: 2, Jitter: 5, Seed: 1<<40 + 1}),
		"city":  City(Spec{Dim: 3, Side: 3, Length: 2, Run: 6, Seed: 11}),
	} {
		want, err := os.ReadFile("testdata/" + name + ".txt")
		if err != nil {
			t.Fatal(err)
		}
		var got strings.Builder
		for _, line := range net.Lines() {
			got.WriteString(line.String() + "\n")
		}
		if got.String() != string(want) {
			t.Errorf("%s: got\n%swant\n%s", name, &got, want)
		}
	}
}
