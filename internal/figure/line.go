package figure

import (
	"math"
	"sort"

	"example.com/latticetrains/internal/palette"
	"example.com/latticetrains/network"
)

// A line is a track in space and on the paper, and the train on it.
type line struct {
	places []vec     // the track, cut off near the others if it is open-ended
	times  []float64 // when the head reaches each place, counted from its departure
	speed  float64
	train  float64 // its length
	radii  vec     // along each axis of space
	wide   bool    // it has a radius
	parks  network.Parks
	open   bool
	faded  bool
	colour colour
	track  trace
}

func (s *scene) newLine(i int) line {
	given := s.doc.Network.Line(i)
	l := line{
		places: []vec{s.place(given.From)}, times: []float64{0},
		speed: given.Speed.Float64(), train: given.Length.Float64(),
		wide: given.HasRadius(), parks: given.Parks, open: given.OpenEnded,
		colour: colour(palette.Line(palette.Index(given.Label, i))),
	}
	if s.Colours != nil {
		l.colour = colour(s.Colours[i]).onPaper()
	}
	for k := range given.Legs() {
		from, to := given.Leg(k)
		l.places = append(l.places, s.place(to))
		if len(given.Times) > 0 {
			l.times = append(l.times, given.Times[k].Float64())
		} else {
			l.times = append(l.times, l.times[k]+distance(from, to)/l.speed)
		}
	}
	const zAxis = 2
	radius, zRadius := given.Radii()
	for k, axis := range s.Axes {
		switch {
		case axis < 0 || axis >= len(given.From):
		case axis == zAxis:
			l.radii[k] = zRadius.Float64()
		default:
			l.radii[k] = radius.Float64()
		}
	}
	return l
}

// distance includes the axes that the figure does not show.
func distance(from, to network.Point) (length float64) {
	for axis := range from {
		length = math.Hypot(length, to[axis].Sub(from[axis]).Float64())
	}
	return length
}

func (l *line) start() vec        { return l.places[0] }
func (l *line) end() vec          { return l.places[len(l.places)-1] }
func (l *line) arrival() float64  { return l.times[len(l.times)-1] }
func (l *line) passing() float64  { return l.train / l.speed }
func (l *line) leg(k int) segment { return segment{l.places[k], l.places[k+1]} }

// waitingPlace returns where the train stands with its head at the departure point.
// A vehicle with a radius waits on its track instead.
func (l *line) waitingPlace() segment {
	if l.wide {
		return segment{l.start(), l.start()}
	}
	return segment{l.leg(0).at(-l.passing() / l.times[1]), l.start()}
}

// headAt returns where the head is at a time since its departure, and on which leg.
func (l *line) headAt(time float64) (place vec, leg int) {
	leg = sort.SearchFloat64s(l.times[1:len(l.times)-1], time)
	share := 0.0
	if duration := l.times[leg+1] - l.times[leg]; duration > 0 {
		share = clamp((time-l.times[leg])/duration, 0, 1)
	}
	return l.leg(leg).at(share), leg
}

// progress returns how far along its trace the head is, at a time since its departure.
func (s *scene) progress(l *line, time float64) float64 {
	place, leg := l.headAt(time)
	return l.track[leg].at + s.view.point(place).Sub(l.track[leg].point).Len()
}
