package sim_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
)

// oblique scatters tracks with ends at most reach apart over a square.
func oblique(b *testing.B, count int, side, reach int64) *network.Network {
	r := rand.New(rand.NewPCG(1, 1))
	lines := make([]network.Line, count)
	for i := range lines {
		x, y := r.Int64N(side), r.Int64N(side)
		lines[i] = network.Line{Length: network.Int(1), Speed: network.Frac(100+r.Int64N(99), 100),
			From: network.Point{network.Frac(x, 1000), network.Frac(y, 1000)},
			To:   network.Point{network.Frac(x+1+r.Int64N(reach), 1000), network.Frac(y+r.Int64N(2*reach)-reach, 1000)}}
	}
	return build(b, lines)
}

// hub has every track touch every other, and none cross.
func hub(b *testing.B, count int) *network.Network {
	lines := make([]network.Line, count)
	for i := range lines {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(count))
		lines[i] = network.Line{Length: network.Int(1), From: network.Point{network.Frac(1, 10), network.Frac(1, 3)},
			To: network.Point{network.Int(int64(1e6 * cos)), network.Int(int64(1e6 * sin))}}
	}
	return build(b, lines)
}

func build(b *testing.B, lines []network.Line) *network.Network {
	net, err := network.New(lines)
	if err != nil {
		b.Fatal(err)
	}
	return net
}

func BenchmarkSimulation(b *testing.B) {
	for _, c := range []struct {
		name string
		net  *network.Network
	}{
		{"city2-small", families.City(families.Spec{Dim: 2, Side: 90, Length: 2, Run: 24, Seed: 11})},
		{"city2", families.City(families.Spec{Dim: 2, Side: 1000, Length: 2, Run: 24, Seed: 11})},
		{"city3", families.City(families.Spec{Dim: 3, Side: 50, Length: 1, Run: 12, Seed: 11})},
		{"block2", families.Block(families.Spec{Dim: 2, Side: 1000, Length: 2, Jitter: 4, Mixed: true, Seed: 11})},
		{"oblique", oblique(b, 10_000, 1e6, 1e5)},
		{"skew", families.Skew(5000, 1)},
		{"hub", hub(b, 20_000)},
	} {
		// Far-apart delays are safe, so that Safe has to look at every crossing.
		apart := make([]network.Number, c.net.Len())
		for i := range apart {
			apart[i] = network.Int(int64(i) * 1e4)
		}
		b.Run(c.name+"/New+Safe", func(b *testing.B) {
			for b.Loop() {
				simulate(b, c.net, apart).Safe()
			}
		})
		s := simulate(b, c.net, apart)
		s.Safe()
		b.Run(c.name+"/Safe", func(b *testing.B) {
			for b.Loop() {
				s.Safe()
			}
		})
		s, _ = s.WithDelays(nil)
		b.Run(c.name+"/Collisions", func(b *testing.B) {
			for b.Loop() {
				for range s.Collisions() {
				}
			}
		})
		b.Run(c.name+"/Steps", func(b *testing.B) {
			for b.Loop() {
				for range s.Steps(0) {
				}
			}
		})
	}
}
