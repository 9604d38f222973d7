package families

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"example.com/latticetrains/network"
)

// Tangle has up to the given number of routes that mix every key, crowded onto
// whole coordinates so that exact touching is common. The seed also decides how
// likely each key is, so some tangles have few kinds of line and some have all.
func Tangle(vehicles int, seed uint64) *network.Network {
	t := newTangle(vehicles, seed)
	var lines, thin []network.Line
	for i := range vehicles {
		line := t.line()
		line.Label = "V" + strconv.Itoa(i)
		if !line.HasRadius() {
			// Two tracks with no radius may not overlap, nor may one stand still.
			if _, err := network.New(append(thin, line)); err != nil {
				continue
			}
			thin = append(thin, line)
		}
		lines = append(lines, line)
	}
	return mustBuild(lines)
}

// A tangle has the size of a network's box, and the chance of each feature in a line.
type tangle struct {
	*rand.Rand
	sides                                                  []int64
	thin, oblique, open, long, speed, timed, parks, limits float64
	floor, zRadius                                         float64
}

func newTangle(vehicles int, seed uint64) *tangle {
	t := &tangle{Rand: rand.New(rand.NewPCG(seed, uint64(vehicles)))}
	side := 3 + t.Int64N(int64(4+vehicles/2))
	t.sides = []int64{side, side, 2 + t.Int64N(3)}[:2+t.IntN(2)]
	chance := func(choices ...float64) float64 { return choices[t.IntN(len(choices))] }
	t.thin, t.open = chance(0, 0, 0, 0.4, 1), chance(0, 0, 0, 0.3)
	t.oblique, t.long, t.speed = chance(0, 0.3, 1), chance(0, 0.4, 0.8), chance(0, 0.6)
	t.timed, t.parks, t.limits = chance(0, 0.5), chance(0, 0.2, 0.5), chance(0, 0, 0.3)
	t.floor, t.zRadius = chance(0, 0.7), chance(0, 0.6)
	return t
}

func (t *tangle) maybe(chance float64) bool { return t.Float64() < chance }

// halves draws a multiple of 1/2 from low/2 to high/2.
func (t *tangle) halves(low, high int64) network.Number {
	return network.Frac(low+t.Int64N(high-low+1), 2)
}

func (t *tangle) line() network.Line {
	line := t.track()
	if t.maybe(t.speed) {
		line.Speed = t.halves(1, 4)
	}
	if t.maybe(t.limits) {
		line.Earliest = t.halves(0, 4)
	}
	if t.maybe(t.limits) {
		line.Latest = new(line.Earliest.Add(t.halves(0, 2).Mul(t.halves(0, 12))))
	}
	if t.maybe(t.thin) {
		line.Length = network.Int(1 + t.Int64N(3))
		return line
	}
	line.Radius = network.Frac(1, 1<<t.IntN(2)*2)
	if len(t.sides) == 3 && t.maybe(t.zRadius) {
		line.ZRadius = network.Frac(1+t.Int64N(4), 4)
	}
	if t.maybe(t.long) {
		line.Length = t.halves(1, 8)
	} else {
		t.addPointKeys(&line)
	}
	return line
}

// addPointKeys draws the keys that only a vehicle with no length may have.
func (t *tangle) addPointKeys(line *network.Line) {
	if t.maybe(t.parks) {
		line.Parks = network.Parks(1 + t.IntN(3))
	}
	if len(t.sides) == 3 && t.maybe(t.floor) {
		line.Floor = new(t.halves(1, 4))
	}
	if line.OpenEnded {
		line.Parks &^= network.ParksEnd
	} else if t.maybe(t.timed) {
		line.Speed = network.Number{}
		var time network.Number
		for range line.Legs() {
			time = time.Add(t.halves(1, 8))
			line.Times = append(line.Times, time)
		}
	}
}

// track may repeat a point, double back or cross itself.
func (t *tangle) track() network.Line {
	points := []network.Point{t.point()}
	if t.maybe(t.open) {
		to, axis := slices.Clone(points[0]), t.IntN(len(t.sides))
		to[axis] = to[axis].Add(network.Int(1 - 2*t.Int64N(2)))
		return network.Line{From: points[0], To: to, OpenEnded: true}
	}
	for range 1 + t.IntN(4) {
		next := t.point()
		if !t.maybe(t.oblique) {
			axis, whole := t.IntN(len(t.sides)), next
			next = slices.Clone(points[len(points)-1])
			next[axis] = whole[axis]
		}
		points = append(points, next)
	}
	last := len(points) - 1
	return network.Line{From: points[0], Via: points[1:last:last], To: points[last]}
}

func (t *tangle) point() network.Point {
	p := make(network.Point, len(t.sides))
	for axis, side := range t.sides {
		p[axis] = network.Int(t.Int64N(side))
	}
	return p
}
