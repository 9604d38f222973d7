package sim

import (
	"sync"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim/internal/motion"
)

// A layout is all that does not depend on the delays.
type layout struct {
	net       *network.Network
	dim       int
	hasRadius bool
	limited   []int   // the lines with limits on their delay
	tracks    []track // by line, and then by leg

	// partners()[i] lists tracks that cross track i. Each crossing is listed under
	// just one of its two tracks.
	partners func() [][]int32
	// milestones is partners with each list in the order that its train meets it.
	milestones func() []route
	faithful   func() bool // see roundsFaithfully

	journeys func() []motion.Journey
	fleet    func() *motion.Fleet // only if hasRadius
}

func newLayout(net *network.Network) *layout {
	l := &layout{net: net, dim: net.Dim()}
	legs := 0
	for i := range net.Len() {
		line := net.Line(i)
		if line.HasLimits() {
			l.limited = append(l.limited, i)
		}
		if line.HasRadius() {
			l.hasRadius = true
		} else {
			legs += line.Legs()
		}
	}
	l.layTracks(legs)
	l.partners = sync.OnceValue(l.findCrossings)
	l.milestones = sync.OnceValue(l.orderCrossings)
	l.faithful = sync.OnceValue(l.roundsFaithfully)
	l.journeys = sync.OnceValue(func() []motion.Journey { return motion.Journeys(net) })
	l.fleet = sync.OnceValue(func() *motion.Fleet { return motion.NewFleet(net, l.journeys()) })
	return l
}

func (l *layout) layTracks(count int) {
	l.tracks = make([]track, 0, count)
	coordinates := make([]float64, 2*l.dim*count)
	for i := range l.net.Len() {
		line := l.net.Line(i)
		if line.HasRadius() {
			continue
		}
		for leg := range line.Legs() {
			storage := coordinates[2*l.dim*len(l.tracks):][:2*l.dim]
			l.tracks = append(l.tracks, newTrack(&line, i, leg, storage))
		}
	}
}

// ends returns the exact ends of track i.
func (l *layout) ends(i int) (start, end network.Point) {
	t := &l.tracks[i]
	return l.net.Line(int(t.line)).Leg(int(t.leg))
}

func (l *layout) start(i int) network.Point {
	start, _ := l.ends(i)
	return start
}

// linesOf returns the lines of two tracks, the lesser first.
func (l *layout) linesOf(i, j int) (int, int) {
	return int(l.tracks[min(i, j)].line), int(l.tracks[max(i, j)].line)
}
