package sim_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

// carousel is a safe show of rings that turn at different rates, at 4 samples a second.
func carousel(b *testing.B, drones, seconds int) *network.Network {
	const perRing, ringsPerLayer = 20, 4
	lines := make([]network.Line, drones)
	for i := range lines {
		ring := i / perRing
		radius, speed := float64(14+4*(ring%ringsPerLayer)), []float64{2, -3, 2.5, -1.5, 3.5}[ring%5]
		line := network.Line{Radius: network.Frac(3, 2), Parks: network.ParksBoth}
		for k := range 4*seconds + 1 {
			t := float64(k) / 4
			sin, cos := math.Sincos(2*math.Pi*float64(i)/perRing + speed*t/radius)
			z := float64(4*(ring/ringsPerLayer)) + 0.4*math.Sin(t/2+float64(i))
			var p network.Point
			for _, x := range []float64{radius * cos, radius * sin, z} {
				p = append(p, network.Frac(int64(1000*x), 1000))
			}
			line.Via, line.Times = append(line.Via, p), append(line.Times, network.Frac(int64(k), 4))
		}
		line.From, line.To = line.Via[0], line.Via[4*seconds]
		line.Via, line.Times = line.Via[1:4*seconds], line.Times[1:]
		lines[i] = line
	}
	return build(b, lines)
}

func BenchmarkFleet(b *testing.B) {
	for _, c := range []struct {
		name   string
		build  func() *network.Network
		spread int64 // of the delays
	}{
		{"takeoff1000", func() *network.Network { return families.Takeoff(1000, 1) }, 27},
		{"takeoff2000", func() *network.Network { return families.Takeoff(2000, 1) }, 41},
		{"flights1000", func() *network.Network { return families.Flights(1000, 1) }, 18},
		{"curves300", func() *network.Network { return families.Curves(300, 1) }, 80},
		{"aisles1000", func() *network.Network { return families.Aisles(1000, 1) }, 21},
		{"aisles30000", func() *network.Network { return families.Aisles(30_000, 1) }, 35},
		{"show400x60", func() *network.Network { return carousel(b, 400, 60) }, 0},
		{"show400x600", func() *network.Network { return carousel(b, 400, 600) }, 0},
		{"show4000x60", func() *network.Network { return carousel(b, 4000, 60) }, 0},
	} {
		b.Run(c.name, func(b *testing.B) {
			net, random := c.build(), rand.New(rand.NewPCG(1, 1))
			delays := make([]network.Number, net.Len())
			for i := range delays {
				delays[i] = network.Frac(c.spread*random.Int64N(1e6), 1e6)
			}
			benchmarkFleet(b, net, delays)
		})
	}
}

func benchmarkFleet(b *testing.B, net *network.Network, delays []network.Number) {
	b.Run("New+Collisions", func(b *testing.B) {
		for b.Loop() {
			for range simulate(b, net, delays).Collisions() {
			}
		}
	})
	s := simulate(b, net, delays)
	finish := s.Finish()
	b.Run("Closest", func(b *testing.B) {
		for b.Loop() {
			s.Closest(0, finish)
		}
	})
	b.Run("Approaches", func(b *testing.B) {
		for b.Loop() {
			for range s.Approaches(0, finish, 300) {
			}
		}
	})
	b.Run("Locate", func(b *testing.B) {
		var train sim.Train
		for b.Loop() {
			for i := range net.Len() {
				s.Locate(&train, i, finish/3)
			}
		}
	})
}

func BenchmarkManyCrossings(b *testing.B) {
	net := families.Braid(8800, 1)
	apart := make([]network.Number, net.Len())
	for i := range apart {
		apart[i] = network.Frac(int64(i)*1e9+1, 1000)
	}
	for b.Loop() {
		if !simulate(b, net, apart).Safe() {
			b.Fatal("trains that leave ages apart collide")
		}
	}
}
