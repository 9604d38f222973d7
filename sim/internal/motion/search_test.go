package motion

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
)

// everyPair returns the least share of each pair of lines, with no slabs, tubes or trees.
func everyPair(t *Traffic, window period) map[[2]int]float64 {
	least := map[[2]int]float64{}
	for i := range int32(len(t.paths)) {
		for j := range i {
			p, ok := t.pairOf(i, j)
			for k := p.a.first; ok && k <= p.a.last; k++ {
				for m := p.b.first; m <= p.b.last; m++ {
					var s pass
					if !p.setPass(&s, new(p.a.piece(k)), m, window) {
						continue
					}
					lines := [2]int{min(p.a.line, p.b.line), max(p.a.line, p.b.line)}
					share := s.closest().offset.length()
					if known, ok := least[lines]; !ok || share < known {
						least[lines] = share
					}
				}
			}
		}
	}
	return least
}

// rambles has a few routes of very different numbers of legs, some with long trains.
func rambles(_ int, seed uint64) *network.Network {
	random := rand.New(rand.NewPCG(seed, 1))
	lines := make([]network.Line, 10)
	for i := range lines {
		points := []network.Point{{network.Int(random.Int64N(30)), network.Int(random.Int64N(30))}}
		for range 1 + random.IntN(2)*random.IntN(150) {
			last, step := points[len(points)-1], func() network.Number { return network.Int(random.Int64N(5) - 2) }
			points = append(points, network.Point{last[0].Add(step()), last[1].Add(step())})
		}
		last := len(points) - 1
		lines[i] = network.Line{From: points[0], Via: points[1:last], To: points[last], Radius: network.Frac(2, 3)}
		if i%2 == 0 {
			lines[i].Length = network.Int(1 + random.Int64N(80))
		} else {
			lines[i].Parks = network.ParksBoth
		}
	}
	return mustBuild(lines)
}

func mustBuild(lines []network.Line) *network.Network {
	net, err := network.New(lines)
	if err != nil {
		panic(err)
	}
	return net
}

func TestTheSearchMissesNoPair(t *testing.T) {
	draws := []func(int, uint64) *network.Network{
		families.Tangle, families.Tangle, families.Curves, families.Aisles, families.Takeoff, families.Flights,
		rambles,
	}
	collisions := 0
	for seed := range uint64(42) {
		random := rand.New(rand.NewPCG(seed, 0))
		net := draws[int(seed)%len(draws)](20+random.IntN(60), seed)
		first, spread := network.Int([]int64{0, 0, 1e9, 1e17}[random.IntN(4)]), 1+random.Int64N(200)
		delays := make([]network.Number, net.Len())
		for i := range delays {
			delays[i] = first.Add(network.Frac(random.Int64N(spread), 3))
		}
		traffic := NewFleet(net, Journeys(net)).Under(delays)

		found := map[[2]int]float64{}
		for _, e := range traffic.Encounters() {
			found[[2]int{e.I, e.J}] = max(found[[2]int{e.I, e.J}], 1-e.Share)
		}
		collisions += len(found)
		for lines, share := range everyPair(traffic, period{beforeAll, math.Inf(1)}) {
			if math.Abs(found[lines]-max(1-share, 0)) > 1e-9 {
				t.Fatalf("seed %d: lines %v come to share %v, not %v", seed, lines, share, 1-found[lines])
			}
		}

		begin := first.Float64() + 1 + 20*random.Float64()
		window, want := period{begin, begin + 10*random.Float64()}, math.Inf(1)
		for _, share := range everyPair(traffic, window) {
			want = min(want, share)
		}
		got, ok := traffic.NewGauge().Closest(window.begin, window.end)
		if ok == math.IsInf(want, 1) || ok && math.Abs(got.Share-want) > 1e-9 {
			t.Fatalf("seed %d: the closest in %v is %+v, want share %v", seed, window, got, want)
		}
	}
	if collisions < 1000 {
		t.Errorf("only %d pairs collided", collisions)
	}
}

// The two ways to find a closest moment agree to within the doubt, at any size.
func TestDoubtBoundsTheRounding(t *testing.T) {
	compared, worst := 0, 0.0
	for seed := range uint64(70) {
		random := rand.New(rand.NewPCG(seed, 0))
		stretch := network.Frac([]int64{7, 7, 1e4 + 1, 1e8 + 1, 1e11 + 1}[random.IntN(5)], 7)
		net, delays := stretched(families.Tangle(3, seed), stretch), make([]network.Number, 0, 3)
		for range net.Len() {
			delays = append(delays, network.Frac(random.Int64N(12), 3).Mul(stretch))
		}
		s := NewFleet(net, Journeys(net)).Under(delays).searchAllTime()
		s.share = math.Inf(1)
		s.visit = func(moment) {
			rough, exact := s.pass.closest(), s.closestExactly(&s.pair, &s.pass, s.window)
			off := math.Abs(rough.offset.length() - exact.offset.length())
			if s.pass.during.end-s.pass.during.begin > 1e-9*stretch.Float64() {
				compared, worst = compared+1, max(worst, off/s.pair.doubt(&s.pass, rough))
			}
			if worst > 1 {
				t.Fatalf("seed %d: %+v in floating point, but %+v", seed, rough, exact)
			}
		}
		s.run()
	}
	t.Logf("the worst of %d errors is %.3f of its bound", compared, worst)
	if compared < 300 {
		t.Error("too few passes were compared")
	}
}

// stretched scales space and time, but not the radii.
func stretched(net *network.Network, factor network.Number) *network.Network {
	scale := func(xs []network.Number) {
		for k := range xs {
			xs[k] = xs[k].Mul(factor)
		}
	}
	lines := net.Lines()
	for i, line := range lines {
		for k := range line.Legs() + 1 {
			scale(line.Point(k))
		}
		scale(line.Times)
		lines[i].Length = line.Length.Mul(factor)
		if line.Floor != nil {
			*line.Floor = line.Floor.Mul(factor)
		}
	}
	return mustBuild(lines)
}
