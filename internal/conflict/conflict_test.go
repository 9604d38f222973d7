package conflict

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
)

func parse(t *testing.T, text string) *network.Network {
	t.Helper()
	doc, err := network.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return doc.Network
}

// intervals lists the conflicts in time, by pair and then by their low ends.
func intervals(net *network.Network, opts Options, ceiling float64, workers int) (all []Conflict) {
	p := New(net, opts, &effort.Pace{})
	for c := range p.Conflicts(ceiling, workers, &effort.Pace{}) {
		all = append(all, Conflict{I: c.I, J: c.J, Low: c.Low * p.Unit.Float64(), High: c.High * p.Unit.Float64()})
	}
	slices.SortFunc(all, func(a, b Conflict) int { return cmp.Or(int(a.I-b.I), int(a.J-b.J), cmp.Compare(a.Low, b.Low)) })
	return all
}

func TestIntervals(t *testing.T) {
	for _, c := range []struct{ name, text, step, want string }{
		{"a crossing", "2 x+ 0 1\n3 y+ 4 0", "0", "(0 5)"},
		{"two crossings", "2 from 0 1 via 5 1 via 5 2 via 4 2 to 4 6\n2 from 2 -2 via 2 3 to 7 3", "0", "(-3 1)(-1 3)"},
		{"an oblique crossing", "1 from 0 0 to 2 2\n1 from 0 1 to 3 1", "0", "(-0.5858 1.414)"},
		{"the same in steps", "1 from 0 0 to 2 2\n1 from 0 1 to 3 1", "1/4", "(-0.75 1.5)"},
		{"ends on a step", "1 x+ 0 1 speed=3\n1 y+ 1 0 speed=3", "1/3", "(-0.3333 0.3333)"},
		{"two discs", "0 from -5 0 to 5 0 radius=0.5\n0 from 0 -5 to 0 5 radius=0.5", "0", "(-1.414 1.414)"},
		{"parking", "0 from 0 -2 to 0 0 radius=0.5 parks=end\n0 from -5 0 to 5 0 radius=0.5", "0", "(-4.414 +Inf)"},
		{"lanes that touch", "0 from 0 0 to 9 0 radius=0.5\n0 from 9 1 to 0 1 radius=0.5", "0", ""},
		{"an endless lane", "0 x+ 0 0 radius=0.5\n0 x+ 0 0 radius=0.5 speed=2", "0", "(-0.5 +Inf)"},
		{"up through a floor", "0 from -2 0 9 to 2 0 9 radius=0.5\n0 z+ 0 0 0 radius=0.5 floor=3", "0", "(-8.414 -5.586)"},
		{"down through a floor", "0 from -2 0 1 to 2 0 1 radius=0.5\n0 z- 0 0 9 radius=0.5 floor=3", "0", ""},
	} {
		step, _ := network.ParseNumber(c.step)
		var got strings.Builder
		for _, x := range intervals(parse(t, c.text), Options{Step: step}, math.Inf(1), 1) {
			fmt.Fprintf(&got, "(%.4g %.4g)", x.Low, x.High)
		}
		if got.String() != c.want {
			t.Errorf("%s: got %s, want %s", c.name, &got, c.want)
		}
	}
}

// Within a ceiling, only the legs that are near in time are compared.
func TestACeilingOrMoreWorkersChangeNothingThatBinds(t *testing.T) {
	const ceiling = 3
	binding := func(all []Conflict) (cut []Conflict) {
		for _, c := range all {
			if c.Low < ceiling && c.High > -ceiling {
				cut = append(cut, Conflict{I: c.I, J: c.J, Low: max(c.Low, -ceiling), High: min(c.High, ceiling)})
			}
		}
		return cut
	}
	for _, net := range []*network.Network{families.Curves(100, 1), families.Takeoff(200, 1), families.Aisles(600, 1)} {
		want := binding(intervals(net, Options{}, math.Inf(1), 1))
		if got := binding(intervals(net, Options{}, ceiling, 3)); len(want) == 0 || !slices.Equal(got, want) {
			t.Errorf("%d lines: got %d conflicts, want the same %d", net.Len(), len(got), len(want))
		}
	}
}

func TestStays(t *testing.T) {
	for text, want := range map[string]string{
		"2 x+ 0 1\n3 y+ 4 0 speed=2": "[{[4 6] [0.5 2] [4 1]}]",
		"0 from -5 0 via 0 0 to 5 0 radius=0.5\n2 from 0 -3 to 0 5 radius=0.5":         "[{[4 6] [2 6] [0 0]}]",
		"0 from 0 -2 to 0 0 radius=0.5 parks=end\n0 from -5 0 to 5 0 radius=0.5":       "[{[1 +Inf] [4 6] [0 0]}]",
		"0 from 0 0 to 9 0 radius=0.5\n0 from 2 -2 via 2 2 via 7 2 to 7 -2 radius=0.5": "[{[1 3] [1 3] [2 0]} {[6 8] [10 12] [7 0]}]",
		"0 from 0 0 to 9 0 radius=0.5\n0 from 0 2 to 9 2 radius=0.5":                   "[]",
	} {
		net := parse(t, text)
		stays := Stays(net.Line(0), net.Line(1))
		for _, stay := range stays {
			for axis, x := range stay.Point {
				stay.Point[axis] = math.Round(x*1e6)/1e6 + 0
			}
		}
		if got := fmt.Sprintf("%.6g", stays); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}
