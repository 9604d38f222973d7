package motion

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"example.com/latticetrains/network"
)

// bendSamples is about the most bends whose times are sorted to place the slabs.
const bendSamples = 1 << 16

// A Fleet is the paths of a network of 2 or 3 dimensions.
type Fleet struct {
	net        *network.Network
	timetables sync.Map // see exactTimes
	journeys   []Journey
	paths      []path // in the order of their lines
}

// NewFleet takes a network and its [Journeys].
func NewFleet(net *network.Network, journeys []Journey) *Fleet {
	f := &Fleet{net: net, journeys: journeys, paths: make([]path, 0, len(journeys))}
	for i := range journeys {
		line := net.Line(i)
		f.paths = appendPaths(f.paths, i, &line, &journeys[i])
	}
	return f
}

// Traffic is a fleet under a schedule. It never changes.
type Traffic struct {
	*Fleet
	delays         []network.Number
	departures     []departure
	byAppearance   []appearance
	bends          []float64 // a sorted sample of the times at which any motion changes
	bendsPerSample int
}

// An appearance is a period that covers the time for which a path is present.
type appearance struct {
	period
	path int32
}

// Under returns the traffic in which line i leaves at delays[i].
func (f *Fleet) Under(delays []network.Number) *Traffic {
	t := &Traffic{Fleet: f, delays: delays, departures: make([]departure, len(delays))}
	for i, delay := range delays {
		t.departures[i] = departureOf(delay, &f.journeys[i])
	}
	t.byAppearance = make([]appearance, len(f.paths))
	for i := range f.paths {
		p := &f.paths[i]
		delay := t.departures[p.line].large
		t.byAppearance[i] = appearance{p.present().moved(delay).widened(delay), int32(i)}
	}
	slices.SortFunc(t.byAppearance, func(a, b appearance) int {
		return cmp.Or(cmp.Compare(a.begin, b.begin), cmp.Compare(a.path, b.path))
	})
	t.sampleBends()
	return t
}

// sampleBends picks at random, since a fixed stride could pick the same bend of every journey.
func (t *Traffic) sampleBends() {
	total := 0
	for i := range t.journeys {
		total += len(t.journeys[i].times)
	}
	t.bendsPerSample = 1 + total/bendSamples
	t.bends = make([]float64, 0, total/t.bendsPerSample+1)
	random := rand.New(rand.NewPCG(1, 1))
	k := 0
	for i := range t.journeys {
		times := t.journeys[i].times
		for ; k < len(times); k += 1 + random.IntN(2*t.bendsPerSample-1) {
			t.bends = append(t.bends, t.departures[i].after(times[k]))
		}
		k -= len(times)
	}
	slices.Sort(t.bends)
}

// Settled returns the time after which every vehicle is gone, parked, or in
// steady motion on an open-ended track.
func (t *Traffic) Settled() float64 {
	last := 0.0
	for i := range t.journeys {
		j := &t.journeys[i]
		last = max(last, t.departures[i].after(j.times[j.legs()]+j.Passing))
	}
	return last
}

// NextCompany returns the first time from begin on at which two vehicles may be
// present, one of them under way. It is +Inf if there is none.
func (t *Traffic) NextCompany(begin float64) float64 {
	underWay := math.Inf(1)
	for i := range t.journeys {
		j, d := &t.journeys[i], t.departures[i]
		if d.after(j.Duration()+j.Passing) > begin {
			underWay = min(underWay, max(d.after(0), begin))
		}
	}
	var latest float64 // the last time at which any path so far is present
	for k, a := range t.byAppearance {
		if both := max(a.begin, underWay); k > 0 && both <= min(a.end, latest) {
			return both
		}
		latest = max(latest, a.end)
	}
	return math.Inf(1)
}
