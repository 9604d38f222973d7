package solver_test

import (
	"math"
	"math/rand/v2"

	"example.com/latticetrains/network"
)

// obliqueFamilies lay one random track each. The train lengths are multiplied by a factor.
var obliqueFamilies = map[string]func(*rand.Rand) (from, to [2]int64){
	// About a quarter of the pairs cross.
	"scattered": func(r *rand.Rand) (from, to [2]int64) {
		return [2]int64{r.Int64N(40), r.Int64N(40)}, [2]int64{r.Int64N(40), r.Int64N(40)}
	},
	// Nearly all pairs cross, close to the middle of a circle.
	"dense": func(r *rand.Rand) (from, to [2]int64) {
		angle := 2 * math.Pi * r.Float64()
		return onCircle(angle, 20), onCircle(angle+math.Pi+0.8*(r.Float64()-0.5), 20)
	},
	// Half of the pairs cross, and the trains run side by side.
	"braid": func(r *rand.Rand) (from, to [2]int64) {
		return [2]int64{0, r.Int64N(30)}, [2]int64{30, r.Int64N(30)}
	},
	// All tracks pass through one point.
	"star": func(r *rand.Rand) (from, to [2]int64) {
		from = onCircle(2*math.Pi*r.Float64(), 10+10*r.Float64())
		return from, [2]int64{-from[0], -from[1]}
	},
	// Every distance is rational.
	"pythagorean": func(r *rand.Rand) (from, to [2]int64) {
		steps := [][2]int64{{24, 32}, {32, 24}, {15, 36}, {36, 15}, {16, 30}, {30, 16}, {40, 0}, {0, 40}}
		step := steps[r.IntN(len(steps))]
		for axis := range step {
			half := step[axis] / 2 * (1 - 2*r.Int64N(2))
			from[axis] = r.Int64N(21) - half
			to[axis] = from[axis] + step[axis]*max(-1, min(1, half))
		}
		return from, to
	},
}

func onCircle(angle, radius float64) [2]int64 {
	return [2]int64{int64(math.Round(radius * math.Cos(angle))), int64(math.Round(radius * math.Sin(angle)))}
}

// obliqueNetwork has speeds from 0.5 to 2 in hundredths, and trains of 1 to 3 times length.
func obliqueNetwork(family string, lines int, length int64, seed uint64) *network.Network {
	random := rand.New(rand.NewPCG(seed, 0))
	var all []network.Line
	for len(all) < lines {
		from, to := obliqueFamilies[family](random)
		all = appendIfClear(all, network.Line{
			Length: network.Frac(length*(10+random.Int64N(21)), 10),
			Speed:  network.Frac(50+random.Int64N(151), 100),
			From:   network.Point{network.Int(from[0]), network.Int(from[1])},
			To:     network.Point{network.Int(to[0]), network.Int(to[1])},
		})
	}
	return mustBuild(all)
}

// appendIfClear appends a line unless its track is a point or overlaps another.
func appendIfClear(lines []network.Line, l network.Line) []network.Line {
	if _, err := network.New([]network.Line{l}); err != nil {
		return lines
	}
	for _, other := range lines {
		if l.Overlaps(other) {
			return lines
		}
	}
	return append(lines, l)
}

func mustBuild(lines []network.Line) *network.Network {
	net, err := network.New(lines)
	if err != nil {
		panic(err)
	}
	return net
}
