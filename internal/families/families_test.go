package families

import (
	"fmt"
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

func TestASeedNamesTheSameFleetAsInPython(t *testing.T) {
	for name, generate := range Fleets {
		text, err := os.ReadFile("testdata/" + name + ".txt")
		if err != nil {
			t.Fatal(err)
		}
		doc, err := network.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		got, want := fmt.Sprint(generate(7, 3).Lines()), fmt.Sprint(doc.Network.Lines())
		if got != want || !strings.Contains(got, "radius=") {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestObliqueFamiliesCrossAsOftenAsTheySay(t *testing.T) {
	for _, family := range []struct {
		name        string
		net         *network.Network
		least, most int
	}{
		{"scattered", Scattered(1000, 1), 1200, 1700},
		{"braid", Braid(100, 1), 2000, 3000},
		{"skew", Skew(300, 1), 0, 0},
	} {
		crossings := 0
		for range family.net.Crossings() {
			crossings++
		}
		if crossings < family.least || crossings > family.most {
			t.Errorf("%s has %d crossings", family.name, crossings)
		}
	}
}
