package fleet

import (
	"errors"
	"fmt"
	"math"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/internal/words"
)

// A timetable is the lines of a document, each with its delay.
type timetable struct {
	net    *network.Network
	delays []network.Number
}

func newTimetable(doc *network.Document) (timetable, error) {
	if doc == nil {
		return timetable{}, errors.New("there is no document to write")
	}
	t := timetable{doc.Network, doc.Delays}
	if t.net == nil {
		t.net = &network.Network{}
	}
	if t.delays == nil {
		t.delays = make([]network.Number, t.net.Len())
	}
	if len(t.delays) != t.net.Len() {
		return t, fmt.Errorf("there are %s for %s", count(len(t.delays), "delay"), count(t.net.Len(), "line"))
	}
	for _, delay := range t.delays {
		if delay.Sign() < 0 {
			return t, fmt.Errorf("the delay %v is negative", delay)
		}
	}
	return t, nil
}

// pointTimetable is newTimetable for a kind of file in which each vehicle is a moving point.
func pointTimetable(doc *network.Document) (timetable, error) {
	t, err := newTimetable(doc)
	if err != nil {
		return t, err
	}
	if err := CheckPoints(t.net); err != nil {
		return t, err
	}
	for i, delay := range t.delays {
		if l := t.net.Line(i); !(arrival(l).Add(delay).Float64() <= maxMagnitude) {
			return t, fmt.Errorf("%s arrives later than the limit of 10¹²", words.Mention(l.Label))
		}
	}
	return t, nil
}

// CheckPoints returns an error unless a show or a waypoint table can hold the
// network. It needs lines, all of length 0 and with an end, in 2 or 3 dimensions.
func CheckPoints(net *network.Network) error {
	const subject = "a show or a waypoint table"
	if net == nil || net.Len() == 0 {
		return errors.New("the network has no lines to write")
	}
	if net.Dim() > 3 {
		return fmt.Errorf("%s has at most 3 dimensions, but the network has %d", subject, net.Dim())
	}
	for i := range net.Len() {
		switch l := net.Line(i); {
		case l.Length.Sign() != 0:
			return fmt.Errorf("%s has no trains with a length, but %s has length %v",
				subject, words.Mention(l.Label), l.Length)
		case l.OpenEnded:
			return fmt.Errorf("%s needs tracks that end, but that of %s does not", subject, words.Mention(l.Label))
		}
	}
	return nil
}

// A stop is a point of a track, and when the head reaches it, counted from its departure.
type stop struct {
	time network.Number
	at   network.Point
}

// stops returns the points of a track that ends, at strictly rising times.
func stops(l network.Line) []stop {
	list := append(make([]stop, 0, l.Legs()+1), stop{at: l.From})
	length := 0.0
	for k := range l.Legs() {
		from, to := l.Leg(k)
		next := stop{at: to}
		if len(l.Times) > 0 {
			next.time = l.Times[k]
		} else {
			length += legLength(from, to)
			next.time = nearest(length / l.Speed.Float64())
		}
		if next.time.Cmp(list[len(list)-1].time) > 0 {
			list = append(list, next)
		}
	}
	return list
}

// nearest is exact for a float of any size.
func nearest(x float64) network.Number {
	if x <= maxMagnitude {
		return exact(x)
	}
	n, _ := network.ParseNumber(string(appendDecimal(nil, x)))
	return n
}

func legLength(from, to network.Point) (length float64) {
	for axis := range from {
		length = math.Hypot(length, to[axis].Sub(from[axis]).Float64())
	}
	return length
}

// arrival returns when the tail reaches the end of a track, counted from its departure.
func arrival(l network.Line) network.Number {
	if len(l.Times) > 0 {
		return l.Times[len(l.Times)-1]
	}
	list := stops(l)
	return list[len(list)-1].time.Add(l.Length.Div(l.Speed))
}
