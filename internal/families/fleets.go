package families

import (
	"math"
	"slices"
	"strconv"

	"example.com/latticetrains/network"
)

// Fleets has the families of routes by name. Each takes a number of vehicles and a seed.
var Fleets = map[string]func(vehicles int, seed uint64) *network.Network{
	"curves":  Curves,
	"aisles":  Aisles,
	"takeoff": Takeoff,
	"flights": Flights,
}

// curveLegs is how many legs stand for a curve, or for a flight that speeds up and slows down.
const curveLegs = 12

// Curves is the paper's opening problem: discs of radius 1 on cubic curves that
// cross one square, every other one along x.
func Curves(vehicles int, seed uint64) *network.Network {
	side := 12 * math.Sqrt(float64(vehicles))
	return fleet(vehicles, seed, func(i int, random *twister) network.Line {
		controls := make([][]float64, 4)
		for k := range controls {
			controls[k] = alternate(i, float64(k)*side/3, random.uniform(0, side))
		}
		if random.sign() < 0 {
			slices.Reverse(controls)
		}
		points := make([][]float64, curveLegs+1)
		for k := range points {
			points[k] = bezier(controls, float64(k)/curveLegs)
		}
		line := through(points)
		line.Radius = decimal(1)
		line.Speed = decimal(random.choose(1.5, 2, 2.5))
		return line
	})
}

// Aisles has guided vehicles on short trips with two bends, along shared two-way aisles.
func Aisles(vehicles int, seed uint64) *network.Network {
	const spacing = 5
	side := int(math.RoundToEven(2.2 * math.Sqrt(float64(vehicles))))
	return fleet(vehicles, seed, func(i int, random *twister) network.Line {
		block := func() float64 { return spacing * float64(random.between(0, side-1)) }
		stretch := func() float64 { return spacing * random.choose(-3, -2, -1, 1, 2, 3) }
		x, y := block(), block()
		out, across, onward := stretch(), stretch(), stretch()
		onward = math.Copysign(onward, out)
		line := through([][]float64{
			alternate(i, x, y),
			alternate(i, x+out, y),
			alternate(i, x+out, y+across),
			alternate(i, x+out+onward, y+across),
		})
		line.Radius = decimal(0.45)
		line.Length = decimal(random.choose(0.9, 1.3, 2.1))
		line.Speed = decimal(random.choose(1.1, 1.4, 1.7))
		return line
	})
}

// Takeoff has drones that leave a square of pads, climb, ease along a straight
// line to their place in a wall, and hover there.
func Takeoff(vehicles int, seed uint64) *network.Network {
	const (
		padSpacing, wallSpacing = 1.5, 6
		wallY, wallBottom       = -20, 20
		climbHeight, climbTime  = 6, 3
	)
	side := int(math.Ceil(math.Sqrt(float64(vehicles))))
	return fleet(vehicles, seed, func(i int, random *twister) network.Line {
		column, row := float64(i%side)-float64(side)/2, float64(i/side)
		pad := []float64{padSpacing * column, padSpacing * row, 0}
		top := []float64{pad[0], pad[1], climbHeight}
		goal := []float64{wallSpacing * column, wallY, wallBottom + wallSpacing*row}
		squares := 0.0
		for axis := range goal {
			goal[axis] += random.uniform(-1, 1)
			squares += (goal[axis] - top[axis]) * (goal[axis] - top[axis])
		}
		flightTime := math.Sqrt(squares) / random.uniform(3, 4)

		points := [][]float64{pad}
		var times []network.Number
		for k := range curveLegs + 1 {
			share := float64(k) / curveLegs
			points = append(points, between(top, goal, share*share*(3-2*share)))
			times = append(times, decimal(climbTime+flightTime*share))
		}
		line := through(points)
		line.Times = times
		line.Radius = decimal(1.25)
		line.Floor = new(decimal(2.5))
		line.Parks = network.ParksBoth
		return line
	})
}

// Flights has straight flights between opposite faces of a cube, with extra room for downwash.
func Flights(vehicles int, seed uint64) *network.Network {
	side := 3.2 * math.Sqrt(float64(vehicles))
	return fleet(vehicles, seed, func(i int, random *twister) network.Line {
		ends := [][]float64{onFace(random, i%3, 0, side), onFace(random, i%3, side, side)}
		if random.sign() < 0 {
			slices.Reverse(ends)
		}
		line := through(ends)
		line.Radius, line.ZRadius = decimal(1), decimal(2)
		line.Speed = decimal(random.choose(3, 4, 5))
		return line
	})
}

// onFace draws a point of a cube, on the face that lies at a level along the normal axis.
func onFace(random *twister, normal int, level, side float64) []float64 {
	point := []float64{level, level, level}
	for axis := range point {
		if axis != normal {
			point[axis] = random.uniform(0, side)
		}
	}
	return point
}

// fleet draws the vehicles in order, and names them V0, V1 and so on.
func fleet(vehicles int, seed uint64, draw func(i int, random *twister) network.Line) *network.Network {
	random := newTwister(seed)
	lines := make([]network.Line, vehicles)
	for i := range lines {
		lines[i] = draw(i, random)
		lines[i].Label = "V" + strconv.Itoa(i)
	}
	return mustBuild(lines)
}

// alternate makes the point of odd vehicles run along x, and that of even ones along y.
func alternate(vehicle int, along, across float64) []float64 {
	if vehicle%2 == 0 {
		return []float64{across, along}
	}
	return []float64{along, across}
}

func between(from, to []float64, share float64) []float64 {
	point := make([]float64, len(from))
	for axis := range point {
		point[axis] = from[axis] + (to[axis]-from[axis])*share
	}
	return point
}

// bezier finds a point of a curve by de Casteljau's rule.
func bezier(controls [][]float64, share float64) []float64 {
	if len(controls) == 1 {
		return controls[0]
	}
	return between(bezier(controls[:len(controls)-1], share), bezier(controls[1:], share), share)
}

func through(points [][]float64) network.Line {
	track := make([]network.Point, len(points))
	for k, point := range points {
		track[k] = make(network.Point, len(point))
		for axis, x := range point {
			track[k][axis] = decimal(x)
		}
	}
	last := len(track) - 1
	return network.Line{From: track[0], Via: track[1:last:last], To: track[last]}
}

// decimal rounds to three decimals and then to six digits, as a file of routes might.
func decimal(x float64) network.Number {
	const decimals, digits = 3, 6
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'f', decimals, 64), 64)
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
	return network.Frac(int64(math.Round(x*1e3)), 1e3)
}
