package fleet

import (
	"fmt"
	"math"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/internal/words"
)

// A vehicle is one route, in metres and seconds. Floats take a fifth of the room
// of exact numbers, and exact gives back the digits that the file had.
type vehicle struct {
	name    string
	in      *File
	lastRow int

	samples []sample
	untimed bool    // the samples have no times
	speed   float64 // of an untimed vehicle, or 0 for the default
	pieces  []piece // in place of samples
	lights  []Light

	radius, zRadius float64
	floor           *float64
}

type sample struct {
	time float64
	at   [3]float64
}

func (v *vehicle) lacksRadius() bool { return v.radius == 0 }

// add appends the sample from a row, and reports whether it only repeats the last.
func (v *vehicle) add(s sample, row int) (repeated bool, err error) {
	if len(v.samples) > 0 && !v.untimed {
		switch last := v.samples[len(v.samples)-1]; {
		case s == last:
			return true, nil
		case s.time == last.time:
			return false, fmt.Errorf("%s is in two places at one time, here and in row %d",
				words.Mention(v.name), v.lastRow)
		case s.time < last.time:
			return false, fmt.Errorf("time runs backwards for %s, from %v s in row %d to %v s",
				words.Mention(v.name), exact(last.time), v.lastRow, exact(s.time))
		}
	}
	v.samples, v.lastRow = append(v.samples, s), row
	return false, nil
}

// line returns the vehicle's line through the samples, of which there is one at least.
func (f *Fleet) line(v *vehicle, samples []sample) network.Line {
	l := network.Line{Label: v.name, Radius: exact(v.radius), ZRadius: exact(v.zRadius), Speed: exact(v.speed)}
	if v.floor != nil {
		l.Floor = new(exact(*v.floor))
	}
	if !v.untimed && !f.keepAll {
		samples = merged(samples)
	}
	points := make([]network.Point, 0, len(samples)+1)
	coordinates := make([]network.Number, f.dim*len(samples))
	times := make([]network.Number, 0, len(samples)+1)
	for k, s := range samples {
		p := network.Point(coordinates[k*f.dim : (k+1)*f.dim : (k+1)*f.dim])
		for axis := range p {
			p[axis] = exact(s.at[axis])
		}
		t := exact(s.time).Sub(f.start)
		if k == 0 && !v.untimed && t.Sign() > 0 { // it waits at its start
			points, times = append(points, p), append(times, network.Number{})
		}
		points, times = append(points, p), append(times, t)
	}
	last := len(points) - 1
	l.From, l.To = points[0], points[last]
	if last > 1 {
		l.Via = points[1:last]
	}
	switch {
	case v.untimed && v.moves():
	case v.untimed || last == 0:
		l.Via, l.Speed, l.Times = nil, network.Number{}, []network.Number{standingTime}
	default:
		l.Times = times[1:]
	}
	return l
}

// standingTime is how long the route of a vehicle with a single point lasts: a
// line needs some time, and a millisecond is the least that a show can say.
var standingTime = network.Frac(1, 1000)

func (v *vehicle) moves() bool {
	for _, s := range v.samples {
		if s.at != v.samples[0].at {
			return true
		}
	}
	return false
}

// merged leaves out the samples at which the velocity stays exactly the same.
func merged(samples []sample) []sample {
	kept := make([]sample, 0, len(samples))
	for k, s := range samples {
		if k == 0 || k == len(samples)-1 || !steady(samples[k-1], s, samples[k+1]) {
			kept = append(kept, s)
		}
	}
	return kept
}

func steady(a, b, c sample) bool {
	if a.at == b.at && b.at == c.at {
		return true
	}
	const rounding = 1e-6 // floats only spare most samples the exact test
	for axis := range b.at {
		before, after := (b.at[axis]-a.at[axis])*(c.time-b.time), (c.at[axis]-b.at[axis])*(b.time-a.time)
		if math.Abs(before-after) > rounding*math.Abs(before) {
			return false
		}
	}
	first, second := exact(b.time).Sub(exact(a.time)), exact(c.time).Sub(exact(b.time))
	for axis := range b.at {
		middle := exact(b.at[axis])
		before, after := middle.Sub(exact(a.at[axis])), exact(c.at[axis]).Sub(middle)
		if before.Mul(second).Cmp(after.Mul(first)) != 0 {
			return false
		}
	}
	return true
}
