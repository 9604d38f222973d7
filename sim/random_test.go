package sim_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

// fataler is a *testing.T or a *rapid.T.
type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

func number(text string) network.Number {
	n, err := network.ParseNumber(text)
	if err != nil {
		panic(err)
	}
	return n
}

func simulate(t fataler, net *network.Network, delays []network.Number) *sim.Simulation {
	t.Helper()
	s, err := sim.New(net, delays)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return s
}

// simulateText takes rows separated by semicolons.
func simulateText(t testing.TB, text string) *sim.Simulation {
	t.Helper()
	doc, err := network.Parse([]byte(strings.ReplaceAll(text, ";", "\n")))
	if err != nil {
		t.Fatal(err)
	}
	return simulate(t, doc.Network, doc.Delays)
}

// A shape is a kind of random network. All are crowded onto a small lattice, so
// that shared ends, triple points and exact ties are common.
type shape struct {
	dim, side, lines int
	oblique, speeds  bool
	unit, offset     network.Number // the lattice's scale and place
}

func drawShape(t *rapid.T, maxLines int) shape {
	s := shape{
		dim:     rapid.SampledFrom([]int{2, 2, 3, 3, 4, 8}).Draw(t, "dim"),
		side:    rapid.IntRange(3, 8).Draw(t, "side"),
		lines:   maxLines - rapid.IntRange(0, maxLines-2).Draw(t, "fewer lines"),
		oblique: rapid.Bool().Draw(t, "oblique"),
		speeds:  rapid.Bool().Draw(t, "speeds"),
		unit:    network.Int(1),
	}
	if s.dim > 2 {
		s.side = 3
	}
	return s
}

// moved puts the lattice where floating point cannot follow.
func (s shape) moved(t *rapid.T) shape {
	s.unit = number(rapid.SampledFrom([]string{"1", "1", "0.1", "1/3", "1e-7", "1000000007"}).Draw(t, "unit"))
	s.offset = number(rapid.SampledFrom([]string{"0", "-5", "0.7", "-990000000000", "990000000000.1"}).Draw(t, "offset"))
	return s
}

func (s shape) draw(t *rapid.T) (*network.Network, []network.Number) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	var lines []network.Line
	var delays []network.Number
	for range s.lines {
		l := s.line(r)
		step := difference(l.To, l.From)
		if dot(step, step).Sign() > 0 && !slices.ContainsFunc(lines, l.Overlaps) {
			lines = append(lines, l)
			delays = append(delays, network.Frac(r.Int64N(8), 1+r.Int64N(2)).Mul(s.unit))
		}
	}
	net, err := network.New(lines)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return net, delays
}

func (s shape) line(r *rand.Rand) network.Line {
	coordinate := func(k int) network.Number { return network.Int(int64(k)).Mul(s.unit).Add(s.offset) }
	l := network.Line{Length: network.Int(1 + r.Int64N(3)).Mul(s.unit), Speed: network.Int(1)}
	if s.speeds {
		l.Speed = network.Frac(1+r.Int64N(4), 1+r.Int64N(3))
	}
	for range s.dim {
		// Most tracks keep to the middle of the higher axes, or few would cross.
		if r.IntN(s.dim) < 2 {
			l.From = append(l.From, coordinate(r.IntN(s.side)))
		} else {
			l.From = append(l.From, coordinate(1))
		}
	}
	l.To = slices.Clone(l.From)
	axis := r.IntN(s.dim)
	l.From[axis], l.To[axis] = coordinate(r.IntN(s.side+2)-1), coordinate(r.IntN(s.side+2)-1)
	if s.oblique && r.IntN(3) > 0 {
		for range 1 + r.IntN(2) {
			l.To[r.IntN(s.dim)] = coordinate(r.IntN(s.side))
		}
	} else {
		l.OpenEnded = r.IntN(3) == 0
	}
	return l
}
