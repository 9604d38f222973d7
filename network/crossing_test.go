package network_test

import (
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/latticetrains/network"
	"pgregory.net/rapid"
)

func minus(p, q network.Point) (v network.Point) {
	for axis := range p {
		v = append(v, p[axis].Sub(q[axis]))
	}
	return v
}

func dot(p, q network.Point) (sum network.Number) {
	for axis := range p {
		sum = sum.Add(p[axis].Mul(q[axis]))
	}
	return sum
}

// crossingPoint is the reference for leg a of l and leg b of m, which do not
// overlap. It finds where two straight lines come nearest, by least squares, and
// returns that point if it is inside both legs or at a bend where one starts.
func crossingPoint(l, m network.Line, a, b int) network.Point {
	lFrom, lTo := l.Leg(a)
	mFrom, mTo := m.Leg(b)
	if a > 0 && b > 0 && samePoint(lFrom, mFrom) {
		return lFrom
	}
	u, v, w := minus(lTo, lFrom), minus(mTo, mFrom), minus(mFrom, lFrom)
	uu, uv, vv, uw, vw := dot(u, u), dot(u, v), dot(v, v), dot(u, w), dot(v, w)
	det := uu.Mul(vv).Sub(uv.Mul(uv))
	if det.Sign() == 0 {
		return nil
	}
	s, t := uw.Mul(vv).Sub(uv.Mul(vw)).Div(det), uw.Mul(uv).Sub(uu.Mul(vw)).Div(det)
	within := func(x network.Number, leg int, open bool) bool {
		return (x.Sign() > 0 || x.Sign() == 0 && leg > 0) && (open || x.Cmp(network.Int(1)) < 0)
	}
	if !within(s, a, l.OpenEnded) || !within(t, b, m.OpenEnded) {
		return nil
	}
	var p network.Point
	for axis := range u {
		p = append(p, lFrom[axis].Add(s.Mul(u[axis])))
		if p[axis].Cmp(mFrom[axis].Add(t.Mul(v[axis]))) != 0 {
			return nil
		}
	}
	return p
}

func samePoint(p, q network.Point) bool { return slices.CompareFunc(p, q, network.Number.Cmp) == 0 }

func checkCrossings(t failer, lines []network.Line) (count int) {
	n, err := network.New(lines)
	if err != nil {
		t.Fatalf("New: %v", err)
	}
	got, want := map[[4]int]network.Point{}, map[[4]int]network.Point{}
	for c := range n.Crossings() {
		a, b := c.Legs()
		got[[4]int{c.I, c.J, a, b}] = c.Point()
		count++
		s, u := c.Fractions()
		if fs, fu := c.FloatFractions(); math.Abs(fs-s.Float64()) > 0x1p-50*fs || math.Abs(fu-u.Float64()) > 0x1p-50*fu {
			t.Fatalf("the fractions %v and %v are %v and %v as floats", s, u, fs, fu)
		}
	}
	for j := range lines {
		for i := range j {
			if lines[i].HasRadius() || lines[j].HasRadius() {
				continue
			}
			for pair := range lines[i].Legs() * lines[j].Legs() {
				a, b := pair/lines[j].Legs(), pair%lines[j].Legs()
				if p := crossingPoint(lines[i], lines[j], a, b); p != nil {
					want[[4]int{i, j, a, b}] = p
				}
			}
		}
	}
	if count != len(want) || !maps.EqualFunc(got, want, samePoint) {
		t.Fatalf("%d crossings %v,\nwant %d %v in\n%s", count, got, len(want), want, describe(&network.Document{Network: n}))
	}
	return count
}

// A small lattice makes tracks touch and line up. These stretch it to where
// floating point is least to be trusted.
var stretches = [][2]string{
	{"1", "0"}, {"1", "0"}, {"1/10", "0"}, {"1/3", "-999999999990"}, {"333333333333", "0"}, {"1", "999999999990"},
	{"1/1000000007", "1/999999937"}, {"1e-30", "7"}, {"1e-100", "0"}, {"0.12345678901234567", "0"}, {"100003", "1"},
}

func latticeOf(t failer, stretch [2]string) (coordinates []network.Number) {
	for k := range int64(7) {
		coordinates = append(coordinates, number(t, stretch[0]).Mul(network.Int(k-3)).Add(number(t, stretch[1])))
	}
	return coordinates
}

func TestCrossingsAgreeWithAllPairs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lattice := latticeOf(t, rapid.SampledFrom(stretches).Draw(t, "stretch"))
		dim := rapid.SampledFrom([]int{2, 2, 3, 3, 4, 8}).Draw(t, "dim")
		var lines []network.Line
		for range rapid.IntRange(0, 30).Draw(t, "count") {
			if l := drawLine(t, dim, rapid.SampledFrom(lattice)); fits(lines, l) {
				lines = append(lines, l)
			}
		}
		checkCrossings(t, lines)
	})
}

