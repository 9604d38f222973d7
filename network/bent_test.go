package network_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"pgregory.net/rapid"
)

// drawBentLine draws up to five legs, most of them parallel to an axis. One line in eight has a radius.
func drawBentLine(t *rapid.T, dim int, coordinates *rapid.Generator[network.Number]) network.Line {
	points := []network.Point{rapid.SliceOfN(coordinates, dim, dim).Draw(t, "from")}
	for legs := rapid.IntRange(1, 5).Draw(t, "legs"); len(points) <= legs; {
		last := points[len(points)-1]
		p := slices.Clone(last)
		for range rapid.IntRange(1, 2).Draw(t, "moves") {
			p[rapid.IntRange(0, dim-1).Draw(t, "axis")] = coordinates.Draw(t, "to")
		}
		if samePoint(p, last) {
			p[0] = p[0].Add(network.Int(1))
		}
		points = append(points, p)
	}
	last := len(points) - 1
	l := network.Line{Length: network.Int(1), From: points[0], Via: points[1:last], To: points[last]}
	if rapid.IntRange(0, 7).Draw(t, "wide") == 7 {
		l.Radius = network.Int(1)
	}
	return l
}

func TestBentCrossingsAgreeWithAllPairs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lattice := latticeOf(t, rapid.SampledFrom(stretches).Draw(t, "stretch"))[1:6]
		dim := rapid.IntRange(2, 3).Draw(t, "dim")
		var lines []network.Line
		for range rapid.IntRange(2, 12).Draw(t, "count") {
			l := drawBentLine(t, dim, rapid.SampledFrom(lattice))
			if !slices.ContainsFunc(lines, l.Overlaps) {
				lines = append(lines, l)
			}
		}
		checkCrossings(t, lines)
	})
}

func TestBentOverlapsAreRefusedExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lattice := latticeOf(t, stretches[0])[:4]
		var lines []network.Line
		want := false
		for range rapid.IntRange(2, 3).Draw(t, "count") {
			l := drawBentLine(t, 2, rapid.SampledFrom(lattice))
			want = want || slices.ContainsFunc(lines, l.Overlaps)
			lines = append(lines, l)
		}
		if _, err := network.New(lines); (err != nil) != want {
			t.Fatalf("New(%v) gave %v; overlap: %v", lines, err, want)
		}
	})
}

func TestCrossingsAlongRoutes(t *testing.T) {
	for input, want := range map[string]string{
		"1 from 0 2 via 2 2 to 2 4\n1 from 2 0 via 2 2 to 4 2":                    "[2 2] after 2 and 2",
		"1 from 1 1 via 0 0 to 4 0 radius=1\n1 y+ 2 -1":                           "",
		"1 from 0 3 via 0 0 to 4 0\n1 from 0 -2 via 0 0 to -4 0":                  "[0 0] after 3 and 2",
		"1 from -3 4 via 0 0 to 3 4\n1 x+ -1 0":                                   "[0 0] after 5 and 1",
		"1 from -3 4 via 0 0 to 3 4\n1 from 0 0 to 0 -1":                          "",
		"1 from 0 0 via 4 0 to 0 0\n1 y+ 1 -2":                                    "[1 0] after 1 and 2, [1 0] after 7 and 2",
		"2 from 0 1 via 5 1 via 5 2 via 4 2 to 4 6\n2 from 2 -2 via 2 3 to 7 3":   "[2 1] after 2 and 3, [4 3] after 8 and 7",
		"1 from 0 0 via 4 0 via 4 4 via 2 4 to 2 -2\n1 from 9 9 via 8 8 to 7 9.5": "",
	} {
		var got []string
		for c := range parse(t, input).Network.Crossings() {
			i, j, _ := c.Distances()
			got = append(got, fmt.Sprint(c.Point(), " after ", i, " and ", j))
		}
		slices.Sort(got)
		if strings.Join(got, ", ") != want {
			t.Errorf("%q crosses at %q, want %q", input, got, want)
		}
	}
}

// So many legs might pass the limit, so New counts the crossings too.
func TestDistanceOverManyIrrationalLegsIsJustBelowTheTruth(t *testing.T) {
	var zigzag strings.Builder
	for x := 1; x < 10_000; x++ {
		fmt.Fprint(&zigzag, " via ", x, " ", x%2)
	}
	n := parse(t, "1 from 0 0"+zigzag.String()+" to 10000 0\n1 y+ 9999.5 -1").Network
	crossings := slices.Collect(n.Crossings())
	low, _, exact := crossings[0].Distances()
	high, square := low.Add(network.Frac(1, 1e18)), number(t, "199980000.5") // 2 × 9999.5²
	if len(crossings) != 1 || exact || low.Mul(low).Cmp(square) >= 0 || high.Mul(high).Cmp(square) <= 0 {
		t.Errorf("%d crossings, distance %v, exact: %v; want just under the root of %v", len(crossings), low, exact, square)
	}
}

func TestBendsCountTowardsTheShape(t *testing.T) {
	n := parse(t, "1 from 0 0 0 via 0 0 5 via 3 0 5 to 3 0 0\n1 y+ 1 -1 0").Network
	if _, onLattice := network.Lattice(n); len(n.Axes()) != 3 || n.Planar() || !onLattice {
		t.Errorf("axes %v, planar: %v, on the lattice: %v", n.Axes(), n.Planar(), onLattice)
	}
}

func TestNilNetworkIsEmpty(t *testing.T) {
	var n *network.Network
	_, regular := n.Regular()
	if n.Len()+len(n.Lines())+countCrossings(n) != 0 || n.Dim() != 2 || !n.Planar() || n.HasRadius() || !regular {
		t.Error("a nil network is not an empty one")
	}
}
