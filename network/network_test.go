package network_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/network"
)

func TestShape(t *testing.T) {
	for _, c := range []struct {
		input   string
		axes    []int
		planar  bool
		regular int64
	}{
		{"", []int{0, 1}, true, 1},
		{"2 x+ 0 7 1\n2 z- 1 7 5", []int{0, 2}, true, 2},
		{"2 x+ 0 0 0\n2 y+ 0 0 1", []int{0, 1, 2}, false, 2},
		{"2 x+ 0 0 0\n2 from 1 -1 -1 to 1 1 1", []int{0, 1, 2}, true, 0},
		{"2 x+ 0 0\n3 x+ 0 1", []int{0, 1}, true, 0},
		{"2 x+ 0 0 run=0.5", []int{0, 1}, true, 0},
		{"2 x+ 0 0 speed=2", []int{0, 1}, true, 0},
	} {
		n := parse(t, c.input).Network
		if length, _ := n.Regular(); !slices.Equal(n.Axes(), c.axes) || n.Planar() != c.planar || length != c.regular {
			t.Errorf("%q: axes %v, planar: %v, regular length %d; want %v, %v, %d", c.input, n.Axes(), n.Planar(), length, c.axes, c.planar, c.regular)
		}
	}
}

func TestOverlaps(t *testing.T) {
	for pair, want := range map[string]bool{
		"1 x+ 0 0;1 x+ 9 0":                           true,
		"1 x+ 0 0;1 x- 0 0":                           false,
		"1 x+ 0 0 run=3;1 x- 5 0 run=2":               false,
		"1 x+ 0 0 run=3;1 x- 5 0 0 run=2.1":           true,
		"1 x+ 0 0;1 x+ 0 0 1":                         false,
		"1 from 0 0 to 4 2;1 from 6 3 to 2 1":         true,
		"1 from 0 0 to 4 2;1 from 6 3 to 4 2":         false,
		"1 from 0 0 0 to 4 2 2;1 from 2 1 0 to 6 3 3": false,
	} {
		first, second, _ := strings.Cut(pair, ";")
		l, m := parse(t, first).Network.Line(0), parse(t, second).Network.Line(0)
		if l.Overlaps(m) != want || m.Overlaps(l) != want {
			t.Errorf("%s: overlap is %v and %v, want %v", pair, l.Overlaps(m), m.Overlaps(l), want)
		}
	}
}

func TestNetworkKeepsItsOwnLines(t *testing.T) {
	lines := []network.Line{segment(0, 0, 3, 4)}
	n := mustNew(t, lines)
	lines[0].To[0], n.Lines()[0].To[1] = network.Int(9), network.Int(9)
	if got := n.Line(0).String(); got != "A 2 from 0 0 to 3 4" {
		t.Errorf("the line became %s", got)
	}
}

func TestZeroValuesAreEmpty(t *testing.T) {
	n := new(network.Network)
	if countCrossings(n) != 0 || !n.Planar() || parse(t, new(network.Document).Link()).Network.Len() != 0 {
		t.Error("a zero value is not an empty network")
	}
	checkRoundTrips(t, &network.Document{Network: n})
}

func TestDefaultLabels(t *testing.T) {
	for index, want := range map[int]string{0: "A", 25: "Z", 26: "AA", 701: "ZZ", 702: "AAA"} {
		if got := network.DefaultLabel(index); got != want {
			t.Errorf("line %d is %s, want %s", index, got, want)
		}
	}
}