// Random tracks in space seldom cross, so these keep to a few tilted planes.
// Some ends are nudged by less than a float64 can tell.
func TestCrossingsInTiltedPlanesAgreeWithAllPairs(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for round := range 3 * len(stretches) {
		lattice, planes := latticeOf(t, stretches[round/3]), 1+round%3
		point := func(plane int) network.Point {
			a, b := random.IntN(7), random.IntN(7)
			p := network.Point{lattice[a], lattice[b], lattice[[]int{a, 6 - b, 3}[plane]]}
			if round%2 == 1 && random.IntN(8) == 0 {
				p[1] = p[1].Add(network.Frac(1, 1e18))
			}
			return p
		}
		var lines []network.Line
		for len(lines) < 45 {
			plane := random.IntN(planes)
			if l := (network.Line{Length: network.Int(1), From: point(plane), To: point(plane)}); fits(lines, l) {
				lines = append(lines, l)
			}
		}
		if checkCrossings(t, lines) == 0 {
			t.Errorf("round %d has no crossing to check", round)
		}
	}
}

func TestOverlapsAreRefusedExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lattice := latticeOf(t, rapid.SampledFrom(stretches).Draw(t, "stretch"))[:3]
		var lines []network.Line
		want := false
		for range rapid.IntRange(2, 8).Draw(t, "count") {
			if l := drawLine(t, 2, rapid.SampledFrom(lattice)); !samePoint(l.From, l.To) {
				want = want || slices.ContainsFunc(lines, l.Overlaps)
				lines = append(lines, l)
			}
		}
		if _, err := network.New(lines); (err != nil) != want {
			t.Fatalf("New(%v) gave %v; overlap: %v", lines, err, want)
		}
	})
}

func TestDistances(t *testing.T) {
	for input, want := range map[string][2]string{
		"1 x- 5 1\n1 y+ 2 -0.5":                           {"3", "1.5"},
		"1 from 0 0 to 8 6\n1 y+ 4 -2":                    {"5", "5"},
		"1 x+ -1e12 999999999999\n1 y+ 1e12 -1e12":        {"2000000000000", "1999999999999"},
		"1 from -6e11 -8e11 to 6e11 8e11\n1 x- 1e12 4e11": {"1500000000000", "700000000000"},
	} {
		c := slices.Collect(parse(t, input).Network.Crossings())[0]
		if i, j, exact := c.Distances(); !exact || [2]string{i.String(), j.String()} != want {
			t.Errorf("%q: distances %v and %v, exact: %v; want %v", input, i, j, exact, want)
		}
	}
}

func TestIrrationalDistanceIsJustBelowTheTruth(t *testing.T) {
	c := slices.Collect(parse(t, "1 from -1e12 -1e12 to 1e12 1e12\n1 x+ -1 0").Network.Crossings())[0]
	low, _, exact := c.Distances()
	high, square := low.Add(network.FromRat(big.NewRat(1, 1e18))), number(t, "2e24")
	if exact || low.Mul(low).Cmp(square) >= 0 || high.Mul(high).Cmp(square) <= 0 {
		t.Errorf("distance %v, exact: %v; want just under the root of %v", low, exact, square)
	}
}

// So many oblique tracks might pass the limit, so New finds their crossings itself.
func TestManyObliqueTracksHaveTheirCrossings(t *testing.T) {
	n := mustNew(t, generate(8000, func(i int64, _ func(int64) int64) network.Line {
		return segment(i/2*3, i%2*2, i/2*3+2, 2-i%2*2) // a row of crosses
	}))
	seen := map[int]bool{}
	for c := range n.Crossings() {
		if c.I%2 != 0 || c.J != c.I+1 || seen[c.I] {
			t.Fatalf("lines %d and %d do not cross, or not twice", c.I, c.J)
		}
		seen[c.I] = true
	}
	if len(seen) != 4000 {
		t.Errorf("%d crossings, want 4000", len(seen))
	}
}

// Enough long tracks in space are searched cell by cell. These run between the
// faces of a small cube, so that many cross on the very walls of the cells.
func TestLongTracksInSpaceAgreeWithAllPairs(t *testing.T) {
	const side, count = 32, 700
	var ends [][6]int64
	var lines []network.Line
	random := rand.New(rand.NewPCG(5, 5))
	for i := 0; len(lines) < count; i++ {
		var e [6]int64
		for k := range e {
			e[k] = random.Int64N(side + 1)
		}
		if i%10 == 0 {
			copy(e[3:], e[:3])
		}
		e[i%3], e[3+i%3] = 0, side
		if l := segment(e[:]...); fits(lines, l) {
			ends, lines = append(ends, e), append(lines, l)
		}
	}
	want := map[[2]int]bool{}
	for j, b := range ends {
		for i, a := range ends[:j] {
			var volume int64
			for k := range 3 {
				p, q := (k+1)%3, (k+2)%3
				volume += (b[k] - a[k]) * ((a[3+p]-a[p])*(b[3+q]-b[q]) - (a[3+q]-a[q])*(b[3+p]-b[p]))
			}
			if volume == 0 && crossingPoint(lines[i], lines[j], 0, 0) != nil {
				want[[2]int{i, j}] = true
			}
		}
	}
	for _, factor := range []string{"1", "1/3", "0.12345678901234567"} {
		n := mustNew(t, scaled(mustNew(t, lines).Lines(), number(t, factor)))
		got := map[[2]int]bool{}
		for c := range n.Crossings() {
			got[[2]int{c.I, c.J}] = true
		}
		if len(want) < 50 || !maps.Equal(got, want) || countCrossings(n) != len(want) {
			t.Errorf("times %s: %d crossings, want %d", factor, countCrossings(n), len(want))
		}
	}
}
