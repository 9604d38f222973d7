package families

import (
	"math"

	"example.com/latticetrains/network"
)

// Scattered has short oblique tracks in a square that grows with their number,
// so that each crosses about three others.
func Scattered(lines int, seed uint64) *network.Network {
	const areaPerLine, shortest, longest = 48, 10, 20
	side := math.Sqrt(areaPerLine * float64(lines))
	return fleet(lines, seed, func(_ int, random *twister) network.Line {
		x, y := random.uniform(0, side), random.uniform(0, side)
		sin, cos := math.Sincos(random.uniform(0, 2*math.Pi))
		run := random.uniform(shortest, longest)
		return train(random, []float64{x, y}, []float64{x + run*cos, y + run*sin})
	})
}

// Braid has tracks from one side of a square to the opposite one. Half of all pairs cross.
func Braid(lines int, seed uint64) *network.Network {
	side := float64(lines)
	return fleet(lines, seed, func(i int, random *twister) network.Line {
		return train(random, []float64{0, float64(i)}, []float64{side, random.uniform(0, side)})
	})
}

// Skew has long oblique tracks between opposite faces of a cube. It grows with
// their number, so that a unit of space always holds as much track.
func Skew(lines int, seed uint64) *network.Network {
	side := 4 * math.Sqrt(float64(lines))
	return fleet(lines, seed, func(i int, random *twister) network.Line {
		return train(random, onFace(random, i%3, 0, side), onFace(random, i%3, side, side))
	})
}

// train draws a length from 1 to 3, and a speed from 0.5 to 2.
func train(random *twister, from, to []float64) network.Line {
	line := through([][]float64{from, to})
	line.Length = network.Frac(int64(random.between(10, 30)), 10)
	line.Speed = network.Frac(int64(random.between(50, 200)), 100)
	return line
}
