package motion

import (
	"math"
	"sort"

	"example.com/latticetrains/network"
)

// originSpacing is about how many radii lie between the places that may serve as
// an origin. Rounding a coordinate of that size costs 10⁻¹³ of a radius.
const originSpacing = 1024

// A Journey is the motion of one line's head, in time since its departure.
type Journey struct {
	Passing float64 // the time that the train takes to pass a point
	Parks   network.Parks

	origin []float64 // near the departure point, so that map coordinates lose nothing
	points []float64 // each point of the track in turn, taken from origin
	times  []float64 // when the head is at each
	onward []float64 // the velocity on an open-ended track, or nil
}

// Journeys returns the journey of each line.
func Journeys(net *network.Network) []Journey {
	spacing := originGrid(net)
	journeys := make([]Journey, net.Len())
	for i := range journeys {
		line := net.Line(i)
		journeys[i] = newJourney(&line, spacing)
	}
	return journeys
}

// originGrid returns a power of two that suits the least radius, or 0 if there is none.
func originGrid(net *network.Network) float64 {
	least := math.Inf(1)
	for i := range net.Len() {
		if line := net.Line(i); line.HasRadius() {
			radius, zRadius := line.Radii()
			least = min(least, radius.Float64(), zRadius.Float64())
		}
	}
	if math.IsInf(least, 1) {
		return 0
	}
	_, exponent := math.Frexp(least * originSpacing)
	return math.Ldexp(1, exponent)
}

func newJourney(line *network.Line, spacing float64) Journey {
	dim, count := len(line.From), line.Legs()+1
	storage := make([]float64, dim+count*dim+count)
	j := Journey{
		Passing: line.Length.Float64() / line.Speed.Float64(),
		Parks:   line.Parks,
		origin:  storage[:dim],
		points:  storage[dim:][:count*dim],
		times:   storage[dim+count*dim:],
	}
	for axis := range dim {
		j.setAxis(line, axis, spacing)
	}
	if len(line.Times) > 0 {
		for k, time := range line.Times {
			j.setTime(k+1, time.Float64())
		}
	} else {
		j.keepSpeed(line)
	}
	if line.OpenEnded {
		// Taken from the points, equal speeds could differ by a rounding, and so meet in the end.
		axis, sign, _ := line.Axis()
		j.onward = make([]float64, dim)
		j.onward[axis] = float64(sign) * line.Speed.Float64()
	}
	return j
}

// setAxis fills in one coordinate of the origin and of every point.
func (j *Journey) setAxis(line *network.Line, axis int, spacing float64) {
	if spacing > 0 {
		from := line.From[axis].Float64()
		j.origin[axis] = from - math.Remainder(from, spacing)
	}
	origin := exactly(j.origin[axis])
	set := func(k int, p network.Point) {
		x := p[axis]
		if j.origin[axis] != 0 {
			x = x.Sub(origin)
		}
		j.point(k)[axis] = x.Float64()
	}
	set(0, line.From)
	for k, bend := range line.Via {
		set(k+1, bend)
	}
	set(j.legs(), line.To)
}

// keepSpeed times the points by distance. It carries each rounding error on to
// the next leg, or a million legs would add up to a visible one.
func (j *Journey) keepSpeed(line *network.Line) {
	speed := line.Speed.Float64()
	var distance, lost float64
	for k := range j.legs() {
		length := 0.0
		from, to := line.Leg(k)
		for axis := range from {
			length = math.Hypot(length, to[axis].Sub(from[axis]).Float64())
		}
		if length == 0 {
			j.times[k+1] = j.times[k]
			continue
		}
		sum := distance + (length + lost)
		distance, lost = sum, (length+lost)-(sum-distance)
		j.setTime(k+1, distance/speed)
	}
}

// setTime gives even the quickest leg some time, so that no vehicle jumps over another.
func (j *Journey) setTime(k int, time float64) {
	const instant = 1e-100 // long enough for a velocity to be squared
	if previous := j.times[k-1]; time <= previous+instant {
		time = math.Nextafter(previous+instant, math.Inf(1))
	}
	j.times[k] = time
}

func (j *Journey) legs() int { return len(j.times) - 1 }

func (j *Journey) point(k int) []float64 { return j.points[k*len(j.origin):][:len(j.origin)] }

// Duration returns when the head arrives, which is +Inf on an open-ended track.
func (j *Journey) Duration() float64 {
	if j.onward != nil {
		return math.Inf(1)
	}
	return j.times[j.legs()]
}

// reached returns the last point that the head has reached by time t, or -1.
func (j *Journey) reached(t float64) int {
	return sort.Search(len(j.times), func(k int) bool { return j.times[k] > t }) - 1
}

// AppendPlace appends the coordinates of the head at time t.
func (j *Journey) AppendPlace(p []float64, t float64) []float64 {
	if j.onward != nil && t > 0 {
		for axis, x := range j.point(0) {
			p = append(p, j.origin[axis]+(x+t*j.onward[axis]))
		}
		return p
	}
	k := j.reached(t)
	if k < 0 || k == j.legs() {
		return j.AppendPoint(p, max(k, 0))
	}
	next, duration := j.point(k+1), j.times[k+1]-j.times[k]
	for axis, x := range j.point(k) {
		p = append(p, j.origin[axis]+(x+(t-j.times[k])*((next[axis]-x)/duration)))
	}
	return p
}

// AppendPoint appends the coordinates of point k of the track.
func (j *Journey) AppendPoint(p []float64, k int) []float64 {
	for axis, x := range j.point(k) {
		p = append(p, j.origin[axis]+x)
	}
	return p
}

// Bends returns the range of the bends that the head passes strictly between two
// times. It is empty if first > last.
func (j *Journey) Bends(from, to float64) (first, last int) {
	return max(j.reached(from)+1, 1), min(sort.SearchFloat64s(j.times, to), j.legs()) - 1
}
