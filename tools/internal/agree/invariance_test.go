//go:build !js

package agree

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

// A change leaves the answer as it was. It alters its lines in place.
type change func(lines []network.Line, random *rand.Rand)

var changes = map[string]change{"moved": move, "turned": turn, "mirrored": mirror, "reordered": reorder, "split": split}

func eachPoint(lines []network.Line, alter func(p network.Point)) {
	for _, line := range lines {
		for k := range line.Legs() + 1 {
			alter(line.Point(k))
		}
	}
}

// move goes as far as map coordinates, and beyond.
func move(lines []network.Line, random *rand.Rand) {
	var shift [3]network.Number
	for axis := range shift {
		shift[axis] = network.Frac([]int64{-7, 5_000_001, 54_000_003, -9e12 - 1}[random.IntN(4)], 10)
	}
	eachPoint(lines, func(p network.Point) {
		for axis := range p {
			p[axis] = p[axis].Add(shift[axis])
		}
	})
	for _, line := range lines {
		if line.Floor != nil {
			*line.Floor = line.Floor.Add(shift[2])
		}
	}
}

// turn goes about z, by a right angle if an open-ended track must stay parallel to an axis.
func turn(lines []network.Line, _ *rand.Rand) {
	cos, sin := network.Frac(3, 5), network.Frac(4, 5)
	if slices.ContainsFunc(lines, func(l network.Line) bool { return l.OpenEnded }) {
		cos, sin = network.Int(0), network.Int(1)
	}
	eachPoint(lines, func(p network.Point) {
		p[0], p[1] = cos.Mul(p[0]).Sub(sin.Mul(p[1])), sin.Mul(p[0]).Add(cos.Mul(p[1]))
	})
}

func mirror(lines []network.Line, random *rand.Rand) {
	axis := random.IntN(2)
	eachPoint(lines, func(p network.Point) { p[axis] = p[axis].Neg() })
}

func reorder(lines []network.Line, random *rand.Rand) {
	random.Shuffle(len(lines), func(i, j int) { lines[i], lines[j] = lines[j], lines[i] })
}

// split cuts one leg of each line in two.
func split(lines []network.Line, random *rand.Rand) {
	for i := range lines {
		line := &lines[i]
		if line.OpenEnded {
			continue
		}
		k, fraction := random.IntN(line.Legs()), network.Frac(1, 2+random.Int64N(3))
		line.Via = slices.Insert(line.Via, k, along(*line, k, fraction))
		if len(line.Times) > 0 {
			begin := append([]network.Number{{}}, line.Times...)[k]
			line.Times = slices.Insert(line.Times, k, begin.Add(line.Times[k].Sub(begin).Mul(fraction)))
		}
	}
}

// eachChange calls check with each case and its changed twins.
func eachChange(t *testing.T, check func(name string, c, changed Case)) {
	for k := range *seeds {
		c := Draw(*firstSeed + k)
		for name, alter := range changes {
			lines := c.Net.Lines()
			alter(lines, rand.New(rand.NewPCG(*firstSeed+k, 1)))
			check(name, c, Case{mustBuild(t, lines), c.Opts})
		}
	}
}

func TestChangesKeepTheAnswer(t *testing.T) {
	eachChange(t, func(name string, c, changed Case) {
		want, errBefore := c.Solve()
		got, errAfter := changed.Solve()
		gap := math.Abs(Objective(got).Sub(Objective(want)).Float64())
		exact := !got.Approximate && !want.Approximate
		err := cmp.Or(errBefore, errAfter)
		if err != nil || got.Status != want.Status || gap > 1e-6 || exact && gap > 0 {
			t.Errorf("%s at %v became %s at %v when %s; error %v\n%v\n%v",
				want.Status, Objective(want), got.Status, Objective(got), name, err, c, changed)
		}
	})
}

// worstShares returns the least share of each pair that collides, in rising order.
func worstShares(net *network.Network) (shares []float64) {
	delays := make([]network.Number, net.Len())
	for i, line := range net.Lines() {
		delays[i] = network.Frac(int64(line.Label[len(line.Label)-1]%5), 2) // the label stays with its line
	}
	s, _ := sim.New(net, delays)
	worst := map[[2]int]float64{}
	for c := range s.Collisions() {
		worst[[2]int{c.I, c.J}] = max(worst[[2]int{c.I, c.J}], 1-c.Closest.Share)
	}
	for _, depth := range worst {
		shares = append(shares, 1-depth)
	}
	slices.Sort(shares)
	return shares
}

func TestChangesKeepTheCollisions(t *testing.T) {
	eachChange(t, func(name string, c, changed Case) {
		want, got := worstShares(c.Net), worstShares(changed.Net)
		if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-11 }) {
			t.Errorf("the shares %v became %v when %s\n%v\n%v", want, got, name, c, changed)
		}
	})
}
